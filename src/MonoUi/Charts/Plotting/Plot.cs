using MonoUi.Graphics;

namespace MonoUi.Charts.Plotting;

/// <summary>The area within the axes, and where numbers fall in it. Nothing drawn on its canvas can leave it.</summary>
internal readonly record struct Plot(Canvas Canvas, Scale X, Scale Y)
{
    /// <summary>The scale of the second y axis, if a series uses it.</summary>
    public Scale RightY { get; init; }

    /// <summary>The row of zero, or of the edge that is nearest to it.</summary>
    public int Baseline => RowOf(0);

    /// <summary>The same area, with the y axis of that side.</summary>
    public Plot On(AxisSide side) => side == AxisSide.Right ? this with { Y = RightY } : this;

    public int RowOf(double number) => Canvas.Height - 1 - Y.DotOf(number, Canvas.Height);

    public int ColumnOf(double number) => X.DotOf(number, Canvas.Width);

    /// <summary>Fills a bar between two rows, with an outline unless it is solid or too thin for one.</summary>
    public void DrawBar(int left, int width, int fromRow, int toRow, Brush fill)
    {
        var bar = new Rect(left, Math.Min(fromRow, toRow), width, Math.Abs(toRow - fromRow) + 1);
        var isGray = Canvas.Depth != BitDepth.Mono && fill.PlainShade is Shade.Light or Shade.Dark;
        Canvas.FillRectangle(bar, width < 3 && fill == Brush.Off ? Brush.Light : fill);
        if (width >= 3 && (!isGray || width >= 5))
        {
            Canvas.DrawRectangle(bar, Brush.On);
        }
    }
}
