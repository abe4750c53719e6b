using MonoUi.Controllers.Drivers;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Ks0108;

/// <summary>Turns frames into the fewest writes: a start line and a route for each chip, then strobes that chips share.</summary>
/// <remarks>Only a moved start line disturbs dots, until that chip's last write. Too slow a move is not made.</remarks>
internal sealed class Ks0108Planner : IKs0108Planner
{
    private readonly Size _glass;
    private readonly ChipShadow[] _chips;
    private readonly StartLineSearch[] _startLines;
    private readonly RouteSearch _routes;
    private readonly StreamMerger? _merger;
    private readonly double _transferCost;
    private readonly GlitchLimit _limit;
    private readonly TimeSpan _busyTime;
    private readonly WriteStream _single = new(chips: 1);
    private WriteStream _planned;
    private WriteStream _merged;

    /// <param name="glass">The unrotated size.</param>
    /// <param name="transferCost">What starting a transfer costs, in writes.</param>
    /// <param name="canSelectMany">Whether one strobe can reach several chips.</param>
    /// <param name="limit">How long a move of the start line may take.</param>
    /// <param name="busyTime">What a chip needs after each write.</param>
    public Ks0108Planner(Size glass, double transferCost, bool canSelectMany, GlitchLimit limit, TimeSpan busyTime)
    {
        var columnsOfChips = Enumerable.Range(0, glass.Width).Chunk(ChipRam.Columns);
        _chips = [.. columnsOfChips.Select((columns, index) => new ChipShadow(index, columns.Length))];
        _startLines = [.. _chips.Select(chip => new StartLineSearch(chip, glass))];
        var sharing = new SharingTable();
        _routes = new RouteSearch(sharing);
        _merger = canSelectMany ? new StreamMerger(sharing, _chips.Length) : null;
        (_glass, _transferCost, _limit, _busyTime) = (glass, transferCost, limit, busyTime);
        (_planned, _merged) = (new(_chips.Length), new(_chips.Length));
    }

    public void AlignWith(ReadOnlySpan<byte> frame)
    {
        var line = PageAlignment.Guess(frame, _glass);
        foreach (var chip in _chips)
        {
            chip.StartLine = line;
        }
    }

    public WriteStream PlanChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        foreach (var chip in _chips)
        {
            _startLines[chip.Index].PlaceChanges(frame, chip.Index == 0 ? null : _chips[chip.Index - 1].StartLine);
        }

        return PlanPending();
    }

    public WriteStream PlanWhole(ReadOnlySpan<byte> frame)
    {
        foreach (var chip in _chips)
        {
            chip.ForgetRegisters();
            _startLines[chip.Index].PlaceWhole(frame);
        }

        return PlanPending();
    }

    // Nothing is shared, so a refresh always takes equally long.
    public WriteStream PlanRefresh(ReadOnlySpan<byte> frame, int page)
    {
        _planned.Count = 0;
        foreach (var chip in _chips)
        {
            chip.ForgetRegisters();
            chip.Pending[page] = chip.VisibleColumns;
            chip.FindRuns(page, maxGap: 0);
            chip.WriteTo(_planned);
            chip.TakeRouteAsSent();
        }

        return _planned;
    }

    private WriteStream PlanPending()
    {
        do
        {
            FindRoutes();
        }
        while (TakeSlowMovesBack());

        _planned.Count = 0;
        var hasMove = false;
        foreach (var chip in _chips)
        {
            Add(chip, hasMove |= chip.IsMoving);
            chip.TakeRouteAsSent();
        }

        return _planned;
    }

    private bool TakeSlowMovesBack()
    {
        var tookAny = false;
        foreach (var chip in _chips)
        {
            if (chip.IsMoving && !IsBrief(WritesOf(chip), chips: 1))
            {
                _startLines[chip.Index].TakeMoveBack();
                tookAny = true;
            }
        }

        return tookAny;
    }

    private void FindRoutes()
    {
        var (firstPage, mostWrites, allWrites) = (0, 0, 0);
        foreach (var chip in _chips)
        {
            // Chips that go through their pages in step share the most.
            firstPage = chip.Pointer.Page is >= 0 and var page && chip.Pending[page] != 0 ? page : firstPage;
            var writes = chip.PendingWrites;
            (mostWrites, allWrites) = (Math.Max(mostWrites, writes), allWrites + writes);
        }

        // Large updates go in reading order: searching them takes long and gains little.
        var isSmall = mostWrites <= SharingTable.Capacity;

        // A jump is a command and two transfers. Where it only ties with a byte, the search decides between them.
        var jumpCost = (int)Math.Min(1 + (2 * _transferCost), ChipRam.Columns);
        foreach (var chip in _chips)
        {
            chip.FindRuns(firstPage, maxGap: isSmall && jumpCost == 1 ? 0 : jumpCost);
        }

        // Where chips share, a second pass lets each line up with the others as they have now moved.
        var passes = !isSmall ? 0 : _merger is not null && allWrites > mostWrites ? 2 : 1;
        for (var pass = 0; pass < passes; pass++)
        {
            foreach (var chip in _chips)
            {
                ImproveRoute(chip);
            }
        }
    }

    private void ImproveRoute(ChipShadow chip)
    {
        if (chip.Route.Length < 2)
        {
            return;
        }

        _planned.Count = 0;
        foreach (var other in _chips)
        {
            if (other != chip && _merger is not null)
            {
                other.WriteTo(_planned);
            }
        }

        _routes.Improve(chip, _planned.Writes);
    }

    // Sharing strobes spreads a chip's writes over the whole stream, so with a move in it all of that must be brief.
    private void Add(ChipShadow chip, bool hasMove)
    {
        var own = WritesOf(chip);
        if (_merger is not null && _planned.Count > 0 && own.Count > 0)
        {
            _merger.Merge(_planned.Writes, own.Writes, _merged);
            if ((_transferCost == 0 || CostOf(_merged) <= CostOf(_planned) + CostOf(own))
                && (!hasMove || IsBrief(_merged, chip.Index + 1)))
            {
                (_planned, _merged) = (_merged, _planned);
                return;
            }
        }

        _planned.Add(own.Writes);
    }

    private WriteStream WritesOf(ChipShadow chip)
    {
        _single.Count = 0;
        chip.WriteTo(_single);
        return _single;
    }

    private bool IsBrief(WriteStream stream, int chips) =>
        _limit.TimeOf(stream.Count, _transferCost == 0 ? 0 : stream.CountTransfers(), _busyTime, chips) <= _limit.Nanoseconds;

    private double CostOf(WriteStream stream) => stream.Count + (_transferCost * stream.CountTransfers());
}
