using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Sh1106;
using MonoUi.Emulation.Paged;
using static MonoUi.Emulation.Paged.Instruction;

namespace MonoUi.Emulation.Sh1106;

/// <summary>An SH1106. It skips an unknown command alone, so that what was meant as its parameters acts as commands.</summary>
internal sealed class Sh1106Emulator(LcdModule module, Sh1106Controller chip) : OledEmulator(module, chip, columns: 132)
{
    private readonly int _firstColumn = chip.ColumnOffset;
    private bool _isPumping;
    private bool _sawSsd1306Command;
    private bool _overran;
    private int _rightmostWritten = -1;

    protected override bool HasSupply => _isPumping;

    protected override bool CanSwapBanks => false;

    protected override IEnumerable<Instruction> OwnTable =>
    [
        .. base.OwnTable,
        .. ReadModifyWrite,
        Range(0x30, 0x33, "pump voltage", _ => { }),
        Setting(0xAD, "pump", pump => SwitchPump((pump & 1) != 0)),
    ];

    protected internal override void Scramble(Random junk)
    {
        base.Scramble(junk);
        _isPumping = Toss(junk);
    }

    internal override IEnumerable<string> Diagnose()
    {
        var isMisaddressed = _overran || _rightmostWritten < _firstColumn + Module.Size.Width - 1;
        string?[] own =
        [
            !_sawSsd1306Command ? null
            : isMisaddressed ? "The firmware takes this SH1106 for an SSD1306, as which it is often sold. It must address "
                + $"each page by itself, from column {_firstColumn}."
            : "The set-up has commands of an SSD1306, which an SH1106 is reported to skip without harm.",
            IsOn && !HasSupply ? "The pump is off, so the glass stays dark. Send AD 8B before AF." : null,
        ];
        return [.. own.OfType<string>(), .. base.Diagnose()];
    }

    protected override void ResetRegisters()
    {
        base.ResetRegisters();
        _isPumping = true;
    }

    protected override void WriteData(byte value)
    {
        if (Column >= Columns)
        {
            Violations.Report("Data past the last column", Column, "a column up to 131");
            _overran = true;
            return;
        }

        Store(value);
        _rightmostWritten = Math.Max(_rightmostWritten, Column++);
    }

    protected override void NoteUndefined(byte code) => _sawSsd1306Command |= code is 0x20 or 0x21 or 0x22 or 0x8D;

    private void SwitchPump(bool on)
    {
        if (IsOn && on != _isPumping)
        {
            Violations.Report("Pump (AD)", "switched while the display is on", "AE first");
        }

        _isPumping = on;
    }
}
