using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Charts.Plotting;

/// <summary>Ticks on round clock times and calendar dates, for a scale of seconds since 1970.</summary>
internal static class TimeTicks
{
    public const double Minute = 60;
    public const double Hour = 60 * Minute;
    public const double Day = 24 * Hour;

    private const double Month = 30 * Day;
    private const double Year = 12 * Month;

    // 5 January 1970 was a Monday, on which weeks start.
    private const double FirstMonday = 4 * Day;

    // Times of day without a date are put in January 1970.
    private const double DatelessUntil = Month;

    public static double[] Steps { get; } =
    [
        0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30,
        Minute, 2 * Minute, 5 * Minute, 10 * Minute, 15 * Minute, 30 * Minute, Hour, 2 * Hour, 3 * Hour, 6 * Hour, 12 * Hour,
        Day, 2 * Day, 3 * Day, 4 * Day, 7 * Day, 14 * Day, Month, 2 * Month, 3 * Month, 6 * Month,
        Year, 2 * Year, 5 * Year, 10 * Year, 20 * Year, 50 * Year, 100 * Year, 200 * Year, 500 * Year, 2000 * Year,
    ];

    /// <summary>Whether the scale lies between the years 100 and 9900 or so.</summary>
    public static bool CanLabel(Scale scale) => scale.Minimum > -5.9e10 && scale.Maximum < 2.5e11;

    /// <summary>Holds the times on one of the <see cref="Steps"/>; false when they are too many.</summary>
    public static bool TryFill(TickList ticks, Scale scale, double step)
    {
        ticks.Clear();
        if (scale.Length / step >= TickList.Capacity)
        {
            return false;
        }

        if (step >= Month)
        {
            return TryFillMonths(ticks, scale, (int)(step / Month));
        }

        var origin = step >= 7 * Day ? FirstMonday : 0;
        var first = Scale.Ceiling(scale.Minimum - origin, step) + origin;
        for (var time = first; time <= scale.Maximum + (step / 1000); time = first + (ticks.Count * step))
        {
            if (!TryAdd(ticks, time, ClockFormat(scale, time, step)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Holds the times before now, from "-5m" to "0", for a scale that ends at 0.</summary>
    public static bool TryFillAges(TickList ticks, Scale scale, double step)
    {
        var (unit, suffix) = step switch
        {
            >= Day => (Day, "d"),
            >= Hour => (Hour, "h"),
            >= Minute => (Minute, "m"),
            >= 0.1 => (1, "s"),
            _ => (0.001, "ms"),
        };
        Span<char> buffer = stackalloc char[NumberStyle.LongestText];
        var style = new NumberStyle(0, step < unit ? 1 : 0);
        var count = Math.Round(Scale.Floor(scale.Length, step) / step);
        ticks.Clear();
        for (var back = count < TickList.Capacity ? count : 0; back > 0; back--)
        {
            var length = style.Write(-back * step / unit, buffer).Length;
            suffix.CopyTo(buffer[length..]);
            ticks.TryAdd(-back * step, buffer[..(length + suffix.Length)]);
        }

        return count < TickList.Capacity && ticks.TryAdd(0, "0");
    }

    /// <summary>One sample's time, to the precision that tells it from its neighbours.</summary>
    /// <param name="time">Seconds since 1970.</param>
    /// <param name="scale">The axis that it lies on.</param>
    /// <param name="spacing">The mean seconds between samples.</param>
    /// <param name="grain">A day if all samples fall on midnight.</param>
    /// <param name="isShort">Whether to leave out the date beside a time of day, or the year of a date.</param>
    /// <param name="buffer">Of <see cref="NumberStyle.LongestText"/> characters.</param>
    public static ReadOnlySpan<char> Describe(
        double time, Scale scale, double spacing, double grain, bool isShort, Span<char> buffer)
    {
        var hasDate = !isShort && scale.Length > Day && scale is not { Minimum: >= 0, Maximum: < DatelessUntil };
        var format = grain == Day ? (isShort ? "d MMM" : "d MMM yyyy")
            : spacing < 1 ? "HH:mm:ss.fff"
            : spacing < Minute ? (hasDate ? "d MMM HH:mm:ss" : "HH:mm:ss")
            : hasDate ? "d MMM HH:mm" : "HH:mm";
        ToDate(time).TryFormat(buffer, out var length, InOwnOrder(format), ActiveTheme.Current.Culture);
        return buffer[..length];
    }

    /// <summary>The age of one of the samples that come at this interval, as in "-2.5s" or "-1:30:00".</summary>
    public static ReadOnlySpan<char> DescribeAge(double seconds, double interval, Span<char> buffer)
    {
        var format = (seconds, interval % 1 == 0) switch
        {
            ( < 2 * Minute, _) => "0.###s",
            ( < Hour, true) => "m:ss",
            ( < Hour, false) => "m:ss.ff",
            _ => "h:mm:ss",
        };
        NumberFormatter.TryFormat(-seconds, buffer, out var length, format, ActiveTheme.Current.Culture);
        return buffer[..length];
    }

    private static string ClockFormat(Scale scale, double time, double step) => step switch
    {
        < 0.01 => "ss.fff",
        < 0.1 => "ss.ff",
        < 1 => "mm:ss.f",
        < Minute => scale is { Minimum: >= 0, Maximum: < Hour } ? "m:ss" : "HH:mm:ss",
        _ when scale is { Minimum: >= 0, Maximum: < DatelessUntil } => "HH:mm",
        _ => time % Day == 0 ? "d MMM" : "HH:mm",
    };

    private static bool TryFillMonths(TickList ticks, Scale scale, int months)
    {
        var start = ToDate(scale.Minimum);
        for (var month = start.Year * 12 / months * months; month / 12 <= DateTime.MaxValue.Year; month += months)
        {
            var time = (new DateTime(Math.Max(1, month / 12), (month % 12) + 1, 1) - DateTime.UnixEpoch).TotalSeconds;
            if (time >= scale.Minimum && time <= scale.Maximum && !TryAdd(ticks, time, month % 12 == 0 ? "yyyy" : "MMM"))
            {
                return false;
            }

            if (time > scale.Maximum)
            {
                break;
            }
        }

        return true;
    }

    private static bool TryAdd(TickList ticks, double time, string format)
    {
        Span<char> buffer = stackalloc char[NumberStyle.LongestText];
        ToDate(time).TryFormat(buffer, out var length, InOwnOrder(format), ActiveTheme.Current.Culture);
        return ticks.TryAdd(time, buffer[..length]);
    }

    // The invariant culture has the month first, but a chart without a culture has the day first.
    private static string InOwnOrder(string format)
    {
        var pattern = ActiveTheme.Current.DateFormat;
        var isMonthFirst = ActiveTheme.Current.HasCulture && pattern.IndexOf('M') < pattern.IndexOf('d');
        return !isMonthFirst ? format : format switch
        {
            "d MMM" => "MMM d",
            "d MMM yyyy" => pattern.StartsWith('y') ? "yyyy MMM d" : "MMM d yyyy",
            "d MMM HH:mm" => "MMM d HH:mm",
            "d MMM HH:mm:ss" => "MMM d HH:mm:ss",
            _ => format,
        };
    }

    private static DateTime ToDate(double time) => DateTime.UnixEpoch.AddMilliseconds(Math.Round(time * 1000));
}
