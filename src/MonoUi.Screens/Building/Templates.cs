using System.Globalization;
using System.Text.RegularExpressions;
using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>Reads text in which <c>{name,width:format}</c> stands for a value, and a doubled brace for a brace.</summary>
internal static partial class Templates
{
    private const int MostPlaceholders = 100;

    public static LiveText Parse(YamlNode node, ValueTable values)
    {
        var tokens = Token().Matches(node.AsText());
        if (tokens.Count(token => token.Groups["name"].Success) > MostPlaceholders)
        {
            throw node.Error($"The text is over the limit of {MostPlaceholders} values.");
        }

        var text = new LiveText(literalLength: 1, formattedCount: tokens.Count / 2) { Key = node.AsText() };
        foreach (Match token in tokens)
        {
            if (token.Groups["name"].Success)
            {
                Append(text, token, node, values);
            }
            else
            {
                text.AppendLiteral(token.Value switch
                {
                    "{{" or "}}" => token.Value[..1],
                    "{" or "}" =>
                        throw node.Error($"A '{token.Value}' stands alone. Write {{name}} for a value, or double the brace."),
                    var literal => literal,
                });
            }
        }

        return text;
    }

    /// <summary>Reads a text that is fixed, braces and all, unless it names values of the file's. Then it follows them.</summary>
    public static LiveText? ParseIfLive(YamlNode node, ValueTable values)
    {
        var tokens = Token().Matches(node.AsText());
        var names = NamesIn(node);
        if (names.Count == 0 || !names.All(values.Values.ContainsKey) || tokens.Any(token => token.Value is "{" or "}"))
        {
            return null;
        }

        var text = Parse(node, values);
        text.Key = "";
        return text;
    }

    /// <summary>Checks a translation, and gives it with its values numbered by their places in the original.</summary>
    public static string Number(YamlNode translation, YamlNode original, ValueTable values)
    {
        var names = NamesIn(original);
        if (NamesIn(translation).Find(name => !names.Contains(name)) is { } stray)
        {
            throw translation.Error($"{Spelling.Quote(original.AsText())} has no value {Spelling.Quote(stray)} to show.");
        }

        if (names.Count == 0)
        {
            return translation.AsText().Replace("{{", "{").Replace("}}", "}");
        }

        Parse(translation, values);
        return Token().Replace(translation.AsText(), token => token.Groups["name"] is { Success: true } name
            ? $"{{{names.IndexOf(name.Value)}{After(',', token.Groups["width"])}{After(':', token.Groups["format"])}}}"
            : token.Value);

        static string After(char mark, Group group) => group.Success ? mark + group.Value : "";
    }

    /// <summary>Refuses the number formats of Python, C and string.Format, which .NET would take and print as nonsense.</summary>
    public static void ThrowIfForeign(string? format, YamlNode node)
    {
        if (format is not null && ForeignFormat().IsMatch(format))
        {
            throw node.Error($"{Spelling.Quote(format)} is not a .NET format. Write 0.0 for one decimal, or 00 for two digits.");
        }
    }

    private static List<string> NamesIn(YamlNode node) =>
        [.. Token().Matches(node.AsText()).Select(token => token.Groups["name"].Value).Where(name => name.Length > 0)];

    private static void Append(LiveText text, Match token, YamlNode node, ValueTable values)
    {
        var name = token.Groups["name"].Value;
        var width = token.Groups["width"].Success ? int.Parse(token.Groups["width"].Value, CultureInfo.InvariantCulture) : 0;
        var format = token.Groups["format"].Success ? token.Groups["format"].Value : null;
        var value = node.Locate(() => values.Find(name));
        ThrowIfForeign(format, node);
        try
        {
            text.AppendFormatted(value, width, format);
        }
        catch (FormatException)
        {
            var kind = ValueKind.Of(value).Description;
            values.Defer(() => node.Error($"The format {Spelling.Quote(format ?? "")} does not suit '{name}', which is {kind}."));
        }
    }

    [GeneratedRegex(@"\{\{|\}\}|\{ *(?<name>[^{},: ]+) *(?:, *(?<width>-?[0-9]{1,3}) *)?(?::(?<format>[^{}]+))?\}|[{}]|[^{}]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"^(?:%?[<>+,0-9]*\.[0-9]+f|%[0-9]*[if]|%?[0-9]+d|\{[0-9]*(?::.*)?\})$")]
    private static partial Regex ForeignFormat();
}
