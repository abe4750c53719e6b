using MonoUi.Graphics;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>A canvas for custom drawing, which takes the room that is left.</summary>
public sealed class Drawing : Widget
{
    private readonly Action<Canvas> _paint;
    private readonly TextSnapshot _text = new("");

    /// <summary>Creates a canvas.</summary>
    /// <param name="paint">Draws the picture from the values.</param>
    /// <param name="values">The values whose changes call for a repaint.</param>
    public Drawing(Action<Canvas> paint, params ReadOnlySpan<Value> values)
    {
        ArgumentNullException.ThrowIfNull(paint);
        _paint = paint;
        foreach (var value in values)
        {
            Watch(value);
        }
    }

    /// <summary>Takes the values as an array, so that C# 12 can list them too.</summary>
    public Drawing(Action<Canvas> paint, params Value[] values)
        : this(paint, new ReadOnlySpan<Value>(values))
    {
    }

    /// <summary>What a character panel shows instead.</summary>
    public LiveText Text { get; init => (field, _text) = (value, Follow(value)); } = "";

    /// <inheritdoc/>
    protected override Axes Growth => Panel.IsCharacter ? Axes.None : Axes.Both;

    /// <inheritdoc/>
    protected override ReadOnlySpan<char> Substitute => _text.Text;

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        _text.Refresh();
        InvalidateLayout();
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => Panel.IsCharacter ? MeasureSubstitute() : MeasureSquare(available);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas) => _paint(canvas);
}
