namespace MonoUi.Controllers.T6963C;

/// <summary>Weighs the ways to show a frame, and now and then pays more than the least so that later frames cost less.</summary>
/// <remarks>
/// <list type="number">
/// <item>Write in place. This is never dearer than a full redraw, and no plan that is dearer than that is taken.</item>
/// <item>Move the home to wherever the RAM is nearest the frame, which both scrolls and brings back earlier screens.</item>
/// <item>For a scrolling picture that cannot go on where it is, start again where there is RAM ahead.</item>
/// <item>For a still one, make the changes with tiles, or put a new screen on a spare page and so keep the old one.</item>
/// </list>
/// Writing in place disturbs no dot. Any other plan is taken only if it disturbs the glass briefly enough.
/// </remarks>
internal sealed class FramePlanner(RamLayout layout, ShadowRam ram, PlanContest plans)
{
    // A scrolling picture is expected to go on for this many frames.
    private const int ScrollFrames = 8;

    private readonly MotionDetector _motionDetector = new(layout);
    private readonly HomeFinder _homes = new(layout, ram);
    private readonly byte[] _blankText = new byte[layout.TextBytes];

    // The strobes that may still be spent on keeping screens. Screens that come back earn more.
    private int _keepingCredit;

    // The strobes that tiles would have saved by now, had the text plane been free and blank.
    private int _missedSavings;

    // Once scrolling has run out of RAM it is expected to do so again, and RAM ahead becomes worth paying for.
    private bool _hasRunOut;

    /// <summary>Forgets the past, once the RAM holds a frame at its start and nothing else.</summary>
    public void Restart()
    {
        _homes.Restart();
        (_keepingCredit, _missedSavings, _hasRunOut) = (layout.FrameBytes, 0, false);
    }

    /// <summary>Gives a plan that is valid until the next call, and counts on its being carried out.</summary>
    public FramePlan Plan(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown, View view)
    {
        plans.BeginInPlace(frame, view);
        var motion = _motionDetector.Detect(frame, shown);
        var nearest = _homes.FindNearest(frame, view.Home, view.Home + motion.Shift);
        if (new View(nearest) != view)
        {
            plans.DraftGraphics(frame, nearest);
            plans.TakeDraftIfCheaper();
        }

        if (motion.IsScrolling)
        {
            KeepScrolling(frame, view, motion);
            _homes.ExpectNoneBack();
        }
        else
        {
            var graphicsCost = Math.Min(motion.StillCost, plans.Best.Cost);
            ConsiderTiles(frame, view, nearest);
            ConsiderKeeping(frame, view, motion, graphicsCost);
        }

        var plan = plans.Best;
        var isNewScreen = plan.View.Home != view.Home || motion.StillCost > layout.FrameBytes / 4;
        _homes.Remember(plan.View, isNewScreen);
        return plan;
    }

    private void KeepScrolling(ReadOnlySpan<byte> frame, View view, Motion motion)
    {
        var farEnd = motion.Shift > 0 ? 0 : layout.LastHome;
        if (plans.Best.Cost > motion.ShiftedCost + (motion.Gain / 2) && !TryScrollFrom(view.Home + motion.Shift, frame, motion))
        {
            // The first home is the start of the RAM, so a picture that moves down has run out from its first step.
            var runway = _homes.FindRunway(frame, motion.Shift, runwayValue: _hasRunOut || motion.Shift < 0 ? motion.Gain : 0);

            // The top of the RAM may be out of reach while tiles show, as a picture written over them is long in view.
            _hasRunOut |= TryScrollFrom(runway, frame, motion)
                || TryScrollFrom(ram.Pointer, frame, motion)
                || (view.HasTiles && TryScrollFrom(layout.TextHome - layout.FrameBytes, frame, motion));
        }

        // A frame that shares no byte with the RAM is within a full redraw's cost only where the pointer already is.
        if (!layout.IsHome(plans.Best.View.Home + motion.Shift)
            && motion.StillCost > layout.FrameBytes * 7 / 8
            && plans.Best.Cost + WriteCost.Address <= layout.FullRedraw)
        {
            plans.Best.PointerAfter = farEnd;
        }
    }

    private bool TryScrollFrom(int home, ReadOnlySpan<byte> frame, Motion motion)
    {
        if (!layout.IsHome(home) || !layout.IsHome(home + motion.Shift))
        {
            return false;
        }

        plans.DraftGraphics(frame, home);
        return plans.TakeDraftIfCheaper(laterSavings: ScrollFrames * motion.Gain);
    }

    private void ConsiderTiles(ReadOnlySpan<byte> frame, View view, int nearest)
    {
        if (!layout.LeavesTextFree(view.Home))
        {
            ConsiderMakingRoomForTiles(frame, view);
            return;
        }

        var cost = plans.DraftTiles(frame, view.Home);
        if (!view.HasTiles)
        {
            // Blanking what earlier use left in the text plane pays only over several frames.
            var blanking = ram.CostFromAnywhere(layout.TextHome, _blankText);
            _missedSavings = Math.Clamp(_missedSavings + ((plans.Best.Cost - (cost - blanking)) / 2), 0, blanking);
        }

        _missedSavings = plans.TakeDraftIfCheaper(_missedSavings) ? 0 : _missedSavings;
        if (nearest != view.Home && layout.LeavesTextFree(nearest))
        {
            // Tiles are lost at the next change of screen, so this work would be done again on each return.
            var tileCost = plans.DraftTiles(frame, nearest);
            plans.TakeDraftIfCheaper(laterSavings: -tileCost / 4);
        }
    }

    /// <summary>Moves a screen that lies on the text plane away, once tiles would have paid for that.</summary>
    private void ConsiderMakingRoomForTiles(ReadOnlySpan<byte> frame, View view)
    {
        var isStaying = plans.Best.View == view && layout.LeavesTextFree(0);
        _missedSavings = isStaying ? Math.Min(_missedSavings + (plans.Best.Cost / 2), layout.FullRedraw) : 0;
        if (isStaying)
        {
            plans.DraftGraphics(frame, home: 0);
            plans.TakeDraftIfCheaper(_missedSavings);
        }
    }

    private void ConsiderKeeping(ReadOnlySpan<byte> frame, View view, Motion motion, int graphicsCost)
    {
        var cost = plans.Best.Cost;
        if (plans.Best.View.Home != view.Home)
        {
            _keepingCredit = Math.Min(_keepingCredit + Math.Max(0, (motion.StillCost - cost) / 2), 2 * layout.FrameBytes);
        }

        // Tiles do not keep a screen, so however cheap they are, a page of its own is worth what graphics cost elsewhere.
        var worth = Math.Max(cost + (cost / 2), graphicsCost + (graphicsCost / 8));
        var hopeless = worth + (worth / 3);
        if (_homes.FindSpare() is { } spare && WriteCost.Estimate(frame, ram.Bytes[spare..], hopeless) < hopeless)
        {
            var extra = plans.DraftGraphics(frame, spare) - cost;
            _keepingCredit -= plans.TakeDraftIfCheaper(Math.Min(_keepingCredit, worth - cost)) ? Math.Max(0, extra) : 0;
        }
    }
}
