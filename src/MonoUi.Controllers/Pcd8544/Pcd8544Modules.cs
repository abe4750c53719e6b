using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Pcd8544;

internal static class Pcd8544Modules
{
    /// <summary>The 45 mm board. No datasheet of its glass was found, so the lengths are estimates.</summary>
    public static LcdModule Nokia5110 { get; } = new()
    {
        PartNumber = "Nokia-5110",
        Alias = "pcd8544",
        Controller = new Pcd8544Controller(),
        Size = new(84, 48),
        Timing = new()
        {
            Cycle = 250,
            StrobeActive = 100,
            StrobeIdle = 100,
            AddressSetup = 100,
            AddressHold = 100,
            SelectMargin = 100,
            DataSetup = 100,
            DataHold = 100,
            ResetPulse = 100,
        },
        Glass = new() { Tint = GlassTint.White, Dot = new(0.32, 0.37), DotPitch = new(0.35, 0.40), Margin = new(2, 2) },
        Pins = Connectors.Numbered(
        [
            ("/RST", "Reset. The chip may be damaged without a pulse soon after power-up, so pull it low"),
            ("/CE", "Chip enable"),
            ("DC", "Low for a command, high for dots"),
            ("DIN", "SPI data in"),
            ("CLK", "SPI clock"),
            ("VCC", "3.3 V"),
            ("LIGHT", "Backlight. Its polarity, and the order of the pins, differ from board to board"),
            ("GND", "Ground"),
        ]),
    };
}
