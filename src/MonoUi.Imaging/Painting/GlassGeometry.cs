using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Imaging.Painting;

/// <summary>A module's millimetres as pixels.</summary>
internal sealed class GlassGeometry
{
    private const double UsualPixelsPerMillimeter = 11.5;
    private const int LeastUsualScale = 5;
    private const double BezelMillimetres = 1.5;
    private const double OledEdgeMillimetres = 0.6;
    private const double ShortestPitchMillimetres = 0.01;
    private const double LongestMillimetres = 100;

    public GlassGeometry(LcdModule module, int? scale)
    {
        ArgumentNullException.ThrowIfNull(module);
        var glass = Checked(module);
        var (dot, pitch, margin) = (glass.Dot, glass.DotPitch, glass.Margin);
        var cell = module.Controller.CellSize ?? module.DotSize;
        PixelsPerMillimeter =
            (scale ?? Math.Max(LeastUsualScale, Math.Round(pitch.Width * UsualPixelsPerMillimeter))) / pitch.Width;
        Bezel = Pixels(glass.IsEmissive ? OledEdgeMillimetres : BezelMillimetres);
        Across = Axis(module.DotSize.Width, dot.Width, pitch.Width, margin.Width, cell.Width, glass.CellPitch?.Width);
        Down = Axis(module.DotSize.Height, dot.Height, pitch.Height, margin.Height, cell.Height, glass.CellPitch?.Height);
        Down = Down with { DeadStripAt = glass.YellowRows };
    }

    public double PixelsPerMillimeter { get; }

    public int Bezel { get; }

    public GlassAxis Across { get; }

    public GlassAxis Down { get; }

    public Size Size => new(Across.Length, Down.Length);

    private static Glass Checked(LcdModule module)
    {
        var glass = module.Glass;
        var valid = !module.Size.IsEmpty && glass.ContrastRatio > 1
            && IsFrom(ShortestPitchMillimetres, glass.Dot) && IsFrom(ShortestPitchMillimetres, glass.DotPitch)
            && IsFrom(0, glass.Margin) && IsFrom(0, glass.CellPitch ?? default);
        return valid ? glass : throw new InvalidInputException(
            $"{module}: its glass cannot be pictured. Give it a size, a contrast ratio over 1, and lengths in millimetres.");

        static bool IsFrom(double least, Millimeters length) =>
            Math.Min(length.Width, length.Height) >= least && Math.Max(length.Width, length.Height) <= LongestMillimetres;
    }

    private GlassAxis Axis(int dots, double dot, double pitch, double margin, int cellDots, double? cellPitch)
    {
        var pitchPixels = Pixels(pitch);
        var cellGap = cellPitch - (cellDots * pitch) is > 0 and var gap ? Pixels(gap) : 0;
        return new GlassAxis(dots, Bezel + Pixels(margin), pitchPixels, pitchPixels * dot / pitch, cellDots, cellGap);
    }

    private int Pixels(double millimetres) => Math.Max(1, (int)Math.Round(millimetres * PixelsPerMillimeter));
}
