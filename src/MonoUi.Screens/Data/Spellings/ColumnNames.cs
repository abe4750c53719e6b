using System.Text.RegularExpressions;

namespace MonoUi.Screens.Data.Spellings;

/// <summary>What the name of a column says about its part in a table.</summary>
internal static partial class ColumnNames
{
    private const int LongestAbbreviation = 3;
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>"Date", "timestamp" and the like.</summary>
    public static bool IsTime(string name) => Time().IsMatch(name);

    /// <summary>A time, or the time since a start, such as "millis".</summary>
    public static bool IsClock(string name) => IsTime(name) || Elapsed().IsMatch(name);

    /// <summary>Anything that usually runs across a chart.</summary>
    public static bool IsAxis(string name) => IsClock(name) || Axis().IsMatch(name);

    /// <summary>"Record", "index", "sensor_id" and the like.</summary>
    public static bool IsCounter(string name) => Counter().IsMatch(name);

    /// <summary>"Sensor", "channel" and the like.</summary>
    public static bool IsSeries(string name) => Series().IsMatch(name);

    /// <summary>The unit or remark in brackets that ends a name, with the space before it; or nothing.</summary>
    public static string BracketsOf(string name) => Brackets().Match(name).Value;

    public static string WithoutBrackets(string name) => name[..^BracketsOf(name).Length];

    /// <summary>TEMPERATURE and temperature both show as Temperature. CO2, pH and units in brackets stay as they are.</summary>
    public static string Tidy(string name)
    {
        var words = WithoutBrackets(name);
        var isOneCase = !words.Any(char.IsUpper) || !words.Any(char.IsLower);
        return isOneCase && words.TakeWhile(char.IsLetter).Count() > LongestAbbreviation
            ? char.ToUpperInvariant(name[0]) + words[1..].ToLowerInvariant() + name[words.Length..]
            : name;
    }

    [GeneratedRegex(
        "^(?:unix|epoch|utc|date|time|stamp|ts|day|datum|zeit|fecha|created|at|yyyymmdd|[ _-])+"
        + @"(?:\(?[mun]?s\)?|start|end)?$",
        Words)]
    private static partial Regex Time();

    [GeneratedRegex("^(?:t|time|sec|second|ms|milli|millisecond|micro|elapsed|uptime|runtime)s?(?![a-z0-9])", Words)]
    private static partial Regex Elapsed();

    [GeneratedRegex("^(?:x|t|year|month|week|hour|minute|step|freq(?:uency)?)s?(?![a-z])", Words)]
    private static partial Regex Axis();

    [GeneratedRegex(
        @"^(?:#|n[or]?\.?|i|idx|index|seq|sequence|table|(?:.*[ _])?id|unnamed: 0(?:\.\d)?|"
        + @"(?:row|record|rec|sample|scan)(?:[ _]?(?:n[or]\.?|num|number|#))?)$",
        Words)]
    private static partial Regex Counter();

    [GeneratedRegex("^_?(?:sensor|entity|series|channel|metric|variable|field|device|probe)(?:[ _]?(?:id|name))?$", Words)]
    private static partial Regex Series();

    [GeneratedRegex(@"\s*[(\[][^(\[]*[)\]]$")]
    private static partial Regex Brackets();
}
