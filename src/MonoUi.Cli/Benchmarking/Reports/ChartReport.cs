using MonoUi.Graphics;
using MonoUi.Imaging;
using MonoUi.Text;

namespace MonoUi.Cli.Benchmarking.Reports;

/// <summary>Frames a second as bars on a logarithmic scale: a row for each bus, and a column for each workload.</summary>
internal sealed class ChartReport
{
    private const string Title = "Frames a second, on a logarithmic scale";
    private const string Note = "Bus time is modelled and CPU time measured. The dotted line is the limit of the glass.";
    private const int PixelsPerDot = 2;
    private const int Margin = 8;
    private const int Line = 13;
    private const int BarHeight = 9;
    private const int BusWidth = 84;
    private const int FigureWidth = 34;
    private const int LeastColumnWidth = 96;

    private readonly IReadOnlyList<ModuleResults> _modules;
    private readonly List<string> _workloads;
    private readonly int _columnWidth;
    private readonly double _slowest;
    private readonly double _fastest;

    private ChartReport(IReadOnlyList<ModuleResults> modules)
    {
        var results = modules.SelectMany(module => module.Results).ToList();
        _modules = modules;
        _workloads = [.. results.Select(result => result.Workload).Distinct()];
        _columnWidth = Math.Max(LeastColumnWidth, ((Fonts.Text.Measure(Note) - BusWidth) / _workloads.Count) + 1);
        _slowest = Math.Min(1, results.Min(result => result.GpioFramesPerSecond) / 2);
        _fastest = Math.Max(results.Max(result => result.FramesPerSecond), modules.Max(module => module.CrystalFramesPerSecond));
    }

    public static void SavePng(IReadOnlyList<ModuleResults> modules, Stream stream) =>
        new ChartReport(modules).Draw().SavePng(stream, PixelsPerDot);

    private static List<IGrouping<string, Result>> BusesOf(ModuleResults module) =>
        [.. module.Results.GroupBy(result => result.Bus)];

    private static int HeightOf(ModuleResults module) => ((BusesOf(module).Count + 2) * Line) + Margin;

    private Bitmap Draw()
    {
        var (width, top) = (BusWidth + (_workloads.Count * _columnWidth), Fonts.Heading.LineHeight + (2 * Line) + Margin);
        var picture = new Bitmap(width + (2 * Margin), top + _modules.Sum(HeightOf) + Margin, BitDepth.Gray);
        var canvas = new Canvas(picture).Slice(new Rect(Margin, Margin, width, picture.Height));
        canvas.DrawText(Title, 0, 0, Fonts.Heading, Brush.On);
        canvas.DrawText(Note, 0, Fonts.Heading.LineHeight, Fonts.Text, Brush.On);
        var key = $"Figures and pale bars are for ideal pins, dark bars for Linux GPIO at {Figures.CallTimeOf(_modules)} a call.";
        canvas.DrawText(key, 0, Fonts.Heading.LineHeight + Line, Fonts.Text, Brush.On);
        foreach (var module in _modules)
        {
            DrawModule(canvas.Slice(new Rect(0, top, width, HeightOf(module))), module);
            top += HeightOf(module);
        }

        return picture;
    }

    private void DrawModule(Canvas canvas, ModuleResults module)
    {
        canvas.DrawText(Figures.TitleOf(module), 0, 0, Fonts.Bold, Brush.On);
        canvas.DrawLine(0, Line - 1, canvas.Width, Line - 1, Brush.On);
        foreach (var (column, workload) in _workloads.Index())
        {
            canvas.DrawText(workload, BusWidth + (column * _columnWidth) + FigureWidth, Line, Fonts.Text, Brush.On);
        }

        foreach (var (row, bus) in BusesOf(module).Index())
        {
            var y = (row + 2) * Line;
            canvas.DrawText(bus.Key, 0, y, Fonts.Text, Brush.On);
            foreach (var result in bus)
            {
                var cell = new Rect(BusWidth + (_workloads.IndexOf(result.Workload) * _columnWidth), y, _columnWidth, Line);
                DrawBar(canvas.Slice(cell), result, module.CrystalFramesPerSecond);
            }
        }
    }

    private void DrawBar(Canvas cell, Result result, double limit)
    {
        var figure = Figures.Brief(result.FramesPerSecond);
        cell.DrawText(figure, FigureWidth - Fonts.Text.Measure(figure) - 2, 0, Fonts.Text, Brush.On);
        cell.FillRectangle(new Rect(FigureWidth, 1, LengthOf(result.FramesPerSecond), BarHeight), Brush.Light);
        cell.FillRectangle(new Rect(FigureWidth, BarHeight - 2, LengthOf(result.GpioFramesPerSecond), 3), Brush.Dark);
        var x = FigureWidth + LengthOf(limit);
        cell.DrawLine(x, 0, x, Line - 2, new Pen(Brush.On) { Dash = Dash.Dotted });
    }

    private int LengthOf(double rate) =>
        (int)Math.Round((_columnWidth - FigureWidth - 1) * Math.Log(rate / _slowest) / Math.Log(_fastest / _slowest));
}
