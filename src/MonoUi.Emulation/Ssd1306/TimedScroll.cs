using MonoUi.Emulation.Chips;

namespace MonoUi.Emulation.Ssd1306;

/// <summary>Scrolling that the chip does by itself: what commands 26 to 2A and A3 set up, and how far it has got.</summary>
internal sealed class TimedScroll(VirtualClock clock, bool isSsd1309)
{
    // 107 frames a second, as after a reset.
    private const long FrameTime = Nanoseconds.Second / 107;

    private readonly int[] _framesInStep = isSsd1309 ? [5, 64, 128, 256, 2, 3, 4, 1] : [5, 64, 128, 256, 3, 4, 25, 2];
    private (int First, int Last) _pages;
    private (int First, int Last) _columns;
    private int _interval;
    private int _columnsInStep;
    private int _rowsInStep;
    private long _startedAt;

    public bool IsRunning { get; private set; }

    /// <summary>The rows at the top that stay, and the rows after them that move up.</summary>
    public (int Fixed, int Moving) Area { get; set; }

    private long Steps => IsRunning ? (clock.Now - _startedAt) / (FrameTime * _framesInStep[_interval]) : 0;

    public void Reset() => (IsRunning, Area, _columnsInStep, _rowsInStep) = (false, (0, 64), 0, 0);

    /// <summary>Takes the parameters of 26 or 27, or with <paramref name="movesUp"/> those of 29 or 2A.</summary>
    public void SetUp(byte[] parameters, bool isLeftwards, bool movesUp)
    {
        (_pages, _interval) = ((parameters[1] % 8, parameters[3] % 8), parameters[2] % 8);
        _columns = isSsd1309 ? (parameters[5] % 128, parameters[6] % 128) : (0, 127);
        _columnsInStep = (isSsd1309 && movesUp ? parameters[0] % 2 : 1) * (isLeftwards ? -1 : 1);
        _rowsInStep = movesUp ? parameters[4] % 64 : 0;
    }

    public void Start() => (IsRunning, _startedAt) = (true, IsRunning ? _startedAt : clock.Now);

    public void Stop() => IsRunning = false;

    /// <summary>The place in a page whose byte has moved to this one by now.</summary>
    public int SourceOf(int page, int column)
    {
        var (first, width) = (_columns.First, _columns.Last - _columns.First + 1);
        return page < _pages.First || page > _pages.Last || column < first || column > _columns.Last
            ? column
            : first + (int)((column - first + width - (Steps * _columnsInStep % width)) % width);
    }

    /// <summary>The row that has moved to this one by now.</summary>
    public int SourceOf(int row) => row < Area.Fixed || row >= Area.Fixed + Area.Moving
        ? row
        : Area.Fixed + (int)((row - Area.Fixed + (Steps * _rowsInStep)) % Area.Moving);
}
