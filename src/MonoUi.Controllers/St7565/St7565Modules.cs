using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.St7565;

/// <summary>Two common boards. No datasheet of either was found, so their settings are those of other drivers.</summary>
internal static class St7565Modules
{
    public static LcdModule Erc12864 { get; } = new()
    {
        PartNumber = "ERC12864",
        Alias = "st7565",
        Controller = new St7565Controller { Flip = true, Ratio = 6.5, Contrast = 5 },
        Size = new(128, 64),

        // 4 MHz, at which other drivers run all of these chips.
        Timing = new()
        {
            Cycle = 250,
            StrobeActive = 100,
            StrobeIdle = 100,
            AddressSetup = 20,
            AddressHold = 20,
            SelectMargin = 20,
            DataSetup = 20,
            DataHold = 20,
            ResetPulse = 3000,
        },
        Glass = new() { Tint = GlassTint.White },
        Pins = Connectors.Numbered(
        [
            ("/CS", "Chip select. The order of the pins differs from board to board: go by their names"),
            ("/RST", "Reset"),
            ("A0", "Low for a command, high for dots. Also printed RS or DC"),
            ("SCL", "SPI clock"),
            ("SI", "SPI data in"),
            ("VDD", "3.3 V"),
            ("VSS", "Ground"),
            ("A", "Backlight anode"),
            ("K", "Backlight cathode"),
        ]),
    };

    public static LcdModule Jlx12864 { get; } = Erc12864 with
    {
        PartNumber = "JLX12864",
        Alias = "st7567",
        Controller = new St7565Controller
        {
            IsSt7567 = true,
            Mirror = true,
            ColumnOffset = 4,
            Bias = 7,
            Ratio = 4.5,
            Contrast = 10,
        },
    };
}
