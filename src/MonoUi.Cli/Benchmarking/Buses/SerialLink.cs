using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Hardware;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Cli.Benchmarking.Buses;

/// <summary>The SPI or I2C bus that drives real modules, on a board that only counts and keeps time.</summary>
internal sealed class SerialLink(string name, LcdModule module, ModuleWiring wiring, Board? real = null) : Link(name, module)
{
    public override void Use(TimeSpan callTime, Action<IDisplay, Func<Traffic>> work)
    {
        var board = new CountingBoard(real) { GpioCallTime = callTime };
        using var hardware = new HardwareModule(Module, wiring, board);
        var bus = new CountingBus(hardware.Bus);

        // A backpack's cost is a strobe's. What it calls a transfer is the one extra byte of a change of register.
        board.Wire.Cost = wiring is BackpackWiring ? new BusCost(Strobe: bus.Cost.Transfer) : bus.Cost;
        work(Module.CreateDisplay(bus), () => board.Wire.Traffic with { Writes = bus.Total.Writes });
    }

    public override IBus CreateNullBus()
    {
        using var hardware = new HardwareModule(Module, wiring, new CountingBoard(real));
        return new CountingBus(hardware.Bus.Cost) { CanSelectMany = hardware.Bus.CanSelectMany };
    }
}
