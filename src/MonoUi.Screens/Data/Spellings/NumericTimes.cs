namespace MonoUi.Screens.Data.Spellings;

/// <summary>Times that are written as one number: Unix times, spreadsheet serial numbers, and dates such as 20240131.</summary>
internal static class NumericTimes
{
    private const double SerialOf1970 = 25_569;
    private const double SecondsTo1990 = 631_152_000;
    private const double SecondsTo2100 = 4_102_444_800;

    private static readonly (string Name, Func<double, double> ToSeconds)[] Forms =
    [
        ("a Unix time", value => value),
        ("a Unix time in milliseconds", value => value / 1e3),
        ("a Unix time in microseconds", value => value / 1e6),
        ("a Unix time in nanoseconds", value => value / 1e9),
        ("a spreadsheet date", value => Math.Round((value - SerialOf1970) * Stamp.SecondsPerDay, 3)),
        ("a date", value => double.IsInteger(value) ? CompactTime(value * 1e6) : double.NaN),
        ("a date and time", value => CompactTime(value * 100)),
        ("a date and time", CompactTime),
    ];

    /// <summary>Turns the values into seconds since 1970 if one form puts all of them between 1990 and 2100.</summary>
    /// <returns>The name of that form, or null.</returns>
    public static string? TryConvert(double[] values)
    {
        foreach (var (name, toSeconds) in Forms)
        {
            if (Array.TrueForAll(values, value => toSeconds(value) is >= SecondsTo1990 and < SecondsTo2100))
            {
                for (var row = 0; row < values.Length; row++)
                {
                    values[row] = toSeconds(values[row]);
                }

                return name;
            }
        }

        return null;
    }

    /// <summary>The date that a number such as 20240131 spells, if it does.</summary>
    public static Stamp? CompactDate(double value)
    {
        var digits = value is >= 1e7 and < 1e8 && double.IsInteger(value) ? (int)value : 0;
        var date = new Stamp((short)(digits / 10_000), (byte)(digits / 100 % 100), (short)(digits % 100), 0);
        return date.Days(DateOrder.YearMonthDay) is null ? null : date with { HasDate = true, IsOrdered = true };
    }

    // 20240131150926.
    private static double CompactTime(double value)
    {
        var (hours, minutes, seconds) = (Math.Floor(value / 1e4) % 100, Math.Floor(value / 100) % 100, value % 100);
        var days = hours <= 24 && minutes < 60 && seconds < 60
            ? CompactDate(Math.Floor(value / 1e6))?.Days(DateOrder.YearMonthDay)
            : null;
        return (((((days * 24) + hours) * 60) + minutes) * 60) + seconds ?? double.NaN;
    }
}
