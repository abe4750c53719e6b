using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;

namespace MonoUi.Controllers.Pcd8544;

/// <summary>Never relies on the wrap after column 83, which fails on the larger chip that some of these modules carry.</summary>
internal sealed class Pcd8544Driver(LcdModule module, IBus bus, Pcd8544Controller controller) : PagedDriver(
    module, bus, new PagedChip { Pages = Banks, ColumnBytes = 1 }, controller.Contrast, Pcd8544Controller.MaxContrast)
{
    private const int Banks = 6;
    private const int Columns = 84;

    // Function sets. Each also selects horizontal addressing.
    private const int BasicTable = 0x20;
    private const int ExtendedTable = 0x21;
    private const int PowerDown = 0x24;

    // The basic table.
    private const int Blank = 0x08;
    private const int Normal = 0x0C;
    private const int SetBank = 0x40;
    private const int SetColumn = 0x80;

    // The extended table.
    private const int SetSlope = 0x04;
    private const int SetBias = 0x10;
    private const int SetVoltage = 0x80;

    protected override void SendPower(bool on) => Send(on ? Normal : Blank);

    // The datasheet promises its power-down current only with the RAM cleared.
    protected override void SendShutdown()
    {
        SendPower(false);
        for (var bank = 0; bank < Banks; bank++)
        {
            SendPage(bank);
            SendColumn(0);
            Bus.Write(Register.Data, new byte[Columns]);
        }

        Send(PowerDown);
    }

    private protected override void SendStartUp()
    {
        Bus.Reset();
        SendSettings();
        SendPower(false);
    }

    private protected override void SendSettings()
    {
        Send(ExtendedTable);
        Send(SetSlope | controller.TemperatureSlope);
        Send(SetBias | controller.Bias);
        Send(SetVoltage | Contrast);
        Send(BasicTable);
    }

    private protected override void SendContrast() => SendSettings();

    private protected override void SendPage(int page) => Send(SetBank | page);

    private protected override void SendColumn(int column) => Send(SetColumn | column);

    // Some modules show the last byte wrongly until a command follows it.
    private protected override void SendBlocks(ReadOnlySpan<Block> blocks, bool areWindows)
    {
        base.SendBlocks(blocks, areWindows);
        SendPage(0);
        Pointer = Pointer with { Page = 0 };
    }
}
