using System.Runtime.InteropServices;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Paged;

/// <summary>Plans the writes of every page-addressed chip.</summary>
/// <remarks>
/// <list type="number">
/// <item>In each page, changed bytes become runs, joined across gaps that cost no more than a new address.</item>
/// <item>Each start line is priced that way. The cheapest wins, if all of its writes fit in the time for which unchanged dots
/// may be wrong.</item>
/// <item>On a chip with windows, the runs are merged into rectangles, and those are sent if they are cheaper.</item>
/// </list>
/// Text that scrolls up by 8 dots, say, has seven pages in the RAM already at a start line 8 further on, so one page is sent.
/// </remarks>
internal sealed class PagePlanner
{
    // A move that saves less than this fraction is not worth disturbing the picture for.
    private const int LeastGainFraction = 64;

    private readonly PageRam _ram;
    private readonly PageCosts _costs;
    private readonly List<Block> _runs;
    private readonly List<Block> _windows;
    private readonly byte[] _bytes;
    private readonly int _pages;
    private readonly bool _movesStartLine;
    private readonly Size _glass;
    private readonly bool _hasWindows;
    private readonly bool _isPlain;
    private readonly long _longestMove;

    public PagePlanner(LcdModule module, IBus bus, PagedChip chip)
    {
        (_ram, _costs, _pages) = (new PageRam(module.Size), new PageCosts(module, bus.Cost, chip.ColumnBytes), chip.Pages);
        _isPlain = module.Planner == PlannerMode.Plain;
        (_movesStartLine, _hasWindows) = (chip.HasStartLine && !_isPlain, chip.HasWindows && !_isPlain);
        _glass = module.Size;
        _longestMove = (long)new GlitchLimit(module, bus).Nanoseconds;
        var mostRuns = _pages * ((module.Size.Width + 1) / 2);
        (_runs, _windows, _bytes) = (new(mostRuns), new(mostRuns), new byte[_pages * module.Size.Width]);
    }

    /// <summary>The line of RAM that the last plan wants at the top of the glass.</summary>
    public int StartLine { get; private set; }

    /// <summary>Whether the blocks of the last plan are windows rather than runs.</summary>
    public bool UsesWindows { get; private set; }

    /// <summary>Chooses the start line for the first frame. On shorter glass any but 0 would add a page.</summary>
    public void AlignWith(ReadOnlySpan<byte> frame)
    {
        _ram.Load(frame);
        StartLine = _movesStartLine && _glass.Height == PageRam.Lines ? _ram.FindTidiestLine() : 0;
    }

    /// <summary>Plans to send pages whole, as runs at the present start line, and whatever else has changed.</summary>
    public ReadOnlySpan<Block> PlanAfresh(ReadOnlySpan<byte> frame, int firstPage, int pages)
    {
        for (var page = firstPage; page < firstPage + pages; page++)
        {
            _ram.Forget(page);
        }

        _ram.Load(frame);
        _ram.Compare(StartLine);
        FindRuns(RamPointer.Unknown);
        _ram.Store(StartLine);
        UsesWindows = false;
        return CollectionsMarshal.AsSpan(_runs);
    }

    public ReadOnlySpan<Block> PlanChanges(ReadOnlySpan<byte> frame, RamPointer pointer)
    {
        _ram.Load(frame);
        StartLine = _movesStartLine ? FindCheapestLine(pointer) : StartLine;
        _ram.Compare(StartLine);
        var runsCost = FindRuns(pointer);
        _ram.Store(StartLine);

        // The way back to page mode is paid for on the way in, so that windows never cost more than they have saved.
        UsesWindows = _hasWindows && MergeWindows() + (UsesWindows ? 0 : _costs.ModeTrip) < runsCost;
        return CollectionsMarshal.AsSpan(UsesWindows ? _windows : _runs);
    }

    /// <summary>The data of a block of the last plan. It lasts until the next call.</summary>
    public ReadOnlySpan<byte> BytesOf(Block block) => _ram.Read(block, _bytes);

    private int FindCheapestLine(RamPointer pointer)
    {
        _ram.Compare(StartLine);
        var staying = FindRuns(pointer);
        var (cheapest, least) = (StartLine, staying - (staying / LeastGainFraction));
        for (var step = 1; step < PageRam.Lines; step++)
        {
            // Counting bytes is much quicker than pricing runs, and rules out nearly every line.
            var line = (StartLine + step) % PageRam.Lines;
            if ((_ram.Compare(line) + 1) * _costs.Byte < Math.Min(least, _longestMove)
                && FindRuns(pointer) + _costs.Byte is var cost && cost < least
                && _costs.DurationOf(cost, _runs.Count) <= _longestMove)
            {
                (cheapest, least) = (line, cost);
            }
        }

        return cheapest;
    }

    /// <summary>Turns the changes into runs, and gives their cost.</summary>
    private long FindRuns(RamPointer pointer)
    {
        var changedLines = 0UL;
        foreach (var lines in _ram.Changes)
        {
            changedLines |= lines;
        }

        // The pointer's own page goes first, as it needs no address, and the rest follow upwards.
        _runs.Clear();
        for (var turn = 0; turn < _pages; turn++)
        {
            var page = _isPlain ? turn : (pointer.Page + _pages - turn) % _pages;
            if ((changedLines & PageRam.LinesOf(page)) != 0)
            {
                AddRuns(page);
            }
        }

        StartAt(pointer);
        return _costs.OfRuns(CollectionsMarshal.AsSpan(_runs), pointer);
    }

    private void AddRuns(int page)
    {
        var changes = _ram.Changes;
        var (lines, longestGap) = (PageRam.LinesOf(page), _costs.LongestGap);
        for (var start = 0; start < changes.Length; start++)
        {
            if ((changes[start] & lines) != 0)
            {
                var end = start + 1;
                for (var column = end; column < changes.Length && column - end <= longestGap; column++)
                {
                    end = (changes[column] & lines) == 0 ? end : column + 1;
                }

                _runs.Add(new Block(page, 1, start, end - start));
                start = end;
            }
        }
    }

    // A run of the first page that begins just past the pointer goes first, and from there, as it then needs no column.
    // Not one that ends at the right edge, after which a chip may be in another page.
    private void StartAt(RamPointer pointer)
    {
        for (var index = 0; pointer.Column >= 0 && index < _runs.Count && _runs[index].Page == _runs[0].Page; index++)
        {
            if (_runs[index] is var run && run.Column - pointer.Column is 0 or 1 && run.EndColumn < _glass.Width)
            {
                _runs.RemoveAt(index);
                _runs.Insert(0, run with { Column = pointer.Column, Width = run.EndColumn - pointer.Column });
                return;
            }
        }
    }

    /// <summary>Turns the runs into windows, from the top, and gives their cost.</summary>
    private long MergeWindows()
    {
        _windows.Clear();
        for (var page = 0; page < _pages; page++)
        {
            foreach (var run in _runs)
            {
                if (run.Page == page)
                {
                    Merge(run);
                }
            }
        }

        return _costs.OfWindows(CollectionsMarshal.AsSpan(_windows));
    }

    // A run joins the window that it enlarges least, or opens one where that is cheaper.
    private void Merge(Block run)
    {
        var (best, least) = (-1, _costs.NewWindow + (run.Bytes * _costs.Byte));
        for (var index = 0; index < _windows.Count; index++)
        {
            var growth = (_windows[index].Union(run).Bytes - _windows[index].Bytes) * _costs.Byte;
            (best, least) = growth <= least ? (index, growth) : (best, least);
        }

        if (best < 0)
        {
            _windows.Add(run);
        }
        else
        {
            _windows[best] = _windows[best].Union(run);
        }
    }
}
