using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using static MonoUi.Controllers.Modules.OptionText;

namespace MonoUi.Controllers.Pcd8544;

/// <summary>The Philips PCD8544 of the Nokia 5110 and 3310 displays: six banks of 84 columns, over SPI.</summary>
/// <example><code>var paler = new Pcd8544Controller { Contrast = 48, Bias = 4 };</code></example>
public sealed record Pcd8544Controller : Controller
{
    /// <summary>The darkest <see cref="Contrast"/>: 8.46 V, just under the chip's limit. Stay lower in the cold.</summary>
    public const int MaxContrast = 90;

    private static readonly BusInterface Spi = new("spi", BusKind.Spi) { ClockRestsLow = true };

    /// <summary>The drive voltage Vop, in steps of 60 mV from 3.06 V. The best value differs from module to module.</summary>
    public int Contrast { get; init; } = 64;

    /// <summary>The bias system, from 0 (1/11) to 7 (1/4). The datasheet gives 3; some modules look better at 4.</summary>
    public int Bias { get; init; } = 3;

    /// <summary>How steeply the voltage rises in the cold, from 0 (1 mV/K) to 3 (24 mV/K).</summary>
    public int TemperatureSlope { get; init; } = 2;

    /// <inheritdoc/>
    public override string Name => "PCD8544";

    /// <inheritdoc/>
    public override BusKind BusKind => Spi.Kind;

    /// <inheritdoc/>
    public override BusInterface Interface => Spi;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        Number("contrast", Contrast, "LEVEL", $"Vop, from 0 to {MaxContrast}."),
        Number("bias", Bias, "LEVEL", "From 0 (1/11) to 7 (1/4)."),
        Number("slope", TemperatureSlope, "LEVEL", "The temperature slope, from 0 to 3."),
    ];

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size is { Width: <= 84, Height: <= 48 }
        ? FindRangeProblem("contrast", Contrast, MaxContrast)
            ?? FindRangeProblem("bias", Bias, 7)
            ?? FindRangeProblem("slope", TemperatureSlope, 3)
        : $"the size {module.Size} is more than a PCD8544 can drive. Use at most 84x48.";

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, Integer(value)) switch
    {
        ("contrast", { } level) => this with { Contrast = level },
        ("bias", { } level) => this with { Bias = level },
        ("slope", { } level) => this with { TemperatureSlope = level },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new Pcd8544Driver(module, bus, this);
}
