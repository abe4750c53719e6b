using System.Globalization;

namespace MonoUi.Controllers.Modules;

/// <summary>Numbers and switches as options write them.</summary>
internal static class OptionText
{
    public static ModuleOption Switch(string name, bool isOn, string description) =>
        new(name, isOn ? "on" : "off", ["off", "on"], description);

    public static ModuleOption Number(string name, int value, string pattern, string description) =>
        new(name, value.ToString(CultureInfo.InvariantCulture), [pattern], description);

    /// <summary>Reads a whole number in decimal, or in hexadecimal after <c>0x</c> as datasheets print settings.</summary>
    public static int? Integer(string text) =>
        (text.StartsWith("0x", StringComparison.Ordinal)
            ? int.TryParse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)
            : int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value))
            ? value
            : null;

    /// <summary>Says that a setting is not from 0 to <paramref name="most"/>, or gives null when it is.</summary>
    public static string? FindRangeProblem(string name, int value, int most) => value >= 0 && value <= most
        ? null
        : FormattableString.Invariant($"the {name} {value} is not from 0 to {most}.");
}
