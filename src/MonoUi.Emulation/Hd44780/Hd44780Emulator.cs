using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Hd44780;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Characters;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Hd44780;

/// <summary>Character glass on an HD44780.</summary>
internal sealed class Hd44780Emulator : ControllerEmulator
{
    private const int CellWidth = 5;
    private const int CellHeight = 8;
    private const int TallCellHeight = 11;
    private const int FullRow = 0x1F;
    private const int FirstRomCode = 0x10;
    private const long BlinkPhase = 379 * Nanoseconds.Millisecond;

    private readonly Hd44780Chip _chip;
    private readonly CharacterRom _rom;

    // DB3..DB0 have pull-ups, so they read as 1 where they are not wired.
    private readonly byte _pulledUp;

    public Hd44780Emulator(LcdModule module, Hd44780Controller controller)
        : base(module)
    {
        _rom = controller.Rom == Hd44780Rom.A00 ? CharacterRom.A00 : CharacterRom.A02;
        _pulledUp = (byte)(controller.BusWidth == 4 ? 0x0F : 0);
        _chip = new Hd44780Chip(this);
    }

    protected internal override bool IsDisplayOn => _chip.IsOn;

    private Hd44780Memory Memory => _chip.Memory;

    protected internal override void PowerUp(Random junk) => _chip.PowerUp(junk);

    protected internal override void Scramble(Random junk) => _chip.Scramble(junk);

    protected internal override void Write(int chips, Register register, byte value) =>
        _chip.Write(register, (byte)(value | _pulledUp));

    protected internal override byte Output(int chips, Register register) => (byte)(_chip.Output(register) & ~_pulledUp);

    protected internal override void EndRead(int chips, Register register) => _chip.EndRead(register);

    protected internal override Bitmap CaptureGlass() => GlassPicture.Mono(Module.DotSize, (x, y) =>
        ((DotRow(x / CellWidth, y) >> (CellWidth - 1 - (x % CellWidth))) & 1) != 0);

    protected internal override byte[][] ReadCodes() => CellGrid.Map(Module.Size, CodeAt);

    protected internal override string[] ReadRows() => CellGrid.Rows(Module.Size, (column, row) => CodeAt(column, row) switch
    {
        _ when !_chip.IsOn => " ",
        >= FirstRomCode and var code => _rom.TextOf(code),
        var code => ShapeReader.TextOf(CellWidth, dotRow => GlyphRow(code, dotRow), _rom.SitsLow),
    });

    internal override void ObserveStatus(int chips, byte status) => _chip.ObserveStatus(status);

    internal override IEnumerable<string> Diagnose() => !Memory.TwoLines && Module.Size.Height > 1
        ? ["The controller is in one-line mode, so every second row is blank. Set N in the function set, as in 28 or 38."]
        : [];

    /// <summary>Four rows are two lines, each folded in half. One row of 16 is most often two lines, side by side.</summary>
    private (int Line, int Position) PlaceOf(int column, int row) => Memory.TwoLines && Module.Size == new Size(16, 1)
        ? Math.DivRem(column, 8)
        : (row % 2, (row / 2 * Module.Size.Width) + column);

    private byte CodeAt(int column, int row)
    {
        var (line, position) = PlaceOf(column, row);
        return Memory.CodeAt(line, position);
    }

    private int DotRow(int column, int y)
    {
        var (line, position) = PlaceOf(column, y / CellHeight);
        var (dotRow, height) = (y % CellHeight, _chip.TallFont ? TallCellHeight : CellHeight);
        if (!Memory.TwoLines)
        {
            // The common lines run on into the second row of the glass, which so shows the last three rows of a 5x10 cell.
            (line, dotRow) = (0, (line * CellHeight) + dotRow);
        }

        if (!_chip.IsOn || dotRow >= height)
        {
            return 0;
        }

        var cursorCovers = (_chip.ShowsUnderline && dotRow == height - 1) || (_chip.Blinks && Now / BlinkPhase % 2 == 0);
        return cursorCovers && Memory.IsCursorAt(line, position) ? FullRow : GlyphRow(Memory.CodeAt(line, position), dotRow);
    }

    private int GlyphRow(byte code, int dotRow) => code >= FirstRomCode
        ? _rom.RowOf(code, dotRow)
        : Memory.Cgram[((code & (_chip.TallFont ? 0b110 : 0b111)) * CellHeight) + dotRow] & FullRow;
}
