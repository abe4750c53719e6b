using MonoUi.Common.Yaml;

namespace MonoUi.Wiring;

/// <summary>Reads the GPIO pins of one file, and refuses one that is used twice before any hardware is touched.</summary>
internal sealed class PinReader
{
    private const int HighestPin = 1023;

    private static readonly string[] Prefixes = ["gpio", "bcm"];

    private readonly Dictionary<int, string> _signals = [];

    public IReadOnlyDictionary<int, string> Signals => _signals;

    /// <summary>Reads <c>17</c>, <c>GPIO17</c> or <c>BCM 17</c>.</summary>
    public int Read(YamlNode node, string signal)
    {
        var text = (node as YamlScalar)?.Text ?? throw node.Expected($"the GPIO number of {signal}");
        var prefix = Prefixes.FirstOrDefault(prefix => text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)) ?? "";
        var pin = new YamlScalar(node.Location, text[prefix.Length..], isQuoted: false).AsInt(0, HighestPin);
        return _signals.TryAdd(pin, signal)
            ? pin
            : throw node.Error($"GPIO {pin} is used for both {_signals[pin]} and {signal}. Move one to a free pin.");
    }

    public int? ReadOptional(YamlNode? node, string signal) => node is null ? null : Read(node, signal);

    /// <summary>Reads a list of pins, or one pin in place of a list.</summary>
    public int[] ReadList(YamlNode? node, Func<int, string> signalAt) =>
        [.. (node is YamlScalar ? [node] : node?.AsList() ?? []).Select((pin, index) => Read(pin, signalAt(index)))];
}
