using System.Globalization;
using System.Text;
using Spectre.Console;

namespace MonoUi.Cli.Shell;

/// <summary>The tool's standard streams. Commands use nothing else, so that tests can run them in-process.</summary>
internal sealed class Terminal(TextReader input, TextWriter output, TextWriter error)
{
    public TextReader In => input;

    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>Whether these are the process's own streams, so that its keyboard may be read too.</summary>
    public bool IsOfProcess { get; private init; }

    /// <summary>Whether a person sees <see cref="Out"/>, rather than a pipe or a file.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether <see cref="Out"/> takes ANSI colours.</summary>
    public bool HasColor { get; init; }

    /// <summary>The columns of a line. A pipe has no limit.</summary>
    public int Width { get; init; } = short.MaxValue;

    /// <summary>For progress and rich tables. Wrap users' text in a <see cref="Text"/>: a string is read as markup.</summary>
    public IAnsiConsole Rich => field ??= CreateRich();

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (Console.IsOutputRedirected)
        {
            return new Terminal(Console.In, Console.Out, Console.Error) { IsOfProcess = true };
        }

        var profile = AnsiConsole.Profile;
        return new Terminal(Console.In, Console.Out, Console.Error)
        {
            IsOfProcess = true,
            IsInteractive = true,
            HasColor = profile.Capabilities is { Ansi: true, ColorSystem: not ColorSystem.NoColors },
            Width = profile.Width,
        };
    }

    /// <summary>The text as one line that cannot steer a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.ReplaceLineEndings(" ").Select(
        letter => char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format ? '?' : letter));

    public void Warn(string text) => error.WriteLine($"monoui: warning: {Printable(text)}");

    public void Warn(IEnumerable<string> warnings) => warnings.ToList().ForEach(Warn);

    /// <summary>Tells what was chosen. It goes to standard error, so that a pipe gets the picture alone.</summary>
    public void Note(string text) => error.WriteLine($"monoui: note: {Printable(text)}");

    public void Fail(string text) => error.WriteLine($"monoui: {Printable(text)}");

    /// <summary>Writes plain aligned columns, a line a row, which grep and awk can read.</summary>
    public void WriteTable(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows)
    {
        var lines = rows.Prepend(headings).Select(row => row.Select(Printable).ToList()).ToList();
        var widths = headings.Select((_, column) => lines.Max(line => line[column].Length)).ToList();
        foreach (var line in lines)
        {
            var text = string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd();
            output.WriteLine(HasColor && line == lines[0] ? $"\e[1m{text}\e[0m" : text);
        }
    }

    private IAnsiConsole CreateRich()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = HasColor ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = HasColor ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = IsInteractive ? InteractionSupport.Yes : InteractionSupport.No,

            // The default enrichers would switch colour on in a CI log.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Width;
        return console;
    }
}
