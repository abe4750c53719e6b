using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace MonoUi.Imaging.Tests;

/// <summary>Makes other kinds of font file out of a TTF.</summary>
internal static class FontBuilder
{
    private const byte ShortNumber = 28;
    private const byte Zero = 139;

    /// <summary>Pushes -107, which stands for the first global subroutine, and calls it.</summary>
    public static byte[] CallOfSubroutine => [Zero - 107, 29];

    /// <summary>0 0 rmoveto, 1024 1024 -1024 hlineto, return.</summary>
    public static byte[] Square => [Zero, Zero, 21, ShortNumber, 4, 0, ShortNumber, 4, 0, ShortNumber, 0xFC, 0, 6, 11];

    public static byte[] Words(params IEnumerable<int> numbers) =>
        [.. numbers.SelectMany(number => new[] { (byte)(number >> 8), (byte)number })];

    /// <summary>An OTF font with the characters and metrics of the TTF, whose every glyph calls the one subroutine.</summary>
    public static byte[] ToOtf(byte[] ttf, byte[] subroutine)
    {
        const byte NamesKey = 15, GlyphsKey = 17, PrivateKey = 18, NominalWidthKey = 21, EndGlyph = 14;
        var maxp = TablesOf(ttf).First(table => table.Tag == "maxp").Offset;
        var count = BinaryPrimitives.ReadUInt16BigEndian(ttf.AsSpan(maxp + 4));
        var glyphs = Index([.. Enumerable.Repeat<byte[]>([.. CallOfSubroutine, EndGlyph], count)]);
        byte[] settings = [Zero, NominalWidthKey];
        byte[] names = [0, .. Words(Enumerable.Repeat(1, count - 1))];
        byte[] Head(int end) =>
        [
            1, 0, 4, 2, .. Index("Square"u8.ToArray()),
            .. Index(
            [
                Zero + 2, ShortNumber, .. Words(end), PrivateKey, ShortNumber, .. Words(end + settings.Length), NamesKey,
                ShortNumber, .. Words(end + settings.Length + names.Length), GlyphsKey,
            ]),
            .. Words(0), .. Index(subroutine),
        ];
        byte[] cff = [.. Head(Head(0).Length), .. settings, .. names, .. glyphs];
        return [.. "OTTO"u8, .. WithTables(ttf, ("glyf", null), ("loca", null), ("CFF ", cff))[4..]];

        static byte[] Index(params byte[][] items)
        {
            var end = 1;
            var offsets = Words([end, .. items.Select(item => end += item.Length)]);
            return [.. Words(items.Length), 2, .. offsets, .. items.SelectMany(item => item)];
        }
    }

    /// <summary>The font with tables added, replaced or, for null, removed.</summary>
    public static byte[] WithTables(byte[] ttf, params (string Tag, byte[]? Content)[] changes)
    {
        var tables = TablesOf(ttf).Select(table => (table.Tag, Content: (byte[]?)ttf[table.Offset..][..table.Length]))
            .ExceptBy(changes.Select(change => change.Tag), table => table.Tag)
            .Concat(changes.Where(change => change.Content is not null))
            .ToList();
        var (directory, body) = (new List<byte>(), new List<byte>());
        foreach (var (tag, content) in tables)
        {
            directory.AddRange(Encoding.ASCII.GetBytes(tag));
            directory.AddRange(BigEndian(0, 12 + (16 * tables.Count) + body.Count, content!.Length));
            body.AddRange([.. content, .. new byte[-content.Length & 3]]);
        }

        return [.. ttf[..4], .. Words(tables.Count, 0, 0, 0), .. directory, .. body];
    }

    public static IEnumerable<(string Tag, int Offset, int Length)> TablesOf(byte[] ttf) =>
        ttf.Skip(12).Chunk(16).Take(ttf[5]).Select(entry => (
            Encoding.ASCII.GetString(entry, 0, 4),
            BinaryPrimitives.ReadInt32BigEndian(entry.AsSpan(8)),
            BinaryPrimitives.ReadInt32BigEndian(entry.AsSpan(12))));

    public static byte[] ToWoff(byte[] ttf, int? claimedLength = null)
    {
        var (directory, body) = (new List<byte>(), new List<byte>());
        foreach (var (tag, offset, length) in TablesOf(ttf))
        {
            using var packed = new MemoryStream();
            using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            {
                zlib.Write(ttf, offset, length);
            }

            var stored = packed.Length < length ? packed.ToArray() : ttf[offset..(offset + length)];
            directory.AddRange(Encoding.ASCII.GetBytes(tag));
            directory.AddRange(BigEndian(44 + (20 * ttf[5]) + body.Count, stored.Length, claimedLength ?? length, 0));
            body.AddRange([.. stored, .. new byte[-stored.Length & 3]]);
        }

        var header = BigEndian(0x10000, 44 + directory.Count + body.Count, ttf[5] << 16, ttf.Length, 0, 0, 0, 0, 0, 0);
        return [.. "wOFF"u8, .. header, .. directory, .. body];
    }

    /// <summary>Wraps the tables as WOFF2, each by its tag. A packed glyf table, if given, replaces glyf and loca.</summary>
    public static byte[] ToWoff2(byte[] ttf, byte[]? packedGlyphs = null)
    {
        const byte OwnTag = 0x3F, Untransformed = 0xC0;
        var (directory, body) = (new List<byte>(), new List<byte>());
        foreach (var (tag, offset, length) in TablesOf(ttf))
        {
            var (isGlyphs, isPacked) = (tag is "glyf" or "loca", tag is "glyf" or "loca" && packedGlyphs is not null);
            var content = !isPacked ? ttf[offset..(offset + length)] : tag == "glyf" ? packedGlyphs! : [];
            directory.Add((byte)(isGlyphs && !isPacked ? OwnTag | Untransformed : OwnTag));
            directory.AddRange([.. Encoding.ASCII.GetBytes(tag), .. Base128(length), .. isPacked ? Base128(content.Length) : []]);
            body.AddRange(content);
        }

        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(body.Count)];
        Assert.True(BrotliEncoder.TryCompress(body.ToArray(), packed, out var written, quality: 1, window: 22));
        var header = BigEndian(0, ttf[5] << 16, 0, written, 0, 0, 0, 0, 0, 0);
        return [.. "wOF2"u8, .. ttf[..4], .. header, .. directory, .. packed[..written]];

        static byte[] Base128(int number) =>
            number < 0x80
                ? [(byte)number]
                : [.. Base128(number >> 7).Select(digit => (byte)(digit | 0x80)), (byte)(number & 0x7F)];
    }

    /// <summary>A packed glyf table whose first glyph is a square of 1024 units, and whose others each have one part.</summary>
    public static byte[] PackedGlyphs(byte[] ttf, int part)
    {
        var maxp = TablesOf(ttf).First(table => table.Tag == "maxp").Offset;
        var count = BinaryPrimitives.ReadUInt16BigEndian(ttf.AsSpan(maxp + 4));
        byte[] hasBox = [0x7F, .. Enumerable.Repeat<byte>(0xFF, (4 * ((count + 31) / 32)) - 1)];
        byte[] ForOthers(params int[] words) => Words(Enumerable.Repeat(words, count - 1).SelectMany(each => each));

        // The points' flags mean: stay; up 4 x 256; right 4 x 256; down 4 x 256. A part's flags 2 mean an offset in bytes.
        byte[][] streams =
        [
            [0, 1, .. ForOthers(-1)], [4], [1, 9, 19, 8], [0, 0, 0, 0, 0],
            ForOthers(2, part, 0), [.. hasBox, .. ForOthers(0, 0, 1024, 1024)], [],
        ];
        var lengths = BigEndian([.. streams.Select(stream => stream.Length)]);
        return [.. Words(0, 0, count, 1), .. lengths, .. streams.SelectMany(stream => stream)];
    }

    private static byte[] BigEndian(params int[] numbers) => Words(numbers.SelectMany(number => new[] { number >> 16, number }));
}
