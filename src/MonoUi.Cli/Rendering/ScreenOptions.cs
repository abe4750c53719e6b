using System.CommandLine;
using Microsoft.Extensions.Time.Testing;
using MonoUi.Cli.Shell;
using MonoUi.Common.Playback;
using MonoUi.Displays;
using MonoUi.Screens;

namespace MonoUi.Cli.Rendering;

/// <summary>Gives a command <c>--keys</c> and the start options, and plays a screen file by them on a virtual clock.</summary>
internal sealed class ScreenOptions
{
    private readonly StartOptions _start;

    private readonly Option<string[]> _keys = new("--keys")
    {
        Description = "Keys to press: up down left right enter back home cw ccw f1-f4, down*3, wait:2s, hold:enter.",
        HelpName = "KEY,KEY",
    };

    public ScreenOptions(Command command)
    {
        command.Add(_keys);
        _start = new StartOptions(command);
    }

    public static bool IsScreenFile(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON";

    /// <summary>Reads a screen file, and warns of whatever was left out of its fonts and data.</summary>
    public static ScreenFile Read(ParseResult parse, string path, Terminal terminal)
    {
        var file = ScreenFile.Load(path, EncodingOption.Of(parse));
        terminal.Warn(file.Warnings);
        return file;
    }

    /// <summary>
    /// Reads the file and the options, and gives what plays them on a display. That calls back with how long each picture stays,
    /// and starts from the same values each time.
    /// </summary>
    public Action<IDisplay, Action<TimeSpan>> Load(ParseResult parse, Terminal terminal, string path)
    {
        var script = LoadScript(parse, terminal, path);
        var warnings = new GlyphWarnings(terminal);
        return (display, hold) =>
        {
            var time = new FakeTimeProvider();
            using var ui = script.Open(display, time);
            warnings.Watch(ui);
            script.Play(ui, time, hold);
        };
    }

    /// <summary>Reads the file and the options.</summary>
    public ScreenScript LoadScript(ParseResult parse, Terminal terminal, string path)
    {
        var steps = KeyScript.Parse(parse.GetValue(_keys) ?? []);
        var file = Read(parse, path, terminal);
        StartOptions.Assign(file, _start.Assignments(parse));
        return new ScreenScript(file, _start.Screen(parse), steps);
    }

    /// <summary>Whether any of these options is on the command line.</summary>
    public bool AreGiven(ParseResult parse) => parse.GetResult(_keys) is not null || _start.AreGiven(parse);
}
