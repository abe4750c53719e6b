namespace MonoUi.Menus;

/// <summary>
/// A level of a menu whose rows come from a <see cref="ListSource"/>. Those have no identity but their label, so after a change
/// the selection looks for its label nearby.
/// </summary>
internal sealed class SourcePage(ListSource source) : MenuPage
{
    private readonly ListSource _source = source ?? throw new ArgumentNullException(nameof(source));
    private readonly (int Index, string? Label, string? Detail)[] _cache = new (int, string?, string?)[CachedRows];
    private int _count;
    private long _version;

    protected override int ItemCount => _count;

    protected override bool Accelerates => _source.Accelerates;

    // Room is left for the row that leads back.
    private int CurrentCount => Math.Clamp(_source.Count.Current, 0, int.MaxValue - 2);

    public override MenuRow RowAt(int index)
    {
        ref var row = ref _cache[index % CachedRows];
        if (row.Label is null || row.Index != index)
        {
            row = (index, Ask(_source.Label, index), Ask(_source.Detail, index));
        }

        return new MenuRow { Label = row.Label, Detail = row.Detail };
    }

    public override void Activate(int index)
    {
        // Another thread may have changed the list since this update began.
        var seen = SeenLabel(index);
        var isInPlace = CurrentCount == _count
            && (_source.Refreshed.Value.Version == _version || seen is null || !HasShifted(seen, index));
        var place = isInPlace ? index : seen is null ? -1 : Find(seen, index, _count);
        if (place >= 0)
        {
            _source.Chosen?.Invoke(place);
        }
    }

    protected override void Subscribe()
    {
        Menu.React(_source.Count, Refresh);
        Menu.React(_source.Refreshed.Value, Refresh);
    }

    protected override bool IsEnabled(int index) => true;

    private void Refresh()
    {
        var (wasOnBackRow, seen, countBefore) = (IsBackRow(Selected), SeenLabel(Selected), _count);
        (_count, _version) = (CurrentCount, _source.Refreshed.Value.Version);
        var isReworded = seen is not null && _count == countBefore && !HasShifted(seen, Selected);
        var place = seen is null || isReworded ? -1 : Find(seen, Selected, countBefore);
        if (HasBeenShown && wasOnBackRow && countBefore > 0)
        {
            FollowSelection(_count, hasJumped: false);
        }
        else if (seen is not null || (wasOnBackRow && _count > 0))
        {
            FollowSelection(place >= 0 ? place : Selected, hasJumped: place < 0 && !isReworded);
        }

        Array.Clear(_cache);

        // Another change may come before the next frame, and must still know which row was seen.
        if (place >= 0 || isReworded)
        {
            RowAt(Selected);
        }

        Menu.OnRowsChanged(this, hasLostSelection: false);
    }

    /// <summary>Whether rows have moved though their number is the same. A shared label proves nothing.</summary>
    private bool HasShifted(string seen, int index)
    {
        var now = Ask(_source.Label, index);
        return now != seen && TimesSeen(seen) == 1
            && (TimesSeen(now) > 0 || Ask(_source.Label, index + 1) == seen || Ask(_source.Label, index - 1) == seen);
    }

    private int TimesSeen(string? label)
    {
        var times = 0;
        foreach (var row in _cache)
        {
            times += row.Label == label ? 1 : 0;
        }

        return times;
    }

    private string? SeenLabel(int index) =>
        index >= 0 && _cache[index % CachedRows] is var row && row.Index == index ? row.Label : null;

    /// <summary>Looks where the row was, where it is if all the change was above it, and then round about.</summary>
    private int Find(string label, int index, int countBefore)
    {
        var shifted = (int)Math.Clamp((long)index + _source.Count.Current - countBefore, -1, int.MaxValue);
        return Ask(_source.Label, index) == label ? index
            : Ask(_source.Label, shifted) == label ? shifted
            : FindNearby(label, index);
    }

    private int FindNearby(string label, int index) =>
        FindNear(index, _source.Count.Current, CachedRows, other => Ask(_source.Label, other) == label);

    // Another thread may shorten the list at any moment, and tell its count only afterwards.
    private string? Ask(Func<int, string>? text, int index)
    {
        try
        {
            return index >= 0 && index < _source.Count.Current ? text?.Invoke(index) : null;
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or IndexOutOfRangeException)
        {
            return null;
        }
    }
}
