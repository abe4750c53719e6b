using System.CommandLine;
using MonoUi.Cli.Shell;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Screens;

namespace MonoUi.Cli.Rendering;

/// <summary>Gives a command <c>--set</c>, <c>--screen</c> and <c>--encoding</c>: how a screen file starts.</summary>
internal sealed class StartOptions
{
    private readonly Option<string[]> _set = CreateSetOption();

    private readonly Option<string> _screen = new("--screen")
    {
        Description = "Opens this screen of the file first.",
        HelpName = "NAME",
    };

    public StartOptions(Command command)
    {
        command.Add(_set);
        command.Add(_screen);
        command.Add(new EncodingOption());
    }

    public static Option<string[]> CreateSetOption() =>
        new("--set") { Description = "Sets a value. May be repeated.", HelpName = "NAME=VALUE" };

    public static void Assign(ScreenFile file, IEnumerable<string> assignments)
    {
        foreach (var assignment in assignments)
        {
            if (assignment.Split('=', 2) is not [var name, var text])
            {
                throw new InvalidInputException($"--set takes NAME=VALUE, not {Spelling.Quote(assignment)}.");
            }

            file.Set(name.Trim(), text);
        }
    }

    public string[] Assignments(ParseResult parse) => parse.GetValue(_set) ?? [];

    public string? Screen(ParseResult parse) => parse.GetValue(_screen);

    public bool AreGiven(ParseResult parse) => (parse.GetResult(_set) ?? parse.GetResult(_screen)) is not null;
}
