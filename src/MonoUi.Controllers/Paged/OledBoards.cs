using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Paged;

/// <summary>What the usual OLED boards have in common, whichever chip they carry.</summary>
internal static class OledBoards
{
    /// <summary>The 7-pin board for SPI. The 4-pin board for I2C has the first four.</summary>
    public static ModulePin[] Pins { get; } = Connectors.Numbered(
    [
        ("GND", "Ground. Some boards exchange pins 1 and 2: check before applying power"),
        ("VCC", "3.3 V"),
        ("D0", "SPI clock, or SCL of a 4-pin I2C board"),
        ("D1", "SPI data in, or SDA of a 4-pin I2C board"),
        ("/RES", "Reset"),
        ("DC", "Low for a command, high for dots"),
        ("/CS", "Chip select"),
    ]);

    public static Glass Glass(Millimeters dot, Millimeters pitch) => new()
    {
        Tint = GlassTint.OledWhite,
        Dot = dot,
        DotPitch = pitch,
        Margin = new(1, 1),
        ContrastRatio = 2000,
        RiseTime = TimeSpan.FromMicroseconds(10),
        FallTime = TimeSpan.FromMicroseconds(10),
    };
}
