using MonoUi.Charts;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Screens.Data;
using MonoUi.Screens.Data.Choosing;
using MonoUi.Screens.Data.Reading;
using MonoUi.Widgets;

namespace MonoUi.Screens.Charts;

/// <summary>A data file, read once, from which a chart can be made for each display.</summary>
public sealed class DataChart
{
    private readonly ChartData _data;
    private readonly ChartOptions _options;
    private readonly ChartType _type;
    private readonly Series[] _series;
    private readonly Rows _first;

    internal DataChart(ChartData data, ChartOptions options)
    {
        _data = data;
        _options = options with { Title = options.Title ?? data.Title, Unit = options.Unit is "" ? data.Unit : options.Unit };
        _type = options.Type ?? (data.XKind == DataKind.Category ? ChartType.Bar : ChartType.Line);
        var hasNames = _type != ChartType.Scatter && (data.XKind == DataKind.Category || options.Categories.Count > 0);
        var x = data.X is { Values.IsEmpty: false } column ? column.Values
            : hasNames || _type is ChartType.Histogram or ChartType.Gauge ? default
            : Enumerable.Range(1, data.Y[0].Values.Length).Select(row => (double)row).ToArray();
        var rows = data.Y.Select(one => Arrange(one.X ?? x, one.Values)).ToArray();
        _series = [.. rows.Select((one, index) => one.X.IsEmpty || _type == ChartType.Bar
            ? new Series(data.Y[index].Name, one.Y) { Axis = SideOf(index) }
            : new Series(data.Y[index].Name, one.X, one.Y) { XIsTime = data.XKind == DataKind.Time, Axis = SideOf(index) })];
        _first = rows[0];

        AxisSide SideOf(int column) => column < rows.Length - options.RightColumns ? AxisSide.Left : AxisSide.Right;
    }

    /// <summary>One line that says which columns of the file were taken.</summary>
    public string Summary => _data.Summary;

    /// <summary>One line for each thing in the file that was left out or assumed.</summary>
    public IReadOnlyList<string> Warnings => _data.Warnings;

    /// <summary>Reads the columns that suit the type of chart, unless <paramref name="data"/> names them.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, holds no numbers, or is ambiguous.</exception>
    public static DataChart Load(string path, ChartOptions? chart = null, DataOptions? data = null) =>
        Load(InputFile.Open(path), path, chart, data);

    /// <summary>The same from a stream, which it closes. Messages call it by <paramref name="name"/>.</summary>
    /// <exception cref="InvalidInputException">The content holds no numbers, or is ambiguous.</exception>
    public static DataChart Load(Stream stream, string? name, ChartOptions? chart = null, DataOptions? data = null)
    {
        (chart, data) = (chart ?? new ChartOptions(), data ?? new DataOptions());
        return new DataChart(DataFile.Read(stream, name, data, UseOf(chart.Type)), chart);
    }

    /// <summary>Makes a new widget. Lines join the rows in the order of their x.</summary>
    public Widget CreateWidget()
    {
        var labels = _options.Categories.Count > 0 ? _options.Categories
            : _type == ChartType.Bar && !_first.X.IsEmpty ? new RowLabels(_first.X, _data.XKind)
            : _data.Categories;
        return _type == ChartType.Gauge
            ? _options.CreateGauge(_series[0].Name, _first.Y.Span)
            : _options.Create(_type, _series, labels);
    }

    internal static ColumnUse UseOf(ChartType? type) => type switch
    {
        ChartType.Scatter => ColumnUse.Pairs,
        ChartType.Histogram => ColumnUse.Values,
        ChartType.Sparkline or ChartType.Gauge => ColumnUse.OneSeries,
        ChartType.Bar => ColumnUse.Bars,
        _ => ColumnUse.Lines,
    };

    // Rows with the same x keep their order, so the edges of a square wave stay upright.
    private Rows Arrange(ReadOnlyMemory<double> x, ReadOnlyMemory<double> y)
    {
        if (_type is ChartType.Bar or ChartType.Scatter or ChartType.Histogram
            || Enumerable.Range(1, Math.Max(0, x.Length - 1)).All(row => x.Span[row - 1] <= x.Span[row]))
        {
            return new Rows(x, y);
        }

        var order = Enumerable.Range(0, x.Length).OrderBy(row => x.Span[row]).ToArray();
        return new Rows(Array.ConvertAll(order, row => x.Span[row]), Array.ConvertAll(order, row => y.Span[row]));
    }

    private readonly record struct Rows(ReadOnlyMemory<double> X, ReadOnlyMemory<double> Y);
}
