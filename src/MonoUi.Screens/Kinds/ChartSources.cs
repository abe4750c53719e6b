using MonoUi.Charts;
using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Screens.Building;
using MonoUi.Screens.Charts;
using MonoUi.Screens.Data;
using MonoUi.Screens.Data.Reading;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Where a chart's numbers come from: the screen file itself, its values, or a data file.</summary>
internal static class ChartSources
{
    private const int LargestCapacity = 10_000;
    private const string OneAxisWhenStacked = "Stacked series share one axis, so none can have the right one.";

    private static readonly TimeSpan ShortestInterval = TimeSpan.FromMilliseconds(10);
    private static readonly FieldType Samples = FieldType.ListOf(new("""{ "type": ["number", "string", "null"] }"""));
    public static readonly Field Values = new("values", Samples, "Numbers, or names of values; ~ leaves a gap.");
    private static readonly Field Bind = new("bind", FieldType.Name, "A value to sample; 'values' are then the first samples.");

    private static readonly Field[] SeriesFields =
    [
        Values,
        Bind,
        new("name", FieldType.Text, "What the legend calls it."),
        new("x", FieldType.Numbers, "The x of each of its values."),
        new("axis", FieldType.Choice<AxisSide>(), "The y axis that it is plotted against."),
    ];

    /// <summary>The keys of a chart of one series.</summary>
    public static Field[] Single { get; } =
    [
        Values,
        Bind,
        new("interval", FieldType.Duration, "The time between samples of 'bind'; 1s unless told otherwise."),
        new("capacity", FieldType.Whole, "How many samples of 'bind' span the chart."),
        new("file", FieldType.Name, "A CSV or TSV file."),
        new("x", FieldType.AnyOf(FieldType.Text, FieldType.Numbers), "The file's x column, or the x of each value."),
        new("y", FieldType.AnyOf(FieldType.Text, FieldType.Texts), "The file's columns to plot, by name or number."),
        new("split", FieldType.Text, "The file's column that names each row's series; 0 for none."),
        new("x-kind", FieldType.Choice<DataKind>(), "How to read the file's x column."),
        new("separator", FieldType.Text, "What stands between the file's cells: a character, tab or space."),
        new("decimal", FieldType.OneOf("point", "comma", ".", ","), "The file's decimal mark."),
        new("date-order", FieldType.OneOf("dmy", "mdy", "ymd"), "How to read a date such as 01/02/03."),
        new("encoding", FieldType.Text, "The code page of a file that is not Unicode."),
        new("header-row", FieldType.Whole, "The line that names the file's columns; 0 for none."),
        new("missing", FieldType.AnyOf(FieldType.Text, FieldType.Texts), "What the file writes for no reading, or none."),
    ];

    public static Field[] Several { get; } =
    [
        .. Single,
        new("series", FieldType.ListOf(FieldType.AnyOf(FieldType.Group(SeriesFields), Samples)), "Several series."),
        new("right-y", FieldType.AnyOf(FieldType.Text, FieldType.Texts), "More of the file's columns, for the right axis."),
    ];

    public static Widget Build(Spec spec, ChartOptions options)
    {
        var type = options.Type!.Value;
        var takesSeveral = type is not (ChartType.Histogram or ChartType.Sparkline);
        var list = takesSeveral ? spec["series"] : null;
        var rightY = takesSeveral ? spec["right-y"] : null;
        if (spec["file"] is { } file)
        {
            Refuse([spec["values"], spec["bind"], list, spec["interval"], spec["capacity"]], "This does not go with 'file'.");
            Refuse(spec["y"] is null ? [rightY] : [], "This needs 'y', which names the columns of the left axis.");
            Refuse(options.Stacked ? [rightY] : [], OneAxisWhenStacked);
            var data = ReadFile(spec, file, type, [.. NamesIn(spec["y"]), .. NamesIn(rightY)]);
            return new DataChart(data, options with { RightColumns = NamesIn(rightY).Length }).CreateWidget();
        }

        Refuse(
            [spec["y"], rightY, .. DataOptions.Names.Select(key => spec[key])],
            "This goes with 'file'. Numbers go under 'values'.");
        Refuse(list is null ? [] : [spec["values"], spec["bind"]], "With 'series', this belongs in each of them.");
        Series[] series = list is null
            ? [ReadSeries(spec, spec, name: "", AxisSide.Left)]
            : [.. list.AsList().Select(node => ReadListed(spec, node))];
        Refuse(options.Stacked && series.Any(one => one.Axis == AxisSide.Right) ? [list] : [], OneAxisWhenStacked);
        var live = series.Count(one => one is LiveSeries);
        Refuse(live > 0 ? [] : [spec["interval"], spec["capacity"]], "This goes with 'bind'.");
        return live == 0 || live == series.Length
            ? options.Create(type, series, options.Categories)
            : throw list!.Error("Either every series has 'bind' or none has. For a fixed level, use 'thresholds'.");
    }

    /// <summary>The series of a meter: a value that holds a list, or numbers and names of values.</summary>
    public static Series ReadLevels(Spec spec)
    {
        if (spec["bind"] is not { } name)
        {
            _ = spec["values"] ?? throw spec.Error("A meter needs 'bind' or 'values'.");
            return new BoundSeries("", spec.List("values").Select(node => ReadSample(spec, node)));
        }

        Refuse([spec["values"]], "This does not go with 'bind'.");
        return spec.Scope.Values.Find(name) is Value<double[]> levels
            ? new ArraySeries("", levels)
            : new BoundSeries("", spec.Bound<double>("bind"));
    }

    private static string[] NamesIn(YamlNode? columns) =>
        columns is YamlScalar only ? [only.Text] : [.. (columns?.AsList() ?? []).Select(node => node.AsText())];

    private static void Refuse(YamlNode?[] nodes, string reason)
    {
        if (Array.Find(nodes, node => node is not null) is { } misplaced)
        {
            throw misplaced.Error(reason);
        }
    }

    private static ChartData ReadFile(Spec spec, YamlNode file, ChartType type, string[] y)
    {
        var options = new DataOptions { X = spec.Text("x"), InScreenFile = true };
        foreach (var key in DataOptions.Names)
        {
            options = spec[key] is { } node ? node.Locate(() => options.WithOption(key, TextOf(node))) : options;
        }

        var use = DataChart.UseOf(type);
        return spec.Scope.Assets.Load(
            file,
            path => DataFile.Read(InputFile.Open(path), path, options with { Y = y }, use),
            variant: (options, use, string.Join('\n', y)));
    }

    private static string TextOf(YamlNode node) =>
        node is YamlList ? string.Join(',', node.AsList().Select(item => item.AsText())) : node.AsText();

    private static Series ReadListed(Spec chart, YamlNode node)
    {
        using var level = chart.Scope.Enter(node);
        var spec = chart.Group("series", node, SeriesFields);
        var side = spec.Choice<AxisSide>("axis") ?? AxisSide.Left;
        return ReadSeries(chart, spec, spec.Text("name") ?? spec.Text("bind") ?? "", side);
    }

    private static Series ReadSeries(Spec chart, Spec spec, string name, AxisSide side)
    {
        var samples = spec.List("values").Select(node => ReadSample(spec, node)).ToArray();
        var numbers = Array.ConvertAll(samples, sample => sample.Current);
        var x = spec["x"] ?? chart["x"];
        if (spec["bind"] is not null)
        {
            if (spec.Scope.Values.Find(spec.Required("bind")) is Value<double[]> list)
            {
                Refuse([x, spec["values"]], "This does not go with 'bind' to a list.");
                return new ArraySeries(name, list) { Axis = side };
            }

            Refuse([x], "A series with 'bind' runs over time, and has no 'x'.");
            return ReadLive(chart, name, spec.Bound<double>("bind"), numbers, side);
        }

        _ = spec["values"] ?? throw spec.Error("A chart needs 'values', 'bind' or 'file'.");
        if (spec.List("values").Any(IsName))
        {
            Refuse([x], "Values given by name are evenly spaced, and have no 'x'.");
            return new BoundSeries(name, samples) { Axis = side };
        }

        return x?.AsList().Select(node => node.AsDouble()).ToArray() switch
        {
            null => new Series(name, numbers) { Axis = side },
            var positions when positions.Length == numbers.Length => new Series(name, positions, numbers) { Axis = side },
            var positions => throw x.Error($"There are {positions.Length} x for {numbers.Length} values."),
        };
    }

    // The loop does the sampling, not the chart, so that a screen has its history when it is opened.
    private static LiveSeries ReadLive(Spec chart, string name, Value<double> source, double[] first, AxisSide side)
    {
        var interval = chart["interval"]?.AsDuration() ?? TimeSpan.FromSeconds(1);
        var live = new LiveSeries(name, chart.Whole("capacity", 2, LargestCapacity) ?? LiveSeries.DefaultCapacity)
        {
            Axis = side,
            Interval = interval >= ShortestInterval
                ? interval
                : throw chart.Required("interval").Expected("an interval of 10ms or more"),
        };
        live.Add(first);
        chart.Scope.Stage.Starters.Add(ui =>
        {
            live.Add(source.Current);
            ui.Every(interval, () => live.Add(source.Current));
        });
        return live;
    }

    private static bool IsGap(YamlNode node) => node.IsNull || node is YamlScalar { Text: ".nan" or ".NaN" or "NaN" or "nan" };

    private static bool IsName(YamlNode node) => !IsGap(node) && node is YamlScalar scalar && scalar.ToDouble() is null;

    private static Value<double> ReadSample(Spec spec, YamlNode node) =>
        IsGap(node) ? new(double.NaN) : spec.Scope.Values.Reading(node);
}
