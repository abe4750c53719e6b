using System.Text.RegularExpressions;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>The start and the increment that an instrument states in place of the time of each row.</summary>
/// <param name="Start">Seconds from the trigger, or since 1970 if <paramref name="IsDated"/>.</param>
/// <param name="Increment">Seconds from one row to the next.</param>
/// <param name="IsDated">Whether the start is a date and time.</param>
internal sealed partial record Timebase(double Start, double Increment, bool IsDated)
{
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestSetting = 500;

    /// <summary>Looks among rows of settings, where a value follows its name or stands below it.</summary>
    public static Timebase? In(List<SampleRow> settings, char separator)
    {
        var stacked = settings.Zip(settings.Skip(1), (names, values) =>
            names.Cells.Zip(values.Cells, (name, value) => $"{name}|{value}"));
        var found = settings.Select(row => string.Join(separator == ' ' ? ' ' : '|', row.Cells))
            .Concat(stacked.SelectMany(pairs => pairs))
            .Where(text => text.Length <= LongestSetting)
            .SelectMany(text => Setting().Matches(text))
            .ToList();
        IEnumerable<Match> Named(string group) => found.Where(match => match.Groups[group].Success);
        double? First(string group) => Named(group).Select(NumberOf).FirstOrDefault(number => number is not null);

        var date = Named("start").Select(DateOf).FirstOrDefault(time => time is not null);
        var start = date ?? First("start");

        // An "interval" alone may be any setting.
        var increment = First("increment") ?? 1 / First("rate") ?? (start is null ? null : First("interval"));
        return increment is > 0 and < 1e12 and var step
            ? new Timebase(start ?? 0, step, date is not null)
            : null;
    }

    /// <summary>The time of a sample, without the last digits that the sum would get wrong.</summary>
    public double TimeOf(double sample) =>
        Math.Round(Start + (sample * Increment), Math.Clamp(7 - (int)Math.Log10(Increment), 0, 15));

    private static double? NumberOf(Match setting) =>
        NumberText.TryParse(setting.Groups["value"].ValueSpan.Trim(), null, out var number)
        && number is not { IsAmbiguous: true, Mark: ',' }
            ? number.Value * Units.ScaleOf(number.Unit.IsEmpty ? setting.Groups["unit"].Value : number.Unit.ToString())
            : null;

    private static double? DateOf(Match setting) =>
        TimeText.TryParse(setting.Groups["value"].ValueSpan.Trim(), out var stamp) && stamp.IsOrdered
            ? (stamp.Days(DateOrder.YearMonthDay) * (double)Stamp.SecondsPerDay) + stamp.Seconds
            : null;

    [GeneratedRegex(
        @"(?:^|[|#;])\s*(?:(?<start>(?:x[ _]?)?start(?:[ _]time)?|[tx]0|x[ _]?(?:origin|zero))"
        + @"|(?<increment>(?:[tx][ _]?)?inc(?:r|rement)?|d[tx]|delta[ _]?[tx]"
        + @"|(?:sampl(?:e|ing)|time|logging)[ _]?(?:interval|period|step))"
        + @"|(?<rate>sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?))|(?<interval>interval))"
        + @"\s*(?:[(\[](?<unit>[^)\]]*)[)\]])?[\s:=|]+(?<value>[-+.\d][^|]*)",
        Words)]
    private static partial Regex Setting();
}
