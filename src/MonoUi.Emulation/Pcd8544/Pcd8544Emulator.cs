using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Paged;
using MonoUi.Graphics;
using static MonoUi.Emulation.Paged.Instruction;

namespace MonoUi.Emulation.Pcd8544;

/// <summary>A PCD8544: six banks of 84 columns, and two tables of one-byte commands.</summary>
internal sealed class Pcd8544Emulator : ControllerEmulator
{
    private const int Columns = 84;
    private const int Banks = 6;

    // The settings of Vop that give 6.0 V and 8.46 V.
    private const int LowestWorkingVoltage = 49;
    private const int HighestVoltage = 90;

    private readonly byte[] _ram = new byte[Banks * Columns];
    private readonly InstructionDecoder _basic;
    private readonly InstructionDecoder _extended;
    private bool _awaitsReset = true;
    private bool _isPoweredDown;
    private bool _countsBanksFirst;
    private bool _isExtended;
    private Look _look;
    private int _column;
    private int _bank;
    private int _voltage;

    public Pcd8544Emulator(LcdModule module)
        : base(module)
    {
        Instruction[] both = [Plain(0x00, "no operation", () => { }), Range(0x20, 0x27, "function set", SetFunction)];
        _basic = new(this,
        [
            .. both,
            Plain(0x08, "blank", () => _look = Look.Blank),
            Plain(0x09, "every dot on", () => _look = Look.EveryDot),
            Plain(0x0C, "normal", () => _look = Look.Normal),
            Plain(0x0D, "inverted", () => _look = Look.Inverted),
            Range(0x40, 0x47, "bank", bank => _bank = bank),
            Range(0x80, 0xFF, "column", column => _column = column),
        ]);
        _extended = new(this,
        [
            .. both,
            Range(0x04, 0x07, "temperature slope", _ => { }),
            Range(0x10, 0x17, "bias", _ => { }),
            Range(0x80, 0xFF, "Vop", SetVoltage),
        ]);
    }

    private enum Look
    {
        Blank,
        EveryDot,
        Normal,
        Inverted,
    }

    // A Vop of 0 stops the pump.
    protected internal override bool IsDisplayOn => !_isPoweredDown && _voltage > 0 && _look != Look.Blank;

    protected internal override void PowerUp(Random junk)
    {
        junk.NextBytes(_ram);
        ResetRegisters();
    }

    protected internal override void Scramble(Random junk)
    {
        junk.NextBytes(_ram);
        SetFunction(junk.Next(8));
        (_look, _column, _bank, _voltage) = ((Look)junk.Next(4), junk.Next(128), junk.Next(8), junk.Next(128));
    }

    protected internal override void Reset()
    {
        _awaitsReset = false;
        ResetRegisters();
    }

    protected internal override void Write(int chips, Register register, byte value)
    {
        RequireReset(ref _awaitsReset);
        if (register == Register.Command)
        {
            (_isExtended ? _extended : _basic).Take(value);
            return;
        }

        Decode(chips, register, value);
        if (_column >= Columns || _bank >= Banks)
        {
            Violations.Report("Data outside the RAM", "a column over 83 or a bank over 5", "an address inside 84x6");
            return;
        }

        _ram[(_bank * Columns) + _column] = value;
        var (nextColumn, nextBank) = ((_column + 1) % Columns, (_bank + 1) % Banks);
        (_column, _bank) = _countsBanksFirst
            ? (nextBank == 0 ? nextColumn : _column, nextBank)
            : (nextColumn, nextColumn == 0 ? nextBank : _bank);
    }

    protected internal override Bitmap CaptureGlass() => GlassPicture.Mono(Module.Size, (x, y) => IsDisplayOn
        && (_look == Look.EveryDot || ((_ram[(y / 8 * Columns) + x] >> (y % 8)) & 1) != (_look == Look.Inverted ? 1 : 0)));

    internal override IEnumerable<string> Diagnose()
    {
        if (_isPoweredDown)
        {
            yield return "The controller is powered down. Function set 20 wakes it.";
        }
        else if (_voltage < LowestWorkingVoltage)
        {
            yield return $"Vop is {_voltage}, under the 6 V of the datasheet's range, so a real glass may look blank. "
                + "Set it under function set 21, and send addresses under 20.";
        }
    }

    private void ResetRegisters()
    {
        SetFunction(0b100);
        (_look, _column, _bank, _voltage) = (Look.Blank, 0, 0, 0);
    }

    private void SetFunction(int bits) =>
        (_isPoweredDown, _countsBanksFirst, _isExtended) = ((bits & 4) != 0, (bits & 2) != 0, (bits & 1) != 0);

    private void SetVoltage(int steps)
    {
        _voltage = steps;
        if (steps > HighestVoltage)
        {
            Violations.Report("Vop", steps, "at most 0x5A, which is 8.5 V");
        }
    }
}
