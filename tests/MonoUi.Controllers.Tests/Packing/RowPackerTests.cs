using MonoUi.Controllers.Packing;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Packing;

[Trait("Category", "Vector")]
public sealed class RowPackerTests
{
    [Theory]
    [InlineData(6)]
    [InlineData(8)]
    public void It_equals_the_datasheet_s_formula_at_any_size(int fontWidth)
    {
        var random = new Random(fontWidth);
        for (var width = 1; width <= 260; width++)
        {
            var picture = random.Speckle(new Bitmap(width, random.Next(1, 6)));
            var layout = RowPacker.LayoutOf(picture.Size, fontWidth);
            var (expected, packed) = (new byte[layout.Length], new byte[layout.Length]);
            for (var dot = 0; dot < width * picture.Height; dot++)
            {
                var (y, x) = Math.DivRem(dot, width);
                var bit = picture[x, y] == Shade.On ? 1 << (fontWidth - 1 - (x % fontWidth)) : 0;
                expected[(y * layout.RowBytes) + (x / fontWidth)] |= (byte)bit;
            }

            random.NextBytes(packed);
            RowPacker.Pack(picture, fontWidth, packed);

            Assert.Equal(expected, packed);
        }
    }
}
