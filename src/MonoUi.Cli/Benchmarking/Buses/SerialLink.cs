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
        board.Wire.Cost = WireCostOf(bus.Cost);
        work(Module.CreateDisplay(bus), () => board.Wire.Traffic with { Writes = bus.Total.Writes });
    }

    public override IBus CreateNullBus()
    {
        using var hardware = new HardwareModule(Module, wiring, new CountingBoard(real));
        return new CountingBus(hardware.Bus.Cost) { CanSelectMany = hardware.Bus.CanSelectMany };
    }

    // The wire counts every byte itself, where a bus gives the cost of a value and of the framing around a run of them.
    private BusCost WireCostOf(BusCost cost)
    {
        if (Module.Controller.Interface.Framing is not { } framing)
        {
            // What a backpack calls a transfer is the one extra byte of a change of register.
            return wiring is BackpackWiring ? new BusCost(Strobe: cost.Transfer) : cost;
        }

        var (byteTime, framingBytes) = (cost.Strobe / framing.BytesPerValue, wiring is I2cWiring ? 2 : 1);
        return new BusCost(byteTime, cost.Transfer - (framingBytes * byteTime));
    }
}
