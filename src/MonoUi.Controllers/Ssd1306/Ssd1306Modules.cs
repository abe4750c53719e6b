using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;

namespace MonoUi.Controllers.Ssd1306;

/// <summary>The common boards. They have no one maker, so their settings are those that other drivers agree on.</summary>
internal static class Ssd1306Modules
{
    public static LcdModule Usual { get; } = new()
    {
        PartNumber = "SSD1306-128x64",
        Alias = "ssd1306",
        Controller = new Ssd1306Controller(),
        Size = new(128, 64),
        Timing = new()
        {
            Cycle = 100,
            StrobeActive = 20,
            StrobeIdle = 20,
            AddressSetup = 15,
            AddressHold = 15,
            SelectMargin = 20,
            DataSetup = 15,
            DataHold = 15,
            ResetPulse = 3000,
        },
        Glass = OledBoards.Glass(dot: new(0.154, 0.154), pitch: new(0.17, 0.17)),
        Pins = OledBoards.Pins,
    };

    public static LcdModule Ssd1309 { get; } = Usual with
    {
        PartNumber = "SSD1309-128x64",
        Alias = "ssd1309",
        Controller = new Ssd1306Controller { IsSsd1309 = true },
        Glass = OledBoards.Glass(dot: new(0.40, 0.40), pitch: new(0.43, 0.43)),
    };

    public static LcdModule[] All { get; } =
    [
        Usual,
        Usual.WithOption("color", "yellow-blue") with { PartNumber = "SSD1306-128x64-YB", Alias = "ssd1306-yellow-blue" },
        Small(128, 32, dot: new(0.159, 0.159), pitch: new(0.175, 0.175), new()),
        Small(72, 40, dot: new(0.108, 0.11), pitch: new(0.128, 0.13), new() { ColumnOffset = 28, InternalReference = true }),
        Small(64, 48, dot: new(0.19, 0.19), pitch: new(0.21, 0.21), new() { ColumnOffset = 32 }),
        Ssd1309,
    ];

    private static LcdModule Small(int width, int height, Millimeters dot, Millimeters pitch, Ssd1306Controller chip) =>
        Usual with
        {
            PartNumber = $"SSD1306-{width}x{height}",
            Alias = $"ssd1306-{width}x{height}",
            Controller = chip,
            Size = new(width, height),
            Glass = OledBoards.Glass(dot, pitch),
        };
}
