using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Ks0108;

/// <summary>The catalogue's modules with this controller, as their datasheets give them.</summary>
internal static class Ks0108Modules
{
    public static LcdModule YellowGreen { get; } = new()
    {
        PartNumber = "PG12864LRU-KCN-H-Q",
        Alias = "ks0108",
        Controller = new Ks0108Controller(),
        Size = new(128, 64),
        Timing = new()
        {
            Cycle = 1000,
            StrobeActive = 450,
            StrobeIdle = 450,
            AddressSetup = 140,
            AddressHold = 10,
            DataSetup = 200,
            DataHold = 10,
            ReadDelay = 320,
            ResetPulse = 1000,
        },
        Glass = new() { Margin = new(2.74, 3.38), RiseTime = TimeSpan.FromMilliseconds(200) },
        Pins = Pins(backlight: "4.2 V, 390 mA"),
    };

    public static LcdModule Blue { get; } = YellowGreen with
    {
        PartNumber = "PG12864WRM-KNN-I",
        Alias = null,
        Glass = YellowGreen.Glass with
        {
            Tint = GlassTint.BlueNegative,
            RiseTime = TimeSpan.FromMilliseconds(150),
            FallTime = TimeSpan.FromMilliseconds(300),
        },
        Pins = Pins(backlight: "3.3 V, 60 mA"),
    };

    private static ModulePin[] Pins(string backlight) => Connectors.Numbered(
    [
        .. Connectors.Parallel6800(contrast: "VO", register: "D/I"),
        ("CS1", "Selects the left half"),
        ("CS2", "Selects the right half"),
        ("/RST", "Reset"),
        ("VOUT", "Negative supply output for the contrast potentiometer"),
        ("A", $"Backlight anode: {backlight}"),
        ("K", "Backlight cathode"),
    ]);
}
