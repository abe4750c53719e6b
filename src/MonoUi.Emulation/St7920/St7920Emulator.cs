using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.St7920;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;

namespace MonoUi.Emulation.St7920;

/// <summary>Glass on an ST7920, which scans 32 rows of 256 dots. Taller glass folds their right half under the left.</summary>
internal sealed class St7920Emulator : ControllerEmulator
{
    private const long ClearTime = 1600 * Nanoseconds.Microsecond;
    private const long PowerOnWait = 40 * Nanoseconds.Millisecond;
    private const long BlinkPhase = 400 * Nanoseconds.Millisecond;
    private const byte BusyFlag = 0x80;
    private const int CellSide = 16;
    private const int FullRow = 0xFFFF;
    private const int ScannedRows = 32;
    private const int FoldWord = 8;

    private readonly St7920Chip _chip;
    private readonly BusyTimer _busy;
    private readonly NibblePhase _nibbles;
    private readonly long _byteTime;
    private readonly bool _isParallel;
    private bool _wasWritten;

    public St7920Emulator(LcdModule module, St7920Controller controller)
        : base(module)
    {
        (_isParallel, _byteTime) = (controller.IsParallel, controller.BusyMicroseconds * Nanoseconds.Microsecond);
        (_chip, _busy, _nibbles) = (new St7920Chip(Violations, _isParallel), new BusyTimer(this), new NibblePhase(Violations));
    }

    protected internal override bool IsDisplayOn => _chip is { IsOn: true, IsInStandby: false };

    private St7920Memory Memory => _chip.Memory;

    protected internal override void PowerUp(Random junk)
    {
        Memory.Scramble(junk);
        Reset();
    }

    protected internal override void Scramble(Random junk)
    {
        _chip.Scramble(junk);
        _nibbles.Scramble(junk, _chip.HasFourBits);
    }

    protected internal override void Reset()
    {
        _chip.Reset();
        _nibbles.Restart();
    }

    protected internal override SerialDecoder CreateSerialDecoder() => new St7920SerialInput(Violations);

    protected internal override void Write(int chips, Register register, byte value)
    {
        _busy.Check();
        if (SeesPowerUp && !_wasWritten)
        {
            _wasWritten = true;
            Violations.RequireAtLeast("Wait after power-up", Now, PowerOnWait);
        }

        if (Assemble(register, isRead: false, value) is not { } whole)
        {
            return;
        }

        if (IsDecoding)
        {
            Decode(chips, register, whole, register == Register.Command ? St7920Mnemonics.Describe(whole, _chip) : "");
        }

        var clears = register == Register.Command && whole == 0x01 && !_chip.IsExtended;
        _busy.Start(clears ? "Busy time of Clear" : "Busy time", clears ? ClearTime : _byteTime);
        if (register == Register.Command)
        {
            _chip.Execute(whole);
        }
        else
        {
            _chip.Store(whole);
        }
    }

    protected internal override byte Output(int chips, Register register)
    {
        var value = register == Register.Data ? _chip.DataOutput : Memory.Address | (_busy.IsBusy ? BusyFlag : 0);
        return !_isParallel ? Floating : _chip.HasFourBits ? _nibbles.LinesFor(value) : (byte)value;
    }

    protected internal override void EndRead(int chips, Register register)
    {
        if (!_isParallel)
        {
            base.EndRead(chips, register);
        }
        else if (Assemble(register, isRead: true, Output(chips, register)) is { } value)
        {
            Decode(chips, register, value, isRead: true);
            if (register == Register.Data)
            {
                _busy.Check();
                _busy.Start("Busy time", _byteTime);
                _chip.EndDataRead();
            }
        }
    }

    protected internal override Bitmap CaptureGlass()
    {
        var words = new int[ScannedRows, St7920Memory.LineWords];
        for (var index = 0; index < words.Length && IsDisplayOn; index++)
        {
            var (scanned, word) = Math.DivRem(index, St7920Memory.LineWords);
            words[scanned, word] = DotsAt((scanned + _chip.Scroll) % 64, word);
        }

        return GlassPicture.Mono(Module.DotSize, (x, y) =>
            (words[y % ScannedRows, (x / CellSide) + (y / ScannedRows * FoldWord)] & (0x8000 >> (x % CellSide))) != 0);
    }

    internal override void ObserveStatus(int chips, byte status)
    {
        if (_nibbles.IsAtStart && (status & BusyFlag) == 0)
        {
            _busy.Cancel();
        }
    }

    internal override IEnumerable<string> Diagnose()
    {
        if (_chip is { GraphicsWereWritten: true, ShowsGraphics: false })
        {
            yield return "Graphics were written, but they are off. Send 34 and then 36.";
        }

        var text = Enumerable.Range(0, 2 * St7920Memory.LineWords).Select(Memory.TextAt).ToList();
        if (IsDisplayOn && text.Exists(word => word != 0x2020))
        {
            yield return "The text RAM is not blank; basic instruction 01 clears it. Its letters show in stand-in shapes"
                + (text.Exists(St7920Glyphs.IsWide) ? ", and Chinese characters as boxes." : ".");
        }
    }

    private byte? Assemble(Register register, bool isRead, byte lines) =>
        _chip.HasFourBits ? _nibbles.Take(register, isRead, lines) : lines;

    /// <summary>Sixteen dots of a RAM row: its text, with inversion and the cursor, exclusive-or its graphics.</summary>
    private int DotsAt(int row, int word)
    {
        var (line, dotRow) = Math.DivRem(row, CellSide);
        var address = (line * St7920Memory.LineWords) + ((word + _chip.Shift) % St7920Memory.LineWords);
        var cursorCovers = (_chip.ShowsUnderline && dotRow == CellSide - 1) || (_chip.Blinks && Now / BlinkPhase % 2 == 0);
        var text = cursorCovers && Memory.PointsAtText && Memory.Address == address
            ? FullRow
            : St7920Glyphs.RowOf(Memory.TextAt(address), dotRow, Memory);
        return text ^ (((_chip.InvertedLines >> line) & 1) * FullRow) ^ (_chip.ShowsGraphics ? Memory.GraphicsAt(row, word) : 0);
    }
}
