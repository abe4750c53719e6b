using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Paged;

/// <summary>The driver of an <see cref="OledController"/>, as far as their common commands go.</summary>
internal abstract class OledDriver(LcdModule module, IBus bus, OledController controller, PagedChip chip)
    : ScanDriver(module, bus, controller, chip)
{
    /// <summary>The milliseconds that the panel's supply takes to rise or to drain.</summary>
    private protected const int SupplyTime = 100;

    private const int SetRowCount = 0xA8;
    private const int SetRowOffset = 0xD3;
    private const int SetClock = 0xD5;
    private const int SetPrecharge = 0xD9;
    private const int SetComPins = 0xDA;
    private const int SetDeselectLevel = 0xDB;
    private const byte SequentialPins = 0x02;
    private const byte AlternatePins = 0x12;

    private readonly byte _comPins = controller.HasSequentialRows(module) ? SequentialPins : AlternatePins;
    private readonly byte _rowOffset = (byte)controller.RowOffset;

    private protected void PulseReset()
    {
        Bus.Reset();
        Wait(1);
    }

    /// <summary>Sends the shape of the panel and its waveform, whose three values differ from chip to chip.</summary>
    private protected void SendPanel(byte clock, byte precharge, byte deselectLevel)
    {
        Send(SetRowCount, (byte)(Module.Size.Height - 1));
        Send(SetRowOffset, _rowOffset);
        Send(SetComPins, _comPins);
        Send(SetClock, clock);
        Send(SetPrecharge, precharge);
        Send(SetDeselectLevel, deselectLevel);
        SendScan();
    }
}
