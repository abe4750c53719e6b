using System.Globalization;
using MonoUi.Screens.Data.Choosing;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Puts the time of a row together from its cells.</summary>
internal sealed class TimeCells(IReadOnlyDictionary<TimePart, ColumnProfile> columns)
{
    /// <summary>The year of dates that have none. It is a leap year, so that each of them exists.</summary>
    public const short AssumedYear = 2000;

    private readonly (TimePart Part, int Index)[] _parts =
        [.. columns.OrderBy(part => part.Key).Select(part => (part.Key, part.Value.Index))];

    public bool AssumesYear => _parts[0].Part is TimePart.Month or TimePart.DayOfYear;

    public bool TryRead(RowReader row, out Stamp stamp)
    {
        var hasDate = _parts[0].Part < TimePart.Hour;
        stamp = new Stamp(AssumedYear, 1, 1, 0) { HasDate = hasDate, IsOrdered = hasDate };
        var clock = default(Stamp);
        foreach (var (part, index) in _parts)
        {
            var cell = row[index];
            var isValid = part switch
            {
                TimePart.Stamp => TimeText.TryParse(cell, out stamp) || TryReadCompact(cell, out stamp),
                TimePart.Clock => cell.IsEmpty || TimeText.TryParse(cell, out clock),
                _ => TryAdd(part, NumberIn(cell), ref stamp),
            };
            if (!isValid)
            {
                return false;
            }
        }

        (stamp.Seconds, stamp.Offset) = (stamp.Seconds + clock.Seconds, clock.Offset ?? stamp.Offset);
        return _parts[0].Part == TimePart.Stamp || !hasDate || stamp.Days(DateOrder.YearMonthDay) is not null;
    }

    private static double NumberIn(ReadOnlySpan<char> cell) => int.TryParse(cell, CultureInfo.InvariantCulture, out var whole)
        ? whole
        : NumberText.TryParse(cell, null, out var number) ? number.Value
        : MonthNames.Find(cell) is > 0 and var month ? month
        : double.NaN;

    private static bool TryReadCompact(ReadOnlySpan<char> cell, out Stamp stamp)
    {
        var date = NumericTimes.CompactDate(NumberIn(cell));
        stamp = date ?? default;
        return date is not null;
    }

    private static bool TryAdd(TimePart part, double number, ref Stamp stamp)
    {
        stamp = part switch
        {
            TimePart.Year => stamp with { First = (short)number },
            TimePart.Month => stamp with { Second = (byte)Math.Min(number, byte.MaxValue) },
            TimePart.Day => stamp with { Third = (short)number },
            TimePart.DayOfYear => stamp with { Seconds = (number - 1) * Stamp.SecondsPerDay },
            TimePart.Hour => stamp with { Seconds = stamp.Seconds + (number * 3600) },
            TimePart.HourAndMinute =>
                stamp with { Seconds = stamp.Seconds + (Math.Floor(number / 100) * 3600) + (number % 100 * 60) },
            TimePart.Minute => stamp with { Seconds = stamp.Seconds + (number * 60) },
            _ => stamp with { Seconds = stamp.Seconds + number },
        };
        return number >= 0 && number <= part switch
        {
            TimePart.Year or TimePart.HourAndMinute => 2400,
            TimePart.DayOfYear => 366,
            TimePart.Hour => 24,
            _ => 60,
        };
    }
}
