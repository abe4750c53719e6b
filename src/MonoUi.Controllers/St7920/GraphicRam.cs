using System.Runtime.Intrinsics;
using MonoUi.Controllers.Packing;

namespace MonoUi.Controllers.St7920;

/// <summary>A shadow of the 64 RAM rows, and the picture that the 32 scanned rows are to show.</summary>
/// <remarks>A row is 16 words. Sets of words are masks, with bit 0 the leftmost.</remarks>
internal sealed class GraphicRam(PackedLayout layout)
{
    public const int Rows = 64;
    public const int ScannedRows = 32;
    public const int RowWords = 16;
    public const int WordBytes = 2;

    private const int RowBytes = RowWords * WordBytes;
    private const int AddressBytes = 2;

    private readonly byte[] _held = new byte[Rows * RowBytes];
    private readonly byte[] _picture = new byte[ScannedRows * RowBytes];

    /// <summary>The words of a row that lie on the glass.</summary>
    public int VisibleWords { get; } =
        ((1 << ((layout.RowBytes + 1) / WordBytes)) - 1) * (layout.Rows > ScannedRows ? 0x0101 : 1);

    /// <summary>The bytes that it takes to send these words, with an address for each run.</summary>
    public static int CostOf(int words) =>
        (WordBytes * int.PopCount(words)) + (AddressBytes * int.PopCount(words & ~(words << 1)));

    /// <summary>Takes a new picture. Glass of over 32 rows is folded: its lower half is the right half of the RAM.</summary>
    public void Want(ReadOnlySpan<byte> frame)
    {
        for (var y = 0; y < layout.Rows; y++)
        {
            var (half, scanned) = Math.DivRem(y, ScannedRows);
            var place = _picture.AsSpan((scanned * RowBytes) + (half * RowBytes / 2));
            frame.Slice(y * layout.RowBytes, layout.RowBytes).CopyTo(place);
        }
    }

    /// <summary>The words in which a RAM row differs from a row of the picture.</summary>
    public int Changes(int row, int scanned)
    {
        var (held, wanted) = (row * RowBytes, scanned * RowBytes);
        return (int)(Differences(held, wanted) | (Differences(held + (RowBytes / 2), wanted + (RowBytes / 2)) << (RowWords / 2)));
    }

    /// <summary>Copies a row of the picture to a RAM row, and gives the words that changed.</summary>
    public int Store(int row, int scanned)
    {
        var changes = Changes(row, scanned);
        _picture.AsSpan(scanned * RowBytes, RowBytes).CopyTo(_held.AsSpan(row * RowBytes));
        return changes;
    }

    public ReadOnlySpan<byte> WordAt(int row, int word) => _held.AsSpan((row * RowBytes) + (word * WordBytes), WordBytes);

    private uint Differences(int held, int wanted) =>
        (~Vector128.Equals(Vector128.Create(_held, held).AsUInt16(), Vector128.Create(_picture, wanted).AsUInt16()))
        .ExtractMostSignificantBits();
}
