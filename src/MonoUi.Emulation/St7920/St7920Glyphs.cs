using System.Text;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Emulation.St7920;

/// <summary>The dots of a word of text. The chip's ROM is not recorded, so the shapes are stand-ins.</summary>
/// <remarks>ASCII is <see cref="Fonts.Fixed"/> at twice the height. Any other character of the ROM is an empty box.</remarks>
internal static class St7920Glyphs
{
    private const int LastRow = 15;
    private const int FirstWideCode = 0xA100;
    private const int LastOwnGlyph = 0x0006;

    // The outer two of a letter's five columns are drawn double.
    private static ReadOnlySpan<byte> Columns => [0b1100_0000, 0b0010_0000, 0b0001_0000, 0b0000_1000, 0b0000_0110];

    /// <summary>Whether a word names one of the ROM's 16x16 characters, in BIG5 or GB.</summary>
    public static bool IsWide(int word) => word >= FirstWideCode;

    /// <summary>One of a cell's 16 rows, with bit 15 the leftmost dot.</summary>
    public static int RowOf(int word, int row, St7920Memory memory) => word switch
    {
        <= LastOwnGlyph when word % 2 == 0 => memory.GlyphRowAt(word / 2, row),
        _ when IsWide(word) => BoxRow(row, width: 16),
        _ => (NarrowRow(word >> 8, row) << 8) | NarrowRow(word & 0xFF, row),
    };

    private static int NarrowRow(int code, int row)
    {
        if (code is < ' ' or > '~' || !Fonts.Fixed.TryGetGlyph(new Rune(code), out var glyph))
        {
            return code < 0x02 ? 0 : BoxRow(row, width: 8);
        }

        var dots = 0;
        for (var x = 0; x < glyph.Bitmap.Width; x++)
        {
            dots |= glyph.Bitmap[x, row / 2] == Shade.On ? Columns[x] : 0;
        }

        return dots;
    }

    private static int BoxRow(int row, int width) => row switch
    {
        0 or LastRow => 0,
        1 or LastRow - 1 => (1 << (width - 1)) - 2,
        _ => (1 << (width - 2)) | 2,
    };
}
