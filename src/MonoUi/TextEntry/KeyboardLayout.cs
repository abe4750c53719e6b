using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;

namespace MonoUi.TextEntry;

/// <summary>The ring of keys as a keyboard on dots: three rows of characters over a row of commands.</summary>
internal sealed class KeyboardLayout(TypedText entry, Font font, Size key)
{
    private const int Rows = 4;
    private const int Columns = TypedText.LargestGroup / (Rows - 1);

    // Wider keys would only lengthen the way for the eye.
    private const int MostSpareDots = 8;

    private static readonly Bitmap CancelMark = Bitmap.Parse("##...##\n###.###\n.#####.\n..###..\n.#####.\n###.###\n##...##");
    private static readonly Bitmap SpaceMark = Bitmap.Parse(".......\n.......\n.......\n#.....#\n#######");
    private static readonly Bitmap DeleteMark = Bitmap.Parse("..#....\n.##....\n#######\n.##....\n..#....");
    private static readonly Bitmap AcceptMark = Bitmap.Parse("......#\n.....##\n#...##.\n##.##..\n.###...\n..#....");

    public int Height => Rows * key.Height;

    private int Width => Columns * key.Width;

    /// <summary>A keyboard in the theme's font or the fixed one, leaving room for a title if it can; null if none fits.</summary>
    public static KeyboardLayout? Fit(TypedText entry, Font themeFont, Size room, int titleHeight)
    {
        var hasFixed = entry.Alphabet.SelectMany(character => character.EnumerateRunes()).All(Fonts.Fixed.Contains);
        Font[] fonts = hasFixed ? [themeFont, Fonts.Fixed] : [themeFont];
        return (from height in (int[])[room.Height - titleHeight, room.Height]
                from font in fonts
                let widest = entry.Alphabet.Select(character => font.Measure(character)).DefaultIfEmpty().Max()
                where room.Width / Columns >= widest + 2 && height / Rows >= font.LineHeight + 1
                let width = Math.Min(room.Width / Columns, widest + MostSpareDots)
                select new KeyboardLayout(entry, font, new Size(width, Math.Min(height / Rows, font.LineHeight + MostSpareDots))))
            .FirstOrDefault();
    }

    /// <summary>The key below (1) or above (-1). One column leads on to the next, so these two reach every key.</summary>
    public int KeyBeyond(int index, int direction)
    {
        var byColumn = Enumerable.Range(0, entry.Keys.Count).OrderBy(ColumnOf).ToList();
        return byColumn[(byColumn.IndexOf(index) + direction + byColumn.Count) % byColumn.Count];
    }

    public void Paint(Surface surface)
    {
        var keys = surface.Columns((surface.Width - Width) / 2, Width);
        for (var index = 0; index < entry.Keys.Count; index++)
        {
            var box = keys.Slice(AreaOf(index));
            if (MarkOf(entry.Keys[index]) is { } mark)
            {
                box.Dots.Stamp(mark, (box.Width - mark.Width) / 2, (box.Height - mark.Height + 1) / 2, Brush.On);
            }
            else
            {
                box.Write(entry.Keys[index].Text, (box.Width - font.Measure(entry.Keys[index].Text) + 1) / 2, new Typeface(font));
            }

            if (index == entry.Selected)
            {
                box.Invert();
            }
        }
    }

    private static Bitmap? MarkOf(TypingKey key) => key.Does switch
    {
        TypingKey.Effect.Cancel => CancelMark,
        TypingKey.Effect.Space => SpaceMark,
        TypingKey.Effect.Delete => DeleteMark,
        TypingKey.Effect.Accept => AcceptMark,
        _ => null,
    };

    private int ColumnOf(int index) => (AreaOf(index).X + (AreaOf(index).Width / 2)) / key.Width;

    private Rect AreaOf(int index)
    {
        if (index < entry.CharacterCount)
        {
            return new Rect(index % Columns * key.Width, index / Columns * key.Height, key.Width, key.Height);
        }

        // The commands share their row, and the name of a group takes two shares.
        var (before, all) = (0, 0);
        for (var other = entry.CharacterCount; other < entry.Keys.Count; other++)
        {
            before = other == index ? all : before;
            all += SharesOf(other);
        }

        var left = Width * before / all;
        return new Rect(left, (Rows - 1) * key.Height, (Width * (before + SharesOf(index)) / all) - left, key.Height);
    }

    private int SharesOf(int index) => entry.Keys[index].Does == TypingKey.Effect.ShowGroup ? 2 : 1;
}
