using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Packing;

/// <summary>Packs rows of 6 or 8 dots a byte, the leftmost dot in the highest of those bits.</summary>
internal static class RowPacker
{
    private const int StripDots = 64;
    private const int GroupBytes = sizeof(ulong);

    public static PackedLayout LayoutOf(Size size, int fontWidth) => new(
        (size.Width + fontWidth - 1) / fontWidth,
        size.Height,
        $"Rows from the top; in each {fontWidth} dots a byte from the left, with bit {fontWidth - 1} leftmost.");

    /// <summary>Packs eight bytes of two rows at a time. Dots past the right edge are off.</summary>
    public static void Pack(Bitmap picture, int fontWidth, Span<byte> packed)
    {
        var (stride, height) = ((picture.Width + fontWidth - 1) / fontWidth, picture.Height);
        for (var column = 0; column < stride; column += GroupBytes)
        {
            var (strip, shift) = Math.DivRem(column * fontWidth, StripDots);
            var words = picture.Strip(strip);
            var nextWords = shift > 0 && strip + 1 < picture.StripCount ? picture.Strip(strip + 1) : [];
            var count = Math.Min(GroupBytes, stride - column);
            for (var y = 0; y < height; y += 2)
            {
                var dots = TwoRows(words, y) >>> shift;
                dots |= nextWords.IsEmpty ? default : TwoRows(nextWords, y) << (StripDots - shift);
                var bytes = ReverseBitsOfBytes(fontWidth == 6 ? SpreadSixes(dots) : dots);
                Store(bytes[0], packed.Slice((y * stride) + column, count));
                Store(bytes[1], y + 1 < height ? packed.Slice(((y + 1) * stride) + column, count) : []);
            }
        }
    }

    private static Vector128<ulong> TwoRows(ReadOnlySpan<ulong> words, int y) =>
        y + 1 < words.Length ? Vector128.Create(words[y..]) : Vector128.CreateScalar(words[y]);

    private static void Store(ulong bytes, Span<byte> target)
    {
        if (!MemoryMarshal.TryWrite(target, in bytes))
        {
            for (var index = 0; index < target.Length; index++)
            {
                target[index] = (byte)(bytes >> (8 * index));
            }
        }
    }

    // Moves each of eight groups of 6 bits to the top of a byte, from where reversing brings it to bits 5 to 0.
    private static Vector128<ulong> SpreadSixes(Vector128<ulong> dots)
    {
        dots = (dots & Vector128.Create(0x0000_0000_00FF_FFFFUL)) | ((dots & Vector128.Create(0x0000_FFFF_FF00_0000UL)) << 8);
        dots = (dots & Vector128.Create(0x0000_0FFF_0000_0FFFUL)) | ((dots & Vector128.Create(0x00FF_F000_00FF_F000UL)) << 4);
        dots = (dots & Vector128.Create(0x003F_003F_003F_003FUL)) | ((dots & Vector128.Create(0x0FC0_0FC0_0FC0_0FC0UL)) << 2);
        return dots << 2;
    }

    private static Vector128<ulong> ReverseBitsOfBytes(Vector128<ulong> bits) =>
        Swap(Swap(Swap(bits, 0x5555_5555_5555_5555, 1), 0x3333_3333_3333_3333, 2), 0x0F0F_0F0F_0F0F_0F0F, 4);

    private static Vector128<ulong> Swap(Vector128<ulong> bits, ulong lowHalves, int distance) =>
        ((bits >>> distance) & Vector128.Create(lowHalves)) | ((bits & Vector128.Create(lowHalves)) << distance);
}
