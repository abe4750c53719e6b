using System.CommandLine;
using MonoUi.Cli.Replays;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Emulation.Replays;

namespace MonoUi.Cli.Commands;

internal sealed class ReplayCommand : Command
{
    // A GIF keeps the file's own pace, but for frames that nobody could see or would wait for.
    private static readonly TimeSpan ShortestFrame = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestFrame = TimeSpan.FromSeconds(5);

    private readonly Argument<string> _file = new("FILE") { Description = "A bus trace, or a capture as .sr, VCD or CSV." };
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Exits with status 1 if a rule is broken, or no strobe reached the controller.",
    };

    private readonly Option<bool> _decode = new("--decode") { Description = "Lists every command and its data." };
    private readonly SessionOptions _sessions;
    private readonly CaptureOptions _capture;
    private readonly Terminal _terminal;

    public ReplayCommand(Terminal terminal)
        : base("replay", "Shows what a trace or capture leaves on the glass, and lists violations.")
    {
        _terminal = terminal;
        Add(_file);
        _sessions = new SessionOptions(this);
        Add(_strict);
        Add(_decode);
        _capture = new CaptureOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        var options = _capture.Resolve(parse);
        List<ReplayReport> reports = [];
        _sessions.Run(parse, _terminal, session =>
        {
            using var listing = parse.GetValue(_decode) ? new StrobeListing(session.Lcd, _terminal.Out) : null;
            var summary = session.Lcd.Replay(
                parse.GetRequiredValue(_file), options with { FrameShown = quiet => session.Hold(Paced(quiet)) });
            reports.Add(new ReplayReport(session.Lcd, summary));
        });

        reports.ForEach(report => report.WriteTo(_terminal));
        return parse.GetValue(_strict) && reports.Exists(report => report.HasFaults) ? ExitStatus.Faults : ExitStatus.Done;
    }

    private static TimeSpan Paced(TimeSpan quiet) => new(Math.Clamp(quiet.Ticks, ShortestFrame.Ticks, LongestFrame.Ticks));
}
