using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;

namespace MonoUi.Charts;

/// <summary>Lines, steps or areas. With a <see cref="LiveSeries"/> it scrolls or sweeps as samples arrive.</summary>
/// <remarks>A character panel shows each series as a band of bars.</remarks>
/// <param name="series">Live series do not mix with others.</param>
public sealed class LineChart(params IEnumerable<Series> series) : AxisChart(series)
{
    private CellChart? _cells;

    /// <summary>Takes the series as an array, so that C# 12 can list them too.</summary>
    public LineChart(params Series[] series)
        : this(series.AsEnumerable())
    {
    }

    /// <summary>How samples are joined.</summary>
    public LineShape Shape { get; init; }

    /// <summary>Whether live samples overwrite the oldest from left to right, as on a heart monitor, or else scroll.</summary>
    public bool Sweep { get; init; }

    /// <summary>A label for each sample of series that have no x of their own.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>The x at the left: a number, a sample's index, or seconds since 1970. Not for live series.</summary>
    public double? XMinimum { get; init; }

    /// <summary>The x at the right.</summary>
    public double? XMaximum { get; init; }

    /// <summary>Whether an x axis of numbers is logarithmic. Points whose x is not above zero are then left out.</summary>
    public AxisScale XScale { get; init; }

    internal override Trace? ReadingTrace => Traces is [{ Live: not null } only] ? only : null;

    internal override bool IsFilled => Shape == LineShape.Area;

    internal override bool JoinsSamples => true;

    internal override IReadOnlyList<string> XNames => Categories;

    private AxisSettings XSettings => new(XMinimum, XMaximum) { IsLog = XScale == AxisScale.Log };

    internal override XAxis AxisFor(int width)
    {
        var axis = AxisOfSamples(Sweep, XSettings);
        if (Categories.Count == 0 || axis.Labels != XLabels.None || Traces is [{ Live: not null }, ..])
        {
            return axis;
        }

        // Half a slot at each end leaves room for the first and last labels.
        var count = Categories.Count;
        foreach (var trace in Traces)
        {
            count = Math.Max(count, trace.Samples.Length);
        }

        var slots = new Extent(-0.5, count - 0.5);
        return new XAxis(XLabels.Categories, Scale.Tight(slots, XMinimum, XMaximum));
    }

    internal override void PaintKey(Canvas key, Trace trace)
    {
        if (Shape == LineShape.Area)
        {
            new Plot(key, default, default).DrawBar(0, key.Width, 0, key.Height - 1, SeriesLooks.AreaOf(trace, key.Depth));
        }
        else
        {
            key.DrawLine(0, key.Height / 2, key.Width - 1, key.Height / 2, SeriesLooks.PenOf(trace, key.Depth));
        }
    }

    internal override SampleColumns ColumnsOf(Trace trace, Plot plot) => new(trace, plot.X, plot.Canvas.Width, Sweep);

    internal override void PaintPlot(Plot plot)
    {
        if (Shape == LineShape.Area)
        {
            PaintAreas(plot);
        }

        // The first series lies on top.
        for (var index = Traces.Length - 1; index >= 0; index--)
        {
            var trace = Traces[index];
            var pen = Shape == LineShape.Area ? trace.Series.Pen ?? Brush.On : SeriesLooks.PenOf(trace, plot.Canvas.Depth);
            new LinePainter(plot.On(trace.Side), pen, Shape).Paint(trace.Samples, ColumnsOf(trace, plot));
        }

        if (Sweep && Traces is [{ Live: not null, Samples.Length: > 0 and var count } first, ..])
        {
            var cursor = ColumnsOf(first, plot)[count - 1] + 1;
            plot.Canvas.DrawLine(cursor, 0, cursor, plot.Canvas.Height - 1, new Pen(Brush.On, 1, Dash.Dotted));
        }
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        XSettings.ThrowIfInvalid($"{nameof(LineChart)}, x axis");
        if (Traces.DistinctBy(trace => (trace.Live is null, trace.Live?.Interval is null)).Count() > 1)
        {
            throw new ArgumentException("LineChart: either all series are live or none, and all have an interval or none.");
        }

        base.OnAttached();
    }

    private protected override void PaintCells(CellCanvas cells) =>
        (_cells ??= new CellChart(this)).PaintSeries(cells, AxisOfSamples(Sweep, XSettings).Scale, Sweep, Shape);

    // The largest area goes first, so that it does not hide the others.
    private void PaintAreas(Plot plot)
    {
        for (var rank = 0; rank < Traces.Length; rank++)
        {
            foreach (var trace in Traces)
            {
                if (LargerAreas(trace, plot) == rank)
                {
                    var fill = SeriesLooks.AreaOf(trace, plot.Canvas.Depth);
                    new LinePainter(plot.On(trace.Side), default, Shape, fill).Paint(trace.Samples, ColumnsOf(trace, plot));
                }
            }
        }
    }

    private int LargerAreas(Trace trace, Plot plot)
    {
        var larger = 0;
        foreach (var other in Traces)
        {
            larger += SizeOf(other) > SizeOf(trace) ? 1 : 0;
        }

        return larger;

        double SizeOf(Trace one) =>
            Math.Abs(HasRightAxis ? plot.On(one.Side).RowOf(one.Mean) - plot.On(one.Side).Baseline : one.Mean);
    }
}
