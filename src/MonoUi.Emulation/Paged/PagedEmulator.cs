using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Paged;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;
using static MonoUi.Emulation.Paged.Instruction;

namespace MonoUi.Emulation.Paged;

/// <summary>What the page-addressed chips share. The RAM is kept by SEG line, as A0 and A1 act on later writes only.</summary>
/// <param name="module">The module.</param>
/// <param name="bonding">How its glass lies on the chip: upright with these directions and offsets.</param>
/// <param name="columns">The columns of the RAM.</param>
internal abstract class PagedEmulator(LcdModule module, PagedController bonding, int columns) : ControllerEmulator(module)
{
    protected const int Lines = 64;
    protected const int Pages = 8;

    // The longest that any of these datasheets asks for.
    private const long ResetRecovery = 3 * Nanoseconds.Microsecond;

    private readonly byte[] _ram = new byte[Pages * columns];
    private bool _awaitsReset = module.Controller.Interface.Reset == ResetLine.Required;
    private long _resetAt = Nanoseconds.LongAgo;
    private int _savedColumn = -1;

    protected internal override bool IsDisplayOn => IsOn && HasSupply;

    protected int Columns => columns;

    protected int Page { get; set; }

    protected int Column { get; set; }

    protected int StartLine { get; set; }

    protected int Contrast { get; set; }

    protected bool IsOn { get; private set; }

    protected bool DrivesEveryDot { get; private set; }

    protected bool ReversesRows { get; set; }

    protected InstructionDecoder Commands => field ??= new(this, [.. CommonTable, .. OwnTable]) { Undefined = NoteUndefined };

    /// <summary>Whether the glass has its drive voltage.</summary>
    protected abstract bool HasSupply { get; }

    /// <summary>The commands that this chip adds or replaces.</summary>
    protected abstract IEnumerable<Instruction> OwnTable { get; }

    /// <summary>The two commands around a read-modify-write. No bus here can read, so they only restore the column.</summary>
    protected Instruction[] ReadModifyWrite =>
    [
        Plain(0xE0, "read-modify-write", () => _savedColumn = Column),
        Plain(0xEE, "end read-modify-write", () => (Column, _savedColumn) = (_savedColumn < 0 ? Column : _savedColumn, -1)),
    ];

    private bool IsInverted { get; set; }

    private bool ReversesColumns { get; set; }

    private Instruction[] CommonTable =>
    [
        Range(0x00, 0x0F, "column low", low => Column = (Column & 0xF0) | low),
        Range(0x10, 0x1F, "column high", high => Column = (Column & 0x0F) | (high << 4)),
        Range(0x40, 0x7F, "start line", line => StartLine = line),
        Setting(0x81, "contrast", level => Contrast = level),
        Plain(0xA0, "columns forwards", () => ReversesColumns = false),
        Plain(0xA1, "columns backwards", () => ReversesColumns = true),
        Plain(0xA4, "show RAM", () => DrivesEveryDot = false),
        Plain(0xA5, "every dot on", () => DrivesEveryDot = true),
        Plain(0xA6, "normal", () => IsInverted = false),
        Plain(0xA7, "inverted", () => IsInverted = true),
        Plain(0xAE, "display off", () => IsOn = false),
        Plain(0xAF, "display on", () => IsOn = true),
        Range(0xB0, 0xB7, "page", page => Page = page),
        new(0xC0, 0xC7, "rows forwards", (_, _) => ReversesRows = false) { ShowsValue = false },
        new(0xC8, 0xCF, "rows backwards", (_, _) => ReversesRows = true) { ShowsValue = false },
        Plain(0xE3, "no operation", () => { }),
    ];

    protected internal sealed override void PowerUp(Random junk)
    {
        junk.NextBytes(_ram);
        ResetRegisters();
    }

    protected internal override void Scramble(Random junk)
    {
        junk.NextBytes(_ram);
        Commands.Scramble(junk);
        (Page, Column, StartLine, Contrast) = (junk.Next(Pages), junk.Next(columns), junk.Next(Lines), junk.Next(Lines));
        (IsOn, DrivesEveryDot, IsInverted) = (Toss(junk), Toss(junk), Toss(junk));
        (ReversesColumns, ReversesRows) = (Toss(junk), Toss(junk));
    }

    protected internal sealed override void Reset()
    {
        (_awaitsReset, _resetAt) = (false, Now);
        ResetRegisters();
    }

    protected internal sealed override void Write(int chips, Register register, byte value)
    {
        RequireReset(ref _awaitsReset);
        Violations.RequireAtLeast("Time after reset", Now - _resetAt, ResetRecovery);
        if (register == Register.Command)
        {
            Commands.Take(value);
        }
        else
        {
            Decode(chips, register, value);
            WriteData(value);
        }
    }

    protected internal sealed override Bitmap CaptureGlass()
    {
        var lines = Enumerable.Range(0, Module.Size.Height).Select(y => IsDisplayOn ? LineAt(y) : null).ToArray();
        return GlassPicture.Mono(Module.Size, (x, y) => lines[y] is { } line
            && (DrivesEveryDot || IsSet(SegmentOf(bonding.ColumnOffset + x, bonding.Mirror), line) != IsInverted));
    }

    internal override IEnumerable<string> Diagnose()
    {
        if (!IsDisplayOn)
        {
            yield break;
        }

        if (DrivesEveryDot)
        {
            yield return "Command A5 still drives every dot. A4 ends that.";
        }

        if (ReversesColumns != bonding.Mirror || ReversesRows != bonding.Flip)
        {
            yield return $"The firmware sends {Directions(ReversesColumns, ReversesRows)}, and this glass is upright with "
                + $"{Directions(bonding.Mirror, bonding.Flip)}. For other glass, set the options mirror and flip.";
        }

        static string Directions(bool columns, bool rows) => $"{(columns ? "A1" : "A0")} {(rows ? "C8" : "C0")}";
    }

    protected static bool Toss(Random junk) => junk.Next(2) == 1;

    protected virtual void ResetRegisters()
    {
        Commands.Reset();
        (Page, Column, StartLine, _savedColumn) = (0, 0, 0, -1);
        IsOn = DrivesEveryDot = IsInverted = ReversesColumns = ReversesRows = false;
    }

    /// <summary>Stores a byte and moves the pointer on.</summary>
    protected abstract void WriteData(byte value);

    /// <summary>The line of RAM that a row of the glass shows, or null if the scan does not reach that row.</summary>
    protected abstract int? LineAt(int y);

    protected virtual bool IsSet(int segment, int line) => ((PageOfRam(line / 8)[segment] >> (line % 8)) & 1) != 0;

    protected virtual void NoteUndefined(byte code)
    {
    }

    protected Span<byte> PageOfRam(int page) => _ram.AsSpan(page * columns, columns);

    protected void Store(byte value) => PageOfRam(Page)[SegmentOf(Column, ReversesColumns)] = value;

    protected int SegmentOf(int column) => SegmentOf(column, ReversesColumns);

    private int SegmentOf(int column, bool isReversed) => isReversed ? columns - 1 - column : column;
}
