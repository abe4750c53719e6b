using System.Text.Json;
using System.Text.Json.Nodes;
using MonoUi.Common.Yaml;

namespace MonoUi.Screens.Building;

/// <summary>What may be written for a key, as the schema tells an editor.</summary>
public sealed class FieldType
{
    // Loading a screen needs no schema, and writing them all would hold up a program's first frame.
    private readonly Func<string> _writeSchema;

    internal FieldType(string schema) => _writeSchema = () => schema;

    private FieldType(Func<string> writeSchema) => _writeSchema = writeSchema;

    /// <summary>Text, in which <c>{name}</c> may show a value.</summary>
    public static FieldType Text { get; } = new("""{ "type": ["string", "number", "boolean"] }""");

    /// <summary>A number.</summary>
    public static FieldType Number { get; } = new("""{ "type": "number" }""");

    /// <summary>A whole number.</summary>
    public static FieldType Whole { get; } = new("""{ "type": "integer" }""");

    /// <summary>True or false.</summary>
    public static FieldType Switch { get; } = new("""{ "type": "boolean" }""");

    /// <summary>The name of a value.</summary>
    public static FieldType Name { get; } = new("""{ "type": "string" }""");

    /// <summary>A number, or the name of a value that holds one.</summary>
    public static FieldType Reading { get; } = new("""{ "type": ["string", "number"] }""");

    internal static FieldType Duration { get; } = new("""{ "type": "string", "pattern": "^[0-9.]+ *[a-zµ]+$" }""");

    /// <summary>A condition such as <c>level &lt; 10</c>.</summary>
    public static FieldType Condition { get; } = new("""{ "type": ["boolean", "string"] }""");

    internal static FieldType Length { get; } = new("""
        { "anyOf": [{ "type": "integer", "minimum": 0 }, { "enum": ["auto", "content", "fill"] },
                    { "type": "string", "pattern": "^[0-9]+ *(\\*|dots?|cells?)$" }] }
        """);

    internal static FieldType Padding { get; } = new("""{ "type": ["integer", "array"], "items": { "type": "integer" } }""");

    /// <summary>The name of a built-in icon.</summary>
    public static FieldType Icon { get; } = Reference("icon");

    /// <summary>A built-in font, or a font file.</summary>
    public static FieldType Font { get; } = Reference("font");

    /// <summary>One widget.</summary>
    public static FieldType Widget { get; } = Reference("widget");

    /// <summary>A list of widgets.</summary>
    public static FieldType Widgets { get; } = ListOf(Widget);

    /// <summary>A list of menu items.</summary>
    public static FieldType Items { get; } = ListOf(Reference("item"));

    /// <summary>The name of an action, or a map of effects such as <c>open</c> and <c>toast</c>.</summary>
    public static FieldType Action { get; } = Reference("action");

    internal static FieldType Texts { get; } = ListOf(Text);

    internal static FieldType Numbers { get; } = ListOf(Number);

    internal string Schema => field ??= _writeSchema();

    internal static FieldType Reference(string definition) => new($$"""{ "$ref": "#/definitions/{{definition}}" }""");

    internal static FieldType ListOf(FieldType item) => new(() => $$"""{ "type": "array", "items": {{item.Schema}} }""");

    /// <summary>A map whose keys the user chooses.</summary>
    internal static FieldType MapOf(FieldType value) =>
        new(() => $$"""{ "type": "object", "additionalProperties": {{value.Schema}} }""");

    internal static FieldType AnyOf(params FieldType[] types) =>
        new(() => $$"""{ "anyOf": [{{string.Join(", ", types.Select(type => type.Schema))}}] }""");

    internal static FieldType OneOf(params IEnumerable<string> names) =>
        new(() => $$"""{ "enum": [{{string.Join(", ", names.Select(name => $"\"{JsonEncodedText.Encode(name)}\""))}}] }""");

    /// <summary>The name of one of the members of an enum.</summary>
    public static FieldType Choice<T>()
        where T : struct, Enum => new(() => OneOf(Enum.GetNames<T>().Select(YamlNames.Hyphenate)).Schema);

    /// <summary>A map with these keys.</summary>
    internal static FieldType Group(params IEnumerable<Field> fields) => new(() =>
    {
        var properties = new JsonObject();
        foreach (var field in fields)
        {
            foreach (var spelling in field.Spellings)
            {
                properties[spelling] = field.Type.Described(field.Description);
            }
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false }
            .ToJsonString();
    });

    internal JsonObject ToJson() => JsonNode.Parse(Schema)!.AsObject();

    private JsonObject Described(string description)
    {
        var json = ToJson();
        json["description"] = description;
        return json;
    }
}
