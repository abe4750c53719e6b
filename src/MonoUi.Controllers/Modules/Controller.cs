using MonoUi.Controllers.Buses;
using MonoUi.Controllers.PinMaps;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Modules;

/// <summary>A controller chip as a board straps it. Derive from it to add a chip.</summary>
public abstract record Controller
{
    /// <summary>The chip's name, such as <c>KS0108</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The wires that it listens to: the kind of its <see cref="Interface"/>.</summary>
    public abstract BusKind BusKind { get; }

    /// <summary>The lines and framing of the bus in use. By default, the usual ones of its <see cref="BusKind"/>.</summary>
    public virtual BusInterface Interface => BusInterface.Usual(BusKind);

    /// <summary>Every way to wire it. Where there are several, its option <c>bus</c> takes their names.</summary>
    public virtual IReadOnlyList<BusInterface> Interfaces => [Interface];

    /// <summary>The dots of a cell on glass that is made of character cells; null on graphic glass.</summary>
    public virtual Size? CellSize => null;

    /// <summary>Its settings in text form.</summary>
    public virtual IReadOnlyList<ModuleOption> Options => [];

    /// <summary>What its driver relies on unless <see cref="LcdModule.Planner"/> is plain. The test card shows each.</summary>
    public virtual IReadOnlyList<PlannerTrick> Tricks => [];

    /// <summary>Says why it cannot drive the module, or gives null when it can.</summary>
    protected internal virtual string? FindProblem(LcdModule module) => null;

    /// <summary>The module's chips from the left or top, and the levels that select each. Usually one, by a low level.</summary>
    protected internal virtual ChipSelectTable SelectsOf(LcdModule module) => ChipSelectTable.LinePerChip(1, activeLow: true);

    /// <summary>The mix-ups that are common with this controller, for the test card to act out.</summary>
    protected internal virtual IEnumerable<ModuleFault> FaultsOf(LcdModule module) => [];

    /// <summary>A copy with one of its <see cref="Options"/> changed, or null when the value is not valid.</summary>
    /// <param name="name">The name of one of <see cref="Options"/>.</param>
    /// <param name="value">Trimmed and in lower case.</param>
    protected internal virtual Controller? WithOption(string name, string value) => null;

    /// <summary>Creates the driver for a module in which <see cref="FindProblem"/> found nothing.</summary>
    protected internal abstract IDisplay CreateDisplay(LcdModule module, IBus bus);
}
