using System.IO.Compression;
using System.Text;

namespace MonoUi.Tests.Text.Formats;

/// <summary>Small font files, put together from the formats' descriptions.</summary>
internal static class SampleFiles
{
    public const string WideArt = "#........##/.#######...";

    public static string Bdf(string glyphs, string properties = "") => $"""
        STARTFONT 2.1
        COMMENT A sample, © nobody
        FONT sample
        SIZE 4 72 72
        FONTBOUNDINGBOX 4 4 0 -1
        STARTPROPERTIES 2
        FONT_ASCENT 3
        FONT_DESCENT 1
        {properties}
        ENDPROPERTIES
        CHARS {1 + glyphs.Split("STARTCHAR").Length}
        {BdfGlyph("a", "97", "3 2 0 0", "A0\n40")}
        {glyphs}
        {BdfGlyph("b", "98", "2 3 1 -1", "80\nC0\n40")}
        ENDFONT

        """;

    public static string BdfGlyph(string name, string encoding, string box, string rows, int advance = 4) =>
        $"STARTCHAR {name}\nENCODING {encoding}\nSWIDTH 500 0\nDWIDTH {advance} 0\nBBX {box}\nBITMAP\n{rows}\nENDCHAR";

    /// <summary>The glyphs of <see cref="Bdf"/>. A row starts at the bit after the last, and a glyph at a byte.</summary>
    public const string Gfx = """
        #include <Adafruit_GFX.h>
        #define EXTRAS 0
        const uint8_t SampleBitmaps[] PROGMEM = { 0xA8, /* b */ 0xB4 };
        const GFXglyph SampleGlyphs[] PROGMEM = {
          { 0, 3, 2, 4, 0, -1 },   // 0x61 'a'
        #if (EXTRAS)
          { 0, 1, 1, 9, 0, -7 },   // '}'
        #endif
          { 1, 2, 3, 4, 1, -1 } }; // 0x62 'b'
        const GFXfont Sample PROGMEM = { (uint8_t *)SampleBitmaps, (GFXglyph *)SampleGlyphs, 'a', 0x62, 5 };
        """;

    /// <summary>The a of <see cref="Bdf"/>, and its b as U+20AC, as a string of octal escapes.</summary>
    public static string U8g2(string name = "u8g2_font_sample_tf", bool hasIndex = true)
    {
        // Every field takes 4 bits, and the signed ones have 8 added. After each pair of runs, a bit says whether it repeats.
        static byte[] Glyph(int[] box, params (int Blank, int Ink, int Repeats)[] runs)
        {
            static string Field(int value) => string.Concat($"{value:B4}".Reverse());
            var bits = string.Concat(box.Select((value, index) => Field(value + (index < 2 ? 0 : 8))))
                + string.Concat(runs.Select(run => Field(run.Blank) + Field(run.Ink) + new string('1', run.Repeats) + "0"));
            return [.. bits.Chunk(8).Select(eight => Convert.ToByte(string.Concat(eight.Reverse()), 2))];
        }

        var a = Glyph([3, 2, 0, 0, 4], (0, 1, 0), (1, 1, 1), (1, 0, 0));
        var b = Glyph([2, 3, 1, -1, 4], (0, 1, 0), (1, 2, 0), (1, 1, 0));
        byte[] font =
        [
            2, 0, 4, 4, 4, 4, 4, 4, 4, 3, 4, 0, 0xFF, 2, 0xFF, 2, 0xFF, 0, 0, 0, 0, 0, (byte)(a.Length + 4),
            97, (byte)(a.Length + 2), .. a, 0, 0, .. hasIndex ? [0, 4, 0xFF, 0xFF] : Array.Empty<byte>(),
            0x20, 0xAC, (byte)(b.Length + 3), .. b, 0,
        ];
        var lines = font.Chunk(16).Select(line => string.Concat(line.Select(value => $"\\{Convert.ToString(value, 8)}")));
        var literals = string.Join("\"\n  \"", lines);
        return $"const uint8_t {name}[{font.Length + 1}] U8G2_FONT_SECTION(\"{name}\") =\n  \"{literals}\";\n";
    }

    /// <summary>256 glyphs of 8x3. Glyph 0x81 is a rule, and with a table it stands for H, Н and a sequence.</summary>
    public static byte[] Psf1(bool hasTable)
    {
        var glyphs = new byte[256 * 3];
        glyphs[(0x81 * 3) + 1] = 0xF1;
        var table = string.Concat(Enumerable.Range(0, 256).Select(index => index == 0x81 ? "HН\uFFFEa\u0301\uFFFF" : "\uFFFF"));
        return [0x36, 0x04, (byte)(hasTable ? 2 : 0), 3, .. glyphs, .. hasTable ? Encoding.Unicode.GetBytes(table) : []];
    }

    /// <summary>A blank space, and <see cref="WideArt"/> for € and U+1F600.</summary>
    public static byte[] Psf2() =>
    [
        0x72, 0xB5, 0x4A, 0x86, .. new[] { 0, 32, 1, 2, 4, 2, 11 }.SelectMany(number => Number(number, 4, isBigEndian: false)),
        0, 0, 0, 0, 0x80, 0x60, 0x7F, 0x00,
        .. " "u8, 0xFF, .. "€\U0001F600"u8, 0xFE, .. "ab"u8, 0xFF,
    ];

    /// <summary><see cref="WideArt"/> for A, one dot right of the pen and one below the baseline.</summary>
    public static byte[] Pcf(bool bigEndianBytes = true, bool bigEndianBits = true, int paddingLog2 = 2, int unitLog2 = 0)
    {
        var format = paddingLog2 | (bigEndianBytes ? 4 : 0) | (bigEndianBits ? 8 : 0) | (unitLog2 << 4);
        var rowDots = Math.Max(16, 8 << paddingLog2);
        var units = WideArt.Split('/').SelectMany(row => row.PadRight(rowDots, '.').Chunk(8 << unitLog2));
        var data = units.Select(unit => bigEndianBits ? unit : Enumerable.Reverse(unit))
            .Select(unit => unit.Aggregate(0, (bits, dot) => (bits << 1) | (dot == '#' ? 1 : 0)))
            .SelectMany(unit => Number(unit, 1 << unitLog2, bigEndianBytes)).ToArray();
        (int Type, byte[] Content)[] tables =
        [
            (2, [.. new byte[8], .. Numbers(4, 5, 2)]),
            (4, [.. Numbers(4, 1), .. Numbers(2, 1, 12, 13, 1, 1, 0)]),
            (8, [.. Numbers(4, 1, 0, data.Length, data.Length, data.Length, data.Length), .. data]),
            (32, [.. Numbers(2, '@', 'A', 0, 0, 0, 0xFFFF, 0)]),
        ];
        var (directory, body) = (new List<int> { tables.Length }, new List<byte>());
        foreach (var (type, content) in tables)
        {
            directory.AddRange([type, format, content.Length + 4, 8 + (16 * tables.Length) + body.Count]);
            body.AddRange([.. Number(format, 4, isBigEndian: false), .. content]);
        }

        return [1, .. "fcp"u8, .. directory.SelectMany(number => Number(number, 4, isBigEndian: false)), .. body];

        IEnumerable<byte> Numbers(int length, params int[] numbers) =>
            numbers.SelectMany(number => Number(number, length, bigEndianBytes));
    }

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    private static IEnumerable<byte> Number(int number, int length, bool isBigEndian) =>
        Enumerable.Range(0, length).Select(index => (byte)(number >> (8 * (isBigEndian ? length - 1 - index : index))));
}
