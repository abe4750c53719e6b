using System.CommandLine;
using MonoUi.Cli.Rendering;
using MonoUi.Cli.Running;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Cli.Wiring;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Screens;
using MonoUi.Wiring;

namespace MonoUi.Cli.Commands;

internal sealed class RunCommand : Command
{
    private static readonly TimeSpan GifFrameTime = TimeSpan.FromMilliseconds(200);

    private readonly Argument<string> _file = new("SCREEN") { Description = "A screen file in YAML or JSON." };
    private readonly WiringOption _wiring = new();
    private readonly Option<bool> _stay = new("--stay") { Description = "Runs on when standard input ends." };

    private readonly Option<string> _settings = new("--settings")
    {
        Description = "Keeps the screen's settings in this file across restarts.",
        HelpName = "FILE",
    };

    private readonly Option<string> _recovery = new("--recovery")
    {
        Description = "Mends a controller that noise has corrupted within this time, such as 5s; or off.",
        HelpName = "TIME",
    };

    private readonly SessionOptions _sessions;
    private readonly Terminal _terminal;

    public RunCommand(Terminal terminal)
        : base("run", "Runs a screen as a script's front panel: NAME=VALUE lines in, JSON lines out.")
    {
        _terminal = terminal;
        Add(_file);
        Add(_wiring);
        Add(new EncodingOption());
        Add(_stay);
        Add(_settings);
        Add(_recovery);
        _sessions = new SessionOptions(this);
        SetAction((parse, cancellation) => Task.Run(() => Run(parse, cancellation), CancellationToken.None));
    }

    /// <summary>Takes the place of the board that the wiring file describes.</summary>
    public Board? Board { get; init; }

    private int Run(ParseResult parse, CancellationToken cancellation)
    {
        var file = ScreenOptions.Read(parse, parse.GetRequiredValue(_file), _terminal);
        if (_wiring.Load(parse, _sessions.Modules, _terminal) is { } wiring)
        {
            RunOnHardware(parse, file, wiring, cancellation);
        }
        else
        {
            RunOnEmulator(parse, file, cancellation);
        }

        return ExitStatus.Done;
    }

    private void RunOnHardware(ParseResult parse, ScreenFile file, WiringFile wiring, CancellationToken cancellation)
    {
        using var wired = new WiredPanel(wiring, Board ?? wiring.Board);
        using var panel = new FrontPanel(file, wired.Lcd.Display, _terminal);
        panel.Ui.Brightness.Current = wiring.Brightness;
        panel.Ui.SetBacklight = level => wired.Lcd.Backlight = level;
        Configure(panel, parse, wiring.Recovery);
        wired.Listen(panel.Ui, _terminal);
        panel.Run(cancellation);
        if (!cancellation.IsCancellationRequested)
        {
            _terminal.Warn("Standard input has ended, so the module is switched off. --stay keeps it running.");
        }
    }

    // Standard output is the script's, so the glass goes to standard error: live on a terminal, or else once at the end.
    private void RunOnEmulator(ParseResult parse, ScreenFile file, CancellationToken cancellation)
    {
        if (_sessions.Modules.IsAll(parse))
        {
            throw new InvalidInputException("run drives one module. Name it, as in --module ks0108.");
        }

        var isLive = _terminal.IsOfProcess && Tty.IsInForeground && Environment.GetEnvironmentVariable("TERM") != "dumb";
        var lastPicture = new Terminal(TextReader.Null, isLive ? TextWriter.Null : _terminal.Error, _terminal.Error);
        _sessions.Run(parse, lastPicture, session =>
        {
            using var panel = new FrontPanel(file, session.Display, _terminal);
            Configure(panel, parse, recovery: null);
            panel.Ui.FrameShown += () => session.Hold(GifFrameTime);
            using var live = isLive ? new LivePanel(panel.Ui, session.Lcd, _terminal) : null;
            panel.Run(cancellation);
        });
    }

    private void Configure(FrontPanel panel, ParseResult parse, Recovery? recovery)
    {
        if (parse.GetValue(_recovery) is { } text)
        {
            var period = new YamlScalar(new SourceLocation(_recovery.Name), text, isQuoted: false).AsDurationOrOff();
            recovery = period is null ? null : new Recovery(period.Value);
        }

        panel.Stays = parse.GetValue(_stay);
        panel.Ui.Recovery = recovery;
        if (parse.GetValue(_settings) is { } path)
        {
            panel.KeepSettings(path.Length > 0 ? path : throw new InvalidInputException("--settings is empty. Name a file."));
        }
    }
}
