using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Themes;

namespace MonoUi.Charts.Plotting;

/// <summary>Small print on charts.</summary>
internal static class ChartText
{
    public const string Ellipsis = "…";

    /// <summary>Whether the theme's small face, which has few letters, can write all of the text.</summary>
    public static bool IsSmall(Theme theme, string text)
    {
        foreach (var letter in text.EnumerateRunes())
        {
            if (!theme.SmallFont.Contains(letter))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The small face if it can write all of the texts, else the text face.</summary>
    public static Font FontFor(Theme theme, IEnumerable<string> texts) =>
        texts.All(text => IsSmall(theme, text)) ? theme.SmallFont : theme.Font;

    /// <summary>The top of the line whose capitals are centred on the row.</summary>
    public static int TopFor(Font font, int row) => row - (font.CapHeight / 2) - (font.Ascent - font.CapHeight);

    /// <summary>How many characters <see cref="DrawFitted"/> shows.</summary>
    public static int KeptLength(ReadOnlySpan<char> text, int room, Font font) => font.Measure(text) <= room + 1
        ? text.Length
        : text[..new Typeface(font).FitWholeNumbers(text, room + 1 - font.Measure(MarkFor(room, font)))].TrimEnd().Length;

    /// <summary>Draws as much as fits, with an ellipsis, and returns the width.</summary>
    public static int DrawFitted(Canvas canvas, ReadOnlySpan<char> text, Point at, int room, Font font)
    {
        var kept = text[..KeptLength(text, room, font)];
        if (kept.Length == text.Length)
        {
            return canvas.DrawText(text, at.X, at.Y, font, Brush.On);
        }

        canvas.Faults?.Record(TextFaultKind.Cut, text);
        var mark = MarkFor(room, font);
        var (width, markWidth) = (font.Measure(kept), font.Measure(mark));
        var isRightToLeft = VisualText.StartsRightToLeft(text);
        canvas.DrawText(kept, at.X + (isRightToLeft ? markWidth : 0), at.Y, font, Brush.On);
        canvas.DrawText(mark, at.X + (isRightToLeft ? 0 : width), at.Y, font, Brush.On);
        return width + markWidth;
    }

    public static void DrawCentered(Canvas canvas, ReadOnlySpan<char> text, int top, Font font) =>
        DrawFitted(canvas, text, new Point(Math.Max(0, (canvas.Width + 1 - font.Measure(text)) / 2), top), canvas.Width, font);

    // In a very small room the letters say more than the ellipsis would.
    private static string MarkFor(int room, Font font) => room >= 4 * font.Measure(Ellipsis) ? Ellipsis : "";
}
