using MonoUi.Graphics;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Painting;

/// <summary>The one look of a title, in a title bar or above a menu: bold text over a line.</summary>
internal static class TitleStyle
{
    public static int TextHeightOf(Theme theme, bool isCells) => isCells ? 1 : theme.TitleFont.LineHeight;

    /// <summary>The text, the line, and a clear row that keeps a focus bar off the line.</summary>
    public static int HeightOf(Theme theme, bool isCells) => TextHeightOf(theme, isCells) + (isCells || theme.IsTight ? 0 : 2);

    /// <summary>Draws along the top edge, keeping the text out of the <paramref name="reserved"/> columns on the right.</summary>
    public static void DrawTitle(this Surface surface, MarkedText title, Theme theme, int reserved = 0)
    {
        var (margin, height) = (surface.IsCells ? 0 : theme.Spacing, TextHeightOf(theme, surface.IsCells));
        var face = new Typeface(surface.IsCells ? null : theme.TitleFont);
        var room = surface.Width - margin - reserved - (face.IsRightToLeft(title.Text) ? margin : 0);
        surface.Rows(0, height).Columns(margin, room).WriteFitted(title, face);
        if (!surface.IsCells && theme.IsTight)
        {
            var (width, taken) = (surface.Width - reserved - margin, margin + face.Measure(title.Text) + 1);
            var x = face.IsRightToLeft(title.Text) ? 0 : taken;
            surface.Dots.FillRectangle(new Rect(x, (height - 1) / 2, Math.Max(0, width - taken), 1), Brush.On);
        }
        else if (!surface.IsCells)
        {
            surface.Dots.FillRectangle(new Rect(0, height, surface.Width, 1), Brush.On);
        }
    }
}
