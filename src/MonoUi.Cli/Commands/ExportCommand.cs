using System.CommandLine;
using MonoUi.Cli.Export;
using MonoUi.Cli.Rendering;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "An image file, or a screen file in YAML or JSON." };

    private readonly Option<string> _name = new("--name")
    {
        Description = "The stem of the names in the code. The default is the file's name.",
        HelpName = "NAME",
    };

    private readonly ModuleOptions _modules;
    private readonly DestinationOptions _destination;
    private readonly ImageFitOptions _fit;
    private readonly ScreenOptions _screen;
    private readonly Terminal _terminal;

    public ExportCommand(Terminal terminal)
        : base("export", "Writes a picture as the controller's packed bytes, for firmware.")
    {
        _terminal = terminal;
        Add(_file);
        _modules = new ModuleOptions(this);
        _destination = new DestinationOptions(this, "h", "cs", "bin");
        _fit = new ImageFitOptions(this);
        _screen = new ScreenOptions(this);
        Add(_name);
        SetAction(Run);
    }

    private static string SourceCode(PackedPicture picture, string? format) =>
        format == "cs" ? CSharpSource.Of(picture) : CHeader.Of(picture);

    private int Run(ParseResult parse)
    {
        var isAll = _modules.IsAll(parse);
        var destination = _destination.Resolve(parse, isAll);
        if (destination is null && (isAll || _destination.FormatOf(parse) == "bin"))
        {
            throw new InvalidInputException(isAll ? "With several modules, name a folder with -o." : "Raw bytes need -o FILE.");
        }

        var framesFor = Load(parse);
        _modules.ForGraphic(parse, _terminal, modules =>
        {
            var pictures = modules.Select(module => Pack(parse, module, framesFor)).ToList();
            if (destination is null)
            {
                _terminal.Out.Write(SourceCode(pictures[0], _destination.FormatOf(parse)));
            }
            else
            {
                Write(pictures, destination);
            }
        });
        return ExitStatus.Done;
    }

    private static void Write(List<PackedPicture> pictures, Destination destination)
    {
        var files = new OutputFiles();
        foreach (var picture in pictures)
        {
            if (destination.Format == "bin")
            {
                files.Add(destination.PathFor(picture.Module), picture.WriteRaw);
            }
            else
            {
                files.Add(destination.PathFor(picture.Module), SourceCode(picture, destination.Format));
            }
        }

        files.Commit();
    }

    // Reads the file once, and gives what makes its frames for any driver.
    private Func<DotDriver, IEnumerable<Bitmap>> Load(ParseResult parse)
    {
        var path = parse.GetRequiredValue(_file);
        if (ScreenOptions.IsScreenFile(path))
        {
            var play = _screen.Load(parse, _terminal, path);
            return driver => [FrameCatcher.LastFrameOf(driver, display => play(display, _ => { }))];
        }

        if (_screen.AreGiven(parse))
        {
            throw new InvalidInputException("--keys, --set and --screen apply to a screen file, not to an image.");
        }

        var image = _fit.Load(parse, path, _terminal);
        return driver => image.Frames.Select(frame => frame.ToBitmap(_fit.Resolve(parse, driver)));
    }

    private PackedPicture Pack(ParseResult parse, LcdModule module, Func<DotDriver, IEnumerable<Bitmap>> framesFor)
    {
        var path = parse.GetRequiredValue(_file);
        var driver = (DotDriver)ModuleOptions.DriverOf(module);
        var name = new CodeName(parse.GetValue(_name) ?? Path.GetFileNameWithoutExtension(path));
        var frames = framesFor(driver).Select(driver.ToBytes).ToList();
        return new PackedPicture(name, Path.GetFileName(path), module, driver.Layout, frames);
    }
}
