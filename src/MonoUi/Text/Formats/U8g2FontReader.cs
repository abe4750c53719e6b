using MonoUi.Common.CCode;
using MonoUi.Graphics;

namespace MonoUi.Text.Formats;

/// <summary>Reads the arrays that u8g2's bdfconv writes: run-length coded u8g2 fonts, and u8x8 fonts of 8x8 tiles.</summary>
internal ref struct U8g2FontReader(ReadOnlySpan<byte> font, FontDraft draft)
{
    // The header gives the number of bits in each field of a glyph, then the box that holds all the glyphs.
    private const int BlankRunBitsAt = 2;
    private const int InkRunBitsAt = 3;
    private const int WidthBitsAt = 4;
    private const int HeightBitsAt = 5;
    private const int LeftBitsAt = 6;
    private const int BottomBitsAt = 7;
    private const int AdvanceBitsAt = 8;
    private const int BoxHeightAt = 10;
    private const int BoxBottomAt = 12;
    private const int WideCodesAt = 21;
    private const int HeaderBytes = 23;

    private const int Tile = 8;

    private readonly ReadOnlySpan<byte> _font = font;
    private ReadOnlySpan<byte> _glyph;
    private int _bit;

    public static bool Recognizes(CArray array) => array.Declaration.Contains('[', StringComparison.Ordinal)
        && !array.Declaration.Contains('*', StringComparison.Ordinal)
        && (Mentions(array, "u8g2_font") || Mentions(array, "u8x8_font") || IsHeader(array));

    public static void Read(CArray array, byte[] font, FontDraft draft)
    {
        if (Mentions(array, "u8x8_font") && !IsHeader(array))
        {
            ReadTiles(new ByteCursor(font, draft), draft);
        }
        else
        {
            new U8g2FontReader(font, draft).ReadRuns();
        }
    }

    private static bool Mentions(CArray array, string word) =>
        array.Declaration.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static bool IsHeader(CArray array) => array.Values is { Count: > HeaderBytes } and [_, <= 3, ..]
        && array.Values.GetRange(BlankRunBitsAt, AdvanceBitsAt - 1).TrueForAll(bits => bits is >= 1 and <= 8);

    private static void ReadTiles(ByteCursor font, FontDraft draft)
    {
        var (first, last, width, height) = (font.ReadByte(), font.ReadByte(), font.ReadByte() * Tile, font.ReadByte() * Tile);
        for (int code = first; code <= last; code++)
        {
            var glyph = draft.NewGlyph(new GlyphBox(width, height, Left: 0, Top: height, Advance: width));
            var columns = font.Take(width * height / Tile);
            for (var dot = 0; dot < width * height; dot++)
            {
                var (y, x) = Math.DivRem(dot, width);
                glyph.Bitmap[x, y] = ((columns[(y / Tile * width) + x] >> (y % Tile)) & 1) != 0 ? Shade.On : Shade.Off;
            }

            draft.Encode(code, glyph);
        }
    }

    // Glyphs up to 255 have a code of one byte, and the others of two. Each entry then gives its own length.
    private void ReadRuns()
    {
        var entries = new ByteCursor(_font, draft) { IsBigEndian = true }.At(HeaderBytes);
        var wide = entries.At(new ByteCursor(_font, draft) { IsBigEndian = true }.At(WideCodesAt).ReadUInt16());
        if (_font[BlankRunBitsAt..(AdvanceBitsAt + 1)].ContainsAnyExceptInRange((byte)0, (byte)8))
        {
            throw ByteCursor.Damaged(draft);
        }

        while ((entries.ReadByte(), entries.ReadByte()) is (var code, > 0 and var length))
        {
            draft.Encode(code, ReadGlyph(entries.Take(length - 2)));
        }

        // Since u8g2 2.23 an index comes first. It starts with its own length and ends with 0xFFFF.
        if (wide.At(0).ReadUInt16() is >= 4 and var skip && skip <= wide.Rest.Length
            && wide.Rest[(skip - 2)..] is [0xFF, 0xFF, ..])
        {
            wide.Take(skip);
        }

        while (wide.ReadUInt16() is > 0 and var code)
        {
            draft.Encode(code, ReadGlyph(wide.Take(wide.ReadByte() - 3)));
        }

        (draft.Ascent, draft.Descent) = (_font[BoxHeightAt] + (sbyte)_font[BoxBottomAt], -(sbyte)_font[BoxBottomAt]);
    }

    private GlyphDraft ReadGlyph(ReadOnlySpan<byte> entry)
    {
        _glyph = entry;
        _bit = 0;
        var (width, height) = (Bits(_font[WidthBitsAt]), Bits(_font[HeightBitsAt]));
        var (left, bottom, advance) = (Signed(_font[LeftBitsAt]), Signed(_font[BottomBitsAt]), Signed(_font[AdvanceBitsAt]));
        var glyph = draft.NewGlyph(new GlyphBox(width, height, left, bottom + height, advance));

        // A run of blanks and a run of ink, repeated for as long as a 1 follows.
        for (var dot = 0; dot < width * height;)
        {
            var (blanks, inked) = (Bits(_font[BlankRunBitsAt]), Bits(_font[InkRunBitsAt]));
            do
            {
                dot += blanks;
                for (var end = Math.Min(dot + inked, width * height); dot < end; dot++)
                {
                    glyph.Bitmap[dot % width, dot / width] = Shade.On;
                }
            }
            while (Bits(1) == 1);
        }

        return glyph;
    }

    private int Signed(int count) => Bits(count) - ((1 << count) >> 1);

    // The lowest bit comes first.
    private int Bits(int count)
    {
        var value = 0;
        for (var index = 0; index < count; index++, _bit++)
        {
            value |= _bit / 8 < _glyph.Length ? ((_glyph[_bit / 8] >> (_bit % 8)) & 1) << index : throw ByteCursor.Damaged(draft);
        }

        return value;
    }
}
