using MonoUi.Painting;
using MonoUi.Themes;

namespace MonoUi.TextEntry;

/// <summary>Paints the ring of keys as a wheel: one row, with the selected key in its middle.</summary>
internal static class WheelPainter
{
    private const int SideDots = 2;

    public static void Paint(Surface row, TypedText entry, Typeface face, Theme theme)
    {
        var width = WidthOfSelected(row, entry, face, theme);
        var left = Math.Max(0, (row.Width - width) / 2);
        PaintSelected(row.Columns(left, width), entry, face, theme);
        PaintNeighbours(row, entry, face, theme, left, direction: -1);
        PaintNeighbours(row, entry, face, theme, left + width, direction: 1);
    }

    /// <summary>Paints just the selected key at the right edge, and gives its width.</summary>
    public static int PaintSelected(Surface row, TypedText entry, Typeface face, Theme theme)
    {
        var width = WidthOfSelected(row, entry, face, theme);
        var (box, side) = (row.Columns(row.Width - width, width), SideOf(row));
        box.Columns(side, width - side - (row.IsCells ? side : 0)).WriteFitted(TextOf(entry.Keys[entry.Selected], theme), face);
        if (box.CanInvert)
        {
            box.Invert();
        }
        else
        {
            box.Cells.Put(0, 0, '[');
            box.Cells.Put(width - 1, 0, ']');
        }

        return width;
    }

    private static void PaintNeighbours(Surface row, TypedText entry, Typeface face, Theme theme, int edge, int direction)
    {
        var count = entry.Keys.Count;
        var inner = entry.Keys[entry.Selected];
        for (var distance = 1; distance <= (count - (direction > 0 ? 0 : 1)) / 2; distance++)
        {
            var key = entry.Keys[(entry.Selected + (direction * distance) + count) % count];
            var text = TextOf(key, theme);

            // Characters stand close on cells, to show more of them. Words keep their distance.
            var areCharacters = key.Does == TypingKey.Effect.Type && inner.Does == TypingKey.Effect.Type;
            var gap = row.IsCells ? (areCharacters || distance == 1 ? 0 : 1) : areCharacters ? SideDots : 2 * SideDots;
            var x = direction > 0 ? edge + gap : edge - gap - face.Measure(text);
            if (x < 0 || x + face.Measure(text) > row.Width)
            {
                return;
            }

            row.Write(text, x, face);
            (edge, inner) = (direction > 0 ? x + face.Measure(text) : x, key);
        }
    }

    private static int SideOf(Surface row) => row.IsCells ? 1 : SideDots;

    private static int WidthOfSelected(Surface row, TypedText entry, Typeface face, Theme theme) =>
        Math.Min(row.Width, face.Measure(TextOf(entry.Keys[entry.Selected], theme)) + (2 * SideOf(row)) - (row.IsCells ? 0 : 1));

    private static string TextOf(TypingKey key, Theme theme) => key.Does switch
    {
        TypingKey.Effect.Cancel => theme.Wording.Cancel,
        TypingKey.Effect.Space => theme.Wording.Space,
        TypingKey.Effect.Delete => theme.Wording.Delete,
        TypingKey.Effect.Accept => theme.Wording.Ok,
        _ => key.Text,
    };
}
