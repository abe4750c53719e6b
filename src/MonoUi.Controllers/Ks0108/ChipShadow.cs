using System.Numerics;
using static MonoUi.Controllers.Ks0108.ChipRam;
using static MonoUi.Controllers.Ks0108.Ks0108Commands;

namespace MonoUi.Controllers.Ks0108;

/// <summary>What one chip holds, and which of it has yet to be sent.</summary>
/// <param name="index">Counts from the left.</param>
/// <param name="width">How many of its columns are on the glass.</param>
internal sealed class ChipShadow(int index, int width)
{
    private const int Unknown = -1;

    private readonly Run[] _route = new Run[Bytes / 2];
    private int _runCount;

    public int Index => index;

    public int Width => width;

    /// <summary>A bit for each column on the glass.</summary>
    public ulong VisibleColumns { get; } = ulong.MaxValue >> (Columns - width);

    /// <summary>The RAM as it is once all that is pending has been sent.</summary>
    public byte[] Ram { get; } = new byte[Bytes];

    /// <summary>For each page, a bit for each column that has yet to be sent.</summary>
    public ulong[] Pending { get; } = new ulong[Pages];

    /// <summary>The runs that cover the pending columns. They may be sent in any order.</summary>
    public Span<Run> Route => _route.AsSpan(0, _runCount);

    public int StartLine { get; set; }

    /// <summary>The start line register, which is negative while unknown.</summary>
    public int SentStartLine { get; private set; } = Unknown;

    /// <summary>Whether the start line is about to move a picture that is on the glass.</summary>
    public bool IsMoving => SentStartLine != StartLine && SentStartLine != Unknown;

    /// <summary>The page and column registers, which are negative while unknown.</summary>
    public (int Page, int Column) Pointer { get; private set; } = (Unknown, Unknown);

    /// <summary>A bit for the column after each run of the last update that reached this chip.</summary>
    public ulong LastRunEnds { get; private set; }

    /// <summary>About how many writes the pending columns take.</summary>
    public int PendingWrites
    {
        get
        {
            var writes = 0;
            foreach (var columns in Pending)
            {
                writes += CostOf(columns);
            }

            return writes;
        }
    }

    public void ForgetRegisters() => (SentStartLine, Pointer) = (Unknown, (Unknown, Unknown));

    /// <summary>Lays out the <see cref="Route"/> in reading order.</summary>
    /// <param name="firstPage">Pages go downwards from here, with wrap.</param>
    /// <param name="maxGap">The widest gap between runs that is no dearer to write over than to jump.</param>
    public void FindRuns(int firstPage, int maxGap)
    {
        _runCount = 0;
        for (var step = 0; step < Pages; step++)
        {
            var page = (firstPage + step) % Pages;
            if (Pending[page] != 0)
            {
                AddRuns(page, Bridge(Pending[page], maxGap));
            }
        }
    }

    /// <summary>Adds the writes of the route to a stream.</summary>
    public void WriteTo(WriteStream stream)
    {
        // Bytes sent before a move show in the wrong place until it, and those after it are missing until they come.
        // So a move goes in the middle of a long route, which halves both times.
        var before = IsMoving && PendingWrites > SharingTable.Capacity ? FindMiddleRun() : 0;
        var pointer = Pointer;
        WriteRuns(stream, Route[..before], ref pointer);
        if (SentStartLine != StartLine)
        {
            stream.AddCommand(index, SetStartLine(StartLine));
        }

        WriteRuns(stream, Route[before..], ref pointer);
    }

    public void TakeRouteAsSent()
    {
        SentStartLine = StartLine;
        LastRunEnds = Route.IsEmpty ? LastRunEnds : 0;
        foreach (var run in Route)
        {
            Pointer = (run.Page, run.NextColumn);
            LastRunEnds |= 1UL << run.NextColumn;
        }

        Pending.AsSpan().Clear();
    }

    // Grows each run to the right and shrinks it again, which leaves the narrow gaps filled.
    private static ulong Bridge(ulong columns, int maxGap)
    {
        var bridged = columns;
        for (var step = 0; step < maxGap; step++)
        {
            bridged |= BitOperations.RotateLeft(bridged, 1);
        }

        for (var step = 0; step < maxGap; step++)
        {
            bridged &= BitOperations.RotateRight(bridged, 1);
        }

        // A page starts with a command anyway, so filling a wide gap across its ends would save no transfer.
        var fromFirst = ulong.MaxValue << BitOperations.TrailingZeroCount(columns);
        return maxGap <= 1 ? bridged : bridged & fromFirst & (ulong.MaxValue >> BitOperations.LeadingZeroCount(columns));
    }

    private int FindMiddleRun()
    {
        var (first, last, lead) = (0, _runCount - 1, 0);
        while (first <= last)
        {
            lead += lead < 0 ? _route[first++].Length : -_route[last--].Length;
        }

        return first;
    }

    private void WriteRuns(WriteStream stream, ReadOnlySpan<Run> runs, ref (int Page, int Column) pointer)
    {
        var (page, column) = pointer;
        foreach (var run in runs)
        {
            if (run.Page != page)
            {
                stream.AddCommand(index, SetPage(run.Page));
            }

            if (run.Column != column)
            {
                stream.AddCommand(index, SetColumn(run.Column));
            }

            var bytes = Page(Ram, run.Page);
            var wrapped = Math.Max(0, run.Column + run.Length - Columns);
            stream.AddData(index, bytes.Slice(run.Column, run.Length - wrapped));
            stream.AddData(index, bytes[..wrapped]);
            (page, column) = (run.Page, run.NextColumn);
        }

        pointer = (page, column);
    }

    private void AddRuns(int page, ulong columns)
    {
        if (columns == ulong.MaxValue)
        {
            // A full page wraps to where it began, so it can begin wherever the pointer is.
            _route[_runCount] = new(page, Route is [.., var last] ? last.NextColumn : Math.Max(Pointer.Column, 0), Columns);
            _runCount++;
            return;
        }

        for (var starts = columns & ~BitOperations.RotateLeft(columns, 1); starts != 0; starts &= starts - 1)
        {
            var start = BitOperations.TrailingZeroCount(starts);
            _route[_runCount++] = new(page, start, BitOperations.TrailingZeroCount(~BitOperations.RotateRight(columns, start)));
        }
    }
}
