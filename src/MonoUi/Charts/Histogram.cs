using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;

namespace MonoUi.Charts;

/// <summary>How many samples fall in each of a row of equal bins. A bin holds its lower edge; the last holds both.</summary>
/// <param name="series">The samples to count. NaN and infinities are not counted.</param>
public sealed class Histogram(Series series) : AxisChart([series])
{
    /// <summary>The most that <see cref="Bins"/> may be.</summary>
    public const int MaxBins = 256;

    private const int LeastAutomaticBins = 6;
    private const int DotsPerAutomaticBin = 5;

    private readonly double[] _counts = new double[MaxBins];
    private int _bins;
    private Scale _edges;
    private CellChart? _cells;

    /// <summary>The number of bins; null gives bins with round edges, as many as suit the samples and the width.</summary>
    public int? Bins
    {
        get;
        init => field = value is null or (>= 1 and <= MaxBins)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Bins), value, $"A histogram has 1 to {MaxBins} bins.");
    }

    /// <summary>The lower edge of the first bin. Samples below it are not counted.</summary>
    public double? XMinimum { get; init; }

    /// <summary>The upper edge of the last bin.</summary>
    public double? XMaximum { get; init; }

    internal override AxisSettings YSettings => base.YSettings with { LeastStep = 1 };

    internal override XAxis AxisFor(int width)
    {
        // The bins get a whole number of dots each, and the axis runs on over what is left.
        var pitch = _bins == 0 ? 0 : (width - 1) / _bins;
        var scale = _bins == 0 ? new Scale(0, 1, 1)
            : pitch < 2 ? _edges
            : _edges with { Maximum = _edges.Minimum + (_edges.Length / (pitch * _bins) * (width - 1)) };
        return new XAxis(XLabels.Numbers, scale) { LeastStep = Traces[0].IsWhole ? 1 : 0 };
    }

    internal override Extent ExtentFor(int width, AxisSide side) => Count(width / DotsPerAutomaticBin);

    internal override void PaintKey(Canvas key, Trace trace) => key.Fill(SeriesLooks.BarOf(trace, key.Depth));

    internal override void PaintPlot(Plot plot)
    {
        for (var bin = 0; bin < _bins; bin++)
        {
            var (left, right) = (plot.ColumnOf(EdgeOf(bin)), plot.ColumnOf(EdgeOf(bin + 1)));
            var gap = (plot.Canvas.Width - 1) / _bins >= 2 ? 1 : 0;
            if (_counts[bin] > 0)
            {
                var top = Math.Min(plot.RowOf(_counts[bin]), plot.Baseline - 1);
                var fill = SeriesLooks.BarOf(Traces[0], plot.Canvas.Depth);
                plot.DrawBar(left + gap, Math.Max(1, right - left - gap), plot.Baseline, top, fill);
            }
        }
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        new AxisSettings(XMinimum, XMaximum).ThrowIfInvalid($"{nameof(Histogram)}, x axis");
        if (ShowCursor)
        {
            throw new ArgumentException("Histogram: it has no cursor. Count the samples into a BarChart to read each bin.");
        }

        base.OnAttached();
    }

    private protected override void PaintCells(CellCanvas cells)
    {
        _cells ??= new CellChart(this);
        var y = _cells.ScaleFor(Count(cells.Width - 3));
        var area = _cells.PaintTitle(cells, null);
        var hasEdges = area.Height >= 3;
        var bars = _cells.PaintRange(area.Slice(new Rect(0, 0, area.Width, area.Height - (hasEdges ? 1 : 0))), y);
        var width = _bins <= bars.Width ? bars.Width / _bins * _bins : bars.Width;
        _cells.PaintThresholds(bars, y);
        for (var column = 0; column < width; column++)
        {
            var first = column * _bins / width;
            var count = Extent.Of(_counts.AsSpan(first, Math.Max(1, ((column + 1) * _bins / width) - first))).High;
            CellChart.PaintColumn(bars, column, count > 0 ? y.FractionOf(count) : double.NaN);
        }

        if (hasEdges)
        {
            _cells.PaintEnds(area.Slice(new Rect(area.Width - bars.Width, bars.Height, width, 1)), _edges);
        }
    }

    private double EdgeOf(int bin) => _edges.Minimum + (_edges.Length / _bins * bin);

    private Extent Count(int mostBins)
    {
        ChooseBins(Traces[0], mostBins);
        var counts = _counts.AsSpan(0, _bins);
        counts.Clear();
        foreach (var sample in Traces[0].Samples)
        {
            // A hair is added so that 0.3 is on the edge of 0.3, not just below it.
            if ((_edges.FractionOf(sample) * _bins) + 1e-9 is >= 0 and var place && place <= _bins + 2e-9)
            {
                counts[Math.Min((int)place, _bins - 1)]++;
            }
        }

        return Extent.Of(counts).With(0).With(1);
    }

    private void ChooseBins(Trace trace, int mostBins)
    {
        if (Bins is { } bins)
        {
            (_edges, _bins) = (Scale.Tight(trace.Extent, XMinimum, XMaximum), bins);
            return;
        }

        // The greatest whole number gets a bin of its own, as a die's six must.
        var extent = trace.IsWhole ? trace.Extent.With(trace.Extent.High + 1) : trace.Extent;
        var wanted = Math.Max(LeastAutomaticBins, (int)(2 * Math.Sqrt(trace.Samples.Length)));
        var settings = new AxisSettings(XMinimum, XMaximum) { LeastStep = trace.IsWhole ? 1 : 0 };
        _edges = Scale.Rounded(extent, Math.Clamp(Math.Min(wanted, mostBins), 2, MaxBins), settings);
        _bins = (int)Math.Clamp(Math.Round(_edges.Length / _edges.Step), 1, MaxBins);
    }
}
