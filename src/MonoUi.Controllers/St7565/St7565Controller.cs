using System.Globalization;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;
using MonoUi.Displays;

namespace MonoUi.Controllers.St7565;

/// <summary>The Sitronix ST7565 and ST7567, and the UC1701 that takes the same commands: 132 columns, over SPI.</summary>
/// <remarks>The chip says nothing of its glass: each module needs its own directions, bias, ratio and contrast.</remarks>
/// <example><code>var dogm128 = new St7565Controller { Mirror = true, Ratio = 6.5, Contrast = 24 };</code></example>
public sealed record St7565Controller : PagedController
{
    private const double HighestVolts = 13;
    private const int HighestVolume = 63;

    private static readonly BusInterface Spi = new("spi", BusKind.Spi);
    private static readonly string[] Ratios = ["3", "3.5", "4", "4.5", "5", "5.5", "6", "6.5"];

    /// <summary>Creates a chip with the contrast that it has after a reset.</summary>
    public St7565Controller() => Contrast = 32;

    /// <summary>Whether it is an ST7567, which has no static indicator.</summary>
    public bool IsSt7567 { get; init; }

    /// <summary>The bias of the glass: 9 for 1/9 (command A2) or 7 for 1/7 (A3). The wrong one greys the background.</summary>
    public int Bias { get; init; } = 9;

    /// <summary>The regulator's ratio, from 3 to 6.5 in halves (commands 20 to 27): the coarse contrast.</summary>
    public double Ratio { get; init; } = 5;

    /// <inheritdoc/>
    public override string Name => IsSt7567 ? "ST7567" : "ST7565";

    /// <inheritdoc/>
    public override BusKind BusKind => Spi.Kind;

    /// <inheritdoc/>
    public override BusInterface Interface => Spi;

    /// <inheritdoc/>
    public override IReadOnlyList<ModuleOption> Options =>
    [
        .. base.Options,
        new("bias", $"{Bias}", ["9", "7"], "A bias of 1/9 (A2) or 1/7 (A3)."),
        new("ratio", RatioText, Ratios, "The coarse contrast (20 to 27)."),
    ];

    // The drive voltage is 2.1 V times the ratio times (99 + volume) / 162.
    internal override int MaxContrast => (int)Math.Min(HighestVolume, (HighestVolts * 162 / (2.1 * Ratio)) - 99);

    private protected override int RamColumns => 132;

    private string RatioText => Ratio.ToString(CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    protected internal override string? FindProblem(LcdModule module) => this switch
    {
        { Bias: not (7 or 9) } => $"the bias {Bias} is not 9 or 7.",
        _ when !Ratios.Contains(RatioText) => $"the ratio {RatioText} is not from 3 to 6.5 in halves.",
        _ => base.FindProblem(module),
    };

    /// <inheritdoc/>
    protected internal override Controller? WithOption(string name, string value) => (name, value) switch
    {
        ("bias", "9" or "1/9") => this with { Bias = 9 },
        ("bias", "7" or "1/7") => this with { Bias = 7 },
        ("ratio", _) when double.TryParse(value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var ratio) =>
            this with { Ratio = ratio },
        _ => base.WithOption(name, value),
    };

    /// <inheritdoc/>
    protected internal override IDisplay CreateDisplay(LcdModule module, IBus bus) => new St7565Driver(module, bus, this);
}
