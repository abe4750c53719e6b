using System.Numerics;
using System.Text;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Emulation.Characters;

/// <summary>Finds the text for a cell whose dots come from RAM.</summary>
internal static class ShapeReader
{
    private const int Height = 8;
    private const int LetterWidth = 5;
    private const ulong EveryRow = 0x0101010101010101;
    private const ulong LetterColumns = 0x1F * EveryRow;
    private const string FromBottom = " ▁▂▃▄▅▆▇█";
    private const string FromLeft = " ▏▎▍▌▋▊▉█";
    private const string Densities = "░▒▓";

    private static readonly Dictionary<ulong, Rune> Letters = IndexLetters(lowers: false);
    private static readonly Dictionary<ulong, Rune> LowLetters = IndexLetters(lowers: true);

    /// <summary>The character of <see cref="Fonts.Fixed"/> with these dots, or else the block element nearest to them.</summary>
    /// <param name="width">The dots across the cell.</param>
    /// <param name="rowAt">Gives each of the 8 rows, with bit 0 the rightmost dot.</param>
    /// <param name="sitsLow">Whether letters are drawn a row lower where they can be, to line up with the ROM's.</param>
    public static string TextOf(int width, Func<int, int> rowAt, bool sitsLow = false)
    {
        var shape = ShapeOf(rowAt);
        if (sitsLow && LowLetters.TryGetValue(shape, out var lowLetter))
        {
            return lowLetter.ToString();
        }

        for (var shift = 0; shift <= width - LetterWidth; shift++)
        {
            if ((shape & ~(LetterColumns << shift)) == 0 && Letters.TryGetValue(shape >> shift, out var letter))
            {
                return letter.ToString();
            }
        }

        return BlockFor(shape, width).ToString();
    }

    /// <summary>One row of a glyph's picture, with bit 0 the rightmost dot.</summary>
    public static byte RowOf(Bitmap picture, int row) =>
        (byte)Enumerable.Range(0, picture.Width).Aggregate(0, (bits, x) => (bits << 1) | (picture[x, row] == Shade.On ? 1 : 0));

    private static char BlockFor(ulong shape, int width)
    {
        var fullRow = (1 << width) - 1;
        var full = (ulong)fullRow * EveryRow;
        var dots = BitOperations.PopCount(shape);
        var rows = dots / width;
        if (rows == Height || (rows > 0 && shape == full << (8 * (Height - rows))))
        {
            return FromBottom[rows];
        }

        if (rows > 0 && shape == full >> (8 * (Height - rows)))
        {
            return rows < 2 ? '▔' : '▀';
        }

        // A bar: the columns at the left that are nearly full, whatever thin track lies beside them.
        var columns = Enumerable.Range(0, width).TakeWhile(x => DotsIn(x) >= Height - 3 && DotsIn(x) == DotsIn(0)).Count();
        if (columns > 0 && Enumerable.Range(columns, width - columns).All(x => DotsIn(x) <= 2))
        {
            return FromLeft[(int)Math.Round(columns * 8.0 / width)];
        }

        return Densities[dots * Densities.Length / (width * Height)];

        int DotsIn(int x) => BitOperations.PopCount(shape & (EveryRow << (width - 1 - x)));
    }

    // Of two characters with one shape the lower code point counts, except that Cyrillic comes before Greek and the kra.
    private static Dictionary<ulong, Rune> IndexLetters(bool lowers)
    {
        Dictionary<ulong, Rune> letters = [];
        foreach (var glyph in Fonts.Fixed.Glyphs.Where(FitsCell).OrderBy(glyph => (Yields(glyph.Character), glyph.Character)))
        {
            var shape = ShapeOf(row => RowOf(glyph.Bitmap, row));
            letters.TryAdd(lowers && RowOf(glyph.Bitmap, Height - 1) == 0 ? shape << 8 : shape, glyph.Character);
        }

        return letters;
    }

    private static bool Yields(Rune character) => character.Value is 'ĸ' or (>= '\u0370' and <= '\u03FF');

    private static bool FitsCell(Glyph glyph) => glyph is { Advance: > 0, Bitmap: { Width: LetterWidth, Height: Height } };

    private static ulong ShapeOf(Func<int, int> rowAt) =>
        Enumerable.Range(0, Height).Aggregate(0UL, (shape, row) => shape | ((ulong)(byte)rowAt(row) << (8 * row)));
}
