using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Charts.Plotting;

/// <summary>Chooses and draws the ticks and labels under a plot, so that no two labels come near each other.</summary>
/// <param name="strip">As wide as the chart; its top row is just below the axis line.</param>
/// <param name="left">The plot's first column in the strip.</param>
/// <param name="width">The plot's width.</param>
/// <param name="axis">What to label.</param>
/// <param name="font">The face of the labels.</param>
internal readonly struct XAxisPainter(Canvas strip, int left, int width, XAxis axis, Font font)
{
    /// <summary>The rows above the labels: a tick and a gap.</summary>
    public const int TickRows = 2;

    // From a step that fills the tick list to one that is longer than the axis.
    private const int NumberSteps = 7;

    private const int DigitsBetweenTimeAndDate = 3;

    private int NumberGap => Math.Clamp(width / 16, 3, 6);

    public void Paint(TickList ticks)
    {
        Choose(ticks);
        for (var index = 0; index < ticks.Count; index++)
        {
            strip.DrawDot(ColumnOf(ticks.Values[index]), 0, Brush.On);
            DrawLabel(ticks.Label(index), ticks.Values[index]);
        }
    }

    /// <summary>Fills the list with the densest round ticks whose labels fit. A lone label is the last resort.</summary>
    public void Choose(TickList ticks)
    {
        var isTime = axis.Labels == XLabels.Ages || (axis.Labels == XLabels.Times && TimeTicks.CanLabel(axis.Scale));
        if (isTime ? TryRound(ticks, TimeTicks.Steps, isTime) : TryNumbers(ticks))
        {
            return;
        }

        // A span of microseconds has no clock times in it.
        if (!isTime || axis.Scale.Length >= 1 || !TryNumbers(ticks))
        {
            ticks.Clear();
        }
    }

    /// <summary>The columns of a label: centred on its tick, but moved to stay within the strip.</summary>
    public (int Start, int End) Place(ReadOnlySpan<char> label, double value)
    {
        var inked = font.Measure(label) - 1;
        var start = Math.Max(0, Math.Min(ColumnOf(value) - (inked / 2), strip.Width - inked));
        return (start, start + inked);
    }

    private int ColumnOf(double value) => left + axis.Scale.DotOf(value, width);

    private bool TryNumbers(TickList ticks)
    {
        if (axis.Scale.IsLog)
        {
            if (!TryRound(ticks, LogScales.Steps, isTime: false))
            {
                ticks.FillWithEnds(axis.Scale);
            }

            return Fits(ticks);
        }

        Span<double> steps = stackalloc double[NumberSteps];
        steps[0] = Math.Max(axis.LeastStep, Scale.RoundStep(axis.Scale.Length / TickList.Capacity));
        for (var index = 1; index < steps.Length; index++)
        {
            steps[index] = Scale.NextStep(steps[index - 1]);
        }

        return TryRound(ticks, steps, isTime: false);
    }

    // The steps run from fine to coarse.
    private bool TryRound(TickList ticks, ReadOnlySpan<double> steps, bool isTime)
    {
        foreach (var step in steps)
        {
            if (TryFill(ticks, step, isTime) && ticks.Count >= 2 && Fits(ticks))
            {
                return true;
            }
        }

        for (var kept = 2; kept > 0; kept--)
        {
            for (var index = steps.Length - 1; index >= 0; index--)
            {
                if (TryFill(ticks, steps[index], isTime) && ticks.TryKeepOuter(kept) && Fits(ticks)
                    && (kept == 1 || !ticks.Label(0).SequenceEqual(ticks.Label(1))))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool TryFill(TickList ticks, double step, bool isTime) => step >= axis.LeastStep && (
        axis.Scale.IsLog ? LogScales.TryFill(ticks, axis.Scale, step)
        : !isTime ? ticks.TryFill(axis.Scale, step)
        : axis.Labels == XLabels.Ages ? TimeTicks.TryFillAges(ticks, axis.Scale, step)
        : TimeTicks.TryFill(ticks, axis.Scale, step));

    private bool Fits(TickList ticks)
    {
        var free = 0;
        for (var index = 0; index < ticks.Count; index++)
        {
            var (start, end) = Place(ticks.Label(index), ticks.Values[index]);
            if (start < free || end > strip.Width)
            {
                return false;
            }

            free = end + (index + 1 < ticks.Count ? GapBetween(ticks.Label(index), ticks.Label(index + 1)) : 0);
        }

        return true;
    }

    // A date has a space in it, so its neighbour must stand well clear, or "12:00 15 Mar" reads as one moment.
    private int GapBetween(ReadOnlySpan<char> one, ReadOnlySpan<char> next) => (one.Contains(' '), next.Contains(' ')) switch
    {
        (false, false) => NumberGap,
        (true, true) => Math.Max(NumberGap, 2 * font.Measure(" ")),
        _ => Math.Max(NumberGap, DigitsBetweenTimeAndDate * font.Measure("0")),
    };

    private void DrawLabel(ReadOnlySpan<char> label, double value) =>
        strip.DrawText(label, Place(label, value).Start, TickRows, font, Brush.On);
}
