using MonoUi.Controllers.Modules;

namespace MonoUi.Hardware.Wirings;

/// <summary>A module on an SPI bus, with the GPIO pins that its controller needs beside it.</summary>
/// <example><code>var wiring = new SpiWiring { RegisterSelect = 25, Reset = 24 };</code></example>
public sealed record SpiWiring : ModuleWiring
{
    /// <summary>The value of a pin that is not connected, and the default of both.</summary>
    public const int NotWired = -1;

    private const int SlowestClock = 1000;
    private const int FrequencyStep = 100_000;

    /// <summary>The pin of A0, also printed DC or RS. A 3-wire bus has none.</summary>
    public int RegisterSelect { get; init; } = NotWired;

    /// <summary>The pin of the reset line. Most controllers do not start without a pulse on it.</summary>
    public int Reset { get; init; } = NotWired;

    /// <summary>The B of <c>/dev/spidevB.C</c>.</summary>
    public int Bus { get; init; }

    /// <summary>The C of <c>/dev/spidevB.C</c>.</summary>
    public int ChipSelect { get; init; }

    /// <summary>The clock in hertz. Null takes the fastest that the module allows, rounded down.</summary>
    /// <remarks>For a chip that is busy after each value, null takes the clock at which a value lasts that long.</remarks>
    public int? Frequency { get; init; }

    internal int? RegisterSelectPin => RegisterSelect == NotWired ? null : RegisterSelect;

    internal int? ResetPin => Reset == NotWired ? null : Reset;

    internal int FrequencyFor(LcdModule module)
    {
        var limit = LimitOf(module);
        var fastest = limit < FrequencyStep ? limit : limit - (limit % FrequencyStep);

        // At any faster clock, each value would need a transfer of its own and a wait after it.
        var busy = module.Controller.Interface.BusyTime.TotalNanoseconds * module.Slowdown;
        var paced = Math.Max(1, Math.Floor(1e9 * BitsPerValue(module) / busy / SlowestClock)) * SlowestClock;
        return Frequency ?? (int)Math.Min(fastest, paced);
    }

    private protected override bool Suits(BusInterface bus) =>
        bus.Kind == (RegisterSelectPin is null ? BusKind.ThreeWire : BusKind.Spi);

    private protected override string? FindProblem(LcdModule module) => this switch
    {
        _ when !module.Controller.Interfaces.Any(bus => bus.Kind is BusKind.Spi or BusKind.ThreeWire) =>
            $"it has no SPI bus. {Advice(module)}",
        _ when !Suits(module.Controller.Interface) => RegisterSelectPin is null
            ? "its SPI bus needs the A0 line, also printed DC or RS. Give its pin."
            : "its serial bus has no A0 line. Leave that pin out.",
        { Bus: < 0 } or { ChipSelect: < 0 } => FormattableString.Invariant($"there is no SPI device {Bus}.{ChipSelect}."),
        _ when Frequency < SlowestClock || Frequency > LimitOf(module) =>
            FormattableString.Invariant(
                $"the SPI clock of {Frequency} Hz is not from {SlowestClock} to the limit of {LimitOf(module)} Hz."),
        _ => FindResetProblem(module, ResetPin),
    };

    private static int LimitOf(LcdModule module) =>
        (int)Math.Min(int.MaxValue, 1e9 * BitsPerValue(module) / module.ShortestStrobe);

    private static int BitsPerValue(LcdModule module) => 8 * (module.Controller.Interface.Framing?.BytesPerValue ?? 1);
}
