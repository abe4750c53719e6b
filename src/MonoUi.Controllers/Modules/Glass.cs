namespace MonoUi.Controllers.Modules;

/// <summary>The look of a panel, from its datasheet.</summary>
public sealed record Glass
{
    /// <summary>The colours, and whether a driven dot is dark or bright.</summary>
    public GlassTint Tint { get; init; } = GlassTint.YellowGreen;

    /// <summary>Whether the dots give light themselves, as an OLED's do.</summary>
    public bool IsEmissive => Tint is GlassTint.OledWhite or GlassTint.OledBlue or GlassTint.OledYellow;

    /// <summary>Whether a driven dot is brighter than the background.</summary>
    public bool IsNegative => IsEmissive || Tint == GlassTint.BlueNegative;

    /// <summary>How many rows at the top of a two-colour OLED are yellow. A dead strip two rows high follows them.</summary>
    public int YellowRows { get; init; }

    /// <summary>The size of one dot.</summary>
    public Millimeters Dot { get; init; } = new(0.48, 0.48);

    /// <summary>From one dot to the next.</summary>
    public Millimeters DotPitch { get; init; } = new(0.52, 0.52);

    /// <summary>From one character cell to the next, on glass that has gaps between its cells.</summary>
    public Millimeters? CellPitch { get; init; }

    /// <summary>The clear glass on each side of the dots: half of the viewing area less the active area.</summary>
    public Millimeters Margin { get; init; } = new(2.5, 2.5);

    /// <summary>The luminance of the bright state over that of the dark state.</summary>
    public double ContrastRatio { get; init; } = 7;

    /// <summary>How long a dot takes to become driven.</summary>
    public TimeSpan RiseTime { get; init; } = TimeSpan.FromMilliseconds(150);

    /// <summary>How long a dot takes to fade.</summary>
    public TimeSpan FallTime { get; init; } = TimeSpan.FromMilliseconds(150);
}
