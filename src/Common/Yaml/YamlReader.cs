using System.Text.RegularExpressions;
using MonoUi.Diagnostics;
using YamlDotNet.Core;

namespace MonoUi.Common.Yaml;

/// <summary>Reads one YAML or JSON document. Whatever the input, it throws only <see cref="InvalidInputException"/>.</summary>
internal static partial class YamlReader
{
    public const int SizeLimit = InputFile.Mebibyte;

    public static YamlNode Load(string path) => YamlText.Read(path, encoding: null).Parse();

    /// <summary>An empty document gives a scalar that is null.</summary>
    public static YamlNode Parse(string text, string? name = null)
    {
        if (text.Length > SizeLimit)
        {
            throw new InvalidInputException(new SourceLocation(name), "The content is over the limit of 1 MiB.");
        }

        text = string.Join('\n', text.TrimStart('\uFEFF').Split('\n').Select(Tidy));
        var builder = new YamlTreeBuilder(new Parser(new StringReader(text)), name);
        try
        {
            return builder.ReadDocument();
        }
        catch (YamlException error) when (error.Start.Index > 0)
        {
            var place = new SourceLocation(name, (int)error.Start.Line, (int)error.Start.Column);
            throw YamlSyntaxError.Explain(text, place, (int)error.End.Line + 1, builder.OpenBracket, error);
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // For an unclosed bracket, a bad escape or some tabs, YamlDotNet throws all sorts, with no position.
            throw YamlSyntaxError.Explain(text, builder.Location, lastLine: int.MaxValue, builder.OpenBracket, error);
        }
    }

    // Text copied from a web page brings its code fences, and no-break spaces that YAML would take as part of a key.
    private static string Tidy(string line) => line switch
    {
        _ when line.StartsWith("```", StringComparison.Ordinal) || (line.Contains('\t') && string.IsNullOrWhiteSpace(line)) => "",
        _ when line.Contains('\u00A0') => IndentAndKey().Replace(line, start => start.Value.Replace('\u00A0', ' '), count: 1),
        _ => line,
    };

    [GeneratedRegex(@"^(?>[-\u00A0 ]*)([\w-]+:[\u00A0 ]+)?")]
    private static partial Regex IndentAndKey();
}
