using static System.Buffers.Binary.BinaryPrimitives;

namespace MonoUi.Imaging.Fonts.Checks;

/// <summary>
/// A TrueType glyph may be made of other glyphs. SixLabors.Fonts follows such parts without a limit, so one wrong index can
/// overflow the stack.
/// </summary>
internal sealed class CompositeGlyphs
{
    private const int DeepestNesting = 32;
    private const int MostParts = 4096;

    private const int LocaFormatAt = 50;
    private const int GlyphHeaderBytes = 10;

    private readonly byte[] _glyphs;
    private readonly byte[] _offsets;
    private readonly bool _hasLongOffsets;

    // How many glyphs each one comes to in all; 0 until that is known.
    private readonly int[] _sizes;

    private CompositeGlyphs(FontTables tables)
    {
        (_glyphs, _offsets) = (tables.Read("glyf"), tables.Read("loca"));
        _hasLongOffsets = ReadInt16BigEndian(tables.Read("head").AsSpan(LocaFormatAt)) != 0;
        var offsetCount = _offsets.Length / (_hasLongOffsets ? sizeof(uint) : sizeof(ushort));
        _sizes = new int[Math.Clamp(offsetCount - 1, 0, ushort.MaxValue)];
    }

    [Flags]
    private enum PartFlags
    {
        WordArguments = 0x01,
        Scale = 0x08,
        MoreParts = 0x20,
        TwoScales = 0x40,
        Matrix = 0x80,
    }

    public static bool AreBounded(FontTables tables)
    {
        var glyphs = new CompositeGlyphs(tables);
        return Enumerable.Range(0, glyphs._sizes.Length).All(glyph => glyphs.SizeOf(glyph, depth: 0) <= MostParts);
    }

    /// <summary>The bytes of one part: its flags, a glyph's index, two arguments, and a transformation.</summary>
    public static int LengthOfPart(int flags, out bool hasMore)
    {
        bool Has(PartFlags flag) => (flags & (int)flag) != 0;
        hasMore = Has(PartFlags.MoreParts);
        var transformation = Has(PartFlags.Scale) ? 1 : Has(PartFlags.TwoScales) ? 2 : Has(PartFlags.Matrix) ? 4 : 0;
        return sizeof(ushort) * (2 + (Has(PartFlags.WordArguments) ? 2 : 1) + transformation);
    }

    private int SizeOf(int glyph, int depth)
    {
        if (depth > DeepestNesting || glyph >= _sizes.Length)
        {
            return MostParts + 1;
        }

        if (_sizes[glyph] != 0)
        {
            return _sizes[glyph];
        }

        var (size, start) = (1, OffsetOf(glyph));
        var hasMore = start != OffsetOf(glyph + 1) && ReadInt16BigEndian(_glyphs.AsSpan(start)) < 0;
        for (var position = start + GlyphHeaderBytes; hasMore && size <= MostParts;)
        {
            size += SizeOf(ReadUInt16BigEndian(_glyphs.AsSpan(position + sizeof(ushort))), depth + 1);
            position += LengthOfPart(ReadUInt16BigEndian(_glyphs.AsSpan(position)), out hasMore);
        }

        return _sizes[glyph] = size;
    }

    private int OffsetOf(int glyph) => _hasLongOffsets
        ? ReadInt32BigEndian(_offsets.AsSpan(glyph * sizeof(uint)))
        : 2 * ReadUInt16BigEndian(_offsets.AsSpan(glyph * sizeof(ushort)));
}
