using MonoUi.Controllers.Modules;
using static MonoUi.Controllers.Modules.OptionText;

namespace MonoUi.Controllers.Paged;

/// <summary>What small OLED and chip-on-glass controllers share: eight pages, a start line and two scan directions.</summary>
/// <remarks>The settings say how the glass is bonded to the chip, which differs from module to module.</remarks>
public abstract record PagedController : Controller
{
    private const int OffsetError = 4;

    private protected PagedController()
    {
    }

    /// <summary>The first RAM column on the glass.</summary>
    public int ColumnOffset { get; init; }

    /// <summary>How many lines the scan is shifted by to meet the glass, from 0 to 63.</summary>
    public int RowOffset { get; init; }

    /// <summary>Whether the picture is upright with the columns reversed: command A1 rather than A0.</summary>
    public bool Mirror { get; init; }

    /// <summary>Whether the picture is upright with the rows reversed: command C8 rather than C0.</summary>
    public bool Flip { get; init; }

    /// <summary>The parameter of command 81: the brightness of an OLED, or the drive voltage of an LCD.</summary>
    public int Contrast { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        Number("contrast", Contrast, "LEVEL", $"From 0 to {MaxContrast}."),
        Number("offset", ColumnOffset, "COLUMN", "The first RAM column on the glass."),
        Number("row-offset", RowOffset, "LINES", "Shifts the scan to meet the glass, 0 to 63."),
        Switch("mirror", Mirror, "Reverses the columns (A1)."),
        Switch("flip", Flip, "Reverses the rows (C8)."),
    ];

    /// <inheritdoc/>
    public override IReadOnlyList<PlannerTrick> Tricks => [new("start line", PictureChange.Scroll)];

    internal abstract int MaxContrast { get; }

    private protected abstract int RamColumns { get; }

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => module.Size switch
    {
        var size when size.Width > RamColumns || size.Height > PageRam.Lines =>
            $"the size {size} is more than an {Name} can drive. Use at most {RamColumns}x{PageRam.Lines}.",
        var size => FindRangeProblem("offset", ColumnOffset, RamColumns - size.Width)
            ?? FindRangeProblem("row-offset", RowOffset, PageRam.Lines - 1)
            ?? FindRangeProblem("contrast", Contrast, MaxContrast),
    };

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("contrast", _) when Integer(value) is { } level => this with { Contrast = level },
        ("offset", _) when Integer(value) is { } column => this with { ColumnOffset = column },
        ("row-offset", _) when Integer(value) is { } lines => this with { RowOffset = lines },
        ("mirror", "off" or "on") => this with { Mirror = value == "on" },
        ("flip", "off" or "on") => this with { Flip = value == "on" },
        _ => null,
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<ModuleFault> FaultsOf(LcdModule module)
    {
        yield return new("mirror", this with { Mirror = !Mirror }, module);
        yield return new("flip", this with { Flip = !Flip }, module);
        yield return new("row-offset", this with { RowOffset = (RowOffset + (PageRam.Lines / 2)) % PageRam.Lines }, module);
        if (RamColumns - module.Size.Width is > 0 and var spare)
        {
            var wrong = ColumnOffset > 0 ? Math.Max(0, ColumnOffset - OffsetError) : Math.Min(spare, OffsetError);
            yield return new("offset", this with { ColumnOffset = wrong }, module);
        }
    }
}
