using MonoUi.Common.CCode;
using MonoUi.Graphics;

namespace MonoUi.Text.Formats;

/// <summary>Reads an Adafruit GFX font: a GFXfont that points to a table of glyphs and to their unpadded bits.</summary>
internal static class GfxFontReader
{
    private const int GlyphFields = 6;

    public static bool Recognizes(CArray array) =>
        array.Declaration.Contains("GFXfont", StringComparison.Ordinal) && array.Declaration.AsSpan().IndexOfAny('*', '[') < 0;

    public static bool IsGlyphTable(CArray array) => array.Declaration.Contains("GFXglyph", StringComparison.Ordinal);

    public static void Read(CSource source, CArray font, FontDraft draft)
    {
        var parts = font.References.Take(GlyphFields).Select(name => source.Arrays.Find(array => array.Name == name));
        if (font is not { Fault: null, Values: [>= 0 and var first, var last, var lineHeight, ..] }
            || parts.OfType<CArray>().ToList() is not [var bitmaps, var table, ..])
        {
            throw draft.Fault("A GFXfont names its bitmaps and its glyphs, then the first and last codes and the line height.");
        }

        var bits = source.NumbersOf(bitmaps, bits: 8);
        var glyphs = source.NumbersOf(table, bits: 24).Chunk(GlyphFields).ToList();
        if (glyphs.Count == 0 || glyphs[^1].Length < GlyphFields)
        {
            throw ByteCursor.Damaged(draft);
        }

        if (glyphs.Count <= last - first)
        {
            draft.Warn(FormattableString.Invariant($"The font has {glyphs.Count} of its {last - first + 1L} glyphs."));
        }

        var (ascent, descent) = (0, 0);
        for (var index = 0; index < glyphs.Count && index <= last - first; index++)
        {
            var glyph = ReadGlyph(glyphs[index], bits, draft);
            draft.Encode(first + index, glyph);
            if (glyph.Box.Height > 0)
            {
                (ascent, descent) = (Math.Max(ascent, glyph.Box.Top), Math.Max(descent, glyph.Box.Height - glyph.Box.Top));
            }
        }

        var leading = Math.Max(0, lineHeight - ascent - descent);
        (draft.Ascent, draft.Descent) = (ascent + (leading / 2), descent + ((leading + 1) / 2));
    }

    private static GlyphDraft ReadGlyph(int[] fields, int[] bits, FontDraft draft)
    {
        // The offset down counts from the row that letters stand on, which is the first above the baseline.
        var (start, width, height) = (fields[0], fields[1], fields[2]);
        var glyph = draft.NewGlyph(new GlyphBox(width, height, (short)fields[4], 1 - (short)fields[5], fields[3]));
        for (var dot = 0; dot < width * height; dot++)
        {
            var eight = start + (dot / 8) < bits.Length ? bits[start + (dot / 8)] : throw ByteCursor.Damaged(draft);
            glyph.Bitmap[dot % width, dot / width] = (eight & (0x80 >> (dot % 8))) != 0 ? Shade.On : Shade.Off;
        }

        return glyph;
    }
}
