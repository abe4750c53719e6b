using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>A switch that enter flips.</summary>
public sealed class Checkbox : Widget
{
    private readonly TextSnapshot _label;
    private readonly Value<bool> _value;

    /// <summary>Creates a box that follows and sets the value.</summary>
    public Checkbox(LiveText label, Value<bool> value)
    {
        _label = Follow(label);
        Watch(_value = value);
    }

    /// <inheritdoc/>
    protected override bool IsFocusable => true;

    private int Gutter => Decorations.FocusGutter(Theme, Panel.IsCharacter);

    private int LabelStart => Gutter + (Panel.IsCharacter ? "[x] ".Length : Decorations.CheckBoxSide(Theme) + 3);

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        _label.Refresh();
        InvalidateLayout();
    }

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        if (press.Key == Key.Enter)
        {
            Commit(_value, !_value.Current);
        }

        return press.Key == Key.Enter;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) =>
        new(LabelStart + Face.Measure(_label.Text) + (Panel.IsCharacter ? 0 : Theme.Spacing), RowHeight);

    private protected override void Paint(Surface surface)
    {
        var row = surface.Rows(0, Math.Min(RowHeight, surface.Height));
        if (row.IsCells)
        {
            row.Write(_value.Current ? "[x]" : "[ ]", Gutter, Face);
        }
        else
        {
            row.Dots.DrawCheckBox(Gutter, Theme, _value.Current, IsEnabled ? Shade.On : Shade.Light);
        }

        row.Columns(LabelStart, row.Width - LabelStart).WriteItem(_label, Face, IsEnabled);
        if (IsFocused)
        {
            row.DrawFocus(Theme);
        }
    }
}
