using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Hd44780;

/// <summary>The catalogue's modules with this controller, as their datasheets give them.</summary>
internal static class Hd44780Modules
{
    public static LcdModule Agm2004 { get; } = new()
    {
        PartNumber = "AGM2004A-802",
        Alias = "hd44780",
        Controller = new Hd44780Controller(),
        Size = new(20, 4),
        Timing = new()
        {
            Cycle = 400,
            StrobeActive = 150,
            AddressSetup = 30,
            AddressHold = 10,
            DataSetup = 40,
            DataHold = 10,
            ReadDelay = 100,
        },
        Glass = new()
        {
            Tint = GlassTint.BlueNegative,
            Dot = new(0.55, 0.55),
            DotPitch = new(0.60, 0.60),
            CellPitch = new(3.55, 5.35),
            Margin = new(3.3, 2.85),
            ContrastRatio = 6,
            FallTime = TimeSpan.FromMilliseconds(110),
        },
        Pins = Pins(),
    };

    private static ModulePin[] Pins() => Connectors.Numbered(
    [
        .. Connectors.Parallel6800(contrast: "V0", register: "RS"),
        ("A", "Backlight anode: 5 V, 65 mA"),
        ("K", "Backlight cathode"),
    ]);
}
