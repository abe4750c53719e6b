using System.Text;
using System.Text.Unicode;
using MonoUi.Diagnostics;

namespace MonoUi.Common.Yaml;

/// <summary>The text of a screen or wiring file, with a warning when its code page is in doubt.</summary>
internal sealed record YamlText(string Path, string Text, string[] Warnings)
{
    /// <summary>Decodes a file. A byte-order mark outranks <paramref name="encoding"/>.</summary>
    public static YamlText Read(string path, Encoding? encoding)
    {
        var bytes = InputFile.ReadAll(path, YamlReader.SizeLimit);
        using var reader = new TextFileReader(new MemoryStream(bytes), path, encoding);
        var text = reader.ReadToEnd();
        var isUtf8Misread = encoding is not null && Utf8.IsValid(bytes) && !Ascii.IsValid(bytes)
            && TextEncodings.FromByteOrderMark(bytes) is null && encoding.CodePage is not (65001 or 1200 or 1201);
        if (!reader.GuessedCodePage && !isUtf8Misread)
        {
            return new(path, text, []);
        }

        // A line that reaches the panel tells more than a comment.
        var doubtful = text.Split('\n').Select((line, index) => (Text: line.Trim(), Number: index + 1))
            .Where(line => !Ascii.IsValid(line.Text))
            .OrderBy(line => line.Text.StartsWith('#'))
            .FirstOrDefault((Text: "", Number: 0));
        var shown = Spelling.Quote(doubtful.Text);
        var reason = isUtf8Misread
            ? $"The file looks like UTF-8, and {encoding!.WebName} gives {shown}. If that is wrong, leave out --encoding."
            : $"The file is not all Unicode, and Windows-1252 gives {shown}. "
                + "If that is wrong, name its code page with --encoding NAME, or save it as UTF-8.";
        return new(path, text, [$"{new SourceLocation(path, doubtful.Number)}: {reason}"]);
    }

    /// <summary>Reads the document. The wrong code page can turn letters into syntax, so an error names it as a cause.</summary>
    public YamlNode Parse()
    {
        try
        {
            return YamlReader.Parse(Text, Path);
        }
        catch (InvalidInputException error) when (Warnings.Length > 0)
        {
            throw new InvalidInputException(
                error.Location, $"{error.Reason} The file's code page may be the cause: check --encoding.", error.InnerException);
        }
    }
}
