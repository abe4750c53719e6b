using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Controllers.T6963C;

/// <summary>The Toshiba T6963C: rows of bytes in external RAM, with a text plane.</summary>
public sealed record T6963CController : Controller
{
    private const int MaxColumns = 80;
    private const int MaxHeight = 128;

    private static readonly BusInterface Parallel =
        new("parallel", BusKind.Parallel8080) { CommandIsHigh = true, PrefersPolling = true };

    /// <summary>The dots a byte, which the FS pin sets: 6 when it is open or high, 8 when it is low.</summary>
    public int FontWidth { get; init; } = 6;

    /// <summary>The size of the RAM on the board. The driver stays inside it.</summary>
    public int RamBytes { get; init; } = 4096;

    /// <summary>Whether the module is driven as a character panel, through the text plane.</summary>
    public bool TextMode { get; init; }

    /// <inheritdoc/>
    public override string Name => "T6963C";

    /// <inheritdoc/>
    public override BusKind BusKind => Parallel.Kind;

    /// <inheritdoc/>
    public override BusInterface Interface => Parallel;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        new("fs", $"{FontWidth}", ["6", "8"], "The dots a byte, as the FS pin sets them."),
        new("ram", $"{RamBytes / 1024}k", ["4k", "8k", "32k"], "The RAM on the board."),
        new("mode", TextMode ? "text" : "graphic", ["graphic", "text"], "Dots, or character cells."),
    ];

    /// <inheritdoc/>
    public override IReadOnlyList<PlannerTrick> Tricks =>
        TextMode ? [] : [new("moved home", PictureChange.Scroll), new("tiles", PictureChange.Digits)];

    /// <summary>The whole cells that fit on glass of this many dots.</summary>
    internal Size TextSizeOf(Size dots) => new(dots.Width / FontWidth, dots.Height / RamLayout.CellHeight);

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("fs", "6" or "8") => this with { FontWidth = value == "6" ? 6 : 8 },
        ("ram", "4k") => this with { RamBytes = 4096 },
        ("ram", "8k") => this with { RamBytes = 8192 },
        ("ram", "32k") => this with { RamBytes = 32768 },
        ("mode", "graphic" or "text") => this with { TextMode = value == "text" },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size switch
    {
        _ when FontWidth is not (6 or 8) => $"the font width {FontWidth} is not 6 or 8.",
        _ when RamBytes is < 4096 or > 65536 || !int.IsPow2(RamBytes) =>
            $"the RAM size {RamBytes} is not a power of two from 4096 to 65536.",
        var size when size.Width > MaxColumns * FontWidth || size.Height > MaxHeight =>
            $"the size {size} is more than a single-scan T6963C can drive. Use at most {MaxColumns * FontWidth}x{MaxHeight}.",
        var size when TextMode && TextSizeOf(size).IsEmpty => $"the size {size} has no room for a cell of {FontWidth}x8 dots.",
        _ when TextMode && module.Rotation != Rotation.None => "text mode cannot be rotated. Use mode=graphic or rotate=0.",
        var size when !TextMode && RowPacker.LayoutOf(size, FontWidth).Length is var bytes && bytes > RamBytes =>
            $"a frame of {size} at fs={FontWidth} takes {bytes} bytes, more than the RAM's {RamBytes}. Set the option ram.",
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<ModuleFault> FaultsOf(LcdModule module) =>
        [new("font-select", this with { FontWidth = FontWidth == 6 ? 8 : 6 }, module)];

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) =>
        TextMode ? new T6963CTextDriver(module, this, bus) : new T6963CGraphicDriver(module, this, bus);
}
