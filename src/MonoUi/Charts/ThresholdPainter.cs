using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Text;
using MonoUi.Themes;

namespace MonoUi.Charts;

/// <summary>Draws a chart's thresholds. Their labels lie on top of the series, in a place that it leaves free.</summary>
internal sealed class ThresholdPainter(AxisChart chart, Theme theme)
{
    private const int PlacesAcross = 5;

    private static readonly Pen Dashes = new(Brush.On, 1, new Dash(2, 2));

    private readonly Font _font = ChartText.FontFor(theme, chart.Thresholds.Select(LabelOf));
    private readonly List<Rect> _taken = new(chart.Thresholds.Count);

    public void PaintLines(Plot plot)
    {
        foreach (var level in chart.Levels)
        {
            if (RowOf(level, plot) is { } row)
            {
                plot.Canvas.DrawLine(0, row, plot.Canvas.Width - 1, row, Brush.Off);
                plot.Canvas.DrawLine(0, row, plot.Canvas.Width - 1, row, Dashes);
            }
        }
    }

    public void PaintLabels(Plot plot)
    {
        _taken.Clear();
        for (var index = 0; index < chart.Levels.Length; index++)
        {
            var label = LabelOf(chart.Thresholds[index]);
            if (label.Length > 0 && RowOf(chart.Levels[index], plot) is { } row && FindPlace(label, row, plot) is { } box)
            {
                plot.Canvas.FillRectangle(box, Brush.Off);
                plot.Canvas.DrawText(label, box.X + 1, box.Y + 1, _font, Brush.On);
                _taken.Add(box);
            }
        }
    }

    private static string LabelOf(Threshold threshold) => ActiveTheme.Translate(threshold.Label);

    private static int? RowOf(double level, Plot plot) => plot.Y.FractionOf(level) is >= 0 and <= 1 ? plot.RowOf(level) : null;

    // On a live chart the label does not dodge the trace, which would keep it hopping. It covers the oldest samples.
    private Rect? FindPlace(string label, int row, Plot plot)
    {
        var size = new Size(_font.Measure(label) + 1, _font.LineHeight + 1);
        var spare = plot.Canvas.Width - 1 - size.Width;
        Rect? first = null;
        for (var place = 0; place < 2 * PlacesAcross && spare >= 0; place++)
        {
            var top = place % 2 == 0 ? row - size.Height : row + 1;
            var box = new Rect(1 + (spare * (place / 2) / (PlacesAcross - 1)), top, size.Width, size.Height);
            if (box.Y < 0 || box.Bottom >= plot.Canvas.Height || IsTaken(box))
            {
                continue;
            }

            if (chart.IsFilled || chart.Traces is [{ Live: not null }, ..] || !IsCrossed(box, plot))
            {
                return box;
            }

            first ??= box;
        }

        return first;
    }

    private bool IsTaken(Rect box)
    {
        foreach (var taken in _taken)
        {
            if (!taken.Intersect(box).IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    // Judged by the box round each pair of neighbouring samples, which holds their line or step.
    private bool IsCrossed(Rect box, Plot plot)
    {
        foreach (var trace in chart.Traces)
        {
            var columns = chart.ColumnsOf(trace, plot);
            Point? before = null;
            for (var index = 0; index < trace.Samples.Length; index++)
            {
                var isGap = double.IsNaN(trace[index]) || columns[index] == SampleColumns.Nowhere;
                Point? dot = isGap ? null : new Point(columns[index], plot.On(trace.Side).RowOf(trace[index]));
                if (dot is { } end && !Around(before ?? end, end).Intersect(box).IsEmpty)
                {
                    return true;
                }

                before = chart.JoinsSamples ? dot : null;
            }
        }

        return false;
    }

    private static Rect Around(Point one, Point other) =>
        new(Math.Min(one.X, other.X), Math.Min(one.Y, other.Y), Math.Abs(one.X - other.X) + 1, Math.Abs(one.Y - other.Y) + 1);
}
