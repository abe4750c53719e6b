using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Paged;

/// <summary>A page-addressed OLED controller, which its board straps for I2C or for SPI.</summary>
public abstract record OledController : PagedController
{
    private static readonly BusInterface I2c = new("i2c", BusKind.I2c);
    private static readonly BusInterface Spi = new("spi", BusKind.Spi) { Reset = ResetLine.Optional };

    private protected OledController() => (Mirror, Flip, Contrast) = (true, true, 0x7F);

    /// <summary>Whether the board is strapped for I2C rather than SPI. A wiring sets it by itself.</summary>
    public bool UsesI2c { get; init; }

    /// <summary>Whether the rows go to the COM pins in order (DA 02) rather than to the two sides in turn (DA 12).</summary>
    /// <remarks>Null takes what is usual for glass of the module's size.</remarks>
    public bool? SequentialRows { get; init; }

    /// <inheritdoc/>
    public sealed override BusKind BusKind => Interface.Kind;

    /// <inheritdoc/>
    public sealed override BusInterface Interface => Interfaces[UsesI2c ? 0 : 1];

    /// <inheritdoc/>
    public override IReadOnlyList<BusInterface> Interfaces => Buses;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        new("bus", Interface.Name, ["i2c", "spi"], "The bus that the board is strapped for."),
        .. base.Options,
        new(
            "rows",
            SequentialRows switch { true => "sequential", false => "alternate", null => "auto" },
            ["auto", "alternate", "sequential"],
            "How the rows are wired (DA 12 or 02)."),
    ];

    internal override int MaxContrast => byte.MaxValue;

    private protected static IReadOnlyList<BusInterface> Buses { get; } = [I2c, Spi];

    /// <summary>Whether the module's rows are wired in order: <see cref="SequentialRows"/>, or else what is usual.</summary>
    public virtual bool HasSequentialRows(LcdModule module) => SequentialRows ?? false;

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("bus", "i2c" or "spi") => this with { UsesI2c = value == "i2c" },
        ("rows", "auto") => this with { SequentialRows = null },
        ("rows", "alternate" or "sequential") => this with { SequentialRows = value == "sequential" },
        _ => base.WithOption(name, value),
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<ModuleFault> FaultsOf(LcdModule module) =>
        [.. base.FaultsOf(module), new("rows", this with { SequentialRows = !HasSequentialRows(module) }, module)];
}
