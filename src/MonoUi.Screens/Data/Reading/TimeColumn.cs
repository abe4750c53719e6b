using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Collects a column's times. The order of day and month is settled at the end, when every date has been seen.</summary>
internal sealed class TimeColumn(DataSource source)
{
    private static readonly DateOrder[] Orders = Enum.GetValues<DateOrder>();

    private readonly List<Stamp> _stamps = [];
    private readonly Occurrences _unordered = new();
    private readonly Occurrences[] _misfits = [.. Orders.Select(_ => new Occurrences())];
    private Stamp _firstUnordered;
    private bool _datesDiffer;

    /// <summary>Adds a time. The cell is that of its date, for messages.</summary>
    public void Add(Stamp stamp, ReadOnlySpan<char> cell, int line)
    {
        if (stamp is { HasDate: true, IsOrdered: false })
        {
            NoteUnordered(stamp, cell, line);
        }

        _stamps.Add(stamp);
    }

    /// <summary>Seconds since 1970, on the clock of the first row. Times without a date start on that day.</summary>
    public double[] Finish()
    {
        var order = ChooseOrder();
        var offset = _stamps.Find(stamp => stamp.Offset is not null).Offset;
        if (_stamps.Exists(stamp => stamp.Offset is not (null or 0)))
        {
            var zone = TimeSpan.FromMinutes(offset!.Value);
            source.Warn(0, $"Times are shown at the first row's offset, UTC{(offset < 0 ? '-' : '+')}{zone:hh\\:mm}.");
        }

        var times = new double[_stamps.Count];
        var day = _stamps.Find(stamp => stamp.HasDate).Days(order) ?? 0;
        for (var row = 0; row < times.Length; row++)
        {
            var stamp = _stamps[row];
            day = stamp.HasDate ? stamp.Days(order)!.Value : day + (row > 0 ? MidnightsPassed(_stamps[row - 1], stamp) : 0);
            times[row] = ((double)day * Stamp.SecondsPerDay) + stamp.Seconds - (((stamp.Offset - offset) ?? 0) * 60);
        }

        return times;
    }

    // A clock that falls back by half a day has passed midnight; one that leaps by nearly a day runs newest first.
    private static int MidnightsPassed(Stamp before, Stamp after) => (after.Seconds - before.Seconds) switch
    {
        < -0.5 * Stamp.SecondsPerDay when before.Seconds <= Stamp.SecondsPerDay => 1,
        > 0.9 * Stamp.SecondsPerDay when after.Seconds < Stamp.SecondsPerDay => -1,
        _ => 0,
    };

    private void NoteUnordered(Stamp stamp, ReadOnlySpan<char> cell, int line)
    {
        _firstUnordered = _unordered.Count == 0 ? stamp : _firstUnordered;
        var first = _firstUnordered;
        _datesDiffer |= (stamp.First, stamp.Second, stamp.Third) != (first.First, first.Second, first.Third);
        _unordered.Add(line, cell);
        foreach (var order in Orders)
        {
            if (_misfits[(int)order].Count == 0 && stamp.Days(order) is null)
            {
                _misfits[(int)order].Add(line, cell);
            }
        }
    }

    private DateOrder ChooseOrder()
    {
        var options = source.Options;
        if (options.DateOrder is { } given)
        {
            return _misfits[(int)given] is { Count: > 0 } misfit
                ? throw source.Error(misfit.Line, $"{misfit.Quoted} is no date in the order given. Check the date-order option.")
                : given;
        }

        var possible = PossibleOrders();
        var choice = $"{options.Spell("date-order", "dmy")} or {options.Spell("date-order", "mdy")}";
        if (possible.Count == 0)
        {
            var (one, other) = (_misfits[(int)DateOrder.MonthDayYear], _misfits[(int)DateOrder.DayMonthYear]);
            throw source.Error(
                one.Line, $"{one.Quoted} has the day first, but {other.Quoted} on line {other.Line} does not. Use one order.");
        }

        bool ReadsAlike(Stamp stamp) => stamp.Days(possible[0]) == stamp.Days(possible[1]);
        if (possible.Count == 1 || _firstUnordered.IsDotted || _stamps.TrueForAll(ReadsAlike))
        {
            return possible[0];
        }

        if (_datesDiffer && possible.FindAll(RunsOn) is [var running])
        {
            var first = running == DateOrder.DayMonthYear ? "day" : "month";
            var reason = $"is read with the {first} first, since the times then run on past midnight";
            source.Warn(_unordered.Line, $"The date {_unordered.Quoted} {reason}. Settle it with {choice}.");
            return running;
        }

        if (_datesDiffer)
        {
            throw source.Error(
                _unordered.Line, $"The date {_unordered.Quoted} could have the day or the month first. Say which with {choice}.");
        }

        source.Warn(_unordered.Line, $"The date {_unordered.Quoted} is read with the day first. Settle it with {choice}.");
        return possible[0];
    }

    // A log that goes from 23:50 to 00:00 has moved on by a day, not by a month.
    private bool RunsOn(DateOrder order)
    {
        var times = _stamps.Select(stamp => (stamp.Days(order) * (double)Stamp.SecondsPerDay) + stamp.Seconds);
        return times.Zip(times.Skip(1)).All(pair => Math.Abs(pair.Second - pair.First ?? 0) <= Stamp.SecondsPerDay / 2);
    }

    // Of 24/03/01, 24/03/02 and so on, the year is the end that changes less often.
    private List<DateOrder> PossibleOrders()
    {
        var possible = Orders.Where(order => _misfits[(int)order].Count == 0).ToList();
        if (_unordered.Count == 0 || possible.Count < 2 || !possible.Remove(DateOrder.YearMonthDay))
        {
            return _unordered.Count == 0 ? [DateOrder.YearMonthDay] : possible;
        }

        var dates = _stamps.Where(stamp => stamp is { HasDate: true, IsOrdered: false });
        var yearIsFirst = dates.DistinctBy(stamp => stamp.First).Count() < dates.DistinctBy(stamp => stamp.Third).Count();
        if (yearIsFirst)
        {
            var choice = $"{source.Options.Spell("date-order", "ymd")}, dmy or mdy";
            throw source.Error(
                _unordered.Line, $"The date {_unordered.Quoted} could have the year first or last. Say which with {choice}.");
        }

        return possible;
    }
}
