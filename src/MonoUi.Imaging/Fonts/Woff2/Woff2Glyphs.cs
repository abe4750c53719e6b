using MonoUi.Imaging.Fonts.Checks;

namespace MonoUi.Imaging.Fonts.Woff2;

/// <summary>Rebuilds the glyf and loca tables from the streams of WOFF2, section 5.1, less the unused hints.</summary>
internal sealed class Woff2Glyphs
{
    private const int StreamCount = 7;
    private const int HasInstructions = 0x100;

    private readonly BigEndianReader _pointCounts;
    private readonly BigEndianReader _flags;
    private readonly BigEndianReader _coordinates;
    private readonly BigEndianReader _parts;
    private readonly List<byte> _outlines = [];

    public Woff2Glyphs(byte[] packed)
    {
        var table = new BigEndianReader(packed.AsMemory(4));
        LeftEdges = new int[table.Number(2)];
        table.Take(2);
        var lengths = Enumerable.Range(0, StreamCount).Select(_ => table.Number(4)).ToList();
        var streams = lengths.ConvertAll(length => new BigEndianReader(table.Take(length)));
        (var contours, _pointCounts, _flags, _coordinates, _parts, var boxes) =
            (streams[0], streams[1], streams[2], streams[3], streams[4], streams[5]);

        var hasBox = boxes.Take(4 * ((LeftEdges.Length + 31) / 32)).Span;
        List<byte> offsets = [0, 0, 0, 0];
        for (var glyph = 0; glyph < LeftEdges.Length; glyph++)
        {
            int[]? box = (hasBox[glyph / 8] & (0x80 >> (glyph % 8))) == 0
                ? null
                : [.. Enumerable.Range(0, 4).Select(_ => boxes.Number(2))];
            LeftEdges[glyph] = (short)contours.Number(2) switch
            {
                0 => 0,
                < 0 => AddComposite(box ?? throw new InvalidDataException("A composite glyph has no box.")),
                var count => AddSimple(count, box),
            };
            _outlines.AddRange(new byte[-_outlines.Count & 3]);
            offsets.AddWords(_outlines.Count >> 16, _outlines.Count);
        }

        (Outlines, LongOffsets) = ([.. _outlines], [.. offsets]);
    }

    public byte[] Outlines { get; }

    public byte[] LongOffsets { get; }

    public int[] LeftEdges { get; }

    private int AddComposite(int[] box)
    {
        _outlines.AddWords([-1, .. box]);
        var allFlags = 0;
        for (var hasMore = true; hasMore;)
        {
            var flags = _parts.Number(2);
            _outlines.AddWords(flags & ~HasInstructions);
            _outlines.AddRange(_parts.Take(CompositeGlyphs.LengthOfPart(flags, out hasMore) - 2).Span);
            allFlags |= flags;
        }

        _ = (allFlags & HasInstructions) != 0 ? _coordinates.Compact() : 0;
        return box[0];
    }

    private int AddSimple(int contours, int[]? box)
    {
        var last = -1;
        int[] ends = [.. Enumerable.Range(0, contours).Select(_ => last = checked((short)(last + _pointCounts.Compact())))];
        var flags = _flags.Take(last + 1).ToArray();
        var steps = Array.ConvertAll(flags, flag => ReadStep(flag & 0x7F));
        _coordinates.Compact();

        var (x, y) = (0, 0);
        var points = Array.ConvertAll(steps, step => (X: x += step.X, Y: y += step.Y));
        box ??= [points.Min(at => at.X), points.Min(at => at.Y), points.Max(at => at.X), points.Max(at => at.Y)];
        _outlines.AddWords([contours, .. box, .. ends, 0]);

        // A point's flag then says only whether it is on the curve, and every step takes a word.
        _outlines.AddRange(flags.Select(flag => (byte)(flag < 0x80 ? 1 : 0)));
        _outlines.AddWords([.. steps.Select(step => step.X), .. steps.Select(step => step.Y)]);
        return box[0];
    }

    // Section 5.2: the flag tells how many bits each distance has, what is added to them, and their signs.
    private (int X, int Y) ReadStep(int flag)
    {
        var bits = _coordinates.Number(flag switch { < 84 => 1, < 120 => 2, < 124 => 3, _ => 4 });
        var (x, y) = flag switch
        {
            < 10 => (0, (flag / 2 * 256) + bits),
            < 20 => (((flag - 10) / 2 * 256) + bits, 0),
            < 84 => (1 + ((flag - 20) / 16 * 16) + (bits >> 4), 1 + ((flag - 20) / 4 % 4 * 16) + (bits & 0xF)),
            < 120 => (1 + ((flag - 84) / 12 * 256) + (bits >> 8), 1 + ((flag - 84) / 4 % 3 * 256) + (bits & 0xFF)),
            < 124 => (bits >> 12, bits & 0xFFF),
            _ => (bits >>> 16, bits & 0xFFFF),
        };
        return ((flag & 1) != 0 ? x : -x, (flag & (flag < 10 ? 1 : 2)) != 0 ? y : -y);
    }
}
