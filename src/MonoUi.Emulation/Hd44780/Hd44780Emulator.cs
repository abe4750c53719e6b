using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Hd44780;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Characters;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Hd44780;

/// <summary>Character glass on an HD44780, or on two: one for the upper and one for the lower two rows.</summary>
internal sealed class Hd44780Emulator : ControllerEmulator
{
    private const int CellWidth = 5;
    private const int CellHeight = 8;
    private const int TallCellHeight = 11;
    private const int CellsPerChip = 80;
    private const int FullRow = 0x1F;
    private const int FirstRomCode = 0x10;
    private const long BlinkPhase = 379 * Nanoseconds.Millisecond;

    private readonly Hd44780Chip[] _chips;
    private readonly CharacterRom _rom;

    // DB3..DB0 have pull-ups, so they read as 1 where they are not wired.
    private readonly byte _pulledUp;

    public Hd44780Emulator(LcdModule module, Hd44780Controller controller)
        : base(module)
    {
        _rom = controller.Rom switch
        {
            Hd44780Rom.A00 => CharacterRom.A00,
            Hd44780Rom.A02 => CharacterRom.A02,
            _ => CharacterRom.Cyrillic,
        };
        _pulledUp = (byte)(controller.BusWidth == 4 ? 0x0F : 0);
        _chips = module.Size.Width * module.Size.Height > CellsPerChip ? [new(this, 1), new(this, 2)] : [new(this, 1)];
    }

    protected internal override bool IsDisplayOn => _chips.Any(chip => chip.IsOn);

    protected internal override int ChipCount => _chips.Length;

    protected internal override void PowerUp(Random junk) => Array.ForEach(_chips, chip => chip.PowerUp(junk));

    protected internal override void Scramble(Random junk) => Array.ForEach(_chips, chip => chip.Scramble(junk));

    protected internal override void Write(int chips, Register register, byte value)
    {
        for (var rest = chips; rest != 0; rest &= rest - 1)
        {
            FirstOf(rest).Write(register, (byte)(value | _pulledUp));
        }
    }

    protected internal override byte Output(int chips, Register register) => (byte)(FirstOf(chips).Output(register) & ~_pulledUp);

    protected internal override void EndRead(int chips, Register register)
    {
        if (!int.IsPow2(chips))
        {
            Violations.Report("Bus contention between chips", chips, "one E line high during a read");
        }

        for (var rest = chips; rest != 0; rest &= rest - 1)
        {
            FirstOf(rest).EndRead(register);
        }
    }

    protected internal override Bitmap CaptureGlass() => GlassPicture.Mono(Module.DotSize, (x, y) =>
        ((DotRow(x / CellWidth, y) >> (CellWidth - 1 - (x % CellWidth))) & 1) != 0);

    protected internal override byte[][] ReadCodes() => CellGrid.Map(Module.Size, CodeAt);

    protected internal override string[] ReadRows() => [.. CellGrid.Rows(Module.Size, TextAt).Select(_rom.Spell)];

    internal override void ObserveStatus(int chips, byte status) => FirstOf(chips).ObserveStatus(status);

    internal override IEnumerable<string> Diagnose()
    {
        if (_chips is [var upper, var lower] && upper.IsOn != lower.IsOn)
        {
            var (rows, line) = upper.IsOn ? ("lower", "E2") : ("upper", "E1");
            yield return $"The chip of the {rows} two rows is off. It needs a start of its own, through {line}.";
        }
        else if (Module.Size.Height > 1 && _chips.Any(chip => !chip.Memory.TwoLines))
        {
            yield return
                "The controller is in one-line mode, so every second row is blank. Set N in the function set, as in 28 or 38.";
        }
    }

    private Hd44780Chip FirstOf(int chips) => _chips[int.TrailingZeroCount(chips)];

    /// <summary>On one chip, four rows are two lines folded in half. Most 16x1 glass is two lines side by side.</summary>
    private (Hd44780Chip Chip, int Line, int Position) PlaceOf(int column, int row) => _chips switch
    {
        [_, _] => (_chips[row / 2], row % 2, column),
        [{ Memory.TwoLines: true }] when Module.Size == new Size(16, 1) => (_chips[0], column / 8, column % 8),
        _ => (_chips[0], row % 2, (row / 2 * Module.Size.Width) + column),
    };

    private byte CodeAt(int column, int row)
    {
        var (chip, line, position) = PlaceOf(column, row);
        return chip.Memory.CodeAt(line, position);
    }

    private string TextAt(int column, int row) => (PlaceOf(column, row).Chip, CodeAt(column, row)) switch
    {
        ({ IsOn: false }, _) => " ",
        (_, >= FirstRomCode and var code) => _rom.TextOf(code),
        var (chip, code) => ShapeReader.TextOf(CellWidth, dotRow => GlyphRow(chip, code, dotRow), _rom.SitsLow),
    };

    private int DotRow(int column, int y)
    {
        var (chip, line, position) = PlaceOf(column, y / CellHeight);
        var (dotRow, height) = (y % CellHeight, chip.TallFont ? TallCellHeight : CellHeight);
        if (!chip.Memory.TwoLines)
        {
            // The common lines run on into the second row of the glass, which so shows the last three rows of a 5x10 cell.
            (line, dotRow) = (0, (line * CellHeight) + dotRow);
        }

        if (!chip.IsOn || dotRow >= height)
        {
            return 0;
        }

        var cursorCovers = (chip.ShowsUnderline && dotRow == height - 1) || (chip.Blinks && Now / BlinkPhase % 2 == 0);
        return cursorCovers && chip.Memory.IsCursorAt(line, position)
            ? FullRow
            : GlyphRow(chip, chip.Memory.CodeAt(line, position), dotRow);
    }

    private int GlyphRow(Hd44780Chip chip, byte code, int dotRow) => code >= FirstRomCode
        ? _rom.RowOf(code, dotRow)
        : chip.Memory.Cgram[((code & (chip.TallFont ? 0b110 : 0b111)) * CellHeight) + dotRow] & FullRow;
}
