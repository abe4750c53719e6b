using System.CommandLine;
using Microsoft.Extensions.Time.Testing;
using MonoUi.Checking;
using MonoUi.Cli.Checking;
using MonoUi.Cli.Rendering;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Emulation;
using MonoUi.Screens;

namespace MonoUi.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string> _file = new("SCREEN") { Description = "A screen file in YAML or JSON." };
    private readonly Option<string[]> _set = StartOptions.CreateSetOption();

    private readonly Option<string> _sheet = new("--sheet")
    {
        Description = "Writes every view, with a caption, into one picture.",
        HelpName = "FILE.png",
    };

    private readonly ModuleOptions _modules;
    private readonly Terminal _terminal;

    public CheckCommand(Terminal terminal)
        : base("check", "Visits every screen, menu and dialog in every language, and lists what does not fit.")
    {
        _terminal = terminal;
        Add(_file);
        _modules = new ModuleOptions(this);
        Add(_set);
        Add(new EncodingOption());
        Add(_sheet);
        SetAction(Run);
    }

    private static IReadOnlyList<ScreenProblem> Check(ScreenFile file, LcdModule module, Sheet? sheet)
    {
        var lcd = new EmulatedModule(module);
        using var ui = file.Show(lcd.Display, new FakeTimeProvider());
        return file.Check(ui, caption => sheet?.Add(lcd, caption));
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private int Run(ParseResult parse)
    {
        var path = parse.GetValue(_sheet);
        if (path is not null && !path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidInputException(new SourceLocation(path), "A sheet is a PNG file. End its name in .png.");
        }

        var modules = _modules.Resolve(parse);
        var file = ScreenOptions.Read(parse, parse.GetRequiredValue(_file), _terminal);
        StartOptions.Assign(file, parse.GetValue(_set) ?? []);
        using var sheet = path is null ? null : new Sheet();
        var count = Report([.. from module in modules
                               from problem in Check(file, module, sheet)
                               select (module, problem)]);
        _terminal.Out.WriteLine($"{(count == 0 ? "No problems" : Count(count, "problem"))} on {Count(modules.Count, "module")}.");
        if (sheet is not null)
        {
            var files = new OutputFiles();
            files.Add(path!, sheet.SavePng);
            files.Commit();
        }

        return count == 0 ? ExitStatus.Done : ExitStatus.Faults;
    }

    /// <summary>Writes each problem once, with the languages and modules that have it, and gives their number.</summary>
    private int Report(List<(LcdModule Module, ScreenProblem Problem)> found)
    {
        var lines = found.OrderBy(each => each.Problem.Location?.Line)
            .GroupBy(each => $"{each.Problem.Location}: {each.Problem.Message}")
            .ToList();
        foreach (var line in lines)
        {
            var where = line.Select(each => each.Problem.Language).OfType<string>().Concat(line.Select(each => $"{each.Module}"));
            _terminal.Out.WriteLine(Terminal.Printable($"{line.Key} ({string.Join(", ", where.Distinct())})"));
        }

        return lines.Count;
    }
}
