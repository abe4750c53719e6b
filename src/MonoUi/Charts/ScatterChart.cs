using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;

namespace MonoUi.Charts;

/// <summary>A marker for each point. Where a single series has many points, they shrink to one dot.</summary>
/// <param name="series">Series with x of their own; others are evenly spaced.</param>
public sealed class ScatterChart(params IEnumerable<Series> series) : AxisChart(series)
{
    private const int DotsPerMarker = 60;
    private const int XIntervals = 10;

    // A cell has three places for a point, so that all their combinations take seven slots.
    private const int PlacesPerCell = 3;

    private CellChart? _cells;
    private byte[] _places = [];

    /// <summary>Takes the series as an array, so that C# 12 can list them too.</summary>
    public ScatterChart(params Series[] series)
        : this(series.AsEnumerable())
    {
    }

    /// <summary>The x at the left. Points beyond it are left out.</summary>
    public double? XMinimum { get; init; }

    /// <summary>The x at the right.</summary>
    public double? XMaximum { get; init; }

    /// <summary>Whether an x axis of numbers is logarithmic. Points whose x is not above zero are then left out.</summary>
    public AxisScale XScale { get; init; }

    internal override bool IsFilled => false;

    private AxisSettings XSettings => new(XMinimum, XMaximum) { IsLog = XScale == AxisScale.Log };

    internal override XAxis AxisFor(int width)
    {
        var axis = AxisOfSamples(sweeps: false, XSettings);
        var extent = new Extent(axis.Scale.Minimum, axis.Scale.Maximum);
        return axis.Labels == XLabels.Numbers
            ? axis with { Scale = Scale.Rounded(extent, XIntervals, XSettings) }
            : axis;
    }

    internal override void PaintKey(Canvas key, Trace trace) =>
        key.Stamp(SeriesLooks.MarkerOf(trace), key.Width - 3, (key.Height - 3) / 2, BrushOf(trace));

    internal override bool DrawsLoneDots(Plot plot) =>
        Traces is [var only] && only.Samples.Length > plot.Canvas.Width * plot.Canvas.Height / DotsPerMarker;

    internal override void PaintPlot(Plot plot)
    {
        var canvas = plot.Canvas;
        foreach (var trace in Traces)
        {
            var samples = trace.Samples;
            var columns = ColumnsOf(trace, plot);
            var (isCrowded, own) = (DrawsLoneDots(plot), plot.On(trace.Side));
            for (var index = 0; index < samples.Length; index++)
            {
                var column = columns[index];
                if (column < 0 || column >= canvas.Width || double.IsNaN(samples[index]))
                {
                    continue;
                }

                if (isCrowded)
                {
                    canvas.DrawDot(column, own.RowOf(samples[index]), BrushOf(trace));
                }
                else
                {
                    canvas.Stamp(SeriesLooks.MarkerOf(trace), column - 1, own.RowOf(samples[index]) - 1, BrushOf(trace));
                }
            }
        }
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        XSettings.ThrowIfInvalid($"{nameof(ScatterChart)}, x axis");
        base.OnAttached();
    }

    private protected override void PaintCells(CellCanvas cells)
    {
        _cells ??= new CellChart(this);
        var y = _cells.ScaleFor(ExtentOn(AxisSide.Left));
        var rightY = _cells.ScaleFor(ExtentOn(AxisSide.Right), AxisSide.Right);
        var area = _cells.PaintRanges(_cells.PaintTitle(cells, null), y, rightY);
        var length = area.Width * area.Height;
        _places = _places.Length < length ? new byte[length] : _places;
        Array.Clear(_places);
        foreach (var trace in length > 0 ? Traces : [])
        {
            MarkPlaces(trace, area.Size, trace.Side == AxisSide.Left ? y : rightY);
        }

        _cells.PaintThresholds(area, y);
        if (Cursor is { } cursor)
        {
            CellChart.PaintCursor(area, ColumnsOn(cursor.Lead, area.Width)[cursor.Index]);
        }

        for (var index = 0; index < length; index++)
        {
            if (_places[index] != 0)
            {
                area.Put(index % area.Width, index / area.Width, CellOf(_places[index]));
            }
        }
    }

    private static Brush BrushOf(Trace trace) => trace.Series.Pen?.Brush ?? Brush.On;

    private static CellGlyph CellOf(int places)
    {
        const byte Mark = 0b01100;
        Span<byte> rows = stackalloc byte[8];
        for (var place = 0; place < PlacesPerCell; place++)
        {
            rows.Slice(place * 3, 2).Fill((places & (1 << place)) != 0 ? Mark : default);
        }

        return new CellGlyph(rows, places switch { 1 => '\'', 2 => '+', 4 => '.', _ => ':' });
    }

    private SampleColumns ColumnsOn(Trace trace, int cells) =>
        new(trace, AxisOfSamples(sweeps: false, XSettings).Scale, cells, sweeps: false);

    private void MarkPlaces(Trace trace, Size size, Scale y)
    {
        var columns = ColumnsOn(trace, size.Width);
        var places = size.Height * PlacesPerCell;
        for (var index = 0; index < trace.Samples.Length; index++)
        {
            if (columns[index] is >= 0 and var column && column < size.Width && !double.IsNaN(trace[index]))
            {
                var (row, place) = Math.DivRem(places - 1 - y.DotOf(trace[index], places), PlacesPerCell);
                _places[(row * size.Width) + column] |= (byte)(1 << place);
            }
        }
    }
}
