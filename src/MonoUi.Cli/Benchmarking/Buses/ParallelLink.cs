using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Hardware.Boards;

namespace MonoUi.Cli.Benchmarking.Buses;

/// <summary>Parallel pins, priced as the real bus prices them. The emulator answers a driver that polls.</summary>
internal sealed class ParallelLink(string name, LcdModule module, bool polls) : Link(name, module)
{
    public override void Use(TimeSpan callTime, Action<IDisplay, Func<Traffic>> work)
    {
        var cost = GpioCost.OfParallel(Module, callTime, polls);
        var bus = polls ? new CountingBus(new PacedBus(new EmulatedModule(Module).Bus, cost)) : new CountingBus(cost);
        work(Module.CreateDisplay(bus), () => TrafficOf(bus.Total));
    }

    public override CountingBus CreateNullBus() => new(new BusCost(Module.ShortestStrobe));

    private Traffic TrafficOf(BusCounts counts)
    {
        var writesPerByte = Module.Controller.Interface.IsFourBit ? 2 : 1;
        return new Traffic(counts.Writes, counts.Writes / writesPerByte, counts.Transfers, counts.Reads, counts.BusTime);
    }
}
