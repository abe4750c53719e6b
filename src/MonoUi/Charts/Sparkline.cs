using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Text;
using MonoUi.Widgets;

namespace MonoUi.Charts;

/// <summary>A trend in one row of text: the name, a line without axes, and the latest sample.</summary>
/// <remarks>Given three rows or more, it puts the line below the text.</remarks>
/// <param name="series">Fixed or live.</param>
public sealed class Sparkline(Series series) : Chart([series])
{
    private const int Gap = 3;
    private const int LeastLine = 12;
    private const int TallInLines = 3;

    private CellChart? _cells;

    /// <summary>Whether the latest sample follows the line.</summary>
    public bool ShowReading { get; init; } = true;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Horizontal;

    private protected override bool KeepsSpacing => true;

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        var font = Theme.Font;
        var hasText = canvas.Height >= font.CapHeight && (ShowReading || Heading.Length > 0);
        var isTall = hasText && canvas.Height >= TallInLines * font.LineHeight;
        var top = isTall ? 0 : (canvas.Height - font.LineHeight) / 2;
        var right = canvas.Width - (hasText && ShowReading ? PaintReading(canvas, top) : 0);
        var left = hasText && Heading.Length > 0 && right >= 3 * LeastLine
            ? ChartText.DrawFitted(canvas, Heading, new Point(0, top), isTall ? right : right / 2, font) + Gap
            : 0;
        var margin = canvas.Height > font.CapHeight ? 1 : 0;
        var line = isTall
            ? new Rect(0, font.LineHeight + margin, canvas.Width, canvas.Height - font.LineHeight - (2 * margin))
            : new Rect(left, margin, right - left, canvas.Height - (2 * margin));
        PaintLine(canvas.Slice(line), Traces[0]);
    }

    /// <inheritdoc/>
    protected override void Paint(CellCanvas cells) =>
        (_cells ??= new CellChart(this)).PaintSparkline(cells, AxisOfSamples(sweeps: false).Scale, ShowReading);

    // Returns the room that it keeps: that of the longest reading, so that the line does not shift as digits come and go.
    private int PaintReading(Canvas canvas, int top)
    {
        var trace = Traces[0];
        var longest = trace.Extent.IsEmpty ? 0 : Math.Max(ReadingWidth(trace.Extent.Low), ReadingWidth(trace.Extent.High));
        var room = Math.Max(ReadingWidth(trace.Latest), longest) + Gap;
        var text = Reading(trace.Latest, trace);
        if (room + LeastLine > canvas.Width)
        {
            text = ReadingWithin(canvas.Width + 1, Face, canvas.Faults);
            room = Theme.Font.Measure(text) + Gap;
        }

        canvas.DrawText(text, canvas.Width + 1 - Theme.Font.Measure(text), top, Theme.Font, Brush.On);
        return room;
    }

    private int ReadingWidth(double number) => Theme.Font.Measure(Reading(number, Traces[0]));

    private void PaintLine(Canvas canvas, Trace trace)
    {
        var y = Scale.Tight(trace.Extent.With(Extent.Of(Levels)), YSettings);
        var plot = new Plot(canvas, AxisOfSamples(sweeps: false).Scale, y);
        var columns = new SampleColumns(trace, plot.X, canvas.Width, sweeps: false);
        if (trace.Series.Fill is { } fill)
        {
            new LinePainter(plot, default, LineShape.Area, fill).Paint(trace.Samples, columns);
        }

        foreach (var level in Levels)
        {
            if (y.FractionOf(level) is >= 0 and <= 1)
            {
                canvas.DrawLine(0, plot.RowOf(level), canvas.Width - 1, plot.RowOf(level), new Pen(Brush.On, 1, new Dash(1, 2)));
            }
        }

        new LinePainter(plot, SeriesLooks.PenOf(trace, canvas.Depth), LineShape.Line).Paint(trace.Samples, columns);
    }
}
