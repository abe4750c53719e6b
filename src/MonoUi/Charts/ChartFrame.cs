using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Text;
using MonoUi.Themes;

namespace MonoUi.Charts;

/// <summary>Shares a chart's room among heading, labels and plot, and draws all but the series.</summary>
internal sealed class ChartFrame(AxisChart chart, Theme theme)
{
    private const int LeastPlotSide = 12;
    private const int LeastLabelledPlotHeight = 16;
    private const int LeastHeightWithHeaderAndCursor = 40;
    private const int GridPitch = 4;

    // The columns between the y labels and the plot: a tick and the axis line.
    private const int AxisColumns = 2;

    private readonly ChartHeader _header = new(chart, theme);
    private readonly TickList _xTicks = new();
    private readonly TickList _yTicks = new();
    private readonly TickList _rightTicks = new();
    private readonly CategoryNames _names = new(chart.XNames);
    private readonly ThresholdPainter _thresholds = new(chart, theme);

    public Theme Theme => theme;

    private Font Font => theme.SmallFont;

    private Font NameFont => _names.Font;

    // A culture may write its months in letters that the small face lacks.
    private Font TimeFont => field ??= ChartText.FontFor(
        theme,
        [.. theme.Culture.DateTimeFormat.AbbreviatedMonthNames, .. theme.Culture.DateTimeFormat.AbbreviatedMonthGenitiveNames]);

    private Font CursorFont => field ??= FontOf(chart.AxisFor(1).Labels) is var font && font != Font
        ? font
        : ChartText.FontFor(theme, [chart.UnitOf(AxisSide.Left), chart.UnitOf(AxisSide.Right)]);

    public void Paint(Canvas canvas)
    {
        var top = PaintTop(canvas);
        var hasAxes = chart.ShowAxes && canvas.Height - top > LeastPlotSide && canvas.Width > 2 * LeastPlotSide;
        var labels = chart.AxisFor(canvas.Width).Labels;
        var labelRows = XAxisPainter.TickRows + FontOf(labels).LineHeight;
        var hasXLabels = hasAxes && labels != XLabels.None && canvas.Height - top - labelRows >= LeastLabelledPlotHeight;

        // Half of a label stands out above the top tick and below the bottom one.
        var overhang = hasAxes && canvas.Height - top >= LeastLabelledPlotHeight + Font.CapHeight ? Font.CapHeight / 2 : 0;
        var bottom = canvas.Height - (hasXLabels ? labelRows : overhang);
        var area = new Rect(0, top + overhang, canvas.Width, bottom - top - overhang);
        var y = ChooseYScale(area, hasAxes, AxisSide.Left, _yTicks);
        var rightY = chart.HasRightAxis ? ChooseYScale(area, hasAxes, AxisSide.Right, _rightTicks) : y;
        var (left, right) = hasAxes ? ShareMargins(canvas.Width) : default;
        area = area with { X = left, Width = area.Width - left - right };

        var x = chart.AxisFor(area.Width);
        var plot = new Plot(canvas.Slice(area), x.Scale, y) { RightY = rightY };
        if (hasAxes)
        {
            // The lowest label is lifted a dot, clear of the labels below the plot.
            var lowest = (hasXLabels ? area.Bottom : canvas.Height - 1) - top;
            PaintYAxis(canvas.Slice(new Rect(0, top, left, canvas.Height - top)), overhang, lowest, plot, AxisSide.Left);
            if (right > 0)
            {
                var margin = canvas.Slice(new Rect(area.Right, top, right, canvas.Height - top));
                PaintYAxis(margin, overhang, lowest, plot, AxisSide.Right);
            }

            PaintGrid(plot);
        }

        if (hasXLabels)
        {
            PaintXLabels(canvas.Slice(new Rect(0, area.Bottom, canvas.Width, labelRows)), area, x);
        }

        PaintContent(plot, hasAxes);
        if (!chart.IsEmpty)
        {
            chart.Cursor?.Paint(plot);
        }
    }

    // Where there is room for only one of them, the cursor's row goes before the heading.
    private int PaintTop(Canvas canvas)
    {
        if (chart.Cursor is not { } cursor || chart.IsEmpty)
        {
            return _header.Paint(canvas);
        }

        var height = CursorFont.LineHeight + 2;
        var hasHeader = canvas.Height - height >= LeastHeightWithHeaderAndCursor;
        var top = hasHeader ? _header.Paint(canvas.Slice(new Rect(0, 0, canvas.Width, canvas.Height - height))) : 0;
        cursor.Readout.Paint(canvas.Slice(new Rect(0, top, canvas.Width, height)), CursorFont);
        return top + height;
    }

    private Font FontOf(XLabels labels) => labels switch
    {
        XLabels.Categories => NameFont,
        XLabels.Times when theme.HasCulture => TimeFont,
        _ => Font,
    };

    private void PaintXLabels(Canvas strip, Rect area, XAxis axis)
    {
        if (axis.Labels == XLabels.Categories)
        {
            new CategoryPainter(strip, area.X, area.Width, axis.Scale, _names, NameFont).Paint();
        }
        else
        {
            new XAxisPainter(strip, area.X, area.Width, axis, FontOf(axis.Labels)).Paint(_xTicks);
        }
    }

    // A fill would cover the axis and the thresholds; a line or a marker lies on top of them.
    private void PaintContent(Plot plot, bool hasAxes)
    {
        if (chart.IsFilled)
        {
            chart.PaintPlot(plot);
        }

        if (hasAxes)
        {
            plot.Canvas.DrawLine(0, plot.Canvas.Height - 1, plot.Canvas.Width - 1, plot.Canvas.Height - 1, Brush.On);
        }

        _thresholds.PaintLines(plot);
        if (!chart.IsFilled)
        {
            chart.PaintPlot(plot);
        }

        _thresholds.PaintLabels(plot);
        var font = chart.IsEmpty && !ChartText.IsSmall(theme, chart.NoData) ? theme.Font : Font;
        if (chart.IsEmpty && plot.Canvas.Height >= font.LineHeight)
        {
            ChartText.DrawCentered(plot.Canvas, chart.NoData, ChartText.TopFor(font, (plot.Canvas.Height - 1) / 2), font);
        }
    }

    private Scale ChooseYScale(Rect area, bool hasAxes, AxisSide side, TickList ticks)
    {
        var data = chart.ExtentFor(area.Width, side);
        var extent = data.With(Extent.Of(chart.LevelsOn(side)));
        var settings = chart.SettingsOf(side);
        if (!hasAxes && settings.Step is null)
        {
            return Scale.Tight(extent, settings);
        }

        // A flat line below a threshold would hide in the axis.
        extent = data.High == extent.Low && !settings.IsLog
            ? extent.With(extent.Low - ((extent.High - extent.Low) / 4))
            : extent;

        // A low plot keeps a fine step, so that rounding wastes little of it, and labels only some of the ticks.
        var scale = Scale.Rounded(extent, Math.Clamp((area.Height + 1) / (Font.CapHeight + 3), 5, 8), settings);
        ticks.FillUpright(scale, area.Height, Font.CapHeight + 2);
        if (chart.IsEmpty && settings is { Minimum: null, Maximum: null } && chart.LevelsOn(side).IsEmpty)
        {
            ticks.Clear();
        }

        return scale;
    }

    // Labels that would take half of the width are left out: both sides', or one axis would seem to serve all series.
    private (int Left, int Right) ShareMargins(int width)
    {
        if (_yTicks.WidestLabel(Font) + _rightTicks.WidestLabel(Font) > width / 2)
        {
            _yTicks.Clear();
            _rightTicks.Clear();
        }

        return (_yTicks.WidestLabel(Font) + AxisColumns, chart.HasRightAxis ? _rightTicks.WidestLabel(Font) + AxisColumns : 0);
    }

    private void PaintYAxis(Canvas margin, int top, int lowest, Plot plot, AxisSide side)
    {
        var isLeft = side == AxisSide.Left;
        var (ticks, line) = isLeft ? (_yTicks, margin.Width - 1) : (_rightTicks, 0);
        margin.DrawLine(line, top, line, top + plot.Canvas.Height - 1, Brush.On);
        for (var index = 0; index < ticks.Count; index++)
        {
            var row = top + plot.On(side).RowOf(ticks.Values[index]);
            var middle = Math.Max(Font.CapHeight / 2, Math.Min(row, lowest - (Font.CapHeight / 2)));
            var label = ticks.Label(index);
            margin.DrawDot(isLeft ? line - 1 : line + 1, row, Brush.On);
            var left = isLeft ? margin.Width - AxisColumns - Font.Measure(label) : AxisColumns + 1;
            margin.DrawText(label, left, ChartText.TopFor(Font, middle), Font, Brush.On);
        }
    }

    private void PaintGrid(Plot plot)
    {
        var canvas = plot.Canvas;
        var pen = canvas.Depth == BitDepth.Mono
            ? new Pen(Brush.On, 1, new Dash(1, (2 * GridPitch) - 1))
            : new Pen(Brush.Light, 1, Dash.Dotted);
        var isShown = chart.ShowGrid && !chart.IsEmpty && !(canvas.Depth == BitDepth.Mono && chart.DrawsLoneDots(plot));
        foreach (var tick in isShown ? _yTicks.Values : default)
        {
            canvas.DrawLine(GridPitch - 1, plot.RowOf(tick), canvas.Width - 1, plot.RowOf(tick), pen);
        }
    }
}
