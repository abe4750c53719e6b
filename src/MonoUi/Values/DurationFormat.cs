using System.Globalization;

namespace MonoUi.Values;

/// <summary>Formats such as <c>h:mm:ss</c>, whose largest unit runs on: 26 hours are 26:00, never 2:00.</summary>
/// <remarks>The letters are d, h or H, m, s, and f for each decimal. Other letters need quotes or a backslash.</remarks>
internal static class DurationFormat
{
    private const int MostDecimals = 7;
    private const double LongestSeconds = 9e11;

    private static readonly string[] Widths = [.. Enumerable.Range(0, MostDecimals + 1).Select(digits => $"D{digits}")];

    /// <summary>Whether it names hours, minutes or seconds, and has nothing of a number's format.</summary>
    public static bool SuitsNumbers(ReadOnlySpan<char> format) => format.Length > 1 && Inspect(format).IsDuration;

    /// <summary>As <see cref="SuitsNumbers"/>, but a format that <see cref="TimeSpan"/> takes itself keeps its meaning.</summary>
    public static bool SuitsTimeSpans(ReadOnlySpan<char> format) => Inspect(format) is { IsDuration: true, IsDotNet: false };

    public static bool TryFormat(
        double seconds, Span<char> destination, out int length, ReadOnlySpan<char> format, CultureInfo culture) =>
        Math.Abs(seconds) < LongestSeconds
            ? TryFormat(
                new TimeSpan((long)Math.Round(seconds * TimeSpan.TicksPerSecond)), destination, out length, format, culture)
            : ValueFormatter.TryCopy(NumberFormatter.NoRoom, destination, out length);

    /// <summary>What is less than the smallest unit is dropped, as on a clock.</summary>
    public static bool TryFormat(
        TimeSpan duration, Span<char> destination, out int length, ReadOnlySpan<char> format, CultureInfo culture)
    {
        var ticks = (ulong)Int128.Abs(duration.Ticks);
        var isNegative = duration.Ticks < 0 && ticks >= NextUnitAbove(0, format);
        var fits = ValueFormatter.TryCopy(isNegative ? "-" : "", destination, out length);
        for (var rest = format; fits && !rest.IsEmpty;)
        {
            var token = Take(ref rest, out var isQuoted);
            var unit = isQuoted ? 0 : TicksOf(token);
            var isMark = !isQuoted && token is "." && rest is ['f', ..];
            int written;
            fits = unit > 0
                ? (ticks % NextUnitAbove(unit, format) / unit).TryFormat(
                    destination[length..], out written, Widths[Math.Min(token.Length, MostDecimals)], culture)
                : ValueFormatter.TryCopy(
                    isMark ? culture.NumberFormat.NumberDecimalSeparator : token, destination[length..], out written);
            length += written;
        }

        return fits;
    }

    private static (bool IsDuration, bool IsDotNet) Inspect(ReadOnlySpan<char> format)
    {
        var (hasClockUnit, isDotNet) = (false, true);
        while (!format.IsEmpty)
        {
            var token = Take(ref format, out var isQuoted);
            if (isQuoted)
            {
                continue;
            }

            if (TicksOf(token) == 0 && (char.IsAsciiLetterOrDigit(token[0]) || token[0] is '#' or '%'))
            {
                return default;
            }

            hasClockUnit |= token[0] is 'h' or 'H' or 'm' or 's';
            isDotNet &= TicksOf(token) > 0 && token[0] != 'H';
        }

        return (hasClockUnit, isDotNet);
    }

    /// <summary>The ticks of the format's smallest unit above this one; more than any duration if there is none.</summary>
    private static ulong NextUnitAbove(ulong unit, ReadOnlySpan<char> format)
    {
        var next = ulong.MaxValue;
        while (!format.IsEmpty)
        {
            var other = TicksOf(Take(ref format, out var isQuoted));
            next = !isQuoted && other > unit ? Math.Min(next, other) : next;
        }

        return next;
    }

    private static ulong TicksOf(ReadOnlySpan<char> token) => token switch
    {
        ['d', ..] => TimeSpan.TicksPerDay,
        ['h' or 'H', ..] => TimeSpan.TicksPerHour,
        ['m', ..] => TimeSpan.TicksPerMinute,
        ['s', ..] => TimeSpan.TicksPerSecond,
        ['f', ..] when token.Length <= MostDecimals => (ulong)Math.Pow(10, MostDecimals - token.Length),
        _ => 0,
    };

    /// <summary>Takes a run of one character, or quoted text without its quotes.</summary>
    private static ReadOnlySpan<char> Take(scoped ref ReadOnlySpan<char> format, out bool isQuoted)
    {
        var text = format;
        var (start, end, next) = text switch
        {
            ['\\', _, ..] => (1, 2, 2),
            ['\'' or '"', .. var inside] when inside.IndexOf(text[0]) is >= 0 and var count => (1, count + 1, count + 2),
            _ => text.IndexOfAnyExcept(text[0]) is > 0 and var count ? (0, count, count) : (0, text.Length, text.Length),
        };
        isQuoted = start > 0;
        format = text[next..];
        return text[start..end];
    }
}
