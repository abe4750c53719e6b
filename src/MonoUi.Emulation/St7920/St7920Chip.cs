using MonoUi.Emulation.Chips;

namespace MonoUi.Emulation.St7920;

/// <summary>The ST7920's registers, and its basic and extended instructions.</summary>
/// <param name="violations">Where breaches go.</param>
/// <param name="isParallel">Whether the bus is parallel. On the serial one, DL means nothing.</param>
internal sealed class St7920Chip(ViolationLog violations, bool isParallel)
{
    private int _direction;
    private bool _shiftsOnWrite;
    private bool _takesScrollAddress;
    private bool _awaitsDummyRead;
    private byte _lastRead;

    public St7920Memory Memory { get; } = new();

    public bool HasFourBits { get; private set; }

    public bool IsExtended { get; private set; }

    public bool IsOn { get; private set; }

    public bool IsInStandby { get; private set; }

    public bool ShowsGraphics { get; private set; }

    public bool ShowsUnderline { get; private set; }

    public bool Blinks { get; private set; }

    /// <summary>The RAM row, of text and of graphics, that the first scanned row shows.</summary>
    public int Scroll { get; private set; }

    /// <summary>How many words the text has moved to the left.</summary>
    public int Shift { get; private set; }

    /// <summary>A bit for each line of text that shows inverted.</summary>
    public int InvertedLines { get; private set; }

    /// <summary>The first half of a graphic address, while the second is awaited.</summary>
    public int? PendingRow { get; private set; }

    public bool GraphicsWereWritten { get; private set; }

    /// <summary>What a data read gives. The first after an address is a dummy.</summary>
    public byte DataOutput => _awaitsDummyRead ? _lastRead : Memory.Current;

    public void Reset()
    {
        SetEntryMode(0x06);
        SetDisplay(0x08);
        (HasFourBits, IsExtended, ShowsGraphics, IsInStandby, _takesScrollAddress) = (false, false, false, false, false);
        (Scroll, Shift, InvertedLines, PendingRow, _awaitsDummyRead) = (0, 0, 0, null, true);
        Memory.PointAtText(0);
    }

    // Inversion is left alone: it is a toggle that cannot be read, so no driver can mend it short of a reset.
    public void Scramble(Random junk)
    {
        Memory.Scramble(junk);
        SetEntryMode(junk.Next());
        SetDisplay(junk.Next());
        (HasFourBits, IsExtended, ShowsGraphics) = (isParallel && Toss(), Toss(), Toss());
        (IsInStandby, _takesScrollAddress) = (Toss(), Toss());
        (Scroll, Shift, PendingRow) = (junk.Next(64), junk.Next(St7920Memory.LineWords), Toss() ? junk.Next(64) : null);

        bool Toss() => junk.Next(2) == 1;
    }

    public void Execute(byte instruction)
    {
        IsInStandby = false;
        if (!IsExtended || instruction < 0x80)
        {
            DropPendingRow();
        }

        if (instruction is >= 0x20 and < 0x40)
        {
            SetFunction(instruction);
        }
        else if (IsExtended)
        {
            ExecuteExtended(instruction);
        }
        else
        {
            ExecuteBasic(instruction);
        }
    }

    public void Store(byte value)
    {
        DropPendingRow();
        GraphicsWereWritten |= Memory.PointsAtGraphics;
        Memory.Current = value;
        if (Memory.PassByte(_direction) && _shiftsOnWrite && Memory.PointsAtText)
        {
            ShiftLeft(_direction);
        }
    }

    public void EndDataRead()
    {
        _lastRead = DataOutput;
        if (!_awaitsDummyRead)
        {
            Memory.PassByte(_direction);
        }

        _awaitsDummyRead = false;
    }

    private static bool IsSet(int bits, int bit) => ((bits >> bit) & 1) != 0;

    private void ExecuteBasic(byte instruction)
    {
        switch (instruction)
        {
            case >= 0x80:
                Require(instruction < 0xC0, "Text address", instruction, "80-BF");
                BeforeAddress();
                Memory.PointAtText(instruction - 0x80);
                break;
            case >= 0x40 when _takesScrollAddress:
                violations.Report("CG address", "sent while the scroll address is allowed", "extended instruction 02 first");
                break;
            case >= 0x40:
                BeforeAddress();
                Memory.PointAtGlyphs(instruction - 0x40);
                break;
            case >= 0x18:
                ShiftLeft(IsSet(instruction, 2) ? -1 : 1);
                break;
            case >= 0x10:
                Memory.Step(IsSet(instruction, 2) ? 1 : -1);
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
                violations.Report("Undefined instruction", instruction, "01-FF");
                break;
        }
    }

    private void ExecuteExtended(byte instruction)
    {
        switch (instruction)
        {
            case >= 0x80 when PendingRow is { } row:
                Require(instruction < 0x90, "Graphic word address", instruction, "80-8F");
                BeforeAddress();
                Memory.PointAtGraphics(row, instruction - 0x80);
                PendingRow = null;
                break;
            case >= 0x80:
                Require(instruction < 0xC0, "Graphic row address", instruction, "80-BF");
                PendingRow = instruction - 0x80;
                break;
            case >= 0x40 when _takesScrollAddress:
                Scroll = instruction - 0x40;
                break;
            case >= 0x40:
                violations.Report("Scroll address", "sent while it is not allowed", "extended instruction 03 first");
                break;
            case >= 0x04 and < 0x08:
                InvertedLines ^= 1 << (instruction & 3);
                break;
            case 0x02 or 0x03:
                _takesScrollAddress = instruction == 0x03;
                break;
            case 0x01:
                IsInStandby = true;
                break;
            default:
                violations.Report("Undefined extended instruction", instruction, "01-07 or 20-FF");
                break;
        }
    }

    // Only a function set that chooses the extended table loads G.
    private void SetFunction(byte instruction)
    {
        var (fourBits, extended) = (isParallel && !IsSet(instruction, 4), IsSet(instruction, 2));
        var graphics = extended ? IsSet(instruction, 1) : ShowsGraphics;
        var changes = (fourBits != HasFourBits ? 1 : 0) + (extended != IsExtended ? 1 : 0) + (graphics != ShowsGraphics ? 1 : 0);
        Require(changes <= 1, "Function set", instruction, "a change of only one of DL, RE and G at a time");
        (HasFourBits, IsExtended, ShowsGraphics) = (fourBits, extended, graphics);
    }

    private void GoHome(bool clear)
    {
        if (clear)
        {
            Memory.ClearText();
            _direction = 1;
        }

        (Shift, _awaitsDummyRead) = (0, true);
        Memory.PointAtText(0);
    }

    // A row of text may well end on an odd column, so only graphics must come in whole words.
    private void BeforeAddress()
    {
        if (Memory is { IsInsideWord: true, PointsAtGraphics: true })
        {
            violations.Report("Half a word of graphics", "an address after an odd byte", "two bytes a word");
        }

        _awaitsDummyRead = true;
    }

    private void DropPendingRow()
    {
        if (PendingRow is not null)
        {
            violations.Report("Graphic address", "a row alone", "a row and then a word");
            PendingRow = null;
        }
    }

    private void Require(bool isMet, string rule, byte instruction, string required)
    {
        if (!isMet)
        {
            violations.Report(rule, instruction, required);
        }
    }

    private void ShiftLeft(int words) => Shift = (Shift + words + St7920Memory.LineWords) % St7920Memory.LineWords;

    private void SetEntryMode(int bits) => (_direction, _shiftsOnWrite) = (IsSet(bits, 1) ? 1 : -1, IsSet(bits, 0));

    private void SetDisplay(int bits) => (IsOn, ShowsUnderline, Blinks) = (IsSet(bits, 2), IsSet(bits, 1), IsSet(bits, 0));
}
