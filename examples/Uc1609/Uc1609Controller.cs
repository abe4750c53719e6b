using System.Globalization;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;

namespace Uc1609;

/// <summary>The UltraChip UC1609: up to 192x64 dots, in pages of 8 rows.</summary>
public sealed record Uc1609Controller : Controller
{
    private static readonly BusInterface Spi = new("spi", BusKind.Spi) { Reset = ResetLine.Optional, ClockRestsLow = true };

    public byte Contrast { get; init; } = 0x49;

    public override string Name => "UC1609";

    public override BusKind BusKind => Interface.Kind;

    public override BusInterface Interface => Spi;

    public override IReadOnlyList<ModuleOption> Options =>
        [new("contrast", Contrast.ToString(CultureInfo.InvariantCulture), ["LEVEL"], "From 0, the palest, to 255.")];

    protected override Controller? WithOption(string name, string value) =>
        byte.TryParse(value, CultureInfo.InvariantCulture, out var level) ? this with { Contrast = level } : null;

    protected override string? FindProblem(LcdModule module) =>
        module.Size is { Width: <= 192, Height: <= 64 } ? null : $"the size {module.Size} is over 192x64.";

    protected override IDisplay CreateDisplay(LcdModule module, IBus bus) => new Uc1609Driver(module, bus, Contrast);
}
