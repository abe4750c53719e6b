using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.St7586S;

/// <summary>The catalogue's modules with this controller, as their datasheets give them.</summary>
internal static class St7586SModules
{
    public static LcdModule Pe24064 { get; } = new()
    {
        PartNumber = "PE24064WRF-004-H-Q",
        Alias = "st7586s",
        Controller = new St7586SController(),
        Size = new(240, 64),
        Timing = new()
        {
            Cycle = 200,
            StrobeActive = 140,
            StrobeIdle = 60,
            AddressSetup = 20,
            AddressHold = 20,
            SelectMargin = 30,
            DataSetup = 20,
            DataHold = 20,
            ResetPulse = 10_000,
        },
        Glass = new()
        {
            Tint = GlassTint.White,
            Dot = new(0.40, 0.40),
            DotPitch = new(0.41, 0.41),
            Margin = new(2.005, 1.995),
            ContrastRatio = 5.5,
            RiseTime = TimeSpan.FromMilliseconds(316),
            FallTime = TimeSpan.FromMilliseconds(112),
        },
        Pins = Pins(),
    };

    private static ModulePin[] Pins() => Connectors.Numbered(
    [
        ("VPP", "Leave open"),
        ("SCL", "SPI clock"),
        ("SDA", "SPI data in"),
        ("A0", "Low for a command, high for parameters and dots"),
        ("/RSTB", "Reset"),
        ("/CSB", "Chip select"),
        ("EXTB", "Leave open"),
        ("VDDI", "3.3 V for the logic"),
        ("VD1", "1 µF to ground"),
        ("VSS", "Ground"),
        ("VDDA", "3.3 V for the analog circuits"),
        ("VM", "1 µF to ground"),
        ("V0", "1 µF to XV0"),
        ("XV0", "1 µF to V0"),
        ("VG", "1 µF to ground"),
    ]);
}
