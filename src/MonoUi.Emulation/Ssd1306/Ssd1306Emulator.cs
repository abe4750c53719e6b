using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Ssd1306;
using MonoUi.Emulation.Paged;
using static MonoUi.Emulation.Paged.Instruction;

namespace MonoUi.Emulation.Ssd1306;

/// <summary>An SSD1306 or SSD1309. It obeys the addresses of page mode in every mode, as real chips are reported to.</summary>
internal sealed class Ssd1306Emulator(LcdModule module, Ssd1306Controller chip) : OledEmulator(module, chip, columns: 128)
{
    private const int LockCode = 0xFD;

    private readonly bool _isSsd1309 = chip.IsSsd1309;
    private readonly Sh1106Signs _signs = new();
    private Addressing _mode;
    private (int First, int Last) _columns;
    private (int First, int Last) _pages;
    private bool _isPumping;
    private bool _zooms;
    private bool _fades;

    private enum Addressing
    {
        Horizontal,
        Vertical,
        Page,
    }

    protected override bool HasSupply => _isPumping || _isSsd1309;

    protected override bool CanSwapBanks => true;

    protected override IEnumerable<Instruction> OwnTable =>
    [
        .. base.OwnTable,
        Range(0x00, 0x0F, "column low", low => SetColumn((Column & 0x70) | low)),
        Range(0x10, 0x1F, "column high", high => SetColumn((Column & 0x0F) | ((high % 8) << 4))),
        Setting(0x20, "addressing mode", SetMode),
        new(0x21, 0x21, "columns", (_, range) => Column = (_columns = (range[0] % Columns, range[1] % Columns)).First, 2),
        new(0x22, 0x22, "pages", (_, range) => Page = (_pages = (range[0] % Pages, range[1] % Pages)).First, 2),
        SetUpScroll(0x26, "scroll right", isLeftwards: false, movesUp: false),
        SetUpScroll(0x27, "scroll left", isLeftwards: true, movesUp: false),
        SetUpScroll(0x29, "scroll up and right", isLeftwards: false, movesUp: true),
        SetUpScroll(0x2A, "scroll up and left", isLeftwards: true, movesUp: true),
        Plain(0x2E, "stop scrolling", StopScrolling),
        Plain(0x2F, "start scrolling", Scroll.Start),
        new(0xA3, 0xA3, "scroll area", (_, rows) => SetScrollArea(rows[0] % Lines, rows[1] % (2 * Lines)), 2),
        Setting(0xA8, "row count", SetRows),
        .. _isSsd1309 ? Ssd1309Table : Ssd1306Table,
    ];

    private Instruction[] Ssd1306Table =>
    [
        Setting(0x23, "fade or blink", mode => _fades = (mode & 0x20) != 0),
        Setting(0x8D, "charge pump", pump => _isPumping = (pump & 0x04) != 0),
        Setting(0xAD, "reference current", _signs.NoteSupplyCommand),
        Setting(0xD6, "zoom", zoom => _zooms = (zoom & 1) != 0),
    ];

    private Instruction[] Ssd1309Table =>
    [
        new(0x2C, 0x2C, "move right", (_, area) => MoveOneColumn(area, isLeftwards: false), 7),
        new(0x2D, 0x2D, "move left", (_, area) => MoveOneColumn(area, isLeftwards: true), 7),
        Setting(0xDC, "spare pin"),
        Setting(LockCode, "lock", key => Commands.LockedBut = (key & 0x04) != 0 ? LockCode : null),
    ];

    private TimedScroll Scroll => field ??= new(Clock, _isSsd1309);

    protected internal override void Scramble(Random junk)
    {
        base.Scramble(junk);
        (_mode, _isPumping) = ((Addressing)junk.Next(3), Toss(junk));
        (_columns, _pages) = ((junk.Next(Columns), junk.Next(Columns)), (junk.Next(Pages), junk.Next(Pages)));
        (_zooms, _fades) = (!_isSsd1309 && Toss(junk), !_isSsd1309 && Toss(junk));
        Commands.LockedBut = _isSsd1309 && Toss(junk) ? LockCode : null;
        if (Toss(junk))
        {
            Scroll.SetUp([0, 0, 7, 7, 1, 0, 127], isLeftwards: Toss(junk), movesUp: Toss(junk));
            Scroll.Start();
        }
    }

    internal override IEnumerable<string> Diagnose()
    {
        string?[] own =
        [
            _signs.Explain(Module),
            IsOn && !HasSupply ? "The charge pump is off, so the glass stays dark. Send 8D 14 before AF." : null,
            IsDisplayOn && _fades ? "Command 23 makes the picture fade out or blink, which is not shown." : null,
        ];
        return [.. own.OfType<string>(), .. base.Diagnose()];
    }

    protected override void ResetRegisters()
    {
        base.ResetRegisters();
        Scroll.Reset();
        (_mode, _columns, _pages) = (Addressing.Page, (0, Columns - 1), (0, Pages - 1));
        _isPumping = _zooms = _fades = false;
    }

    protected override void WriteData(byte value)
    {
        if (Commands.LockedBut is not null)
        {
            return;
        }

        if (Scroll.IsRunning)
        {
            Violations.Report("Data while scrolling", "a write to the RAM", "2E first");
        }

        Store(value);
        _signs.NoteData();
        var (endsRow, endsColumn) = (Column == _columns.Last, Page == _pages.Last);
        var nextColumn = endsRow ? _columns.First : (Column + 1) % Columns;
        var nextPage = endsColumn ? _pages.First : (Page + 1) % Pages;
        (Column, Page) = _mode switch
        {
            Addressing.Horizontal => (nextColumn, endsRow ? nextPage : Page),
            Addressing.Vertical => (endsColumn ? nextColumn : Column, nextPage),
            _ => ((Column + 1) % Columns, Page),
        };
    }

    protected override bool IsSet(int segment, int line) => base.IsSet(SourceOf(line / 8, segment), line);

    protected override int Moved(int row) => Scroll.SourceOf(_zooms && AlternatesPins ? row / 2 : row);

    // Mapping a column to its SEG line, and back, are the same step.
    private int SourceOf(int page, int segment) => SegmentOf(Scroll.SourceOf(page, SegmentOf(segment)));

    private void SetColumn(int column) => _signs.NoteAddress(Column = column);

    private void SetMode(byte mode)
    {
        if (mode % 4 == 3)
        {
            Violations.Report("Addressing mode (20)", mode, "00, 01 or 02");
        }
        else
        {
            _mode = (Addressing)(mode % 4);
        }
    }

    private void SetRows(byte last)
    {
        if (last % Lines < 15)
        {
            Violations.Report("Row count (A8)", last, "0F to 3F");
        }
        else
        {
            Rows = (last % Lines) + 1;
        }
    }

    private void SetScrollArea(int fixedRows, int movingRows)
    {
        if (fixedRows + movingRows > Rows)
        {
            Violations.Report("Scroll area (A3)", fixedRows + movingRows, "no more rows than A8 sets");
        }

        Scroll.Area = (fixedRows, movingRows);
    }

    private Instruction SetUpScroll(int code, string name, bool isLeftwards, bool movesUp)
    {
        return new(code, code, name, (_, parameters) => SetUp(parameters), _isSsd1309 ? 7 : movesUp ? 5 : 6);

        void SetUp(byte[] parameters)
        {
            if (Scroll.IsRunning)
            {
                Violations.Report("Scroll set-up while scrolling", code, "2E first");
            }

            Scroll.SetUp(parameters, isLeftwards, movesUp);
        }
    }

    // Sideways scrolling moves the bytes themselves, so they stay where they have got to.
    private void StopScrolling()
    {
        Span<byte> before = stackalloc byte[Columns];
        for (var page = 0; page < Pages && Scroll.IsRunning; page++)
        {
            PageOfRam(page).CopyTo(before);
            for (var segment = 0; segment < Columns; segment++)
            {
                PageOfRam(page)[segment] = before[SourceOf(page, segment)];
            }
        }

        Scroll.Stop();
    }

    private void MoveOneColumn(byte[] area, bool isLeftwards)
    {
        var (first, last) = (area[5] % Columns, area[6] % Columns);
        var (from, to, step) = isLeftwards ? (first, last, 1) : (last, first, -1);
        for (var page = area[1] % Pages; page <= area[3] % Pages && first < last; page++)
        {
            var bytes = PageOfRam(page);
            for (var column = from; column != to; column += step)
            {
                var (here, next) = (SegmentOf(column), SegmentOf(column + step));
                (bytes[here], bytes[next]) = (bytes[next], bytes[here]);
            }
        }
    }
}
