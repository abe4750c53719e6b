namespace MonoUi.Controllers.Modules;

/// <summary>One way to wire a controller: its lines, and how bytes travel on them. The defaults are the usual ones.</summary>
/// <param name="Name">The value of the controller's option <c>bus</c> that chooses it, such as <c>spi</c>.</param>
/// <param name="Kind">The kind of bus.</param>
/// <example><code>var spi = new BusInterface("spi", BusKind.Spi) { Reset = ResetLine.Optional };</code></example>
public sealed record BusInterface(string Name, BusKind Kind)
{
    private static readonly BusTiming I2cFastMode =
        new() { Cycle = 2500, StrobeActive = 600, StrobeIdle = 1300, DataSetup = 100, ResetPulse = 10_000 };

    private static readonly int[] UsualAddresses = [0x3C, 0x3D];

    /// <summary>Whether the bus has a data line for each bit, or for each bit of a nibble.</summary>
    public bool IsParallel => Kind is BusKind.Parallel6800 or BusKind.Parallel8080;

    /// <summary>Whether a parallel bus has DB7 to DB4 alone, so that each byte takes two strobes.</summary>
    public bool IsFourBit { get; init; }

    /// <summary>Whether the register line is high for a command. On most controllers it is high for data.</summary>
    public bool CommandIsHigh { get; init; }

    /// <summary>Whether select lines choose the chips. Without them, each chip on a 6800 bus has an E line of its own.</summary>
    public bool HasSelectLines { get; init; } = Kind != BusKind.I2c;

    /// <summary>Whether there is a reset pin, and whether it must be wired.</summary>
    public ResetLine Reset { get; init; } = Kind == BusKind.Spi ? ResetLine.Required : ResetLine.Optional;

    /// <summary>Whether the datasheet asks for a status check before each write. An emulated bus then allows reads.</summary>
    public bool PrefersPolling { get; init; }

    /// <summary>Whether an I2C backpack can drive these four data lines, RS and E.</summary>
    public bool TakesBackpack { get; init; }

    /// <summary>Whether the serial clock rests low (SPI mode 0) instead of high (mode 3).</summary>
    public bool ClockRestsLow { get; init; }

    /// <summary>What names the register on I2C and on three wires; null where a line does.</summary>
    public SerialFraming? Framing { get; init; } = Kind == BusKind.I2c ? SerialFraming.ControlByte : null;

    /// <summary>The 7-bit I2C addresses that the chip can be strapped to, the usual one first.</summary>
    public IReadOnlyList<int> Addresses { get; init; } = Kind == BusKind.I2c ? UsualAddresses : [];

    /// <summary>What the chip needs after every value, if anything. A serial clock defaults to one that takes as long.</summary>
    public TimeSpan BusyTime { get; init; }

    /// <summary>Timing that replaces <see cref="LcdModule.Timing"/> on this bus. On I2C it is that of 400 kHz.</summary>
    public BusTiming? Timing { get; init; } = Kind == BusKind.I2c ? I2cFastMode : null;

    /// <summary>The interface of a controller that states nothing but its <see cref="Controller.BusKind"/>.</summary>
    internal static BusInterface Usual(BusKind kind) => new(
        kind switch { BusKind.Spi => "spi", BusKind.ThreeWire => "serial", BusKind.I2c => "i2c", _ => "parallel" }, kind);
}
