using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.T6963C;
using MonoUi.Emulation.Characters;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;

namespace MonoUi.Emulation.T6963C;

/// <summary>Glass on a T6963C with its external RAM, scanned as a single panel.</summary>
internal sealed class T6963CEmulator : ControllerEmulator
{
    private readonly T6963CController _controller;
    private readonly T6963CScreen _screen;
    private readonly T6963CChip _chip;
    private bool _awaitsReset = true;

    public T6963CEmulator(LcdModule module, T6963CController controller)
        : base(module)
    {
        _controller = controller;
        _screen = new T6963CScreen(controller.RamBytes, controller.FontWidth, Clock);
        _chip = new T6963CChip(this, controller, _screen);
    }

    protected internal override bool IsDisplayOn => _screen.Layers != 0;

    private Size WholeCells => new(Module.DotSize.Width / _controller.FontWidth, Module.DotSize.Height / T6963CScreen.CellHeight);

    protected internal override void PowerUp(Random junk)
    {
        _screen.Scramble(junk);
        _screen.Layers = 0;
        _chip.Scramble(junk, mayEnterAutoMode: false);
    }

    protected internal override void Scramble(Random junk)
    {
        _screen.Scramble(junk);
        _chip.Scramble(junk, mayEnterAutoMode: true);
    }

    protected internal override void Reset() => (_screen.Layers, _awaitsReset) = (0, false);

    protected internal override void Write(int chips, Register register, byte value)
    {
        RequireReset(ref _awaitsReset);
        if (IsDecoding)
        {
            Decode(chips, register, value, register == Register.Command ? T6963CMnemonics.Describe(value, _chip.Operands) : "");
        }

        if (register == Register.Command)
        {
            _chip.WriteCommand(value);
        }
        else
        {
            _chip.WriteData(value);
        }
    }

    protected internal override byte Output(int chips, Register register) => _chip.Output(register);

    protected internal override void EndRead(int chips, Register register)
    {
        if (IsDecoding)
        {
            Decode(chips, register, _chip.Output(register), isRead: true);
        }

        if (register == Register.Data)
        {
            _chip.EndDataRead();
        }
    }

    protected internal override Bitmap CaptureGlass()
    {
        var width = _controller.FontWidth;
        return GlassPicture.Mono(
            Module.DotSize, (x, y) => ((_screen.DotsAt(x / width, y) >> (width - 1 - (x % width))) & 1) != 0);
    }

    protected internal override byte[][]? ReadCodes() => _controller.TextMode ? CellGrid.Map(WholeCells, _screen.CodeAt) : null;

    protected internal override string[]? ReadRows() => _controller.TextMode ? CellGrid.Rows(WholeCells, TextAt) : null;

    internal override void ObserveStatus(int chips, byte status) => _chip.ObserveStatus(status);

    internal override IEnumerable<string> Diagnose()
    {
        var (text, graphics, width) = (_screen.ShowsText, _screen.ShowsGraphics, Module.DotSize.Width);
        (bool IsUsed, int First, int Last, string Name)[] settings =
        [
            (text, 0x40, 0x40, "text home (40)"),
            (text, 0x41, 0x41, "text area (41)"),
            (graphics, 0x42, 0x42, "graphic home (42)"),
            (graphics, 0x43, 0x43, "graphic area (43)"),
            (text || graphics, 0x80, 0x8F, "mode (80)"),
        ];
        var unset = settings.Where(setting => setting.IsUsed && !_chip.WasSent(setting.First, setting.Last)).ToList();
        if (unset.Count > 0)
        {
            yield return $"Never set, and so junk from power-up: {string.Join(", ", unset.Select(setting => setting.Name))}.";
        }
        else if (graphics && _controller.FontWidth == 6 && _screen.GraphicArea * 8 == width)
        {
            yield return $"Rows of {_screen.GraphicArea} bytes fill the glass at 8 dots a byte, not 6. "
                + "The firmware expects the FS pin low, which is the option fs=8.";
        }
    }

    private string TextAt(int column, int row) => _screen.CodeAt(column, row) switch
    {
        _ when !_screen.ShowsText || _screen.IsHidden(column, row) => " ",
        var code when _screen.IsRomCode(code) => CharacterRom.T6963C.TextOf(code),
        var code => ShapeReader.TextOf(_controller.FontWidth, dotRow => _screen.GlyphRow(code, dotRow)),
    };
}
