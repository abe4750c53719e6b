using System.CommandLine;
using MonoUi.Cli.Benchmarking;
using MonoUi.Cli.Benchmarking.Buses;
using MonoUi.Cli.Benchmarking.Reports;
using MonoUi.Cli.Benchmarking.Workloads;
using MonoUi.Cli.Rendering;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Cli.Wiring;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Imaging;
using MonoUi.Wiring;

namespace MonoUi.Cli.Commands;

internal sealed class BenchCommand : Command
{
    private readonly Argument<string?> _file = new("SCREEN")
    {
        Description = "A screen file to measure instead of the built-in workloads.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _frames = new("--frames")
    {
        Description = "An image file whose frames are measured instead, such as a GIF or a PBM of many.",
        HelpName = "FILE",
    };

    private readonly NameFilter _buses = new("bus", "parallel, parallel-polled, 4bit, spi or i2c-100k");
    private readonly NameFilter _workloads = new("workload", "full, digit, scroll, menu, chart or pages");
    private readonly NumberOption<double> _seconds =
        new("--seconds", 0, 600, "How long to time the CPU; by default until steady.");
    private readonly Option<bool> _json = new("--json") { Description = "Writes JSON instead of a table." };
    private readonly CallTimeOption _callTime = new();
    private readonly WiringOption _wiring = new(alsoForHardware: ["--output", "--format"])
    {
        Description = "Also measures real frames, on the module that this file describes.",
    };

    private readonly ModuleOptions _modules;
    private readonly ScreenOptions _screen;
    private readonly ImageFitOptions _fit;
    private readonly DestinationOptions _destination;
    private readonly Terminal _terminal;

    public BenchCommand(Terminal terminal)
        : base("bench", "Tells how fast each module refreshes on each bus.")
    {
        _terminal = terminal;
        Add(_file);
        _screen = new ScreenOptions(this);
        Add(_frames);
        _fit = new ImageFitOptions(this);
        _modules = new ModuleOptions(this, "all");
        Add(_buses);
        Add(_workloads);
        Add(_seconds);
        Add(_callTime);
        Add(_wiring);
        Add(_json);
        _destination = new DestinationOptions(this, Report.Formats);
        SetAction((parse, cancellation) => Task.Run(() => Run(parse, cancellation), CancellationToken.None));
    }

    /// <summary>Takes the place of the board that the wiring file describes.</summary>
    public Board? Board { get; init; }

    private int Run(ParseResult parse, CancellationToken cancellation)
    {
        var destination = _destination.Resolve(parse);
        var format = FormatOf(parse, destination);
        var (benchmark, timing) = (Plan(parse, cancellation), TimeSpan.FromSeconds(1) * parse.GetValue(_seconds));
        var results = _terminal.WithProgress(progress => benchmark.Run(timing, (activity, done) =>
        {
            cancellation.ThrowIfCancellationRequested();
            progress(activity, done);
        }));
        if (results.Count == 0)
        {
            throw new InvalidInputException("The keys change nothing on this screen, so there is nothing to measure.");
        }

        if (destination is null)
        {
            _terminal.Out.Write(Report.ToText(results, format));
        }
        else
        {
            var files = new OutputFiles();
            files.Add(destination.Path, stream => Report.Save(results, format, stream));
            files.Commit();
        }

        return ExitStatus.Done;
    }

    private string FormatOf(ParseResult parse, Destination? destination) =>
        (destination?.Format ?? _destination.FormatOf(parse), parse.GetValue(_json)) switch
        {
            (null or Report.Json, true) => Report.Json,
            (var other, true) => throw new InvalidInputException($"--json and the format {other} disagree. Leave one out."),
            (Report.Picture, _) when destination is null => throw new InvalidInputException("A chart needs a file. Add -o FILE."),
            (var format, _) => format ?? Report.Table,
        };

    private Benchmark Plan(ParseResult parse, CancellationToken cancellation)
    {
        var wired = _wiring.Load(parse, _modules, _terminal);
        var work = WorkOf(parse, wired);
        var isBusWanted = _buses.Resolve(parse, work.SelectMany(entry => LinksOf(entry.Module, wired), (_, link) => link.Name));
        var isWorkloadWanted = _workloads.Resolve(parse, work.SelectMany(entry => entry.Workloads, (_, load) => load.Name));
        var benchmark = new Benchmark(
            parse.GetValue(_callTime) ?? wired?.Board.GpioCallTime ?? GpioCost.DefaultCallTime,
            wired is null ? null : new RealFrames(wired, Board ?? wired.Board, cancellation));
        foreach (var (module, workloads) in work)
        {
            foreach (var link in LinksOf(module, wired).Where(link => isBusWanted(link.Name)))
            {
                benchmark.Add(module, link, [.. workloads.Where(workload => isWorkloadWanted(workload.Name))]);
            }
        }

        return benchmark;
    }

    private IEnumerable<Link> LinksOf(LcdModule module, WiringFile? wired) =>
        wired is null ? Link.AllFor(module) : [Link.Of(module, wired.Wiring, Board ?? wired.Board)];

    private List<(LcdModule Module, IReadOnlyList<Workload> Workloads)> WorkOf(ParseResult parse, WiringFile? wired)
    {
        return (parse.GetValue(_file), parse.GetValue(_frames)) switch
        {
            (not null, not null) => throw new InvalidInputException("Give a screen file or --frames, not both."),
            (null, _) when _screen.AreGiven(parse) =>
                throw new InvalidInputException("--keys, --set and --screen need a screen file, as in 'monoui bench menu.yaml'."),
            ({ } path, _) => OnEachModule([.. new ScreenWorkloads(_screen.LoadScript(parse, _terminal, path)).All()]),
            (_, { } path) => FramesOnGraphicModules(parse, path, wired?.Module),
            _ => OnEachModule(Workload.BuiltIn),
        };

        List<(LcdModule, IReadOnlyList<Workload>)> OnEachModule(IReadOnlyList<Workload> workloads) => wired is null
            ? [.. _modules.Resolve(parse).Select(module => (module, workloads))]
            : [(wired.Module, workloads)];
    }

    private List<(LcdModule, IReadOnlyList<Workload>)> FramesOnGraphicModules(ParseResult parse, string path, LcdModule? wired)
    {
        List<(LcdModule, IReadOnlyList<Workload>)> work = [];
        if (wired is null)
        {
            _modules.ForGraphic(parse, _terminal, AddFrames);
        }
        else
        {
            AddFrames([wired]);
        }

        return work;

        void AddFrames(IEnumerable<LcdModule> modules)
        {
            var image = ImageFile.Load(path);
            _terminal.Warn(image.Warnings);
            var frames = image.Frames;
            foreach (var module in modules)
            {
                var options = _fit.Resolve(parse, ModuleOptions.DriverOf(module) as IDotDisplay
                    ?? throw new InvalidInputException($"{module} shows characters, and --frames needs a graphic module."));
                work.Add((module, [Workload.OfFrames([.. frames.Select(frame => frame.ToBitmap(options))])]));
            }
        }
    }
}
