using System.IO.Compression;
using System.Text;
using MonoUi.Common;
using MonoUi.Imaging.Fonts.Checks;

namespace MonoUi.Imaging.Fonts.Woff2;

/// <summary>Unpacks a WOFF2 font to plain OpenType, so that it is checked and read as any other. Damage throws.</summary>
internal static class Woff2File
{
    private const int HeaderRestBytes = 34;
    private const int TagBits = 0x3F;
    private const int LocaFormatAt = 51;

    // WOFF2, section 4.1: the tags that a number stands for.
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSC"
        + "JSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdproptrakZapf"
        + "SilfGlatGlocFeatSill";

    /// <summary>The font, or the first of a collection; null if its tables are over the limit.</summary>
    public static byte[]? Unpack(byte[] file)
    {
        var header = new BigEndianReader(file.AsMemory(4));
        var flavor = header.Take(4);
        header.Take(4);
        var count = header.Number(2);
        header.Take(HeaderRestBytes);
        var entries = Enumerable.Range(0, count).Select(_ => ReadEntry(header)).ToList();
        var used = FontSignature.IsCollection(flavor.Span) ? FirstFace(header, ref flavor) : Enumerable.Range(0, count);
        if (entries.Sum(entry => (long)entry.Length) > OutlineFileCheck.MostBytes)
        {
            return null;
        }

        using var packed = new BrotliStream(new MemoryStream(header.Rest.ToArray()), CompressionMode.Decompress);
        var contents = entries.ConvertAll(entry => new byte[entry.Length]);
        contents.ForEach(content => packed.ReadExactly(content));
        var tables = used.ToDictionary(index => entries[index].Tag, index => contents[index]);
        var transformed = used.Where(index => entries[index].IsTransformed).Select(index => entries[index].Tag).ToList();
        if (transformed.Contains("glyf"))
        {
            var glyphs = new Woff2Glyphs(tables["glyf"]);
            (tables["glyf"], tables["loca"], tables["head"][LocaFormatAt]) = (glyphs.Outlines, glyphs.LongOffsets, 1);
            tables["hmtx"] = transformed.Contains("hmtx") ? RestoreMetrics(tables, glyphs.LeftEdges) : tables["hmtx"];
        }

        return Assemble(flavor.Span, tables);
    }

    /// <summary>Adds the low 16 bits of each number.</summary>
    public static void AddWords(this List<byte> bytes, params ReadOnlySpan<int> numbers)
    {
        foreach (var number in numbers)
        {
            bytes.Add((byte)(number >> 8));
            bytes.Add((byte)number);
        }
    }

    // For glyf and loca, transform 0 is the packed form; for other tables it is none.
    private static (string Tag, int Length, bool IsTransformed) ReadEntry(BigEndianReader directory)
    {
        var flags = directory.Number(1);
        var tag = (flags & TagBits) == TagBits
            ? Encoding.Latin1.GetString(directory.Take(4).Span)
            : KnownTags.Substring(4 * (flags & TagBits), 4);
        var (length, isTransformed) = (directory.Base128(), tag is "glyf" or "loca" == (flags >> 6 == 0));
        return (tag, isTransformed ? directory.Base128() : length, isTransformed);
    }

    private static List<int> FirstFace(BigEndianReader directory, ref ReadOnlyMemory<byte> flavor)
    {
        directory.Take(4);
        List<int>? first = null;
        for (var faces = directory.Compact(); faces > 0; faces--)
        {
            var (count, own) = (directory.Compact(), directory.Take(4));
            var tables = Enumerable.Range(0, count).Select(_ => directory.Compact()).ToList();
            (first, flavor) = first is null ? (tables, own) : (first, flavor);
        }

        return first ?? [];
    }

    // Section 5.4: a left bearing that equals the glyph's left edge may be left out.
    private static byte[] RestoreMetrics(Dictionary<string, byte[]> tables, int[] leftEdges)
    {
        var (packed, metrics) = (new BigEndianReader(tables["hmtx"]), new List<byte>());
        var (omitted, count) = (packed.Number(1), new BigEndianReader(tables["hhea"].AsMemory(34)).Number(2));
        var advances = new BigEndianReader(packed.Take(2 * count));
        for (var glyph = 0; glyph < leftEdges.Length; glyph++)
        {
            metrics.AddRange(advances.Take(glyph < count ? 2 : 0).Span);
            metrics.AddWords((omitted & (glyph < count ? 1 : 2)) != 0 ? leftEdges[glyph] : packed.Number(2));
        }

        return [.. metrics];
    }

    // Checksums and search hints stay 0, since the reader uses neither.
    private static byte[] Assemble(ReadOnlySpan<byte> flavor, Dictionary<string, byte[]> tables)
    {
        if (!FontSignature.IsOpenType(flavor))
        {
            throw new InvalidDataException("The font inside is of no known kind.");
        }

        List<byte> directory = [.. flavor], body = [];
        directory.AddWords(tables.Count, 0, 0, 0);
        foreach (var (tag, content) in tables)
        {
            var offset = 12 + (16 * tables.Count) + body.Count;
            directory.AddRange(Encoding.Latin1.GetBytes(tag));
            directory.AddWords(0, 0, offset >> 16, offset, content.Length >> 16, content.Length);
            body.AddRange(content);
            body.AddRange(new byte[-content.Length & 3]);
        }

        return [.. directory, .. body];
    }
}
