using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Choosing;

/// <summary>Finds the columns that together give the time of each row, in whichever order they stand.</summary>
internal sealed class TimeJoiner
{
    private static readonly Dictionary<TimePart, (string Names, int Least, int Most)> Ranges = new()
    {
        [TimePart.Year] = ("y|yr|yy|yyyy|year|jahr|año|ano|anno|année|jaar|年", 0, 2200),
        [TimePart.Month] = ("m|mo|mm|mon|month|monat|mes|mês|mese|mois|maand|月", 1, 12),
        [TimePart.Day] = ("d|dy|dd|day|tag|día|dia|giorno|jour|dag|日", 1, 31),
        [TimePart.DayOfYear] = ("doy|day|jday|yday|dayofyear|julian|julianday", 1, 366),
        [TimePart.Hour] = ("h|hh|hr|hour|stunde|hora|ora|heure|uur|時", 0, 24),
        [TimePart.HourAndMinute] = ("hhmm|hrmn|hour|hourminute|time|utc|gmt|lst|est|cst|mst|pst", 0, 2400),
        [TimePart.Minute] = ("m|mm|mi|mn|min|minute|minuto|minuut|分", 0, 59),
        [TimePart.Second] = ("s|ss|sec|second|sekunde|segundo|seconde|秒", 0, 60),
    };

    private static readonly TimePart[][] UnnamedOrders =
    [
        [TimePart.Year, TimePart.DayOfYear, TimePart.Month, TimePart.Day, TimePart.Hour, TimePart.Minute, TimePart.Second],
        [TimePart.Year, TimePart.Month, TimePart.Day, TimePart.Hour, TimePart.Minute, TimePart.Second],
        [TimePart.Year, TimePart.DayOfYear, TimePart.HourAndMinute],
    ];

    private readonly List<ColumnProfile> _columns;
    private Dictionary<TimePart, ColumnProfile> _named = [];

    public TimeJoiner(List<ColumnProfile> columns, int rows)
    {
        _columns = columns;
        foreach (var part in Ranges.Keys.Order())
        {
            // "Min" beside "Max" is no minute unless there is an hour.
            var canHave = part switch
            {
                TimePart.Day => _named.ContainsKey(TimePart.Month),
                TimePart.HourAndMinute => !_named.ContainsKey(TimePart.Hour),
                TimePart.Minute => _named.ContainsKey(TimePart.Hour),
                TimePart.Second => _named.ContainsKey(TimePart.Minute),
                _ => true,
            };
            var names = Ranges[part].Names.Split('|');
            var found = columns.Except(_named.Values).FirstOrDefault(column => names.Contains(Key(column)) && Fits(column, part));
            if (canHave && found is not null)
            {
                _named[part] = found;
            }
        }

        // One letter names a part only among others: x, y and h are also measurements.
        if (!(_named.ContainsKey(TimePart.Year) && _named.ContainsKey(TimePart.Day)))
        {
            _named = _named.Where(part => Key(part.Value) is not [<= 'z']).ToDictionary();
        }

        if (columns.TrueForAll(column => column.Name.Length == 0))
        {
            _ = Array.Exists(UnnamedOrders, order => TryUnnamed(order, rows));
        }
    }

    /// <summary>The columns that hold a part of a date or time as a number, whether or not they make a whole one.</summary>
    public IEnumerable<ColumnProfile> NumericParts => _named.Values;

    /// <summary>The parts that make a time, if there are several. A chosen column must be among them.</summary>
    public Dictionary<TimePart, ColumnProfile>? Join(ColumnProfile? chosen = null)
    {
        var dates = _columns.Where(column => column is { HasDates: true, HasClocks: false } || IsCompactDate(column));
        var date = chosen is null ? dates.FirstOrDefault() : Nearest(dates, chosen.Index - 0.1);
        var parts = date is not null ? new() { [TimePart.Stamp] = date }
            : _named.ContainsKey(TimePart.Day) ? Pick(TimePart.Year, TimePart.Month, TimePart.Day)
            : _named.ContainsKey(TimePart.DayOfYear) ? Pick(TimePart.Year, TimePart.DayOfYear)
            : _named.ContainsKey(TimePart.Year) && _named.ContainsKey(TimePart.Month) ? Pick(TimePart.Year, TimePart.Month)
            : [];

        // Beside a date that needs no help, a time may be a reading, such as that of the sunrise.
        var clocks = _columns.Where(column => column is { Kind: DataKind.Time, HasDates: false }).Where(column =>
            date is not { IsDistinct: true } || column.Index == date.Index + 1
            || column.Name is "" || ColumnNames.IsTime(column.Name));
        var hasDay = parts.ContainsKey(TimePart.Day) || !parts.ContainsKey(TimePart.Month);
        if (Nearest(clocks, (chosen ?? date)?.Index + 0.1 ?? 0) is { } clock && parts.Count > 0 && hasDay)
        {
            parts[TimePart.Clock] = clock;
        }
        else if (hasDay)
        {
            parts = parts.Concat(Pick(TimePart.Hour, TimePart.HourAndMinute, TimePart.Minute, TimePart.Second)).ToDictionary();
        }

        var isChosen = chosen is null
            || (parts.ContainsKey(TimePart.Stamp) && parts.Values.Any(part => part.Index == chosen.Index));
        return parts.Count > 1 && isChosen ? parts : null;
    }

    private static string Key(ColumnProfile column) =>
        string.Concat(ColumnNames.WithoutBrackets(column.Name).Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    private static ColumnProfile? Nearest(IEnumerable<ColumnProfile> columns, double index) =>
        columns.MinBy(column => Math.Abs(column.Index - index));

    private static bool IsCompactDate(ColumnProfile column) => column.Kind == DataKind.Number && ColumnNames.IsTime(column.Name)
        && column.Numbers.All(number => NumericTimes.CompactDate(number) is not null);

    private static bool Fits(ColumnProfile column, TimePart part) => column.Kind switch
    {
        DataKind.Category => part == TimePart.Month && column.Variety.All(name => MonthNames.Find(name) > 0),
        DataKind.Number => (column.IsWhole || part == TimePart.Second)
            && column.Numbers.All(number => number >= Ranges[part].Least && number <= Ranges[part].Most)
            && (part != TimePart.Year || column.Numbers.All(year => year is < 100 or >= 1000))
            && (part != TimePart.HourAndMinute || (column.Numbers.All(time => time % 100 < 60) && column.Numbers.Max() >= 100)),
        _ => false,
    };

    private static bool SaysDayTwice(Dictionary<TimePart, ColumnProfile> parts) => parts.ContainsKey(TimePart.Day)
        && parts[TimePart.DayOfYear].Numbers.Zip(parts[TimePart.Month].Numbers, parts[TimePart.Day].Numbers)
            .All(date => Math.Abs((30.4 * (date.Second - 1)) + date.Third - date.First) < 3);

    // Without a header, a date starts at a year that only constants stand before. It goes on until it puts the rows in order.
    private bool TryUnnamed(TimePart[] order, int rows)
    {
        var columns = _columns.SkipWhile(column => column.IsConstant && !IsYear(column)).ToList();
        var parts = order.Zip(columns)
            .TakeWhile(pair => pair.Second.Numbers.Count == rows && Fits(pair.Second, pair.First))
            .ToList();
        var times = new double[rows];
        for (var count = 1; count <= parts.Count && IsYear(columns[0]); count++)
        {
            var radix = Ranges[order[count - 1]].Most + 1;
            times = [.. times.Zip(parts[count - 1].Second.Numbers, (time, number) => (radix * time) + number)];
            if (count > (order[1] == TimePart.Month ? 1 : 2) && times.Zip(times.Skip(1)).All(pair => pair.First < pair.Second))
            {
                // Minutes and seconds that are always 0 belong to it too.
                var zeros = parts.Skip(count).TakeWhile(pair => pair.Second.Numbers.All(number => number == 0));
                var found = parts.Take(count).Concat(zeros).ToDictionary();
                _named = order[2] != TimePart.Month || SaysDayTwice(found) ? found : [];
                return _named.Count > 0;
            }
        }

        return false;

        static bool IsYear(ColumnProfile column) => column.IsWhole && column.Numbers.All(year => year is >= 1900 and <= 2100);
    }

    private Dictionary<TimePart, ColumnProfile> Pick(params TimePart[] parts) =>
        parts.Where(_named.ContainsKey).ToDictionary(part => part, part => _named[part]);
}
