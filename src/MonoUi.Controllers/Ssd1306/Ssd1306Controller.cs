using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;
using MonoUi.Displays;

namespace MonoUi.Controllers.Ssd1306;

/// <summary>The Solomon Systech SSD1306 and SSD1309, and the SSD1315 that many boards carry in the SSD1306's place.</summary>
/// <example><code>var dim = ModuleCatalog.Ssd1306 with { Controller = new Ssd1306Controller { Contrast = 16 } };</code></example>
public sealed record Ssd1306Controller : OledController
{
    private const int FewestRows = 16;

    private static readonly BusInterface[] BusesWithReset = [.. Buses.Select(bus => bus with { Reset = ResetLine.Required })];

    /// <summary>Whether it is an SSD1309, which has no charge pump and stays dark without a reset pulse.</summary>
    public bool IsSsd1309 { get; init; }

    /// <summary>Whether the chip makes its own reference current (AD 30), as the 0.42-inch boards need.</summary>
    public bool InternalReference { get; init; }

    /// <inheritdoc/>
    public override string Name => IsSsd1309 ? "SSD1309" : "SSD1306";

    /// <inheritdoc/>
    public override IReadOnlyList<BusInterface> Interfaces => IsSsd1309 ? BusesWithReset : Buses;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options => IsSsd1309
        ? base.Options
        : [.. base.Options, OptionText.Switch("iref", InternalReference, "The chip's own reference current (AD 30).")];

    /// <inheritdoc/>
    public override IReadOnlyList<PlannerTrick> Tricks => [.. base.Tricks, new("windows", PictureChange.Bars)];

    private protected override int RamColumns => Ssd1306Driver.RamColumns;

    /// <inheritdoc/>
    /// <remarks>Long and low glass, such as 128x32 and 96x16, is usually wired so.</remarks>
    public override bool HasSequentialRows(LcdModule module) => SequentialRows ?? module.Size is { Width: >= 96, Height: <= 32 };

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size switch
    {
        { Height: < FewestRows } => $"an {Name} scans at least {FewestRows} rows, not {module.Size.Height}.",
        _ when IsSsd1309 && InternalReference => "an SSD1309 has no internal reference current.",
        _ => base.FindProblem(module),
    };

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("iref", "off" or "on") => this with { InternalReference = value == "on" },
        _ => base.WithOption(name, value),
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<ModuleFault> FaultsOf(LcdModule module)
    {
        var impostor = ModuleCatalog.Find("sh1106");
        var misnamed = new ModuleFault("sh1106", module, module with { Controller = impostor.Controller })
        {
            Hint = "No left edge?\nUse module sh1106",
        };
        return module.Size == impostor.Size && !IsSsd1309 ? [.. base.FaultsOf(module), misnamed] : base.FaultsOf(module);
    }

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new Ssd1306Driver(module, bus, this);
}
