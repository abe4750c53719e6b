using MonoUi.Charts;
using MonoUi.Values;

namespace MonoUi.Screens.Charts;

/// <summary>How a data file is plotted.</summary>
public sealed record ChartOptions
{
    /// <summary>Charts clamp numbers to this.</summary>
    internal const double Largest = 1e300;

    /// <summary>Null gives bars for categories and lines for the rest.</summary>
    public ChartType? Type { get; init; }

    /// <summary>The heading; null takes the name of a single column.</summary>
    public string? Title { get; init; }

    /// <summary>Follows the heading and readings. If it is empty, a single column takes the unit that its file states.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The number at the bottom.</summary>
    public double? Minimum { get; init; }

    /// <summary>The number at the top.</summary>
    public double? Maximum { get; init; }

    /// <summary>Whether bars stack.</summary>
    public bool Stacked { get; init; }

    /// <summary>The number of bins of a histogram.</summary>
    public int? Bins { get; init; }

    /// <summary>Lines across the chart.</summary>
    public IReadOnlyList<Threshold> Thresholds { get; init; } = [];

    /// <summary>Labels in place of the file's own.</summary>
    internal IReadOnlyList<string> Categories { get; init; } = [];

    internal string? Format { get; init; }

    internal double? Step { get; init; }

    internal double? XMinimum { get; init; }

    internal double? XMaximum { get; init; }

    internal AxisScale XScale { get; init; }

    internal AxisScale YScale { get; init; }

    internal double? RightMinimum { get; init; }

    internal double? RightMaximum { get; init; }

    internal string RightUnit { get; init; } = "";

    internal AxisScale RightScale { get; init; }

    /// <summary>How many of the file's columns, counted from the last, have the right axis.</summary>
    internal int RightColumns { get; init; }

    internal bool ShowCursor { get; init; }

    internal bool Sweep { get; init; }

    internal bool ShowAxes { get; init; } = true;

    internal bool ShowGrid { get; init; } = true;

    internal bool ShowLegend { get; init; } = true;

    internal bool ShowReading { get; init; } = true;

    /// <summary>Makes a chart of any type but a gauge. A histogram or a sparkline takes the first series.</summary>
    internal Chart Create(ChartType type, IReadOnlyList<Series> series, IReadOnlyList<string> categories)
    {
        Chart chart = type switch
        {
            ChartType.Bar => new BarChart(series) { Categories = categories, Stacked = Stacked, ShowCursor = ShowCursor },
            ChartType.Scatter => new ScatterChart(series)
            {
                XMinimum = XMinimum,
                XMaximum = XMaximum,
                XScale = XScale,
                ShowCursor = ShowCursor,
            },
            ChartType.Histogram => new Histogram(series[0]) { XMinimum = XMinimum, XMaximum = XMaximum, Bins = Bins },
            ChartType.Sparkline => new Sparkline(series[0]) { ShowReading = ShowReading },
            _ => new LineChart(series)
            {
                Shape = type switch { ChartType.Step => LineShape.Step, ChartType.Area => LineShape.Area, _ => LineShape.Line },
                Sweep = Sweep,
                Categories = categories,
                XMinimum = XMinimum,
                XMaximum = XMaximum,
                XScale = XScale,
                ShowCursor = ShowCursor,
            },
        };
        return Configure(chart);
    }

    /// <summary>Gives a chart the settings that its kind shares with others.</summary>
    internal Chart Configure(Chart chart)
    {
        (chart.Title, chart.Unit, chart.Format) = (Title, Unit, Format);
        (chart.Minimum, chart.Maximum, chart.YScale, chart.Thresholds) = (Minimum, Maximum, YScale, Thresholds);
        if (chart is AxisChart withAxes)
        {
            (withAxes.Step, withAxes.ShowAxes, withAxes.ShowGrid, withAxes.ShowLegend) = (Step, ShowAxes, ShowGrid, ShowLegend);
            (withAxes.RightMinimum, withAxes.RightMaximum) = (RightMinimum, RightMaximum);
            (withAxes.RightUnit, withAxes.RightScale) = (RightUnit, RightScale);
        }

        return chart;
    }

    /// <summary>Makes a gauge of the last number, whose range is a round one that holds zero and all the numbers.</summary>
    internal Gauge CreateGauge(string name, ReadOnlySpan<double> values)
    {
        var (low, high, last) = (Math.Min(0, Maximum * 2 ?? 0), Math.Max(0, Minimum * 2 ?? 0), double.NaN);
        foreach (var value in values)
        {
            (low, high, last) = double.IsFinite(value) ? (Math.Min(low, value), Math.Max(high, value), value) : (low, high, last);
        }

        var minimum = Minimum ?? 0 - RoundUp(-low);
        var maximum = Maximum ?? RoundUp(high);
        (minimum, maximum) = minimum < maximum ? (minimum, maximum)
            : Maximum is null ? (minimum, minimum + Math.Max(1, Math.Abs(minimum)))
            : (maximum - Math.Max(1, Math.Abs(maximum)), maximum);
        return new Gauge(new Value<double>(last)) { Title = Title ?? name, Unit = Unit, Minimum = minimum, Maximum = maximum };
    }

    private static double RoundUp(double size)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(Math.Min(size, Largest))));
        return power > 0 ? Math.Min(Largest, Math.Ceiling(size / power) * power) : 0;
    }
}
