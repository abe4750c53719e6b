using System.Globalization;
using MonoUi.Common;
using MonoUi.Controllers.Buses;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Modules;

/// <summary>A display module as data: a controller, glass of some size, timing and pins.</summary>
public sealed record LcdModule
{
    private const double SlowestClone = 100;

    /// <summary>The maker's part number.</summary>
    public required string PartNumber { get; init; }

    /// <summary>A short name for the command line.</summary>
    public string? Alias { get; init; }

    /// <summary>The chip and its settings.</summary>
    public required Controller Controller { get; init; }

    /// <summary>The unrotated size: dots on graphic glass, columns and rows on character glass.</summary>
    public required Size Size { get; init; }

    /// <summary>The pin timing.</summary>
    public required BusTiming Timing { get; init; }

    /// <summary>How it looks.</summary>
    public Glass Glass { get; init; } = new();

    /// <summary>The connector.</summary>
    public IReadOnlyList<ModulePin> Pins { get; init; } = [];

    /// <summary>How far the picture is turned on graphic glass.</summary>
    public Rotation Rotation { get; init; }

    /// <summary>Whether the driver of graphic glass may use the controller's <see cref="Controller.Tricks"/>.</summary>
    public PlannerMode Planner { get; init; }

    /// <summary>Multiplies every pin time and busy time, for a clone that is slower than the datasheet.</summary>
    public double Slowdown { get; init; } = 1;

    /// <summary>The unrotated size in dots, with character cells edge to edge.</summary>
    public Size DotSize => Controller.CellSize is { } cell ? new(Size.Width * cell.Width, Size.Height * cell.Height) : Size;

    /// <summary>The pin timing on the bus in use: the interface's own if it has any, or else <see cref="Timing"/>.</summary>
    public BusTiming ActiveTiming => Controller.Interface.Timing ?? Timing;

    /// <summary>The nanoseconds of the quickest strobe, or on a serial bus the quickest byte without its header.</summary>
    public int ShortestStrobe
    {
        get
        {
            var (bus, timing) = (Controller.Interface, ActiveTiming);
            var symmetricClock = Math.Max(timing.Cycle, 2 * Math.Max(timing.StrobeActive, timing.StrobeIdle));
            var byteTime = bus.IsParallel ? timing.Cycle : bus.Kind == BusKind.I2c ? 9 * timing.Cycle : 8 * symmetricClock;
            return (int)Math.Ceiling(Slowdown * byteTime * (bus.Framing?.BytesPerValue ?? 1));
        }
    }

    /// <summary>The mix-ups that are common with this module. The test card can show each.</summary>
    public IReadOnlyList<ModuleFault> Faults => [.. Controller.FaultsOf(this)];

    /// <summary>The settings that <see cref="WithOption"/> takes.</summary>
    public IReadOnlyList<ModuleOption> Options =>
    [
        .. Controller.Options,
        .. Glass.IsEmissive ? [OledColors.OptionOf(Glass)] : Array.Empty<ModuleOption>(),
        new("size", Size.ToString(), ["WxH"], "Other glass on the same controller."),
        .. Controller.CellSize is null
            ? [new ModuleOption("rotate", Rotation.ToString("D"), ["0", "90", "180", "270"], "Turns the picture clockwise.")]
            : Array.Empty<ModuleOption>(),
        new("slow", Slowdown.ToString(CultureInfo.InvariantCulture), ["FACTOR"], "Stretches all timing for a slow clone."),
        .. HasPlannerOption
            ? [new ModuleOption("planner", PlannerName, ["fast", "plain"], "Plain sends only changed runs, for a clone.")]
            : Array.Empty<ModuleOption>(),
    ];

    // A controller from outside may have an option of its own by that name.
    private bool HasPlannerOption => Controller.CellSize is null && Controller.Options.All(option => option.Name != "planner");

    private string PlannerName => Planner == PlannerMode.Plain ? "plain" : "fast";

    /// <summary>A copy with one setting changed, such as <c>fs</c> to <c>8</c>. Letter case makes no difference.</summary>
    /// <exception cref="InvalidInputException">The module has no such option, or the value is not valid.</exception>
    public LcdModule WithOption(string name, string value)
    {
        var option = Options.FirstOrDefault(option => option.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidInputException(
                Spelling.Unknown($"{PartNumber} option", name, Options.Select(option => option.Name)));
        return Apply(option.Name, value.Trim().ToLowerInvariant()) ?? throw new InvalidInputException(
            $"{Spelling.Quote(value)} is no value for the option {option.Name}. "
            + $"Use {option.Name}={string.Join('|', option.Choices)}.");
    }

    /// <summary>A copy that is wired by another of the controller's <see cref="Controller.Interfaces"/>.</summary>
    /// <exception cref="InvalidInputException">The controller has no such interface.</exception>
    public LcdModule WithInterface(BusInterface bus)
    {
        ArgumentNullException.ThrowIfNull(bus);
        return bus.Name == Controller.Interface.Name ? this : WithOption("bus", bus.Name);
    }

    /// <summary>Checks that the settings fit together. <see cref="CreateDisplay"/> does so too.</summary>
    /// <exception cref="InvalidInputException">They do not; the message names the value.</exception>
    public void Validate()
    {
        var problem = this switch
        {
            { Size.IsEmpty: true } => $"the size {Size} has no area.",
            _ when !Enum.IsDefined(Rotation) => $"the rotation {Rotation} is not 0, 90, 180 or 270.",
            { Rotation: not Rotation.None, Controller.CellSize: not null } => "character glass cannot be rotated.",
            _ when !Enum.IsDefined(Planner) => $"the planner {Planner} is not fast or plain.",
            { Slowdown: not (>= 1 and <= SlowestClone) } =>
                FormattableString.Invariant($"the slowdown {Slowdown} is not between 1 and {SlowestClone}."),
            _ => Controller.FindProblem(this),
        };
        if (problem is not null)
        {
            throw new InvalidInputException($"{PartNumber}: {problem}");
        }
    }

    /// <summary>Creates the driver. It sends nothing until the first frame.</summary>
    /// <exception cref="InvalidInputException">The settings do not fit together.</exception>
    public IDisplay CreateDisplay(IBus bus)
    {
        ArgumentNullException.ThrowIfNull(bus);
        Validate();
        return Controller.CreateDisplay(this, bus);
    }

    /// <summary>Gives the part number.</summary>
    public override string ToString() => PartNumber;

    private LcdModule? Apply(string name, string value) => name switch
    {
        "size" => value.Split('x', '×') is [var across, var down] && Count(across) is { } width && Count(down) is { } height
            ? this with { Size = new Size(width, height) }
            : null,
        "rotate" => Count(value) is { } angle && Enum.IsDefined((Rotation)angle)
            ? this with { Rotation = (Rotation)angle }
            : null,
        "color" when Glass.IsEmissive => OledColors.Apply(Glass, value) is { } glass ? this with { Glass = glass } : null,
        "slow" => double.TryParse(value, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var factor)
            ? this with { Slowdown = factor }
            : null,
        "planner" when HasPlannerOption && value is "fast" or "plain" =>
            this with { Planner = value == "plain" ? PlannerMode.Plain : PlannerMode.Fast },
        _ => Controller.WithOption(name, value) is { } controller ? this with { Controller = controller } : null,
    };

    private static int? Count(string text) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;
}
