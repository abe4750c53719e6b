using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Paged;

/// <summary>The picture and a shadow of the RAM, each a 64-bit word a column, so that a start line is a rotation.</summary>
internal sealed class PageRam(Size glass)
{
    public const int Lines = 64;
    public const int PageLines = 8;

    // Padded to whole vectors.
    private readonly ulong[] _picture = new ulong[(glass.Width + 1) & ~1];
    private readonly ulong[] _shadow = new ulong[(glass.Width + 1) & ~1];
    private readonly ulong[] _changes = new ulong[(glass.Width + 1) & ~1];
    private readonly ulong _glassLines = ulong.MaxValue >> (Lines - glass.Height);
    private ulong _unknownLines = ulong.MaxValue;

    /// <summary>For each column, the lines that <see cref="Compare"/> found wrong.</summary>
    public ReadOnlySpan<ulong> Changes => _changes.AsSpan(0, glass.Width);

    /// <summary>Takes the picture, as pages of the glass's width.</summary>
    public void Load(ReadOnlySpan<byte> frame)
    {
        Array.Clear(_picture);
        for (var shift = 0; !frame.IsEmpty; shift += PageLines)
        {
            for (var column = 0; column < glass.Width; column++)
            {
                _picture[column] |= (ulong)frame[column] << shift;
            }

            frame = frame[glass.Width..];
        }
    }

    /// <summary>Distrusts a page, so that it is sent whole once it is on the glass.</summary>
    public void Forget(int page) => _unknownLines |= LinesOf(page);

    /// <summary>Finds the <see cref="Changes"/> that the picture needs at a start line, and counts their bytes.</summary>
    /// <remarks>Lines that are not on the glass may hold anything.</remarks>
    public int Compare(int startLine)
    {
        var visible = Vector128.Create(BitOperations.RotateLeft(_glassLines, startLine));
        var unknown = Vector128.Create(_unknownLines);
        var picture = MemoryMarshal.Cast<ulong, Vector128<ulong>>(_picture.AsSpan());
        var shadow = MemoryMarshal.Cast<ulong, Vector128<ulong>>(_shadow.AsSpan());
        var changes = MemoryMarshal.Cast<ulong, Vector128<ulong>>(_changes.AsSpan());
        for (var index = 0; index < picture.Length; index++)
        {
            var wanted = (picture[index] << startLine) | (picture[index] >>> (Lines - startLine));
            changes[index] = ((wanted ^ shadow[index]) | unknown) & visible;
        }

        var bytes = MemoryMarshal.AsBytes(Changes);
        return bytes.Length - bytes.Count((byte)0);
    }

    /// <summary>The start line from 0 to 7 at which the picture inks the fewest bytes, so that text lies within pages.</summary>
    public int FindTidiestLine()
    {
        Array.Clear(_shadow);
        _unknownLines = 0;
        var (tidiest, least) = (0, int.MaxValue);
        for (var line = 0; line < PageLines; line++)
        {
            (tidiest, least) = Compare(line) is var inked && inked < least ? (line, inked) : (tidiest, least);
        }

        _unknownLines = ulong.MaxValue;
        return tidiest;
    }

    /// <summary>Puts the picture into the shadow at a start line.</summary>
    public void Store(int startLine)
    {
        var visible = BitOperations.RotateLeft(_glassLines, startLine);
        for (var column = 0; column < glass.Width; column++)
        {
            _shadow[column] = (_shadow[column] & ~visible) | BitOperations.RotateLeft(_picture[column], startLine);
        }

        for (var page = 0; page < Lines / PageLines; page++)
        {
            _unknownLines &= (visible & LinesOf(page)) == 0 ? ulong.MaxValue : ~LinesOf(page);
        }
    }

    /// <summary>Copies a block of the shadow, page after page, and gives the part of the buffer that it fills.</summary>
    public ReadOnlySpan<byte> Read(Block block, Span<byte> buffer)
    {
        var count = 0;
        for (var page = block.Page; page < block.EndPage; page++)
        {
            foreach (var column in _shadow.AsSpan(block.Column, block.Width))
            {
                buffer[count++] = (byte)(column >> (page * PageLines));
            }
        }

        return buffer[..count];
    }

    public static ulong LinesOf(int page) => (ulong)byte.MaxValue << (page * PageLines);
}
