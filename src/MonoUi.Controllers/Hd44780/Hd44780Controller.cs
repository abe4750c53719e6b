using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Hd44780;

/// <summary>The Hitachi HD44780 and its equals (SPLC780D, KS0066, ST7066): 5x8 cells and eight shapes of one's own.</summary>
/// <remarks>Glass with four rows of more than 20 cells, such as 40x4, has two chips, each with an E line of its own.</remarks>
public sealed record Hd44780Controller : Controller
{
    private static readonly BusInterface EightBits =
        new("8", BusKind.Parallel6800) { HasSelectLines = false, Reset = ResetLine.None };

    private static readonly BusInterface FourBits = EightBits with { Name = "4", IsFourBit = true, TakesBackpack = true };

    /// <summary>The data lines that are wired: 8, or 4 (DB7 to DB4).</summary>
    public int BusWidth { get; init; } = 8;

    /// <summary>The character ROM, which software cannot identify.</summary>
    public Hd44780Rom Rom { get; init; }

    /// <inheritdoc/>
    public override string Name => "HD44780";

    /// <inheritdoc/>
    public override BusKind BusKind => BusKind.Parallel6800;

    /// <inheritdoc/>
    public override BusInterface Interface => BusWidth == 4 ? FourBits : EightBits;

    /// <inheritdoc/>
    public override IReadOnlyList<BusInterface> Interfaces => [EightBits, FourBits];

    /// <inheritdoc/>
    public override Size? CellSize => new Size(5, 8);

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        new("bus", $"{BusWidth}", ["8", "4"], "The data lines that are wired."),
        new("rom", Rom.ToString().ToLowerInvariant(), ["a00", "a02", "cyrillic"], "The character ROM."),
    ];

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("bus", "8" or "4") => this with { BusWidth = value == "8" ? 8 : 4 },
        ("rom", "a00" or "a02" or "cyrillic") => this with { Rom = Enum.Parse<Hd44780Rom>(value, ignoreCase: true) },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size switch
    {
        _ when BusWidth is not (4 or 8) => $"the bus width {BusWidth} is not 4 or 8.",
        _ when !Enum.IsDefined(Rom) => $"the ROM {Rom} is not A00, A02 or Cyrillic.",
        { Height: <= 2 or 4, Width: <= DdramMap.LineLength } or { Height: 3, Width: <= DdramMap.LineLength / 2 } => null,
        var size => $"the size {size} is more than one HD44780 can drive. Use columns and rows, at most 40x2 or 20x4, "
            + "or up to 40x4 on two chips.",
    };

    /// <inheritdoc/>
    protected internal override ChipSelectTable SelectsOf(LcdModule module) =>
        ChipSelectTable.LinePerChip(DdramMap.ChipsFor(module.Size), activeLow: true);

    /// <inheritdoc/>
    protected internal override IEnumerable<ModuleFault> FaultsOf(LcdModule module) =>
        [new("rom", this with { Rom = Rom == Hd44780Rom.A00 ? Hd44780Rom.A02 : Hd44780Rom.A00 }, module)];

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new Hd44780Driver(module, this, bus);
}
