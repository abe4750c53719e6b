using MonoUi.Graphics;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>Icons and readings spread from edge to edge under a line, for the foot of a screen.</summary>
public sealed class StatusBar : Widget
{
    /// <summary>Creates a bar with the first item on the left and the last on the right.</summary>
    public StatusBar(params ReadOnlySpan<Widget> items) => AddChild(new Row(items) { Spread = true });

    /// <summary>Takes the items as an array, so that C# 12 can list them too.</summary>
    public StatusBar(params Widget[] items)
        : this(new ReadOnlySpan<Widget>(items))
    {
    }

    internal override bool KeepsToFoot => true;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Horizontal;

    private int LineHeight => Panel.IsCharacter ? 0 : 1;

    /// <inheritdoc/>
    protected override Size Measure(Size available) =>
        new(available.Width, Math.Max(RowHeight, MeasureLayered(available).Height) + LineHeight);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas) => canvas.FillRectangle(new Rect(0, 0, canvas.Width, 1), Brush.On);

    /// <inheritdoc/>
    protected override void Arrange() =>
        ArrangeLayered(Bounds with { Y = Bounds.Y + LineHeight, Height = Math.Max(0, Bounds.Height - LineHeight) });
}
