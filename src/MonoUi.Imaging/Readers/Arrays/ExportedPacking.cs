using System.Text.RegularExpressions;
using MonoUi.Graphics;

namespace MonoUi.Imaging.Readers.Arrays;

/// <summary>Reads the sentence in which <c>monoui export</c> states the layout of its bytes.</summary>
internal static partial class ExportedPacking
{
    /// <summary>The packing that the comments describe; null if they are not an export's.</summary>
    public static Packing? In(string comments)
    {
        bool Says(string words) => comments.Contains(words, StringComparison.Ordinal);
        return !Says("packed by monoui export") ? null
            : Says("three dots a byte") ? new Triplets(Says("from the right"), Says("1-0, 4-2 and 7-5"), Says("gray=on"))
            : Says("with bit 0 on top") ? new Packing(ArrayLayout.Pages)
            : Leftmost().Match(comments) is { Success: true } bit
                ? new Packing(ArrayLayout.Rows, bit.Groups[1].Value[0] - '0' + 1)
            : null;
    }

    [GeneratedRegex("bit ([1-7]) leftmost")]
    private static partial Regex Leftmost();

    /// <summary>The ST7586S's three dots a byte. A dot's shade is in the top two bits of its field.</summary>
    private sealed record Triplets(bool IsMirrored, bool IsSwapped, bool IsGray) : Packing(ArrayLayout.Rows, Dots: 3)
    {
        public override BitDepth Depth => IsGray ? BitDepth.Gray : BitDepth.Mono;

        protected override byte InkAt(ReadOnlySpan<int> values, int width, int x, int y)
        {
            var (column, dot) = Math.DivRem(IsMirrored ? width - 1 - x : x, Dots);
            var shade = (values[(y * ValuesFor(width)) + column] >> (3 * (IsSwapped ? dot : 2 - dot))) & 3;
            return (byte)(shade * byte.MaxValue / 3);
        }
    }
}
