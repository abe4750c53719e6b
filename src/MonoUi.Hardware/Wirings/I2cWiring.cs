using MonoUi.Controllers.Modules;

namespace MonoUi.Hardware.Wirings;

/// <summary>A controller that is itself on I2C, as on a 4-pin OLED board. The defaults fit one on a Raspberry Pi.</summary>
/// <example><code>using var oled = new HardwareModule(ModuleCatalog.Ssd1306, new I2cWiring());</code></example>
public sealed record I2cWiring : ModuleWiring
{
    private const int SlowestBus = 1000;
    private const int FastestBus = 1_700_000;

    /// <summary>The N of <c>/dev/i2c-N</c>.</summary>
    public int Bus { get; init; } = 1;

    /// <summary>The 7-bit address, as i2cdetect shows it. Null takes the controller's usual one, such as 0x3C.</summary>
    public int? Address { get; init; }

    /// <summary>The pin of the reset line, on a board that has one.</summary>
    public int? Reset { get; init; }

    /// <summary>The clock that the system runs the bus at, in hertz. Null asks the board. It does not set the clock.</summary>
    public int? Frequency { get; init; }

    internal static string List(IEnumerable<int> addresses) =>
        string.Join(" or ", addresses.Select(address => $"0x{address:X2}"));

    internal static string? FindBusProblem(int bus, int? frequency) => frequency switch
    {
        _ when bus < 0 => FormattableString.Invariant($"there is no I2C bus {bus}."),
        < SlowestBus or > FastestBus =>
            FormattableString.Invariant($"the I2C clock of {frequency} Hz is not between {SlowestBus} and {FastestBus} Hz."),
        _ => null,
    };

    internal int AddressFor(LcdModule module) => Address ?? module.Controller.Interface.Addresses[0];

    private protected override bool Suits(BusInterface bus) => bus.Kind == BusKind.I2c;

    private protected override string? FindProblem(LcdModule module) => module.Controller.Interface switch
    {
        { Kind: not BusKind.I2c } => $"it has no I2C bus. {Advice(module)}",
        var bus when !bus.Addresses.Contains(AddressFor(module)) =>
            $"its I2C address is {List(bus.Addresses)}, not 0x{Address:X2}. Boards often print it doubled.",
        _ => FindResetProblem(module, Reset) ?? FindBusProblem(Bus, Frequency),
    };
}
