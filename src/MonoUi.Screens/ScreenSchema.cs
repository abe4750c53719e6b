using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using MonoUi.Screens.Building;
using MonoUi.Screens.Kinds;
using MonoUi.Symbols;
using MonoUi.Text;

namespace MonoUi.Screens;

/// <summary>Writes the JSON Schema of screen files from the declarations that the loader itself reads.</summary>
internal static class ScreenSchema
{
    private static readonly JsonSerializerOptions OneLine = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(Grammar grammar)
    {
        var definitions = new JsonObject
        {
            ["widget"] = grammar.Widgets.Schema.ToJson(),
            ["item"] = grammar.Items.Schema.ToJson(),
            ["shape"] = ShapeFamily.Shapes.Schema.ToJson(),
            ["action"] = FieldType.AnyOf(FieldType.Text, FieldType.Group(Actions.Fields)).ToJson(),
            ["icon"] = FieldType.OneOf(Icons.All.Select(icon => icon.Name)).ToJson(),
            ["font"] = FieldType.AnyOf(
                FieldType.OneOf(Fonts.Names.Select(name => name.ToLowerInvariant())),
                FieldType.Name,
                FieldType.Group(Assets.FontFields)).ToJson(),
        };

        // Draft 7 is the one that every editor supports.
        var schema = new JsonObject { ["$schema"] = "http://json-schema.org/draft-07/schema#", ["title"] = "MonoUi screen file" };
        foreach (var (key, value) in FieldType.Group(ScreenDocument.Fields).ToJson())
        {
            schema[key] = value!.DeepClone();
        }

        schema["definitions"] = definitions;
        return Format(schema, "") + "\n";
    }

    // A key a line: fully indented JSON would be five times as long.
    private static string Format(JsonNode? node, string indent)
    {
        var line = node!.ToJsonString(OneLine);
        var holdsKeys = line.Contains("\"properties\"", StringComparison.Ordinal)
            || node.GetPropertyNameOrNull() is "properties" or "definitions";
        if (node is JsonValue || !holdsKeys)
        {
            return line;
        }

        var inner = indent + "  ";
        var (open, parts, close) = node is JsonObject members
            ? ('{', members.Select(member => $"\"{member.Key}\": {Format(member.Value, inner)}"), '}')
            : ('[', node.AsArray().Select(item => Format(item, inner)), ']');
        return $"{open}\n{inner}{string.Join($",\n{inner}", parts)}\n{indent}{close}";
    }

    private static string? GetPropertyNameOrNull(this JsonNode node) => node.Parent is JsonObject ? node.GetPropertyName() : null;
}
