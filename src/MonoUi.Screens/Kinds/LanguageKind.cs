using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Languages;
using MonoUi.Screens.Building;

namespace MonoUi.Screens.Kinds;

/// <summary>The <c>culture</c>, <c>language</c> and <c>translations</c> of a file.</summary>
internal static class LanguageKind
{
    private const string UsualLanguage = "en";
    private const int MostLanguages = 100;

    public static Field[] Fields { get; } =
    [
        new("culture", FieldType.Name, "What the file is written in, such as de-DE: its formats and the toolkit's words."),
        new("language", FieldType.Name, "The value that holds the code of the language in use."),
        new(
            "translations",
            FieldType.MapOf(FieldType.MapOf(FieldType.Text)),
            "For each language's code, the file's texts as they are written, each with its translation."),
    ];

    public static Language? ReadCulture(Spec spec) =>
        spec["culture"] is { } node ? node.Locate(() => Language.Find(node.AsText())) : null;

    public static Translations? Build(Spec spec)
    {
        if (spec["translations"] is null && spec["language"] is null)
        {
            return null;
        }

        var selected = spec["language"] is null
            ? throw spec.Required("translations").Error("Name the value that chooses among these, as in 'language: lang'.")
            : spec.Bound<string>("language");
        var entries = spec.Required("translations").AsMap();
        if (entries.Count > MostLanguages)
        {
            throw spec.Required("translations").Error($"The file is over the limit of {MostLanguages} languages.");
        }

        var tables = new Dictionary<string, Dictionary<string, string>>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in entries)
        {
            if (!tables.TryAdd(ReadCode(entry.Key), ReadTable(entry.Value, spec.Scope.Values)))
            {
                throw entry.Key.Error($"The language {Spelling.Quote(entry.Key.Text)} is listed twice.");
            }
        }

        // The file's own language may have a table too, under its code with or without the region.
        var own = spec.Text("culture")?.Replace('_', '-') ?? UsualLanguage;
        var first = tables.ContainsKey(own) || !tables.ContainsKey(own.Split('-')[0]) ? own : own.Split('-')[0];
        string[] codes = [.. tables.Keys.Prepend(first).Distinct(StringComparer.OrdinalIgnoreCase)];
        spec.Scope.Language = selected;
        return new Translations((text, culture) => tables.GetValueOrDefault(culture.Name)?.GetValueOrDefault(text), codes)
        {
            Selected = selected,
        };
    }

    private static string ReadCode(YamlScalar key) =>
        key.Text.Split('-', '_') is [{ Length: 2 or 3 }, ..] parts && parts.All(part => part.All(char.IsAsciiLetterOrDigit))
            ? string.Join('-', parts)
            : throw key.Expected("the code of a language", "Write one such as de or pt-BR, with that language's texts under it.");

    private static Dictionary<string, string> ReadTable(YamlNode node, ValueTable values) =>
        (node.IsNull ? [] : node.AsMap())
            .Where(entry => entry.Value is not YamlScalar { Text: "", IsQuoted: false })
            .ToDictionary(entry => entry.Key.Text, entry => Templates.Number(entry.Value, entry.Key, values));
}
