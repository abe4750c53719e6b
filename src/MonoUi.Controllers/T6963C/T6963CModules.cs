using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.T6963C;

/// <summary>The catalogue's modules with this controller, as their datasheets give them.</summary>
internal static class T6963CModules
{
    public static LcdModule Pg12864 { get; } = new()
    {
        PartNumber = "PG12864LRU-FTA-HI4",
        Alias = "t6963c",
        Controller = new T6963CController(),
        Size = new(128, 64),
        // The datasheet gives no cycle time; this one is C/D setup, strobe and data hold in a row.
        Timing = new()
        {
            Cycle = 220,
            StrobeActive = 80,
            AddressSetup = 100,
            AddressHold = 10,
            DataSetup = 80,
            DataHold = 40,
            ReadDelay = 150,
            ResetPulse = 3100,
        },
        Glass = new()
        {
            Dot = new(0.39, 0.55),
            DotPitch = new(0.44, 0.60),
            Margin = new(2.865, 2.825),
            FallTime = TimeSpan.FromMilliseconds(300),
        },
        Pins = Pins(),
    };

    private static ModulePin[] Pins() => Connectors.Numbered(
    [
        ("FG", "Frame ground"),
        ("VDD", "5 V. Sources disagree on pins 2 and 3: check the board before applying power"),
        ("VSS", "Ground. Sources disagree on pins 2 and 3: check the board before applying power"),
        ("VO", "Contrast voltage"),
        ("/WR", "Write strobe"),
        ("/RD", "Read strobe"),
        ("/CE", "Chip enable"),
        ("C/D", "High for a command or status, low for data"),
        ("/RESET", "Reset"),
        .. Connectors.DataLines(),
        ("FS", "Open or high for 6 dots a byte, low for 8"),
    ]);
}
