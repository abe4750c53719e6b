using MonoUi.Cells;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Characters;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;
using static MonoUi.Controllers.Hd44780.Hd44780Commands;

namespace MonoUi.Controllers.Hd44780;

/// <summary>Sends changed cells in address order and changed CGRAM rows, setting the address only where it must.</summary>
/// <remarks>Where the glass has two chips, it serves one after the other, and gives both the same shapes.</remarks>
internal sealed class Hd44780Driver : CharacterDriver
{
    private const int NoAddress = -1;

    // The datasheet's execution times at the slowest clock, 190 kHz.
    private static readonly TimeSpan ShortTime = TimeSpan.FromMicroseconds(53);
    private static readonly TimeSpan LongTime = TimeSpan.FromMicroseconds(2160);

    // Its waits for initialising by instruction, while the busy flag cannot be read.
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan FirstPulseTime = TimeSpan.FromMicroseconds(4100);
    private static readonly TimeSpan PulseTime = TimeSpan.FromMicroseconds(100);

    private static readonly CellFormat CellFormat = new(new Size(5, 8), GlyphSlots: 8);

    private readonly IBus _wires;
    private readonly int _busWidth;
    private readonly DdramMap _ddram;

    // Each chip's address counter, as the instruction that would set it.
    private readonly int[] _addressCounters;

    // The chip that is being served, from the top.
    private int _chip;

    public Hd44780Driver(LcdModule module, Hd44780Controller controller, IBus bus)
        : base(module, Framed(bus, controller), module.Size, CellFormat, Hd44780RomMaps.Of(controller.Rom), firstSlotCode: 0)
    {
        (_wires, _busWidth, _addressCounters) = (bus, controller.BusWidth, new int[DdramMap.ChipsFor(module.Size)]);
        _ddram = new DdramMap(new Size(module.Size.Width, module.Size.Height / ChipCount));
    }

    /// <summary>One for the codes and one for the shapes. More would not pay, as each spends 4 ms on the phase.</summary>
    public override int RecoverySteps => 2;

    private int ChipCount => _addressCounters.Length;

    private ref int AddressCounter => ref _addressCounters[_chip];

    private byte EightBits => (byte)(SetFunction(8, _ddram.HasTwoLines) & (_busWidth == 8 ? 0xFF : 0xF0));

    protected override void Initialize()
    {
        Bus.Wait(Slowed(PowerUpTime));
        for (_chip = 0; _chip < ChipCount; _chip++)
        {
            Pulse(EightBits, FirstPulseTime);
            FinishInterface();
            Send(Register.Command, DisplayOff);
            Send(Register.Command, Clear, LongTime);
            Send(Register.Command, EntryRightwards);
        }
    }

    protected override void Resynchronize()
    {
        // The instruction that a bus error cut short may still be running.
        Bus.Wait(Slowed(LongTime));
        RestoreRegisters(undoesShift: true);
    }

    protected override void SendRecoveryStep(int step)
    {
        RestoreRegisters(undoesShift: step == 0);
        if (step == 0)
        {
            SendCodes(Codes, held: []);
        }
        else
        {
            SendShapeRows(ShapeRows, held: []);
        }

        SendPower(IsOn);
    }

    protected override void SendPower(bool on)
    {
        for (_chip = 0; _chip < ChipCount; _chip++)
        {
            Send(Register.Command, on ? DisplayOn : DisplayOff);
        }
    }

    protected override void SendCodes(ReadOnlySpan<byte> codes, ReadOnlySpan<byte> held)
    {
        for (_chip = 0; _chip < ChipCount; _chip++)
        {
            var cells = (_chip * _ddram.Places.Length)..((_chip + 1) * _ddram.Places.Length);
            SendChipCodes(codes[cells], held.IsEmpty ? held : held[cells]);
        }
    }

    protected override void SendShapeRows(ReadOnlySpan<byte> rows, ReadOnlySpan<byte> held)
    {
        for (_chip = 0; _chip < ChipCount; _chip++)
        {
            foreach (var (start, length) in new ChangedRuns(rows, held))
            {
                for (var row = start; row < start + length; row++)
                {
                    Store(SetCgramAddress(row), rows[row], SetCgramAddress((row + 1) % rows.Length));
                }
            }
        }
    }

    private static IBus Framed(IBus bus, Hd44780Controller controller) => controller.BusWidth == 4 ? new NibbleBus(bus) : bus;

    private void SendChipCodes(ReadOnlySpan<byte> codes, ReadOnlySpan<byte> held)
    {
        for (var place = 0; place < _ddram.Places.Length; place++)
        {
            var (address, cell) = _ddram.Places[place];
            if (held.IsEmpty || codes[cell] != held[cell] || IsCheaperToResend(place, codes, held))
            {
                Store(SetDdramAddress(address), codes[cell], SetDdramAddress(_ddram.After(address)));
            }
        }
    }

    // Stepping over one unchanged cell takes a write as well, and on a backpack two changes of register besides.
    private bool IsCheaperToResend(int place, ReadOnlySpan<byte> codes, ReadOnlySpan<byte> held) =>
        Bus.Cost.Transfer > 0
        && _ddram.Places.AsSpan(place) is [var gap, var next, ..]
        && AddressCounter == SetDdramAddress(gap.Address)
        && next.Address == _ddram.After(gap.Address)
        && codes[next.Cell] != held[next.Cell];

    private void RestoreRegisters(bool undoesShift)
    {
        for (_chip = 0; _chip < ChipCount; _chip++)
        {
            RestorePhase();
            if (undoesShift)
            {
                // Nothing else undoes a display shift without clearing.
                Send(Register.Command, Home, LongTime);
            }
        }
    }

    /// <summary>Brings the interface in step from any state, unseen on a healthy panel.</summary>
    private void RestorePhase()
    {
        // The first pulse may complete a stray half byte as Home.
        Pulse(EightBits, FirstPulseTime);
        if (_busWidth == 4 && _ddram.HasTwoLines)
        {
            // The datasheet's next pulse would make 33 on a healthy panel: one line, which blanks half of the rows. This one
            // makes 38. In any other state it only begins or makes an address set, and three more pulses converge as usual.
            Pulse((byte)(SetFunction(8, twoLines: true) << 4), PulseTime);
            Pulse(EightBits, PulseTime);
        }

        FinishInterface();
        Send(Register.Command, EntryRightwards);
    }

    private void FinishInterface()
    {
        Pulse(EightBits, PulseTime);
        Pulse(EightBits, PulseTime);
        if (_busWidth == 4)
        {
            Pulse(SetFunction(4, twoLines: false), PulseTime);
        }

        Send(Register.Command, SetFunction(_busWidth, _ddram.HasTwoLines));
        AddressCounter = NoAddress;
    }

    private void Pulse(byte lines, TimeSpan time)
    {
        SelectChip();
        _wires.Write(Register.Command, [lines], Slowed(time));
    }

    private void Store(byte setAddress, byte value, byte addressAfter)
    {
        if (AddressCounter != setAddress)
        {
            Send(Register.Command, setAddress);
        }

        Send(Register.Data, value);
        AddressCounter = addressAfter;
    }

    private void Send(Register register, byte value) => Send(register, value, ShortTime);

    private void Send(Register register, byte value, TimeSpan time)
    {
        SelectChip();
        Bus.Write(register, [value], Bus.CanRead ? default : Slowed(time));
        if (Bus.CanRead)
        {
            AwaitStatus(BusyFlag, 0);
        }
    }

    // A bus that was written for one chip need not know of selects.
    private void SelectChip()
    {
        if (ChipCount > 1)
        {
            Bus.Select(1 << _chip);
        }
    }
}
