using System.Text.Json;
using System.Text.Json.Nodes;
using MonoUi.Cli.Shell;
using MonoUi.Values;

namespace MonoUi.Cli.Running;

/// <summary>Writes what the user does as one JSON object a line, each at once.</summary>
internal sealed class EventWriter(TextWriter output)
{
    private static readonly JsonSerializerOptions OneLine = new(JsonStyle.Indented) { WriteIndented = false };

    public void WriteEdit(string name, Value value) =>
        Write(new() { ["event"] = "edit", ["name"] = name, ["value"] = JsonOf(value) });

    public void WriteAction(string name) => Write(new() { ["event"] = "action", ["name"] = name });

    public void WriteAnswer(string question, JsonNode? answer) =>
        Write(new() { ["event"] = "answer", ["name"] = question, ["value"] = answer });

    private static JsonNode? JsonOf(Value value) => value switch
    {
        Value<bool> flag => flag.Current,
        Value<int> count => count.Current,
        Value<double> number => double.IsFinite(number.Current) ? number.Current : null,
        _ => value.ToString(),
    };

    private void Write(JsonObject line)
    {
        output.Write($"{line.ToJsonString(OneLine)}\n");
        output.Flush();
    }
}
