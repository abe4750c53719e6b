using MonoUi.Charts;
using MonoUi.Common.Yaml;
using MonoUi.Screens.Building;
using MonoUi.Screens.Charts;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Charts and gauges.</summary>
internal static class ChartKinds
{
    private static readonly Field Title = new("title", FieldType.Text, "The heading.");
    private static readonly Field Format = new("format", FieldType.Text, "The format of readings, such as \"0.00\".");
    private static readonly Field Categories = new("categories", FieldType.Texts, "A label for each sample.");

    private static readonly Field[] ThresholdFields =
    [
        new("level", FieldType.Reading, "A number, or a value's name."),
        new("label", FieldType.Text, "A word or two beside the line."),
    ];

    private static readonly Field[] Basics =
    [
        Title,
        CommonFields.Unit,
        Format,
        new("min|minimum", FieldType.Number, "The number at the bottom."),
        new("max|maximum", FieldType.Number, "The number at the top."),
        new("y-scale|scale", FieldType.Choice<AxisScale>(), "Whether the y axis is logarithmic."),
        new("thresholds", FieldType.ListOf(FieldType.AnyOf(FieldType.Reading, FieldType.Group(ThresholdFields))), "Limit lines."),
    ];

    private static readonly Field[] WithAxes =
    [
        .. Basics,
        new("step", FieldType.Number, "The distance between ticks up the side."),
        new("show-axes", FieldType.Switch, "Whether the axes and their labels show."),
        new("show-grid", FieldType.Switch, "Whether dotted lines lead across from the ticks."),
        new("show-legend", FieldType.Switch, "Whether the names of the series show."),
    ];

    private static readonly Field[] WithXRange =
    [
        .. WithAxes,
        new("x-min|x-minimum", FieldType.Number, "The x at the left."),
        new("x-max|x-maximum", FieldType.Number, "The x at the right."),
    ];

    private static readonly Field XScale = new("x-scale", FieldType.Choice<AxisScale>(), "Whether the x axis is logarithmic.");

    private static readonly Field[] OfSeveralSeries =
    [
        .. ChartSources.Several,
        new("right-min|right-minimum", FieldType.Number, "The number at the bottom of the right axis."),
        new("right-max|right-maximum", FieldType.Number, "The number at the top of the right axis."),
        new("right-unit", FieldType.Text, "The unit of the series on the right axis."),
        new("right-scale", FieldType.Choice<AxisScale>(), "Whether the right axis is logarithmic."),
        new("cursor|show-cursor", FieldType.Switch, "Whether keys move a cursor that reads the samples."),
    ];

    private static readonly Field[] MeterFields =
    [
        new("bind", FieldType.Name, "A value that holds a list of numbers, one for each bar."),
        ChartSources.Values,
        .. Basics,
        Categories,
        new("peak-hold", FieldType.Duration, "How long a peak stays marked; 1s unless told otherwise."),
    ];

    public static Kind<Widget>[] All { get; } =
    [
        new(
            "line-chart",
            "Lines, steps or areas; with 'bind', a live chart.",
            [
                .. OfSeveralSeries,
                .. WithXRange,
                XScale,
                Categories,
                new("shape", FieldType.Choice<LineShape>(), "How samples are joined."),
                new("sweep", FieldType.Switch, "Whether live samples overwrite the oldest instead of scrolling."),
            ],
            BuildLineChart),
        new(
            "bar-chart",
            "A bar for each sample.",
            [.. OfSeveralSeries, .. WithAxes, Categories, new("stacked", FieldType.Switch, "Whether the series stack.")],
            spec => ChartSources.Build(
                spec,
                ReadSeveral(spec, ReadAxes(spec, ChartType.Bar)) with
                {
                    Categories = ReadCategories(spec),
                    Stacked = spec.Switch("stacked") ?? false,
                })),
        new(
            "scatter-chart",
            "A marker for each point.",
            [.. OfSeveralSeries, .. WithXRange, XScale],
            spec => ChartSources.Build(spec, ReadPoints(spec, ChartType.Scatter))),
        new(
            "histogram",
            "How samples are spread.",
            [.. ChartSources.Single, .. WithXRange, new("bins", FieldType.Whole, "The number of bins.")],
            spec => ChartSources.Build(
                spec, ReadXRange(spec, ChartType.Histogram) with { Bins = spec.Whole("bins", 1, Histogram.MaxBins) })),
        new(
            "sparkline",
            "A trend in one row of text.",
            [.. ChartSources.Single, .. Basics, new("show-reading", FieldType.Switch, "Whether the latest sample shows.")],
            spec => ChartSources.Build(
                spec, ReadBasics(spec, ChartType.Sparkline) with { ShowReading = spec.Switch("show-reading") ?? true })),
        new("spectrum", "Upright bars that hold their peaks.", MeterFields, spec => BuildMeter(spec, isHorizontal: false)),
        new("level-meter", "Rows of bars that hold their peaks.", MeterFields, spec => BuildMeter(spec, isHorizontal: true)),
        new(
            "gauge",
            "A needle on a dial; 0 to 100 unless told otherwise.",
            [
                new("bind|value", FieldType.Reading, "A value's name, or a number."),
                CommonFields.LiveMin,
                CommonFields.LiveMax,
                Title,
                CommonFields.Unit,
                Format,
                new("warn-below", FieldType.Number, "The dial has a band up to here."),
                new("warn-above", FieldType.Number, "The dial has a band from here on."),
            ],
            BuildGauge),
    ];

    private static Widget BuildLineChart(Spec spec)
    {
        var type = spec.Choice<LineShape>("shape") switch
        {
            LineShape.Step => ChartType.Step,
            LineShape.Area => ChartType.Area,
            _ => ChartType.Line,
        };
        var options = ReadPoints(spec, type) with { Categories = ReadCategories(spec), Sweep = spec.Switch("sweep") ?? false };
        return ChartSources.Build(spec, options);
    }

    private static Chart BuildMeter(Spec spec, bool isHorizontal) => ReadBasics(spec, ChartType.Bar).Configure(
        new LevelMeter(ChartSources.ReadLevels(spec))
        {
            Horizontal = isHorizontal,
            Categories = ReadCategories(spec),
            PeakHold = spec["peak-hold"]?.AsDuration() ?? TimeSpan.FromSeconds(1),
        });

    private static Gauge BuildGauge(Spec spec)
    {
        var (minimum, maximum, liveMinimum, liveMaximum) = spec.LiveRange(0, 100);
        if (minimum >= maximum)
        {
            throw spec.Error("The gauge needs a max above its min.");
        }

        return new Gauge(spec.Reading("bind"))
        {
            Minimum = double.IsFinite(minimum) ? minimum : 0,
            Maximum = double.IsFinite(maximum) ? maximum : 100,
            LiveMinimum = liveMinimum,
            LiveMaximum = liveMaximum,
            Title = spec.Text("title") ?? "",
            Unit = spec.Text("unit") ?? "",
            Format = spec.Text("format"),
            WarnBelow = spec.Number("warn-below"),
            WarnAbove = spec.Number("warn-above"),
        };
    }

    private static ChartOptions ReadBasics(Spec spec, ChartType type)
    {
        var (minimum, maximum) = ReadRange(spec, "min", "max");
        return new ChartOptions
        {
            Type = type,
            Title = spec.Text("title"),
            Unit = spec.Text("unit") ?? "",
            Format = spec.Text("format"),
            Minimum = minimum,
            Maximum = maximum,
            YScale = ReadScale(spec, "y-scale", "min", "max"),
            Thresholds = [.. spec.List("thresholds").Select(node => ReadThreshold(spec, node))],
        };
    }

    private static ChartOptions ReadAxes(Spec spec, ChartType type) => ReadBasics(spec, type) with
    {
        Step = spec.Number("step") is var step && step is not (<= 0 or > ChartOptions.Largest)
            ? step
            : throw spec.Required("step").Expected("a step above 0"),
        ShowAxes = spec.Switch("show-axes") ?? true,
        ShowGrid = spec.Switch("show-grid") ?? true,
        ShowLegend = spec.Switch("show-legend") ?? true,
    };

    private static ChartOptions ReadXRange(Spec spec, ChartType type)
    {
        var (minimum, maximum) = ReadRange(spec, "x-min", "x-max");
        return ReadAxes(spec, type) with { XMinimum = minimum, XMaximum = maximum };
    }

    private static ChartOptions ReadPoints(Spec spec, ChartType type) =>
        ReadSeveral(spec, ReadXRange(spec, type)) with { XScale = ReadScale(spec, "x-scale", "x-min", "x-max") };

    private static ChartOptions ReadSeveral(Spec spec, ChartOptions options)
    {
        var (minimum, maximum) = ReadRange(spec, "right-min", "right-max");
        return options with
        {
            RightMinimum = minimum,
            RightMaximum = maximum,
            RightUnit = spec.Text("right-unit") ?? "",
            RightScale = ReadScale(spec, "right-scale", "right-min", "right-max"),
            ShowCursor = spec.Switch("cursor") ?? false,
        };
    }

    private static AxisScale ReadScale(Spec spec, string key, params string[] ends)
    {
        var scale = spec.Choice<AxisScale>(key) ?? AxisScale.Linear;
        return scale == AxisScale.Log && Array.Find(ends, end => spec.Number(end) <= 0) is { } faulty
            ? throw spec.Required(faulty).Expected("a number above 0, as the axis is logarithmic")
            : scale;
    }

    private static (double? Minimum, double? Maximum) ReadRange(Spec spec, string low, string high) =>
        spec.Number(low) >= spec.Number(high)
            ? throw spec.Required(low).Error($"The {low} must be below the {high}.")
            : (spec.Number(low), spec.Number(high));

    private static string[] ReadCategories(Spec spec) => [.. spec.List("categories").Select(node => node.AsText())];

    private static Threshold ReadThreshold(Spec chart, YamlNode node)
    {
        var spec = chart.Group("threshold", node, ThresholdFields);
        return new Threshold(spec.Reading("level"), spec.Text("label") ?? "");
    }
}
