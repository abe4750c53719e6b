using MonoUi.Controllers;
using MonoUi.Graphics;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace MonoUi.Imaging.Tests;

public class OledPictureTests
{
    [Fact]
    public void A_two_colour_OLED_is_yellow_above_a_dead_strip_and_blue_below_and_unlit_dots_are_black()
    {
        var module = ModuleCatalog.Find("ssd1306-yellow-blue");
        var (dots, layout, png) = (new Bitmap(128, 64), new GlassLayout(module), new MemoryStream());
        new Canvas(dots).FillRectangle(new Rect(0, 0, 64, 64), Brush.On);

        new GlassSnapshot(module, dots).SavePng(png);

        using var picture = Image.Load<Rgba32>(png.ToArray());
        var (above, below, unlit) = (PixelsOf(30, 15), PixelsOf(30, 16), PixelsOf(90, 30));
        Assert.Equal(2 * above.Height, below.Y - above.Bottom);
        Assert.True(picture[above.X, above.Y] is { R: > 200, G: > 200, B: < 80 });
        Assert.True(picture[below.X, below.Y] is { R: < 100, B: > 200 });
        Assert.True(picture[unlit.X, unlit.Y] is { R: < 16, G: < 16, B: < 16 });
        Assert.Equal(picture[unlit.X, unlit.Y], picture[above.X, above.Bottom + 1]);

        Rect PixelsOf(int x, int y) => layout.PixelsOf(new Rect(x, y, 1, 1));
    }

    [Fact]
    public void An_OLED_does_not_smear()
    {
        Assert.Equal(Record(smear: false), Record(smear: true));

        static byte[] Record(bool smear)
        {
            var gif = new GifRecorder(ModuleCatalog.Sh1106) { Smear = smear };
            var (dots, file) = (new Bitmap(128, 64), new MemoryStream());
            for (var frame = 0; frame < 3; frame++)
            {
                dots[frame, 0] = Shade.On;
                gif.Add(dots, TimeSpan.FromMilliseconds(100));
            }

            gif.Save(file);
            return file.ToArray();
        }
    }
}
