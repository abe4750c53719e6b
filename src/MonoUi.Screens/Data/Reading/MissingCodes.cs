using System.Globalization;
using MonoUi.Common;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Turns the numbers that loggers write for "no reading", such as -999, into gaps.</summary>
internal static class MissingCodes
{
    private const double SmallestCode = 99;

    // Instruments write 9.9E37 for an overload, and netCDF 9.97E36 for a gap.
    private const double Overload = 1e30;

    private static readonly HashSet<double> Codes =
    [
        .. Nines().SelectMany(nines => new[] { nines, -nines }),
        -9900, -9990, -99900, -6999, -7999, 6999, 7999, -888, -8888, -888.8, -7777, -127, -32767, -32768, 32767, 65535,
        int.MinValue, int.MaxValue, uint.MaxValue,
    ];

    /// <summary>Whether a number looks like a code so much that it says nothing about its column.</summary>
    public static bool IsLikely(double value) => value <= -SmallestCode && IsCode(value);

    /// <summary>Blanks the codes that the options give or, with a warning, those far from all the readings.</summary>
    public static void Blank(double[] values, string column, DataSource source)
    {
        var codes = source.Options.Missing is { } given ? [.. given.Select(NumberIn).OfType<double>()] : FindFar(values);
        var count = 0;
        for (var row = 0; row < values.Length && codes.Count > 0; row++)
        {
            if (codes.Contains(values[row]))
            {
                (values[row], count) = (double.NaN, count + 1);
            }
        }

        if (count > 0 && source.Options.Missing is null)
        {
            var shown = codes.Take(4).Select(code => code.ToString(CultureInfo.InvariantCulture)).ToList();
            var mend = $"Confirm it with {source.Options.Spell("missing", string.Join(',', shown))}, "
                + $"or plot it with {source.Options.Spell("missing", "none")}";
            var rows = FormattableString.Invariant($"{count} {(count == 1 ? "row" : "rows")} of column {Spelling.Quote(column)}");
            source.Warn(0, $"{string.Join(" or ", shown)} in {rows} is far from the readings, so it is left as a gap. {mend}.");
        }
    }

    private static IEnumerable<double> Nines() =>
        from whole in Enumerable.Range(2, 8)
        from decimals in Enumerable.Range(0, 5)
        select double.Parse($"{new string('9', whole)}.{new string('9', decimals)}", CultureInfo.InvariantCulture);

    private static double? NumberIn(string text) => NumberText.TryParse(text, '.', out var number) ? number.Value : null;

    private static bool IsCode(double value) => Math.Abs(value) is >= SmallestCode and var size
        && (size >= Overload ? double.IsFinite(size) : Codes.Contains(value));

    private static HashSet<double> FindFar(double[] values)
    {
        var (low, high, found) = (double.PositiveInfinity, double.NegativeInfinity, new Dictionary<double, int>());
        foreach (var value in values)
        {
            if (IsCode(value))
            {
                found[value] = found.GetValueOrDefault(value) + 1;
            }
            else if (double.IsFinite(value))
            {
                (low, high) = (Math.Min(low, value), Math.Max(high, value));
            }
        }

        // A positive code looks more like a reading than a negative one, and 99 most of all.
        var (span, size) = (high - low, Math.Max(Math.Abs(low), Math.Abs(high)));
        bool IsFar(double code, int count) => code switch
        {
            _ when low > high => code is <= -999 and > -Overload,
            _ when Math.Abs(code) >= Overload => size < Overload / 1e10,
            <= -999 => low - code > span / 2 || low > code / 10,
            < 0 => low - code > Math.Max(span, -code / 3) || low >= 0,
            < 999 => span > 0 && count > 1 && code > 3 * size,
            _ => span > 0 && code > 2.5 * size,
        };
        return [.. found.Where(code => IsFar(code.Key, code.Value)).Select(code => code.Key)];
    }
}
