using MonoUi.Common.Yaml;

namespace MonoUi.Wiring;

internal static class Hertz
{
    /// <summary>Reads <c>400000</c>, <c>400kHz</c> or <c>3.5 MHz</c>.</summary>
    public static int? Read(YamlNode? node)
    {
        if (node is null)
        {
            return null;
        }

        var text = node.AsText().ToLowerInvariant().Replace("hz", "", StringComparison.Ordinal).Trim();
        var (digits, factor) = text switch
        {
            [.. var amount, 'k'] => (amount, 1e3),
            [.. var amount, 'm'] => (amount, 1e6),
            _ => (text, 1),
        };
        var number = new YamlScalar(node.Location, digits, isQuoted: false).ToDouble();
        return number * factor is >= 1 and <= int.MaxValue and var hertz
            ? (int)Math.Round(hertz)
            : throw node.Expected("a frequency", "Write it as in 400kHz or 3.5MHz.");
    }
}
