using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;

namespace MonoUi.Charts;

/// <summary>A bar up or down from zero for each sample. Several series stand side by side, or stack.</summary>
/// <remarks>A character panel shows a stack as its total, and a few named bars as rows with their numbers.</remarks>
/// <param name="series">The first samples of all series make the first group, and so on.</param>
public sealed class BarChart(params IEnumerable<Series> series) : AxisChart(series)
{
    private const int WidestBar = 16;

    private CellBarChart? _cells;

    /// <summary>Takes the series as an array, so that C# 12 can list them too.</summary>
    public BarChart(params Series[] series)
        : this(series.AsEnumerable())
    {
    }

    /// <summary>A label for each group.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>Whether a group is one bar, with its positive parts above zero and its negative parts below.</summary>
    public bool Stacked { get; init; }

    internal override IReadOnlyList<string> XNames => Categories;

    internal int BarsPerGroup => Stacked ? 1 : Math.Max(1, Traces.Length);

    internal int Groups
    {
        get
        {
            var groups = Math.Max(1, Categories.Count);
            foreach (var trace in Traces)
            {
                groups = Math.Max(groups, trace.Live?.Capacity ?? trace.Samples.Length);
            }

            return groups;
        }
    }

    internal override XAxis AxisFor(int width)
    {
        var slots = new BarSlots(width, Groups, BarsPerGroup, WidestBar);
        return new XAxis(Categories.Count > 0 ? XLabels.Categories : XLabels.None, slots.Scale);
    }

    internal override Extent ExtentFor(int width, AxisSide side)
    {
        var extent = ExtentOn(side).With(0);
        for (var group = Stacked ? Groups - 1 : -1; group >= 0; group--)
        {
            var (below, above) = (0.0, 0.0);
            foreach (var trace in Traces)
            {
                var part = double.IsFinite(trace[group]) ? trace[group] : 0;
                (below, above) = (below + Math.Min(0, part), above + Math.Max(0, part));
            }

            extent = extent.With(below).With(above);
        }

        return extent is { Low: 0, High: 0 } ? extent.With(1) : extent;
    }

    internal override int ColumnOf(Trace trace, int index, Plot plot) => plot.ColumnOf(index);

    internal override void PaintKey(Canvas key, Trace trace) =>
        new Plot(key, default, default).DrawBar(0, key.Width, 0, key.Height - 1, SeriesLooks.BarOf(trace, key.Depth));

    internal override void PaintPlot(Plot plot)
    {
        var groups = Groups;
        var slots = new BarSlots(plot.Canvas.Width, groups, BarsPerGroup, WidestBar);
        for (var group = 0; group < groups; group++)
        {
            PaintGroup(plot, slots, group);
        }

        plot.Canvas.DrawLine(0, plot.Baseline, plot.Canvas.Width - 1, plot.Baseline, Brush.On);
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        if (Stacked && HasRightAxis)
        {
            throw new ArgumentException("BarChart: stacked series share one axis, so none can have the right one.");
        }

        base.OnAttached();
    }

    private protected override void PaintCells(CellCanvas cells) => (_cells ??= new CellBarChart(this)).Paint(cells);

    private void PaintGroup(Plot shared, BarSlots slots, int group)
    {
        var (below, above) = (0.0, 0.0);
        foreach (var trace in Traces)
        {
            var (sample, plot) = (trace[group], shared.On(trace.Side));
            if (sample is double.NaN or 0)
            {
                continue;
            }

            var start = !Stacked ? 0 : sample > 0 ? above : below;
            (below, above) = (below + Math.Min(0, sample), above + Math.Max(0, sample));
            var (from, to) = (plot.RowOf(start), plot.RowOf(start + sample));

            // A small bar must not pass for zero.
            to = to == plot.Baseline && plot.Y.FractionOf(sample) is >= 0 and <= 1 ? to - Math.Sign(sample) : to;
            var fill = slots.IsCrowded ? Brush.On : SeriesLooks.BarOf(trace, plot.Canvas.Depth);
            plot.DrawBar(slots.LeftOf(group, Stacked ? 0 : trace.Index), slots.BarWidth, from, to, fill);
        }
    }
}
