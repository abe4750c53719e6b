using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.St7920;

/// <summary>The catalogue's module with this controller. The timing is the serial bus's at 4.5 V; the glass is typical.</summary>
internal static class St7920Modules
{
    public static LcdModule Usual { get; } = new()
    {
        PartNumber = "12864B",
        Alias = "st7920",
        Controller = new St7920Controller(),
        Size = new(128, 64),
        Timing = new()
        {
            Cycle = 400,
            StrobeActive = 200,
            StrobeIdle = 200,
            SelectMargin = 60,
            DataSetup = 40,
            DataHold = 40,
            ResetPulse = 10_000,
        },
        Glass = new() { Tint = GlassTint.BlueNegative, Margin = new(2.74, 3.38), FallTime = TimeSpan.FromMilliseconds(300) },
        Pins = Connectors.Numbered(
        [
            ("VSS", "Ground"),
            ("VDD", "5 V"),
            ("V0", "Contrast voltage"),
            ("RS", "Serial: chip select, active high. Parallel: high for data"),
            ("R/W", "Serial: data. Parallel: high to read, low to write"),
            ("E", "Serial: clock. Parallel: strobe"),
            .. Connectors.DataLines(),
            ("PSB", "Low for serial, high for parallel. Some boards fix it with a jumper"),
            ("NC", "Not connected"),
            ("/RST", "Reset"),
            ("VOUT", "Supply output for the contrast potentiometer"),
            ("A", "Backlight anode"),
            ("K", "Backlight cathode"),
        ]),
    };
}
