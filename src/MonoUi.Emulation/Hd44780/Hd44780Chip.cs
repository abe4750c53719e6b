using MonoUi.Controllers.Buses;
using MonoUi.Emulation.Chips;

namespace MonoUi.Emulation.Hd44780;

/// <summary>One HD44780: its bus interface, with the nibble phase, and its instructions.</summary>
/// <param name="emulator">The module that it is part of.</param>
/// <param name="mask">Its bit in a mask of chips.</param>
internal sealed class Hd44780Chip(ControllerEmulator emulator, int mask)
{
    // The times at the typical oscillator frequency, 270 kHz.
    private const long ShortTime = 38 * Nanoseconds.Microsecond;
    private const long LongTime = 1520 * Nanoseconds.Microsecond;
    private const long AddressLag = 5500;
    private const long PowerOnBusy = 10 * Nanoseconds.Millisecond;
    private const long PowerOnWait = 40 * Nanoseconds.Millisecond;
    private const byte BusyFlag = 0x80;

    private readonly BusyTimer _busy = new(emulator);
    private readonly NibblePhase _nibbles = new(emulator.Violations);
    private bool _wasWritten;
    private bool _fourBits;
    private int _direction;
    private bool _shiftsOnWrite;
    private byte _readRegister;
    private bool _readRegisterIsStale;
    private (int Address, long Until) _laggingAddress;

    public Hd44780Memory Memory { get; } = new();

    public bool IsOn { get; private set; }

    public bool ShowsUnderline { get; private set; }

    public bool Blinks { get; private set; }

    public bool TallFont { get; private set; }

    private bool IsPoweringUp => emulator.SeesPowerUp && emulator.Clock.Now < PowerOnBusy;

    public void PowerUp(Random junk)
    {
        Memory.Scramble(junk);
        Memory.Clear();
        SetModes(entry: 0x06, display: 0x08, function: 0x30);
    }

    public void Scramble(Random junk)
    {
        Memory.Scramble(junk);
        SetModes(entry: junk.Next(), display: junk.Next(), function: junk.Next());
        _readRegister = (byte)junk.Next();
        _nibbles.Scramble(junk, _fourBits);
    }

    public void Write(Register register, byte lines)
    {
        _busy.Check();
        if (emulator.SeesPowerUp && !_wasWritten)
        {
            _wasWritten = true;
            emulator.Violations.RequireAtLeast("Wait after power-up", emulator.Clock.Now, PowerOnWait);
        }

        if (Assemble(register, isRead: false, lines) is not { } value)
        {
            return;
        }

        if (emulator.IsDecoding)
        {
            emulator.Decode(mask, register, value, register == Register.Command ? Hd44780Mnemonics.Describe(value) : "");
        }

        if (register == Register.Command)
        {
            Execute(value);
        }
        else
        {
            Store(value);
        }
    }

    public byte Output(Register register)
    {
        var address = emulator.Clock.Now < _laggingAddress.Until ? _laggingAddress.Address : Memory.Address;
        var value = register == Register.Data ? _readRegister : address | (_busy.IsBusy || IsPoweringUp ? BusyFlag : 0);
        return _fourBits ? _nibbles.LinesFor(value) : (byte)value;
    }

    public void ObserveStatus(byte lines)
    {
        if (_nibbles.IsAtStart && (lines & BusyFlag) == 0)
        {
            _busy.Cancel();
        }
    }

    public void EndRead(Register register)
    {
        if (register == Register.Data)
        {
            _busy.Check();
        }

        if (Assemble(register, isRead: true, Output(register)) is not { } value)
        {
            return;
        }

        emulator.Decode(mask, register, value, isRead: true);
        if (register == Register.Data)
        {
            if (_readRegisterIsStale)
            {
                emulator.Violations.Report("Read after a write", "no address set between them", "an address set");
            }

            StepAfterData();
            FillReadRegister();
        }
    }

    private byte? Assemble(Register register, bool isRead, byte lines) =>
        _fourBits ? _nibbles.Take(register, isRead, lines) : lines;

    private void Store(byte value)
    {
        Memory.Current = value;
        (_readRegister, _readRegisterIsStale) = (value, true);
        if (_shiftsOnWrite && !Memory.PointsAtCgram)
        {
            Memory.ShiftLeft(_direction);
        }

        StepAfterData();
    }

    private void StepAfterData()
    {
        _busy.Start("Busy time", ShortTime);
        _laggingAddress = (Memory.Address, _busy.End + AddressLag);
        Memory.Step(_direction);
    }

    private void Execute(byte instruction)
    {
        _busy.Start("Busy time", ShortTime);
        _laggingAddress = default;
        switch (instruction)
        {
            case >= 0x80:
                PointAtDdram(instruction - 0x80);
                break;
            case >= 0x40:
                Memory.PointAtCgram(instruction - 0x40);
                FillReadRegister();
                break;
            case >= 0x20:
                SetFunction(instruction);
                break;
            case >= 0x10:
                Move(display: IsSet(instruction, 3), right: IsSet(instruction, 2));
                break;
            case >= 0x08:
                SetDisplay(instruction);
                break;
            case >= 0x04:
                SetEntryMode(instruction);
                break;
            case >= 0x01:
                GoHome(clear: instruction == 0x01);
                break;
            default:
                emulator.Violations.Report("Undefined instruction", instruction, "01-FF");
                break;
        }
    }

    private void PointAtDdram(int address)
    {
        if (!Memory.PointAtDdram(address))
        {
            emulator.Violations.Report("DDRAM address", address, Memory.TwoLines ? "00-27 or 40-67" : "00-4F in one-line mode");
        }

        FillReadRegister();
    }

    private void Move(bool display, bool right)
    {
        if (display)
        {
            Memory.ShiftLeft(right ? -1 : 1);
            return;
        }

        Memory.Step(right ? 1 : -1);
        if (!Memory.PointsAtCgram)
        {
            FillReadRegister();
        }
    }

    private void GoHome(bool clear)
    {
        _busy.Start("Busy time of Clear or Home", LongTime);
        if (clear)
        {
            Memory.Clear();
            _direction = 1;
        }

        Memory.Home();
        FillReadRegister();
    }

    private void SetModes(int entry, int display, int function)
    {
        SetEntryMode(entry);
        SetDisplay(display);
        SetFunction(function);
    }

    private void SetEntryMode(int bits) => (_direction, _shiftsOnWrite) = (IsSet(bits, 1) ? 1 : -1, IsSet(bits, 0));

    private void SetDisplay(int bits) => (IsOn, ShowsUnderline, Blinks) = (IsSet(bits, 2), IsSet(bits, 1), IsSet(bits, 0));

    private void SetFunction(int bits) =>
        (_fourBits, Memory.TwoLines, TallFont) = (!IsSet(bits, 4), IsSet(bits, 3), IsSet(bits, 2) && !IsSet(bits, 3));

    private void FillReadRegister() => (_readRegister, _readRegisterIsStale) = (Memory.Current, false);

    private static bool IsSet(int bits, int bit) => ((bits >> bit) & 1) != 0;
}
