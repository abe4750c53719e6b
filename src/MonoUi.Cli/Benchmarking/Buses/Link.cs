using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Cli.Benchmarking.Buses;

/// <summary>A module on one of the buses that it can be wired by.</summary>
internal abstract class Link(string name, LcdModule module)
{
    private const string Wired = "wired";
    private const int SlowSpi = 1_000_000;
    private const int StandardI2c = 100_000;
    private const int FastI2c = 400_000;

    public string Name => name;

    /// <summary>The module with its option <c>bus</c> set to this one.</summary>
    public LcdModule Module => module;

    /// <summary>Each bus of the controller. A module that is set to four data lines is not tried on eight.</summary>
    public static IEnumerable<Link> AllFor(LcdModule module) => module.Controller.Interfaces
        .Where(bus => bus.IsFourBit || !module.Controller.Interface.IsFourBit)
        .SelectMany(bus => Over(module.WithInterface(bus)));

    /// <summary>The model of a user's own wiring.</summary>
    public static Link Of(LcdModule module, ModuleWiring wiring, Board board) => wiring is ParallelWiring parallel
        ? new ParallelLink(Wired, wiring.Fit(module), parallel.Poll)
        : new SerialLink(Wired, wiring.Fit(module), wiring with { Backlight = null }, board);

    /// <summary>Lends a new driver on this bus, and a way to read the traffic so far.</summary>
    /// <param name="callTime">What a GPIO call takes; zero for ideal pins.</param>
    /// <param name="work">Takes the driver.</param>
    public abstract void Use(TimeSpan callTime, Action<IDisplay, Func<Traffic>> work);

    /// <summary>A bus that takes no time, on which a planner decides as it would on this one.</summary>
    public abstract IBus CreateNullBus();

    private static IEnumerable<Link> Over(LcdModule module) => module.Controller.Interface switch
    {
        { TakesBackpack: true } when ChipSelectTable.For(module).Chips == 1 => OverFourLines(module),
        { IsParallel: true } bus => OverPins(bus.IsFourBit ? "4bit" : "parallel", module),
        { Kind: BusKind.I2c } => OverI2c(module),
        { Kind: BusKind.ThreeWire } => [new SerialLink("serial", module, new SpiWiring { Reset = 1 })],
        _ => OverSpi(module),
    };

    private static IEnumerable<Link> OverI2c(LcdModule module) =>
    [
        new SerialLink("i2c-100k", module, new I2cWiring { Reset = 1, Frequency = StandardI2c }),
        new SerialLink("i2c-400k", module, new I2cWiring { Reset = 1, Frequency = FastI2c }),
    ];

    private static IEnumerable<Link> OverPins(string name, LcdModule module) =>
        [new ParallelLink(name, module, polls: false), new ParallelLink($"{name}-polled", module, polls: true)];

    private static IEnumerable<Link> OverFourLines(LcdModule module) =>
    [
        .. OverPins("4bit", module),
        new SerialLink("i2c-100k", module, new BackpackWiring { Backpack = Backpack.Pcf8574, Frequency = StandardI2c }),
        new SerialLink("i2c-400k", module, new BackpackWiring { Backpack = Backpack.Mcp23008, Frequency = FastI2c }),
    ];

    private static IEnumerable<Link> OverSpi(LcdModule module)
    {
        var wiring = new SpiWiring { RegisterSelect = 0, Reset = 1 };
        yield return new SerialLink("spi", module, wiring);
        if (module.ShortestStrobe < 8e9 / SlowSpi)
        {
            yield return new SerialLink("spi-1m", module, wiring with { Frequency = SlowSpi });
        }
    }
}
