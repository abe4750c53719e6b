using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Displays;

namespace MonoUi.Controllers.St7920;

/// <summary>The Sitronix ST7920 of the "12864B" modules and of many 3D printers: rows of 16-dot words.</summary>
/// <example><code>var lcd = ModuleCatalog.St7920 with { Controller = new St7920Controller { Scrolls = true } };</code></example>
public sealed record St7920Controller : Controller
{
    private const int MostBusyMicroseconds = 1000;

    // One sync byte, with RS in bit 1, serves a run of values.
    private static readonly BusInterface SerialLines = new("serial", BusKind.ThreeWire)
    {
        Framing = new(CommandHeader: 0xF8, DataHeader: 0xFA) { SplitsNibbles = true },
        ClockRestsLow = true,
    };

    private static readonly BusInterface ParallelLines = new("parallel", BusKind.Parallel6800)
    {
        HasSelectLines = false,
        Timing = new()
        {
            Cycle = 1200,
            StrobeActive = 140,
            AddressSetup = 10,
            AddressHold = 20,
            DataSetup = 40,
            DataHold = 20,
            ReadDelay = 100,
            ResetPulse = 10_000,
        },
    };

    /// <summary>Whether the PSB pin is high, which chooses the 8-bit parallel bus instead of the serial one.</summary>
    public bool IsParallel { get; init; }

    /// <summary>Whether the fast planner may move the scroll address. Its effect on graphics is unconfirmed.</summary>
    public bool Scrolls { get; init; }

    /// <summary>How long the chip is busy after each byte. The datasheet says 72 µs; many chips take less.</summary>
    public int BusyMicroseconds { get; init; } = 72;

    /// <inheritdoc/>
    public override string Name => "ST7920";

    /// <inheritdoc/>
    public override BusKind BusKind => Interface.Kind;

    /// <inheritdoc/>
    public override BusInterface Interface => (IsParallel ? ParallelLines : SerialLines) with { BusyTime = BusyTime };

    /// <inheritdoc/>
    public override IReadOnlyList<BusInterface> Interfaces =>
        [SerialLines with { BusyTime = BusyTime }, ParallelLines with { BusyTime = BusyTime }];

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        new("bus", Interface.Name, ["serial", "parallel"], "The bus that the PSB pin chooses."),
        OptionText.Switch("scroll", Scrolls, "Scrolls and keeps screens in spare RAM. It is unconfirmed."),
        OptionText.Number("busy", BusyMicroseconds, "MICROSECONDS", "How long the chip is busy after each byte."),
    ];

    /// <inheritdoc/>
    public override IReadOnlyList<PlannerTrick> Tricks => Scrolls
        ? [new("scroll address", PictureChange.Scroll), new("word wrap", PictureChange.Scroll)]
        : [new("word wrap", PictureChange.Scroll)];

    private TimeSpan BusyTime => TimeSpan.FromMicroseconds(BusyMicroseconds);

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("bus", "serial" or "parallel") => this with { IsParallel = value == "parallel" },
        ("scroll", "off" or "on") => this with { Scrolls = value == "on" },
        ("busy", _) when OptionText.Integer(value) is { } time => this with { BusyMicroseconds = time },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size switch
    {
        { Width: <= 256, Height: <= 32 } or { Width: <= 128, Height: <= 64 } =>
            OptionText.FindRangeProblem("busy time", BusyMicroseconds, MostBusyMicroseconds),
        var size => $"the size {size} is more than one ST7920 can drive. Use at most 128x64 or 256x32.",
    };

    /// <inheritdoc/>
    protected internal override ChipSelectTable SelectsOf(LcdModule module) => ChipSelectTable.LinePerChip(1, activeLow: false);

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new St7920Driver(module, this, bus);
}
