using MonoUi.Common.Yaml;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Wiring;

/// <summary>Reads the buttons, the encoder and the keypad of a wiring file.</summary>
internal static class ControlReader
{
    public static IReadOnlyList<string> Keys { get; } = ["buttons", "encoder", "keypad", "debounce"];

    public static IReadOnlyList<InputWiring> Read(YamlFields file, PinReader pins)
    {
        List<InputWiring> controls = [.. file["buttons"]?.AsMap().Select(button => ReadButton(button, pins)) ?? []];
        if (file["encoder"] is { } encoder)
        {
            controls.Add(ReadEncoder(encoder, pins));
        }

        if (file["keypad"] is { } keypad)
        {
            controls.Add(ReadKeypad(keypad, pins));
        }

        if (file["debounce"] is not { } node)
        {
            return controls;
        }

        var debounce = node.AsDuration();
        return debounce <= InputWiring.LongestDebounce
            ? [.. controls.Select(control => control with { Debounce = debounce })]
            : throw node.Expected("a time of up to 1s");
    }

    private static Key ReadKey(YamlNode node) => node.AsEnum("key", ("cw", Key.Clockwise), ("ccw", Key.CounterClockwise));

    private static ButtonWiring ReadButton(YamlEntry entry, PinReader pins)
    {
        var key = ReadKey(entry.Key);
        var fields = (entry.Value as YamlMap)?.AsFields("button", "pin", "active-high");
        return new ButtonWiring(pins.Read(fields?.Required("pin") ?? entry.Value, $"button {YamlNames.Hyphenate($"{key}")}"), key)
        {
            ActiveHigh = fields?["active-high"]?.AsBool() ?? false,
        };
    }

    private static EncoderWiring ReadEncoder(YamlNode node, PinReader pins)
    {
        var fields = node.AsFields("encoder", "a|clk", "b|dt", "switch|sw", "steps");
        var encoder =
            new EncoderWiring(pins.Read(fields.Required("a"), "encoder A"), pins.Read(fields.Required("b"), "encoder B"));
        return encoder with
        {
            Switch = pins.ReadOptional(fields["switch"], "encoder switch"),
            StepsPerDetent = fields["steps"]?.AsChoice("number of steps", ("4", 4), ("2", 2), ("1", 1)) ?? encoder.StepsPerDetent,
        };
    }

    private static KeypadWiring ReadKeypad(YamlNode node, PinReader pins)
    {
        var fields = node.AsFields("keypad", "rows", "columns", "keys");
        var rows = ReadLines(fields.Required("rows"), "row");
        var columns = ReadLines(fields.Required("columns"), "column");
        var keys = fields.Required("keys");
        var misfit = keys.AsList().Count != rows.Length
            ? keys
            : keys.AsList().FirstOrDefault(row => row.AsList().Count != columns.Length);
        return misfit is null
            ? new KeypadWiring(rows, columns, [.. keys.AsList().Select(ReadRow)])
            : throw misfit.Error($"The keys must be {rows.Length} lists of {columns.Length}. Write ~ for an unused switch.");

        int[] ReadLines(YamlNode list, string kind) =>
            pins.ReadList(list, index => $"keypad {kind} {index + 1}") is { Length: > 0 and <= KeypadWiring.MaxLines } lines
                ? lines
                : throw list.Error($"A keypad has 1 to {KeypadWiring.MaxLines} {kind}s.");

        static Key?[] ReadRow(YamlNode row) => [.. row.AsList().Select(key => key.IsNull ? (Key?)null : ReadKey(key))];
    }
}
