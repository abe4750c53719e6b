using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Displays;

namespace MonoUi.Controllers.Ks0108;

/// <summary>The Samsung KS0108 and its equals (NT7108, HD61202): a chip for every 64 columns.</summary>
public sealed record Ks0108Controller : Controller
{
    /// <summary>Whether a low select line chooses a chip. The board decides; high is the usual level.</summary>
    public bool SelectActiveLow { get; init; }

    /// <inheritdoc/>
    public override string Name => "KS0108";

    /// <inheritdoc/>
    public override BusKind BusKind => BusKind.Parallel6800;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        new("cs", SelectActiveLow ? "low" : "high", ["high", "low"], "The level that selects a chip."),
    ];

    /// <inheritdoc/>
    public override IReadOnlyList<PlannerTrick> Tricks =>
    [
        new("start line", PictureChange.Scroll),
        new("column wrap", PictureChange.Edges),
        new("shared strobes", PictureChange.Twins),
    ];

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("cs", "high" or "low") => this with { SelectActiveLow = value == "low" },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size is { Width: <= 192, Height: <= 64 }
        ? null
        : $"the size {module.Size} is more than three KS0108 chips can drive. Use at most 192x64.";

    /// <inheritdoc/>
    protected internal override ChipSelectTable SelectsOf(LcdModule module) =>
        ChipSelectTable.LinePerChip((module.Size.Width + ChipRam.Columns - 1) / ChipRam.Columns, SelectActiveLow);

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new Ks0108Driver(module, bus);
}
