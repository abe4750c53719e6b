using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>A level of a menu that is made of items.</summary>
internal sealed class ItemPage : MenuPage
{
    private readonly MenuItem[] _items;
    private readonly List<MenuItem> _visible;

    // An item that was disabled under the selection keeps it, so that a second press cannot run its neighbour.
    private MenuItem? _waitedOn;

    public ItemPage(IEnumerable<MenuItem> items)
    {
        _items = [.. items];
        _visible = new(_items.Length);
        HasIcons = _items.Any(item => item.Icon is not null);
    }

    public override bool HasIcons { get; }

    public IReadOnlyList<MenuItem> Items => _items;

    protected override int ItemCount => _visible.Count;

    public override MenuRow RowAt(int index) => _visible[index].Row;

    public override void Activate(int index)
    {
        if (IsOnOffer(index))
        {
            _visible[index].OnEnter();
        }
    }

    public override bool IsOnOffer(int index) => _visible[index].IsEnabled && ((IOffer)_visible[index]).IsOnOffer;

    public override object SourceOf(int index) => _visible[index];

    public int IndexOf(MenuItem item) => _visible.IndexOf(item);

    /// <summary>Lets the selection come to an item even if that is disabled.</summary>
    public void WaitOn(MenuItem item) => _waitedOn = item;

    public override void OnOpening() => _waitedOn = null;

    protected override void Subscribe()
    {
        foreach (var item in _items)
        {
            item.Join(Menu, Owner);
            foreach (var value in item.Values.Distinct())
            {
                Menu.React(value, () => Refresh(item));
            }
        }

        _visible.AddRange(_items.Where(item => item.IsVisible));
    }

    protected override bool IsEnabled(int index) => _visible[index].IsEnabled || _visible[index] == _waitedOn;

    protected override void OnSelectionMoved() =>
        _waitedOn = _visible.ElementAtOrDefault(Selected) == _waitedOn ? _waitedOn : null;

    private void Refresh(MenuItem item)
    {
        var before = (item.IsVisible, item.IsEnabled);
        if (!item.Refresh())
        {
            return;
        }

        if (before == (item.IsVisible, item.IsEnabled))
        {
            Menu.OnRowChanged(this, _visible.IndexOf(item), item);
            return;
        }

        // Items often swap places, so all are read before the selection is placed.
        var selected = _visible.ElementAtOrDefault(Selected);
        foreach (var other in _items)
        {
            other.Refresh();
        }

        Relist(selected);
        _waitedOn = Menu.HasBeenUsed && selected is { IsVisible: true, IsEnabled: false } ? selected : null;
        if (selected is { IsVisible: false } or { IsEnabled: false } && _waitedOn is null)
        {
            Menu.OnSelectionJumped(this);
        }

        Menu.OnRowsChanged(this, hasLostSelection: selected is not { IsVisible: true, IsEnabled: true });
    }

    // The selection stays on its item, or passes to whatever now follows the rows that were above it.
    private void Relist(MenuItem? selected)
    {
        var wasOnBackRow = IsBackRow(Selected);
        var above = _visible.Take(Selected).LastOrDefault(item => item.IsVisible);
        _visible.Clear();
        _visible.AddRange(_items.Where(item => item.IsVisible));
        Selected = (HasBeenShown, wasOnBackRow, selected) switch
        {
            (false, _, _) => 0,
            (_, true, _) => _visible.Count,
            (_, _, { IsVisible: true }) => _visible.IndexOf(selected),
            _ => above is null ? 0 : _visible.IndexOf(above) + 1,
        };
    }
}
