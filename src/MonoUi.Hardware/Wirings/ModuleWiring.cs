using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;

namespace MonoUi.Hardware.Wirings;

/// <summary>
/// How a module is connected: a <see cref="ParallelWiring"/>, an <see cref="SpiWiring"/>, an <see cref="I2cWiring"/> or a
/// <see cref="BackpackWiring"/>. Pins are lines of the GPIO chip, which on a Raspberry Pi are the BCM numbers and not the places
/// on the header.
/// </summary>
public abstract record ModuleWiring
{
    private protected ModuleWiring()
    {
    }

    /// <summary>What switches or dims the backlight, if anything but a backpack does.</summary>
    public BacklightWiring? Backlight { get; init; }

    /// <summary>Checks, without opening anything, that the module can be driven this way.</summary>
    /// <returns>The module as it will be driven: with its option <c>bus</c> set to suit these wires.</returns>
    /// <exception cref="InvalidInputException">It cannot; the message says what to change.</exception>
    public LcdModule Fit(LcdModule module)
    {
        ArgumentNullException.ThrowIfNull(module);
        var buses = module.Controller.Interfaces.Prepend(module.Controller.Interface);
        module = buses.FirstOrDefault(Suits) is { } bus ? module.WithInterface(bus) : module;
        module.Validate();
        return FindProblem(module) is { } problem ? throw new InvalidInputException($"{module.PartNumber}: {problem}") : module;
    }

    /// <summary>Says how the module can be wired, for an error.</summary>
    private protected static string Advice(LcdModule module)
    {
        var ways = module.Controller.Interfaces
            .Select(bus => bus.IsParallel ? "in parallel" : bus.Kind == BusKind.I2c ? "to I2C" : "to SPI");
        return $"Wire it {string.Join(" or ", ways.Distinct())}.";
    }

    private protected static string? FindResetProblem(LcdModule module, int? pin) => module.Controller.Interface.Reset switch
    {
        ResetLine.Required when pin is null =>
            $"the {module.Controller.Name} does not start without a reset pulse. Give the reset pin.",
        ResetLine.None when pin is not null => "it has no reset line. Leave that pin out.",
        _ => null,
    };

    /// <summary>Whether these wires are of the kind that an interface needs.</summary>
    private protected abstract bool Suits(BusInterface bus);

    /// <param name="module">On the interface that suits, if it has one.</param>
    private protected abstract string? FindProblem(LcdModule module);
}
