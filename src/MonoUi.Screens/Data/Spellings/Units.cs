using System.Text.RegularExpressions;

namespace MonoUi.Screens.Data.Spellings;

/// <summary>The words that stand in a row of units, and after the numbers of a log.</summary>
internal static partial class Units
{
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether the text is surely a unit. <see cref="CellWords.IsUnit"/> tells only that it could be one.</summary>
    public static bool IsKnown(ReadOnlySpan<char> text) => Symbol().IsMatch(text) || Word().IsMatch(text);

    /// <summary>Whether the text says how a column was made or stored, such as "Avg" or "float", and so gives no unit.</summary>
    public static bool IsRemark(string text) => Remark().IsMatch(text);

    /// <summary>The seconds or hertz in one of this unit; null for any other unit.</summary>
    public static double? ScaleOf(string unit) => Scaled().Match(unit) is { Success: true } match
        ? match.Groups[1].Value switch
        {
            "p" => 1e-12,
            "n" => 1e-9,
            "u" or "µ" or "μ" => 1e-6,
            "m" => 1e-3,
            "k" or "K" => 1e3,
            "M" => 1e6,
            "G" => 1e9,
            _ => 1,
        }
        : unit.ToUpperInvariant().TrimEnd('S') switch { "MIN" or "MINUTE" => 60, "H" or "HOUR" => 3600, _ => null };

    [GeneratedRegex(@"^(?:[pnuµμmcdhkMG]?(?:[sgmlLAVWJNKCFΩ]|Hz|Pa|Wh|Ah|VA|bar|mol|S)|h|mb|dB\w{0,2}|TS|RN)$")]
    private static partial Regex Symbol();

    [GeneratedRegex(
        @"^(?:[(\[].*[)\]]|[°º%*].{0,9}|\w{1,9} ?/ ?[\w^²³/]{1,9}|deg(?:rees?)?[ _]?\w{0,10}|(?:yyyy|dd|hh|mm)\W[mdy].*|"
        + "(?:milli|micro|nano|kilo)?(?:sec(?:ond)?|volt|amp(?:ere)?|watt|ohm|met(?:er|re)|gram|lit(?:er|re)|pascal)s?|"
        + "units?|counts?|knots?|celsius|fahrenheit|kelvin|percent|hertz|inch(?:es)?|ft|feet|mph|kph|psi|rpm|pp[mb]|lu?x|"
        + "utc|unitless|mmhg|inhg|sequence)$",
        Words)]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:avg|smp|min|max|tot|std|wvc|float|double|int|integer|string|number|datetime|\d+[sdn])$", Words)]
    private static partial Regex Remark();

    [GeneratedRegex("^([pnuµμmkKMG])?(?i:s|secs?|seconds?|hz|sa?/s|sps)?$", RegexOptions.CultureInvariant)]
    private static partial Regex Scaled();
}
