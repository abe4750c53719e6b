using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using static MonoUi.Controllers.Paged.ScanCommands;

namespace MonoUi.Controllers.Paged;

/// <summary>The driver of a <see cref="PagedController"/>, as far as their common commands go.</summary>
internal abstract class ScanDriver(LcdModule module, IBus bus, PagedController controller, PagedChip chip)
    : PagedDriver(module, bus, chip, controller.Contrast, controller.MaxContrast)
{
    protected override void SendPower(bool on) => Send(on ? DisplayOn : DisplayOff);

    private protected override void SendContrast() => Send(SetContrast, (byte)Contrast);

    private protected override void SendPage(int page) => Send(SetPage | page);

    // Whether one half may be sent alone is unconfirmed.
    private protected override void SendColumn(int column)
    {
        Send(ColumnHigh | ((controller.ColumnOffset + column) >> 4));
        Send(ColumnLow | ((controller.ColumnOffset + column) & 0x0F));
    }

    private protected override void SendStartLine() => Send(SetStartLine | StartLine);

    /// <summary>Gives a command that was cut short the parameters that it waits for.</summary>
    private protected void FinishCommand(int mostParameters)
    {
        for (var parameter = 0; parameter < mostParameters; parameter++)
        {
            Send(NoOperation);
        }
    }

    /// <summary>Sends the settings that all of these chips have.</summary>
    private protected void SendScan()
    {
        SendStartLine();
        Send(controller.Mirror ? ColumnsBackwards : ColumnsForwards);
        Send(controller.Flip ? RowsBackwards : RowsForwards);
        Send(ShowRam);
        Send(NotInverted);
        SendContrast();
    }
}
