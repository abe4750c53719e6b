using MonoUi.Controllers.Modules;
using SixLabors.ImageSharp.PixelFormats;

namespace MonoUi.Imaging.Painting;

/// <summary>The colours of a picture of glass, as four ramps. An amount runs from 0 to 1.</summary>
internal static class GlassPalette
{
    private const int EdgeSteps = 8;
    private const int RimSteps = 8;
    private const int ShadowSteps = 32;
    private const int InkSteps = 63;

    private const int FirstRim = EdgeSteps + 1;
    private const int FirstShadow = FirstRim + RimSteps + 1;
    private const int FirstInk = FirstShadow + ShadowSteps + 1;
    private const int FirstBandInk = FirstInk + InkSteps + 1;

    private static readonly Rgba32 Bezel = new(27, 29, 33);
    private static readonly Rgba32 Highlight = new(84, 88, 96);
    private static readonly Rgba32 OledBlack = new(4, 5, 8);
    private static readonly Rgba32 OledYellow = new(255, 222, 40);

    /// <summary>From nothing to the bezel's outer edge.</summary>
    public static byte Edge(double amount) => (byte)((amount * EdgeSteps) + 0.5);

    /// <summary>From the bezel to its highlight.</summary>
    public static byte Rim(double amount) => (byte)(FirstRim + (amount * RimSteps) + 0.5);

    /// <summary>From clear glass to the bezel.</summary>
    public static byte Shadow(double amount) => (byte)(FirstShadow + (amount * ShadowSteps) + 0.5);

    /// <summary>From clear glass to a fully driven dot.</summary>
    public static byte Ink(float amount) => (byte)(FirstInk + (amount * InkSteps) + 0.5f);

    /// <summary>The same in the yellow band of a two-colour OLED.</summary>
    public static byte BandInk(float amount) => (byte)(Ink(amount) + FirstBandInk - FirstInk);

    public static Rgba32[] For(Glass glass)
    {
        var (clear, driven) = ColorsOf(glass);
        return
        [
            .. Ramp(Highlight with { A = 0 }, Highlight, EdgeSteps),
            .. Ramp(Bezel, Highlight, RimSteps),
            .. Ramp(clear, Bezel, ShadowSteps),
            .. Ramp(clear, driven, InkSteps),
            .. glass.YellowRows > 0 ? Ramp(clear, OledYellow, InkSteps) : [],
        ];
    }

    private static (Rgba32 Clear, Rgba32 Driven) ColorsOf(Glass glass) => glass.Tint switch
    {
        GlassTint.OledWhite => (OledBlack, new Rgba32(244, 250, 255)),
        GlassTint.OledBlue => (OledBlack, new Rgba32(64, 208, 255)),
        GlassTint.OledYellow => (OledBlack, OledYellow),
        _ => BacklitColorsOf(glass),
    };

    private static (Rgba32 Clear, Rgba32 Driven) BacklitColorsOf(Glass glass)
    {
        var (bright, darkHue) = glass.Tint switch
        {
            GlassTint.BlueNegative => (new Rgba32(228, 240, 255), new Rgba32(22, 58, 214)),
            GlassTint.White => (new Rgba32(229, 236, 238), new Rgba32(48, 54, 72)),
            _ => (new Rgba32(176, 208, 56), new Rgba32(26, 50, 44)),
        };

        // The ratio is of luminance. Its square root would be true to sRGB; the power 3/4 adds the contrast of a photograph.
        var root = Math.Sqrt(glass.ContrastRatio);
        var gain = Luma(bright) / (root * Math.Sqrt(root)) / Luma(darkHue);
        var dark = new Rgba32(Channel(darkHue.R * gain), Channel(darkHue.G * gain), Channel(darkHue.B * gain));
        return glass.IsNegative ? (dark, bright) : (bright, dark);
    }

    private static double Luma(Rgba32 color) => (0.299 * color.R) + (0.587 * color.G) + (0.114 * color.B);

    private static byte Channel(double value) => (byte)Math.Min(byte.MaxValue, value + 0.5);

    private static IEnumerable<Rgba32> Ramp(Rgba32 from, Rgba32 to, int steps) => Enumerable.Range(0, steps + 1).Select(step =>
    {
        return new Rgba32(Mix(from.R, to.R), Mix(from.G, to.G), Mix(from.B, to.B), Mix(from.A, to.A));

        byte Mix(byte start, byte end) => Channel(start + ((end - start) * step / (double)steps));
    });
}
