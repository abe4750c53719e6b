using MonoUi.Input;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>
/// One level of a menu: its rows, the selection and the scroll position. The last row may be the one that leads back.
/// </summary>
internal abstract class MenuPage
{
    /// <summary>More rows than fit any panel, so those in view never displace one another from a cache.</summary>
    protected const int CachedRows = 64;

    // The longest stride of a fast turn, as a share of the list.
    private const int FewestStrides = 32;

    private ScrollPosition _scroll;

    public TextSnapshot? Title { get; set; }

    /// <summary>The item that opens it; null for the top level.</summary>
    public MenuItem? Owner { get; private set; }

    public bool HasBackRow { get; set; }

    /// <summary>Whether the user has seen it, and so has a position in it to keep.</summary>
    public bool HasBeenShown { get; set; }

    /// <summary>The selected row, or -1 when none can be.</summary>
    public int Selected { get; protected set; }

    public ScrollPosition Scroll => _scroll;

    public int Count => ItemCount + (HasBackRow ? 1 : 0);

    public virtual bool HasIcons => false;

    protected abstract int ItemCount { get; }

    protected virtual bool Accelerates => false;

    protected Menu Menu { get; private set; } = null!;

    public bool IsBackRow(int index) => HasBackRow && index == ItemCount;

    public void Join(Menu menu, MenuItem? owner)
    {
        (Menu, Owner) = (menu, owner);
        Subscribe();
    }

    public abstract MenuRow RowAt(int index);

    public abstract void Activate(int index);

    /// <summary>What a check blames for a row: its item, or for data the page itself.</summary>
    public virtual object SourceOf(int index) => this;

    /// <summary>Whether the row is still visible and enabled at this instant.</summary>
    public virtual bool IsOnOffer(int index) => true;

    /// <summary>It is being opened, or sent home, so the selection need not wait on a disabled row any more.</summary>
    public virtual void OnOpening()
    {
    }

    public virtual void OnDetached()
    {
    }

    /// <summary>Where a fast turn leads, which stops at either end; null for a key that moves by one row.</summary>
    public int? StrideTo(KeyPress press) =>
        Accelerates && Selected < ItemCount && KeyPress.Stride(press.Streak, ItemCount / FewestStrides) is > 1 and var rows
            ? (int)Math.Clamp(Selected + ((long)press.Movement * rows), 0, ItemCount - 1)
            : null;

    /// <summary>The nearest row from <paramref name="start"/> on in that direction that can be selected, or -1.</summary>
    public int FindSelectable(int start, int direction)
    {
        for (var index = start; index >= 0 && index < Count; index += direction)
        {
            if (IsBackRow(index) || IsEnabled(index))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>Selects that row or the nearest that can be, and scrolls to it.</summary>
    public void Select(int index)
    {
        var before = Selected;
        index = Math.Clamp(index, 0, Math.Max(0, Count - 1));
        Selected = FindSelectable(index, 1) is >= 0 and var below ? below : FindSelectable(index, -1);

        // The selection skips disabled rows, so those at either end come into view with the last row before them.
        if (FindSelectable(Selected - 1, -1) < 0)
        {
            _scroll.MoveTo(0);
        }
        else if (FindSelectable(Selected + 1, 1) < 0)
        {
            _scroll.MoveTo(Count);
        }

        _scroll.Reveal(Math.Max(0, Selected), 1);
        if (Selected != before)
        {
            OnSelectionMoved();
        }
    }

    public void Resize(int rowsInView)
    {
        _scroll.Resize(rowsInView, Count);
        _scroll.MoveTo(HasBeenShown ? _scroll.First : 0);
        Select(Selected);
    }

    /// <summary>The nearest index below <paramref name="count"/> that matches, within reach of the start; or -1.</summary>
    protected static int FindNear(int start, int count, int reach, Func<int, bool> matches)
    {
        start = Math.Clamp(start, 0, Math.Max(0, count - 1));
        for (var distance = 0; distance <= reach; distance++)
        {
            if (distance < count - start && matches(start + distance))
            {
                return start + distance;
            }

            if (distance > 0 && distance <= start && matches(start - distance))
            {
                return start - distance;
            }
        }

        return -1;
    }

    /// <summary>Has the menu watch the values behind the rows.</summary>
    protected abstract void Subscribe();

    protected abstract bool IsEnabled(int index);

    protected virtual void OnSelectionMoved()
    {
    }

    /// <summary>The rows have changed, and the selection is now at that index. It keeps its place on the glass.</summary>
    /// <param name="index">Where it is now.</param>
    /// <param name="hasJumped">Whether that is another row than the user saw selected.</param>
    protected void FollowSelection(int index, bool hasJumped)
    {
        var first = _scroll.First + index - Math.Max(0, Selected);
        _scroll.Resize(_scroll.Shown, Count);
        _scroll.MoveTo(first);
        Selected = index;
        if (hasJumped)
        {
            Menu.OnSelectionJumped(this);
        }
    }
}
