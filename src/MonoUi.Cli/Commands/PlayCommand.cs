using System.CommandLine;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Displays;
using MonoUi.Imaging;

namespace MonoUi.Cli.Commands;

internal sealed class PlayCommand : Command
{
    private static readonly TimeSpan UsualFrameTime = TimeSpan.FromMilliseconds(100);

    private readonly Argument<string[]> _images = new("IMAGE")
    {
        Description = "PNG, BMP, GIF, JPEG, PBM, PGM, PPM or XBM files, or C arrays.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly NumberOption<double> _rate = new("--fps", 0.01, 50, "Frames a second; by default a GIF's own, or 10.");
    private readonly SessionOptions _sessions;
    private readonly ImageFitOptions _fit;
    private readonly Terminal _terminal;

    public PlayCommand(Terminal terminal)
        : base("play", "Sends images to a module, an update for each frame.")
    {
        _terminal = terminal;
        Add(_images);
        _sessions = new SessionOptions(this);
        _fit = new ImageFitOptions(this);
        Add(_rate);
        SetAction(Run);
    }

    private int Run(ParseResult parse)
    {
        _sessions.Modules.ForGraphic(parse, _terminal, modules =>
        {
            // For one module, one file is in memory at a time. Several share one reading, since a pipe allows no second.
            var frames = parse.GetRequiredValue(_images).SelectMany(path => _fit.Load(parse, path, _terminal).Frames);
            frames = modules.Count > 1 ? [.. frames] : frames;
            _sessions.Run(parse, _terminal, modules, session => Play(parse, session, frames));
        });
        return ExitStatus.Done;
    }

    private void Play(ParseResult parse, Session session, IEnumerable<ImageFrame> frames)
    {
        var display = (IDotDisplay)session.Display;
        var options = _fit.Resolve(parse, display);
        var frameTime = TimeSpan.FromSeconds(1) / parse.GetValue(_rate);
        foreach (var frame in frames)
        {
            display.Show(frame.ToBitmap(options));
            session.Hold(frameTime ?? frame.Duration ?? UsualFrameTime);
        }
    }
}
