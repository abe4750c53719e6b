using System.Globalization;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;

namespace MonoUi.Controllers.St7586S;

/// <summary>The Sitronix ST7586S: three dots a byte, in windows, over SPI.</summary>
public sealed record St7586SController : Controller
{
    /// <summary>The palest <see cref="Contrast"/>: 10.0 V.</summary>
    public const int MinContrast = -26;

    /// <summary>The darkest <see cref="Contrast"/>: 11.92 V.</summary>
    public const int MaxContrast = 22;

    internal const int RamColumns = 128;
    internal const int RamRows = 160;
    internal const int DotsPerColumn = 3;

    private const int OffsetError = 8;

    /// <summary>Whether it drives four shades. The gray quality of the catalogue's module is unconfirmed.</summary>
    public bool Gray { get; init; }

    /// <summary>Whether the first and the third dot of each byte change places on this glass.</summary>
    public bool SwapDots { get; init; }

    /// <summary>Whether the glass is wired right to left.</summary>
    public bool Mirror { get; init; }

    /// <summary>The first RAM column on the glass. A column is three dots.</summary>
    public int ColumnOffset { get; init; } = 24;

    /// <summary>Steps of 40 mV from the nominal drive voltage of 11.04 V. More is darker.</summary>
    public int Contrast { get; init; }

    /// <inheritdoc/>
    public override string Name => "ST7586S";

    /// <inheritdoc/>
    public override BusKind BusKind => BusKind.Spi;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        new("gray", Gray ? "on" : "off", ["off", "on"], "Four shades instead of two."),
        new("order", SwapDots ? "swapped" : "normal", ["normal", "swapped"], "The order of the three dots in a byte."),
        new("mirror", Mirror ? "on" : "off", ["off", "on"], "Glass that is wired right to left."),
        new("offset", $"{ColumnOffset}", ["COLUMN"], "The first RAM column on the glass, 0 to 127."),
        new("contrast", Contrast.ToString(CultureInfo.InvariantCulture), ["STEPS"], "From -26, the palest, to 22."),
    ];

    /// <inheritdoc/>
    public override IReadOnlyList<PlannerTrick> Tricks => [new("kept windows", PictureChange.Bars)];

    internal static int ColumnsFor(int dots) => (dots + DotsPerColumn - 1) / DotsPerColumn;

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size switch
    {
        { Width: > RamColumns * DotsPerColumn } or { Height: > RamRows } =>
            $"the size {module.Size} is more than an ST7586S can drive. Use at most 384x160.",
        var size when RamColumns - ColumnsFor(size.Width) is var most && (ColumnOffset < 0 || ColumnOffset > most) =>
            FormattableString.Invariant($"the offset {ColumnOffset} puts dots outside the RAM. Use an offset from 0 to {most}."),
        _ when Contrast is < MinContrast or > MaxContrast => FormattableString.Invariant(
            $"the contrast {Contrast} is not safe for the glass. Use {MinContrast} to {MaxContrast}."),
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("gray", "off" or "on") => this with { Gray = value == "on" },
        ("order", "normal" or "swapped") => this with { SwapDots = value == "swapped" },
        ("mirror", "off" or "on") => this with { Mirror = value == "on" },
        ("offset", _) when OptionText.Integer(value) is { } column => this with { ColumnOffset = column },
        ("contrast", _) when OptionText.Integer(value) is { } steps => this with { Contrast = steps },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<ModuleFault> FaultsOf(LcdModule module) =>
    [
        new("dot-order", this with { SwapDots = !SwapDots }, module),
        new("mirror", this with { Mirror = !Mirror }, module),
        new("offset", this with { ColumnOffset = ColumnOffset + ((ColumnOffset < OffsetError ? 1 : -1) * OffsetError) }, module),
    ];

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new St7586SDriver(module, this, bus);
}
