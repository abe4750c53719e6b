using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;

namespace MonoUi.Controllers.Sh1106;

internal sealed class Sh1106Driver(LcdModule module, IBus bus, Sh1106Controller controller)
    : OledDriver(module, bus, controller, new PagedChip { HasStartLine = true })
{
    private const int PumpAtEightVolts = 0x32;
    private const int SetPump = 0xAD;
    private const byte PumpOn = 0x8B;

    protected override void SendShutdown()
    {
        SendPower(false);
        Wait(SupplyTime);
    }

    private protected override void SendStartUp()
    {
        PulseReset();
        FinishCommand(mostParameters: 1);
        SendPower(false);
        SendSettings();
        Wait(SupplyTime);
    }

    private protected override void SendSettings()
    {
        FinishCommand(mostParameters: 1);
        Send(PumpAtEightVolts);
        Send(SetPump, PumpOn);
        SendPanel(clock: 0x50, precharge: 0x22, deselectLevel: 0x35);
    }
}
