using System.ComponentModel;
using MonoUi.Symbols;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>
/// A level of a menu whose rows come from a <see cref="LiveList{T}"/>. It works on a copy that only the loop replaces. After the
/// objects may come a notice, which holds the selection while the list is empty or loading.
/// </summary>
internal sealed class ListPage<T>(LiveList<T> list) : MenuPage
    where T : notnull
{
    private readonly Row?[] _cache = new Row?[CachedRows];
    private readonly Signal _rowChanged = new();
    private (IReadOnlyList<T> Source, Value<IReadOnlyList<T>> Copy)? _followed;
    private IReadOnlyList<T> _items = [];
    private TextSnapshot? _empty;
    private bool _isLoading;
    private bool _hasIcons;
    private bool _isBlankWhenEmpty;
    private LiveList<T>.Request? _seenRequest;
    private LiveList<T>.Request? _wanted;
    private (bool Exists, T? Item) _reported;

    public override bool HasIcons => _hasIcons;

    protected override int ItemCount => _items.Count + (_isLoading || (_items.Count == 0 && !_isBlankWhenEmpty) ? 1 : 0);

    protected override bool Accelerates => list.Accelerates;

    public override MenuRow RowAt(int index)
    {
        if (index == _items.Count)
        {
            var words = ActiveTheme.Current.Wording;
            return new MenuRow { Label = _isLoading ? words.Loading : _empty is null ? words.Empty : _empty.Text };
        }

        ref var row = ref _cache[index % CachedRows];
        if (row?.Index != index)
        {
            Forget(ref row);
            row = Read(index);
        }

        return new MenuRow { Label = row.Value.Label, Detail = row.Value.Detail, Icon = row.Value.Icon };
    }

    public override void Activate(int index)
    {
        if (index < _items.Count && _items[index] is { } item)
        {
            list.Chosen?.Invoke(item);
        }
    }

    public override void OnDetached() => ForgetRows();

    protected override void Subscribe()
    {
        _empty = list.Empty is null ? null : new TextSnapshot(list.Empty);
        _isBlankWhenEmpty = list.Empty is { Key: "" };
        Menu.React(list.Refreshed.Value, () => Follow(list.Items.Current));
        Value?[] values = [list.Items, list.Loading.Source, list.SelectionRequested.Value, _rowChanged.Value];
        foreach (var value in values.Concat(list.Empty?.Values ?? []).OfType<Value>())
        {
            Menu.React(value, Refresh);
        }
    }

    protected override bool IsEnabled(int index) => true;

    protected override void OnSelectionMoved()
    {
        _wanted = null;
        ReportSelection();
    }

    private void Follow(IReadOnlyList<T> source)
    {
        if (_followed is var (_, old))
        {
            Menu.StopReacting(old);
        }

        _followed = (source, source.ToValue());
        Menu.React(_followed.Value.Copy, Refresh);
        Refresh();
    }

    private void Refresh()
    {
        if (list.Items.Current is var source && source != _followed?.Source)
        {
            Follow(source);
            return;
        }

        var (wasOnBackRow, before) = (IsBackRow(Selected) && ItemCount > 0, _items);
        (_items, _isLoading) = (_followed.Value.Copy.Current, list.Loading.IsMet);
        _hasIcons = _hasIcons || (list.Icon is { } icon && _items.Any(item => item is not null && icon(item) is not null));
        _empty?.Refresh();
        ForgetRows();
        if (list.LatestRequest != _seenRequest)
        {
            _wanted = _seenRequest = list.LatestRequest;
        }

        var hadItem = Selected >= 0 && Selected < before.Count;
        var kept = wasOnBackRow ? ItemCount : hadItem ? IndexOf(before[Selected]) : -1;
        var wanted = _wanted is null ? -1 : IndexOf(_wanted.Item);
        _wanted = wanted >= 0 ? null : _wanted;

        // Until the user has seen the list, it opens at the top or at what the application chose.
        var follows = kept >= 0 && (HasBeenShown || _seenRequest is not null);
        var index = wanted >= 0 ? wanted : follows ? kept : HasBeenShown ? Math.Max(0, Math.Min(Selected, ItemCount - 1)) : 0;
        FollowSelection(index, hasJumped: index != kept && index < _items.Count);
        Menu.OnRowsChanged(this, hasLostSelection: false);
        ReportSelection();
    }

    private int IndexOf(T? item) => item is null
        ? -1
        : FindNear(Selected, _items.Count, _items.Count, index => _items[index] is { } other && list.AreSame(other, item));

    private void ReportSelection()
    {
        if (_wanted is not null)
        {
            return;
        }

        var (before, exists) = (_reported, Selected >= 0 && Selected < _items.Count && _items[Selected] is not null);
        _reported = (exists, exists ? _items[Selected] : default);
        var hasMoved = before.Exists != exists || (exists && !list.AreSame(before.Item!, _reported.Item!));
        list.Report(_reported.Item, _seenRequest);
        if (hasMoved && list.HasListeners)
        {
            Announce(_reported.Item);
        }
    }

    private void Announce(T? selected) => Menu.Host?.Soon(() => list.RaiseSelectionChanged(selected));

    private Row Read(int index)
    {
        if (_items[index] is not { } item)
        {
            return new Row(index, null, null, null, null);
        }

        var notifier = item as INotifyPropertyChanged;
        notifier?.PropertyChanged += OnPropertyChanged;
        try
        {
            var icon = _hasIcons ? list.Icon?.Invoke(item) : null;
            return new Row(index, list.Label(item), list.Detail?.Invoke(item), icon, notifier);
        }
        catch (Exception error)
        {
            // Thrown from here, it would stop every frame from being painted.
            Menu.Host?.ReportFailure(error);
            return new Row(index, "?", null, null, notifier);
        }
    }

    private void ForgetRows()
    {
        foreach (ref var row in _cache.AsSpan())
        {
            Forget(ref row);
        }
    }

    private void Forget(ref Row? row)
    {
        row?.Notifier?.PropertyChanged -= OnPropertyChanged;
        row = null;
    }

    private void OnPropertyChanged(object? sender, PropertyChangedEventArgs change) => _rowChanged.Raise();

    private readonly record struct Row(int Index, string? Label, string? Detail, Icon? Icon, INotifyPropertyChanged? Notifier);
}
