using System.CommandLine;
using MonoUi.Cli.Shell;
using MonoUi.Displays;
using MonoUi.Imaging;

namespace MonoUi.Cli.Sessions;

/// <summary>Gives a command the options by which an image is read and fitted to the panel.</summary>
internal sealed class ImageFitOptions
{
    private readonly ChoiceOption<ImageFit> _fit = new("--fit", "How an image of another size is placed. The default is shrink.");
    private readonly ChoiceOption<Dither> _dither = new("--dither", "How tones become shades. The default is diffusion.");
    private readonly Option<bool> _invert = new("--invert") { Description = "Drives dots for light pixels, not dark ones." };

    private readonly Option<string>[] _arrayOptions =
    [
        new("--array") { HelpName = "NAME", Description = "Which C array of the file to read." },
        new("--layout") { HelpName = "rows|rows-lsb|pages|pages-msb", Description = "How a C array's bytes hold the dots." },
        new("--size") { HelpName = "WIDTHxHEIGHT", Description = "The size of a C array's picture." },
    ];

    public ImageFitOptions(Command command)
    {
        command.Add(_fit);
        command.Add(_dither);
        command.Add(_invert);
        Array.ForEach(_arrayOptions, command.Add);
    }

    /// <summary>Reads an image, and warns of whatever was guessed.</summary>
    public ImageFile Load(ParseResult parse, string path, Terminal terminal)
    {
        var options = _arrayOptions.Aggregate(
            new ArrayOptions(),
            (given, option) => parse.GetValue(option) is { } value ? given.WithOption(option.Name[2..], value) : given);
        var image = options == new ArrayOptions() ? ImageFile.Load(path) : ImageFile.LoadArray(path, options);
        terminal.Warn(image.Warnings);
        return image;
    }

    public ImageOptions Resolve(ParseResult parse, IDotDisplay display) => ImageOptions.For(display) with
    {
        Fit = parse.GetValue(_fit) ?? ImageFit.Shrink,
        Dither = parse.GetValue(_dither) ?? Dither.Diffusion,
        Invert = parse.GetValue(_invert),
    };
}
