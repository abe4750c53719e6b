using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;
using static MonoUi.Emulation.Paged.Instruction;

namespace MonoUi.Emulation.Paged;

/// <summary>The scan of an OLED controller: its row count, its offset, and the order of its COM pins.</summary>
internal abstract class OledEmulator(LcdModule module, OledController bonding, int columns)
    : PagedEmulator(module, bonding, columns)
{
    private readonly OledController _bonding = bonding;
    private int _offset;
    private bool _swapsBanks;

    protected int Rows { get; set; }

    protected bool AlternatesPins { get; private set; }

    protected override IEnumerable<Instruction> OwnTable =>
    [
        Setting(0xA8, "row count", rows => Rows = (rows % Lines) + 1),
        Setting(0xD3, "row offset", offset => _offset = offset % Lines),
        Setting(0xD5, "clock"),
        Setting(0xD9, "pre-charge", RequirePhases),
        Setting(0xDA, "COM pins", SetPins),
        Setting(0xDB, "deselect level"),
    ];

    protected abstract bool CanSwapBanks { get; }

    protected internal override void Scramble(Random junk)
    {
        base.Scramble(junk);
        (Rows, _offset) = (junk.Next(16, Lines + 1), junk.Next(Lines));
        (AlternatesPins, _swapsBanks) = (Toss(junk), CanSwapBanks && Toss(junk));
    }

    internal override IEnumerable<string> Diagnose()
    {
        foreach (var hint in base.Diagnose())
        {
            yield return hint;
        }

        if (IsDisplayOn && Rows != Module.Size.Height)
        {
            yield return $"The firmware scans {Rows} rows (A8), and this glass has {Module.Size.Height}.";
        }
        else if (IsDisplayOn && AlternatesPins == _bonding.HasSequentialRows(Module))
        {
            yield return $"This glass needs DA {(AlternatesPins ? "02" : "12")}. For other glass, set the option rows.";
        }
    }

    protected override void ResetRegisters()
    {
        base.ResetRegisters();
        (Rows, _offset, AlternatesPins, _swapsBanks) = (Lines, 0, true, false);
    }

    // From the row of the glass to the pad that it is bonded to, to the step of the scan that drives that pad, to the row shown.
    protected sealed override int? LineAt(int y)
    {
        var bonded = (_bonding.Flip ? Module.Size.Height - 1 - y + _bonding.RowOffset : y - _bonding.RowOffset) & (Lines - 1);
        var pad = _bonding.HasSequentialRows(Module) ? bonded : (bonded / 2) + (bonded % 2 * Lines / 2);
        pad ^= _swapsBanks ? Lines / 2 : 0;
        var step = AlternatesPins ? (pad % (Lines / 2) * 2) + (pad / (Lines / 2)) : pad;
        var row = ((ReversesRows ? Rows - 1 - step : step) + _offset) & (Lines - 1);
        return row < Rows ? (Moved(row) + StartLine) % Lines : null;
    }

    /// <summary>The row that shows in this one's place, on a chip that can zoom or scroll by itself.</summary>
    protected virtual int Moved(int row) => row;

    private void SetPins(byte pins) => (AlternatesPins, _swapsBanks) = ((pins & 0x10) != 0, CanSwapBanks && (pins & 0x20) != 0);

    private void RequirePhases(byte phases)
    {
        if ((phases & 0x0F) == 0 || (phases & 0xF0) == 0)
        {
            Violations.Report("Pre-charge (D9)", phases, "1 to 15 clocks in each half");
        }
    }
}
