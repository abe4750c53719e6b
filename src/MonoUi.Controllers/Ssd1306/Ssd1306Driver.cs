using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;

namespace MonoUi.Controllers.Ssd1306;

/// <summary>Keeps each addressing mode to its own commands, as the datasheet asks. Whole pictures go in page mode.</summary>
internal sealed class Ssd1306Driver(LcdModule module, IBus bus, Ssd1306Controller controller)
    : OledDriver(module, bus, controller, new PagedChip { HasStartLine = true, HasWindows = true })
{
    public const int RamColumns = 128;

    private const int SetMode = 0x20;
    private const int SetColumns = 0x21;
    private const int SetPages = 0x22;
    private const int SetFade = 0x23;
    private const int StopScrolling = 0x2E;
    private const int SetPump = 0x8D;
    private const int SetReference = 0xAD;
    private const int SetZoom = 0xD6;
    private const int SetLock = 0xFD;
    private const byte WindowMode = 0x00;
    private const byte PageMode = 0x02;
    private const byte PumpOff = 0x10;
    private const byte PumpOn = 0x14;
    private const byte InternalReference = 0x30;
    private const byte Unlocked = 0x12;
    private const int MostParameters = 7;

    private readonly Ssd1306Controller _controller = controller;
    private bool _isInWindowMode;

    protected override void SendShutdown()
    {
        SendPower(false);
        if (!_controller.IsSsd1309)
        {
            Send(SetPump, PumpOff);
        }

        Wait(SupplyTime);
    }

    // A 4-pin board has no reset pin, and keeps whatever the last program left.
    private protected override void SendStartUp()
    {
        PulseReset();
        GetAttention();
        SendPower(false);
        SendRegisters();
    }

    private protected override void SendSettings()
    {
        GetAttention();
        SendRegisters();
    }

    private protected override void SendBlocks(ReadOnlySpan<Block> blocks, bool areWindows)
    {
        if (areWindows && !_isInWindowMode)
        {
            EnterWindowMode();
        }
        else if (!areWindows)
        {
            if (_isInWindowMode)
            {
                LeaveWindowMode();
            }

            base.SendBlocks(blocks, areWindows);
            return;
        }

        // A full window leaves the pointer at its top again. No window is trusted from one frame to the next.
        var last = default(Block);
        foreach (var window in blocks)
        {
            var column = _controller.ColumnOffset + window.Column;
            Send(SetColumns, (byte)column, (byte)(column + window.Width - 1));
            if ((window.Page, window.Pages) != (last.Page, last.Pages))
            {
                Send(SetPages, (byte)window.Page, (byte)(window.EndPage - 1));
            }

            SendData(last = window);
        }
    }

    private void GetAttention()
    {
        FinishCommand(MostParameters);
        if (_controller.IsSsd1309)
        {
            Send(SetLock, Unlocked);
        }
    }

    private void SendRegisters()
    {
        Send(StopScrolling);
        EnterWindowMode();
        LeaveWindowMode();
        if (_controller.IsSsd1309)
        {
            SendPanel(clock: 0x80, precharge: 0x22, deselectLevel: 0x34);
            return;
        }

        Send(SetFade, 0);
        Send(SetZoom, 0);
        Send(SetPump, PumpOn);
        if (_controller.InternalReference)
        {
            Send(SetReference, InternalReference);
        }

        SendPanel(clock: 0x80, precharge: 0xF1, deselectLevel: 0x20);
    }

    private void EnterWindowMode()
    {
        Send(SetMode, WindowMode);
        (_isInWindowMode, Pointer) = (true, RamPointer.Unknown);
    }

    // The datasheet leaves open whether a window still bounds the column in page mode.
    private void LeaveWindowMode()
    {
        Send(SetColumns, 0, RamColumns - 1);
        Send(SetPages, 0, 7);
        Send(SetMode, PageMode);
        _isInWindowMode = false;
    }
}
