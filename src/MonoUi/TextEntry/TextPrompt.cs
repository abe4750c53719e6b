using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.TextEntry;

/// <summary>A dialog that takes text: a title, the field, and a keyboard or, where there is no room for one, a wheel.</summary>
internal sealed class TextPrompt(LiveText title, TypedText entry) : Widget
{
    private const int LeastFieldDots = 10;

    private readonly TextSnapshot _title = new(title);
    private KeyboardLayout? _keyboard;
    private bool _isAccepted;

    public required Action<string> Accepted { get; init; }

    /// <summary>Hears of the text after each change.</summary>
    public Action<string>? Typed { get; init; }

    /// <summary>Called when it closes in any way other than by accepting.</summary>
    public Action? Cancelled { get; init; }

    public TypedText Entry => entry;

    protected override bool IsFocusable => true;

    protected override Axes Growth => Axes.Both;

    private ReadOnlySpan<char> Title => _title.Text;

    // The field has a line under its text, and the wheel a bar around one letter.
    private int FieldHeight => Panel.IsCharacter ? 1 : Math.Max(RowHeight, LeastFieldDots);

    private int TitleHeight => TitleStyle.TextHeightOf(Theme, Panel.IsCharacter);

    /// <summary>Adds text, and selects the key that accepts it.</summary>
    public void Type(string text)
    {
        Invalidate();
        entry.Append(text);
        entry.Select(entry.Keys.Count - 1);
        Typed?.Invoke(entry.Text);
    }

    protected override void Arrange() => _keyboard = Panel.IsCharacter
        ? null
        : KeyboardLayout.Fit(entry, Theme.Font, Bounds.Size with { Height = Bounds.Height - FieldHeight }, TitleHeight);

    protected override void OnDetached()
    {
        if (!_isAccepted)
        {
            Cancelled?.Invoke();
        }
    }

    protected override bool OnKey(KeyPress press)
    {
        Invalidate();
        if (press.Key is Key.Up or Key.Down && _keyboard is { } keyboard)
        {
            entry.Select(keyboard.KeyBeyond(entry.Selected, press.Movement));
        }
        else if (press.Movement + press.Sideways is not 0 and var direction)
        {
            entry.Select(entry.Selected + direction);
        }
        else if (press.Key == Key.Enter)
        {
            PressSelected();
        }
        else
        {
            return false;
        }

        return true;
    }

    private protected override void Paint(Surface surface)
    {
        var keysHeight = _keyboard?.Height ?? FieldHeight;
        if (surface.Height < FieldHeight + keysHeight)
        {
            var width = WheelPainter.PaintSelected(surface, entry, Face, Theme);
            PaintField(surface.Columns(0, surface.Width - width), showsTitle: true);
            return;
        }

        var hasTitle = surface.Height >= TitleHeight + FieldHeight + keysHeight;
        var top = hasTitle ? TitleHeight : 0;
        var margin = surface.IsCells ? 0 : Theme.Spacing;
        var inside = surface.Columns(margin, surface.Width - (2 * margin));
        inside.Rows(0, top).WriteFitted(hasTitle ? Title : "", FaceOf(Theme.TitleFont));

        // Spare room is shared out above and below the keys.
        var spare = surface.Height - top - FieldHeight - keysHeight;
        var keys = surface.Rows(top + FieldHeight + ((spare + 1) / 2), keysHeight);
        PaintField(inside.Rows(top, FieldHeight), showsTitle: !hasTitle);
        if (_keyboard is { } keyboard)
        {
            keyboard.Paint(keys);
        }
        else
        {
            WheelPainter.Paint(keys, entry, Face, Theme);
        }
    }

    // With no row for the title, it stands in the field until something is typed.
    private void PaintField(Surface field, bool showsTitle)
    {
        if (!field.IsCells)
        {
            field.Dots.FillRectangle(new Rect(0, field.Height - 1, field.Width, 1), Brush.Checker);
        }

        if (entry.Shown.Length == 0 && showsTitle && !Title.IsEmpty)
        {
            field.WriteFitted(Title, Face, shade: Shade.Dark);
            return;
        }

        // Long text slides left, so that its end stays in view.
        var x = Math.Min(0, field.Width - Face.Measure(entry.Shown) - (field.IsCells ? 1 : 2));
        x += field.Write(entry.Shown, x, Face);
        if (field.IsCells)
        {
            field.Cells.Put(x, 0, '_');
        }
        else
        {
            field.Dots.FillRectangle(new Rect(x + 1, 1, 1, field.Height - 3), Brush.On);
        }
    }

    private void PressSelected()
    {
        var effect = entry.Keys[entry.Selected].Does;
        if (effect is TypingKey.Effect.Accept or TypingKey.Effect.Cancel)
        {
            _isAccepted = effect == TypingKey.Effect.Accept;
            RequiredHost.Close();
            if (_isAccepted)
            {
                Accepted(entry.Text);
            }
        }
        else if (entry.Press())
        {
            Typed?.Invoke(entry.Text);
        }
    }
}
