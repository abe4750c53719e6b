using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;

namespace MonoUi.Controllers.Sh1106;

internal static class Sh1106Modules
{
    /// <summary>The 1.3-inch board. It has no one maker, so its settings are those that other drivers agree on.</summary>
    public static LcdModule Usual { get; } = new()
    {
        PartNumber = "SH1106-128x64",
        Alias = "sh1106",
        Controller = new Sh1106Controller(),
        Size = new(128, 64),
        Timing = new()
        {
            Cycle = 250,
            StrobeActive = 100,
            StrobeIdle = 100,
            AddressSetup = 150,
            AddressHold = 150,
            SelectMargin = 120,
            DataSetup = 100,
            DataHold = 100,
            ResetPulse = 10_000,
        },
        Glass = OledBoards.Glass(dot: new(0.21, 0.21), pitch: new(0.23, 0.23)),
        Pins = OledBoards.Pins,
    };
}
