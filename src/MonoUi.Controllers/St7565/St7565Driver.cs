using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;

namespace MonoUi.Controllers.St7565;

/// <summary>The start line moves only on glass of 64 rows: how the lines wrap behind shorter glass is unconfirmed.</summary>
internal sealed class St7565Driver(LcdModule module, IBus bus, St7565Controller controller)
    : ScanDriver(module, bus, controller, new PagedChip { HasStartLine = module.Size.Height == PageRam.Lines })
{
    private const int SetRatio = 0x20;
    private const int BoosterOn = 0x2C;
    private const int RegulatorOn = 0x2E;
    private const int SuppliesOn = 0x2F;
    private const int NinthBias = 0xA2;
    private const int SeventhBias = 0xA3;

    // In milliseconds. The wait after a reset is the UC1701's, which is the longest.
    private const int ResetTime = 5;
    private const int SupplyTime = 50;
    private const int DrainTime = 250;

    private readonly St7565Controller _controller = controller;

    // Every dot on while the display is off is the chip's sleep.
    protected override void SendShutdown()
    {
        SendPower(false);
        Send(ScanCommands.AllDotsOn);
        Wait(DrainTime);
    }

    private protected override void SendStartUp()
    {
        Bus.Reset();
        Wait(ResetTime);
        FinishCommand(mostParameters: 1);
        SendPower(false);
        SendDrive();
        Send(BoosterOn);
        Send(RegulatorOn);
        Send(SuppliesOn);
        Wait(SupplyTime);
    }

    private protected override void SendSettings()
    {
        FinishCommand(mostParameters: 1);
        SendDrive();
        Send(SuppliesOn);
    }

    // The chip has no register for an offset, so the start line carries it.
    private protected override void SendStartLine() =>
        Send(ScanCommands.SetStartLine | ((StartLine + _controller.RowOffset) % PageRam.Lines));

    private void SendDrive()
    {
        Send(_controller.Bias == 9 ? NinthBias : SeventhBias);
        SendScan();
        Send(SetRatio | (int)((_controller.Ratio - 3) * 2));
    }
}
