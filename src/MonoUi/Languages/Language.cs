using System.Collections.Concurrent;
using System.Globalization;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Themes;

namespace MonoUi.Languages;

/// <summary>A language's number and date formats, and the toolkit's words in it. It needs no ICU.</summary>
/// <example>
/// <code>
/// var german = Language.Find("de-DE");
/// var theme = Theme.Default with { Culture = german.Culture, Wording = german.Wording };
/// </code>
/// </example>
public sealed class Language
{
    private static readonly Dictionary<string, Dictionary<string, string>> Sections = ReadSections();
    private static readonly ConcurrentDictionary<string, Language> Made = new(StringComparer.OrdinalIgnoreCase);

    private Language(string code)
    {
        Wording = Read(code, "words")?.Split(" | ") is { } words ? Wording.InOrder(words) : new Wording();
        Culture = CultureInfo.ReadOnly(CreateCulture(code));
    }

    /// <summary>Its decimal mark, date order, and names of months and days.</summary>
    public CultureInfo Culture { get; }

    /// <summary>The toolkit's words in it; English where MonoUi has none.</summary>
    public Wording Wording { get; }

    /// <summary>A language by its code, such as <c>de</c> or <c>en-GB</c>. An unknown region counts as its language.</summary>
    /// <exception cref="InvalidInputException">MonoUi does not know the language.</exception>
    public static Language Find(string code)
    {
        ArgumentNullException.ThrowIfNull(code);
        return Sections.ContainsKey(SectionOf(code))
            ? Of(code)
            : throw new InvalidInputException(Spelling.Unknown("culture", code, Sections.Keys));
    }

    /// <summary>What its speakers call a language, for a menu of them; the code itself for an unknown one.</summary>
    public static string NameOf(string code) => Read(code ?? throw new ArgumentNullException(nameof(code)), "name") ?? code;

    /// <summary>As <see cref="Find"/>, but an unknown language has the default formats and English words.</summary>
    internal static Language Of(string code) => Made.GetOrAdd(code.Replace('_', '-'), static code => new Language(code));

    /// <summary>The code without its region.</summary>
    internal static string BaseOf(string code) => code.Split('-', '_')[0];

    // Norwegian is usually written with the code of both its forms.
    private static string SectionOf(string code) =>
        BaseOf(code).Equals("no", StringComparison.OrdinalIgnoreCase) ? "nb" : BaseOf(code);

    private static string? Read(string code, string key) =>
        Sections.GetValueOrDefault(code)?.GetValueOrDefault(key)
        ?? Sections.GetValueOrDefault(SectionOf(code))?.GetValueOrDefault(key);

    private static NamedCulture CreateCulture(string code)
    {
        var culture = new NamedCulture(code);
        var (numbers, dates) = (culture.NumberFormat, culture.DateTimeFormat);
        if (Read(code, "numbers")?.Replace('_', ' ') is [var point, _, var group])
        {
            numbers.NumberDecimalSeparator = numbers.PercentDecimalSeparator = point.ToString();
            numbers.NumberGroupSeparator = numbers.PercentGroupSeparator = group.ToString();
        }

        dates.ShortDatePattern = Read(code, "date") ?? Theme.IsoDate;
        if (Read(code, "months")?.Split(' ') is { } months)
        {
            // .NET has room for a thirteenth month.
            dates.AbbreviatedMonthNames = dates.AbbreviatedMonthGenitiveNames = [.. months[..12], ""];
            dates.MonthNames = dates.MonthGenitiveNames = [.. months[12..], ""];
        }

        if (Read(code, "days")?.Split(' ') is { } days)
        {
            (dates.AbbreviatedDayNames, dates.DayNames) = (days[..7], days[7..]);
        }

        return culture;
    }

    private static Dictionary<string, Dictionary<string, string>> ReadSections()
    {
        var sections = new Dictionary<string, Dictionary<string, string>>(StringComparer.OrdinalIgnoreCase);
        using var reader = new StreamReader(typeof(Language).Assembly.GetManifestResourceStream("languages.txt")!);
        Dictionary<string, string> section = [];
        while (reader.ReadLine() is { } line)
        {
            if (line is ['[', .. var code, ']'])
            {
                sections[code] = section = [];
            }
            else if (line.Split(" = ") is [var key, var value])
            {
                section[key] = value;
            }
        }

        return sections;
    }

    /// <summary>The invariant culture under another name. Without ICU, .NET refuses to make a named one itself.</summary>
    private sealed class NamedCulture(string code) : CultureInfo("")
    {
        public override string Name => code;

        public override CultureInfo Parent => code == BaseOf(code) ? InvariantCulture : Of(BaseOf(code)).Culture;

        public override string ToString() => code;

        public override bool Equals(object? value) => value is CultureInfo other && other.Name == code;

        public override int GetHashCode() => code.GetHashCode(StringComparison.Ordinal);
    }
}
