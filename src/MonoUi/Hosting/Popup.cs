using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>A card in the middle of the panel: a dialog or a toast.</summary>
internal sealed class Popup : Widget
{
    // The border with room inside it, and a margin beside it.
    private const int BorderDots = 3;
    private const int MarginDots = 2;

    // What a button and the gap above it take beyond a row of text.
    private const int ButtonDots = 4;

    private Action? _declined;

    private Popup()
    {
    }

    private bool IsToast { get; init; }

    private Rect Card { get; set; }

    // Two rows of text matter more than a border.
    private bool HasBorder => !Panel.IsCharacter && Bounds.Height >= (2 * (RowHeight + BorderDots)) + ButtonDots;

    /// <summary>How many rows of text a dialog has room for.</summary>
    public static int RowsOn(ScreenStack stack) => stack.Panel.IsCharacter
        ? stack.Panel.Size.Height
        : (stack.Panel.Size.Height - ButtonDots) / (stack.DialogTheme.Font.LineHeight + stack.DialogTheme.LineGap);

    public static Popup Of(Widget content)
    {
        var popup = new Popup();
        popup.AddChild(content);
        return popup;
    }

    public static Popup Message(LiveText message)
    {
        var popup = new Popup { IsToast = true };
        popup.AddChild(TextOf(message, scrollsRest: false));
        return popup;
    }

    public static Popup Alert(LiveText message, ScreenStack stack)
    {
        var popup = new Popup();
        popup.Ask(message, stack, new Button(LiveText.OfWord(words => words.Ok), () => popup.Answer(null)));
        return popup;
    }

    /// <summary>The focus starts on No, so a bouncing or doubled press never confirms.</summary>
    public static Popup Question(LiveText question, ScreenStack stack, Action confirmed, Action? declined)
    {
        var popup = new Popup { _declined = declined };
        var no = new Button(LiveText.OfWord(words => words.No), () => popup.Answer(declined));
        popup.Ask(question, stack, no, new Button(LiveText.OfWord(words => words.Yes), () => popup.Answer(confirmed)));
        return popup;
    }

    public static Label TextOf(LiveText text, bool scrollsRest = true) =>
        new(text) { Overflow = TextOverflow.Wrap, Align = Alignment.Center, ScrollsRest = scrollsRest };

    // With no action for a no, back is left to the stack of screens, which knows whether this one may close.
    protected override bool OnKey(KeyPress press)
    {
        var declines = press.Key == Key.Back && _declined is not null;
        if (declines)
        {
            Answer(_declined);
        }

        return declines;
    }

    // Text that showed around the card would be cut into stray dots, so the whole panel is cleared.
    protected override void Paint(Canvas canvas)
    {
        canvas.Fill(Brush.Off);
        if (HasBorder)
        {
            var border = Card.Inset(-BorderDots, -BorderDots);
            canvas.DrawRoundedRectangle(border.Offset(1, 1), 3, Brush.On);
            canvas.FillRoundedRectangle(border, 3, Brush.Off);
            canvas.DrawRoundedRectangle(border, 3, Brush.On);
        }
    }

    // Cells have no room for a border. A toast takes the bottom rows, under a rule if the panel can spare a row.
    protected override void Paint(CellCanvas cells)
    {
        cells.Fill(new Rect(0, Card.Y, cells.Width, cells.Height), Cell.Blank);
        if (IsToast && cells.Height > 2)
        {
            cells.Fill(new Rect(0, Card.Y - 1, cells.Width, 1), '-');
        }
    }

    protected override void Arrange()
    {
        var room = HasBorder ? Bounds.Inset(BorderDots + MarginDots, BorderDots) : Bounds;
        var size = MeasureLayered(room.Size);
        var vertical = Panel.IsCharacter && IsToast ? Alignment.End : Alignment.Center;
        var (x, y) = (Alignment.Center.OffsetOf(size.Width, room.Width), vertical.OffsetOf(size.Height, room.Height));
        var card = new Rect(room.X + x, room.Y + y, size.Width, size.Height);
        if (card != Card)
        {
            Card = card;
            Invalidate();
        }

        ArrangeLayered(Card);
    }

    private void Ask(LiveText question, ScreenStack stack, params ReadOnlySpan<Widget> buttons)
    {
        var answers = new Row(buttons) { Align = Alignment.Center };
        AddChild(RowsOn(stack) < 2
            ? new AlternatingQuestion(question, answers)
            : new Column(TextOf(question), answers) { Spacing = 2 });
    }

    private void Answer(Action? answer)
    {
        RequiredHost.Close();
        answer?.Invoke();
    }
}
