using MonoUi.Controllers.Drivers;

namespace MonoUi.Controllers.T6963C;

/// <summary>Drafts and prices plans for one frame, and holds on to the best so far.</summary>
internal sealed class PlanContest(RamLayout layout, ShadowRam ram, T6963CPort port, GlitchLimit limit)
{
    private readonly TileLayer _tiles = new(layout, ram);
    private FramePlan _draft = new(layout);
    private View _view;
    private int _nextGlyph;

    public FramePlan Best { get; private set; } = new(layout);

    /// <summary>Starts on a new frame, with the plan that leaves the view as it is.</summary>
    public void BeginInPlace(ReadOnlySpan<byte> frame, View view)
    {
        (_view, _nextGlyph) = (view, Best.NextGlyph);
        Begin(view);
        _tiles.PlanBeneath(_draft, frame);
        Price();
        (Best, _draft) = (_draft, Best);
    }

    /// <summary>Drafts the frame as graphics alone, and gives the cost.</summary>
    public int DraftGraphics(ReadOnlySpan<byte> frame, int home)
    {
        Begin(new View(home));
        frame.CopyTo(_draft.Graphics);
        return Price();
    }

    /// <summary>Drafts the frame as tiles over the graphics that are at a home, and gives the cost.</summary>
    public int DraftTiles(ReadOnlySpan<byte> frame, int home)
    {
        Begin(new View(home, HasTiles: true));
        _tiles.PlanTiles(_draft, frame, keepsText: _draft.View == _view);
        return Price();
    }

    /// <summary>Makes the draft the best plan if it is cheaper, counting what it will save later, and brief enough.</summary>
    public bool TakeDraftIfCheaper(int laterSavings = 0)
    {
        var isCheaper = _draft.Cost - laterSavings < Best.Cost && _draft.Cost <= layout.FullRedraw && IsDraftBrief();
        (Best, _draft) = isCheaper ? (_draft, Best) : (Best, _draft);
        return isCheaper;
    }

    private void Begin(View view) => (_draft.View, _draft.NextGlyph, _draft.PointerAfter) = (view, _nextGlyph, null);

    private int Price()
    {
        _draft.SplitAgainst(_view);
        var cost = 0;
        foreach (var (address, bytes) in _draft.Parts)
        {
            cost += cost == 0 ? ram.CostOf(address, bytes.Span) : ram.CostFromAnywhere(address, bytes.Span);
        }

        return _draft.Cost = cost + _draft.View.CostFrom(_view);
    }

    /// <summary>Whether the writes that may disturb the glass, with the change of view, fit in the limit.</summary>
    private bool IsDraftBrief()
    {
        // The text plane may go off before the writes, and the home and the mode change after them.
        var (strobes, commands) = (WriteCost.Address + (2 * WriteCost.Command), 3);
        if (Fits(strobes + _draft.Cost, commands + _draft.Cost))
        {
            return true;
        }

        foreach (var (address, bytes) in _draft.VisibleParts)
        {
            var part = ram.CountFromAnywhere(address, bytes.Span);
            (strobes, commands) = (strobes + part.Strobes, commands + part.Commands);
        }

        return Fits(strobes, commands);
    }

    private bool Fits(int strobes, int commands) =>
        limit.TimeOf(commands, transfers: 2 * commands, port.CommandTime)
        + limit.TimeOf(strobes - commands, transfers: 0, port.DataTime) <= limit.Nanoseconds;
}
