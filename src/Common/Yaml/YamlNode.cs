using System.Globalization;
using MonoUi.Diagnostics;

namespace MonoUi.Common.Yaml;

/// <summary>A scalar, list or map of a user's file. An accessor that does not fit throws an error with its place.</summary>
internal abstract class YamlNode(SourceLocation location)
{
    public SourceLocation Location { get; } = location;

    /// <summary>Whether nothing is written here, or an unquoted <c>~</c> or <c>null</c>.</summary>
    public virtual bool IsNull => false;

    /// <summary>How an error names what was found.</summary>
    protected abstract string Description { get; }

    public InvalidInputException Error(string reason) => new(Location, reason);

    /// <summary>Runs code that knows nothing of files, and places its complaint here.</summary>
    public T Locate<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (InvalidInputException error) when (error.Location == default)
        {
            throw new InvalidInputException(Location, error.Reason, error);
        }
    }

    /// <summary>The scalar as it is written, so that <c>007</c>, <c>no</c> and <c>null</c> stay what they are.</summary>
    public string AsText() =>
        (this as YamlScalar)?.Text ?? throw Expected("text", "Put text that has braces, brackets or a colon in quotes.");

    public bool AsBool() => (this as YamlScalar)?.ToBool() ?? throw Expected("true or false");

    public int AsInt(int minimum = int.MinValue, int maximum = int.MaxValue) =>
        (this as YamlScalar)?.ToDouble() is { } number && double.IsInteger(number) && number >= minimum && number <= maximum
            ? (int)number
            : throw Expected((minimum, maximum) switch
            {
                (int.MinValue, int.MaxValue) => "a whole number",
                (_, int.MaxValue) => FormattableString.Invariant($"a whole number of {minimum} or more"),
                _ => FormattableString.Invariant($"a whole number from {minimum} to {maximum}"),
            });

    /// <summary>A finite number.</summary>
    public double AsDouble(double minimum = double.MinValue, double maximum = double.MaxValue)
    {
        var number = (this as YamlScalar)?.ToDouble() ?? throw Expected("a number", "Write it as in 1234.5.");
        return number >= minimum && number <= maximum ? number : throw Expected(maximum == double.MaxValue
            ? string.Create(CultureInfo.InvariantCulture, $"a number of {minimum} or more")
            : string.Create(CultureInfo.InvariantCulture, $"a number from {minimum} to {maximum}"));
    }

    public TimeSpan AsDuration() =>
        (this as YamlScalar)?.ToDuration() ?? throw Expected("a time of up to 24 days", "Give a unit, as in 500ms, 2s or 5min.");

    /// <summary>A time above zero, or null for <c>off</c> and for zero.</summary>
    public TimeSpan? AsDurationOrOff() =>
        (this as YamlScalar)?.ToBool() != false && AsDuration() is { Ticks: > 0 } duration ? duration : null;

    /// <summary>A member by its name in any letter case, with or without hyphens, or by one of the aliases.</summary>
    public T AsEnum<T>(string kind, params (string Name, T Value)[] aliases)
        where T : struct, Enum =>
        AsChoice(kind, [.. Enum.GetNames<T>().Select(name => (YamlNames.Hyphenate(name), Enum.Parse<T>(name))), .. aliases]);

    public T AsChoice<T>(string kind, params (string Name, T Value)[] choices)
    {
        var text = (this as YamlScalar)?.Text
            ?? throw Expected($"one of {string.Join(", ", choices.Select(choice => choice.Name))}");
        var index = Array.FindIndex(choices, choice => YamlNames.Match(choice.Name, text));
        return index >= 0
            ? choices[index].Value
            : throw Error(Spelling.Unknown(kind, text, choices.Select(choice => choice.Name)));
    }

    /// <summary>The items of a list. Null counts as an empty list.</summary>
    public IReadOnlyList<YamlNode> AsList() =>
        (this as YamlList)?.Items ?? (IsNull ? [] : throw Expected("a list", "Start each item with '- ', or write [a, b]."));

    /// <summary>The entries of a map whose keys the user chooses, in order. Null counts as an empty map.</summary>
    public IReadOnlyList<YamlEntry> AsMap() =>
        (this as YamlMap)?.Entries ?? (IsNull ? [] : throw Expected("'key: value' pairs", "A space must follow each colon."));

    /// <summary>A map whose keys are among these, whatever their letter case, hyphens and underscores.</summary>
    /// <param name="kind">What the map describes, for errors: "menu" gives "Unknown menu key".</param>
    /// <param name="keys">The valid keys. <c>min|minimum</c> is one key with a second spelling.</param>
    public YamlFields AsFields(string kind, params IEnumerable<string> keys) => new(this, kind, keys);

    /// <summary>
    /// This map's <c>version</c>, if it is past the latest that can be read. Ask before any key is judged, since a later version
    /// may have keys that this one does not know.
    /// </summary>
    public YamlNode? FindNewerVersion(int latest) =>
        AsMap().FirstOrDefault(entry => YamlNames.Match(entry.Key.Text, "version")).Value is { IsNull: false } version
        && version.AsInt(minimum: 1) > latest
            ? version
            : null;

    public InvalidInputException Expected(string what, string? mend = null) =>
        Error($"Expected {what} but found {Description}.{(mend is null ? "" : " ")}{mend}");
}
