using MonoUi.Controllers.Modules;

namespace Uc1609;

/// <summary>The common 2-inch board of 192x64 dots, wired for 4-line SPI.</summary>
public static class Erm19264
{
    public static LcdModule Module { get; } = new()
    {
        PartNumber = "ERM19264",
        Alias = "uc1609",
        Controller = new Uc1609Controller(),
        Size = new(192, 64),

        // A clock of 8 MHz, which published drivers use. For a product, take every figure from the module's datasheet.
        Timing = new() { Cycle = 125, StrobeActive = 60, StrobeIdle = 60, ResetPulse = 3000 },
        Glass = new() { Tint = GlassTint.White, Dot = new(0.23, 0.23), DotPitch = new(0.25, 0.25), Margin = new(1.5, 1.5) },
    };
}
