using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Themes;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>A card in the middle of the panel, over the screen beneath: a question or a toast.</summary>
internal sealed class Popup : Widget
{
    // A clear halo, the border, and room inside it.
    private const int HaloDots = 2;
    private const int EdgeDots = HaloDots + 3;

    private Action? _declined;

    private Popup()
    {
    }

    private bool IsQuestion { get; init; }

    private Rect Card { get; set; }

    public static Popup Message(string message)
    {
        var popup = new Popup();
        popup.AddChild(TextOf(message, scrollsRest: false));
        return popup;
    }

    /// <summary>The focus starts on No, so a bouncing or doubled press never confirms.</summary>
    public static Popup Question(string question, Wording words, Action confirmed, Action? declined)
    {
        var popup = new Popup { IsQuestion = true, _declined = declined };
        var no = new Button(words.No, () => popup.Answer(declined));
        var yes = new Button(words.Yes, () => popup.Answer(confirmed));
        popup.AddChild(
            new Column(TextOf(question, scrollsRest: true), new Row(no, yes) { Align = Alignment.Center }) { Spacing = 2 });
        return popup;
    }

    protected override bool OnKey(KeyPress press)
    {
        if (press.Key == Key.Back)
        {
            Answer(_declined);
        }

        return press.Key == Key.Back;
    }

    protected override void Paint(Canvas canvas)
    {
        // A sliver of the text beneath, above or below the card, would look like stray dots.
        var halo = Card.Inset(-EdgeDots, -EdgeDots);
        canvas.FillRectangle(halo.Y < RowHeight / 2 ? new Rect(canvas.Size) : halo, Brush.Off);
        var border = Card.Inset(HaloDots - EdgeDots, HaloDots - EdgeDots);
        canvas.DrawRoundedRectangle(border.Offset(1, 1), 3, Brush.On);
        canvas.FillRoundedRectangle(border, 3, Brush.Off);
        canvas.DrawRoundedRectangle(border, 3, Brush.On);
    }

    // Cells have no room for a border: a question takes the whole panel, and a toast the bottom rows under a rule.
    protected override void Paint(CellCanvas cells)
    {
        cells.Fill(new Rect(0, IsQuestion ? 0 : Card.Y, cells.Width, cells.Height), Cell.Blank);
        if (!IsQuestion)
        {
            cells.Fill(new Rect(0, Card.Y - 1, cells.Width, 1), '-');
        }
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var room = Panel.IsCharacter ? Bounds : Bounds.Inset(EdgeDots, EdgeDots - HaloDots);
        var size = MeasureLayered(room.Size);
        var vertical = Panel.IsCharacter && !IsQuestion ? Alignment.End : Alignment.Center;
        var (x, y) = (Alignment.Center.OffsetOf(size.Width, room.Width), vertical.OffsetOf(size.Height, room.Height));
        Card = new Rect(room.X + x, room.Y + y, size.Width, size.Height);
        ArrangeLayered(Card);
    }

    private static Label TextOf(string text, bool scrollsRest) =>
        new(text) { Overflow = TextOverflow.Wrap, Align = Alignment.Center, ScrollsRest = scrollsRest };

    private void Answer(Action? answer)
    {
        RequiredHost.Close();
        answer?.Invoke();
    }
}
