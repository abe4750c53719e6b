using MonoUi.Common;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Diagnostics;
using MonoUi.Emulation;

namespace MonoUi.Cli.TestCards;

/// <summary>A mistake to act out on an emulator: wrong wires, or one of the mix-ups that a controller states.</summary>
/// <param name="Name">As in <c>--fault</c>.</param>
/// <param name="Needs">The modules that can have it, in words.</param>
/// <param name="On">What the driver is told and what is connected, or null for a module that cannot have it.</param>
/// <param name="Spoil">Gives the faulty wires for a module and the sound wires to it.</param>
internal sealed record Fault(string Name, string Needs, Func<LcdModule, ModuleFault?> On, Func<LcdModule, IBus, IBus> Spoil)
{
    private static readonly Fault[] Named =
    [
        WrongSelect("swapped-halves", (chips, count) => 1 << (count - 1 - int.Log2(chips))),
        WrongSelect("dead-chip", (chips, count) => chips & ~(1 << (count - 1))),
        WrongSelect("shared-select", (chips, _) => chips switch { 1 => 3, 2 => 0, _ => chips }),
        .. ModuleRegistry.Modules.SelectMany(module => module.Faults, (_, fault) => fault.Name).Distinct().Select(MixUp),
    ];

    private static readonly Fault[] All =
    [
        .. Named,
        .. Enumerable.Range(0, 8).Select(bit => StuckLine($"db{bit}-low", value => value & ~(1 << bit))),
        .. Enumerable.Range(0, 8).Select(bit => StuckLine($"db{bit}-high", value => value | (1 << bit))),
    ];

    public static string Names => $"{string.Join(", ", Named.Select(fault => fault.Name))}, dbN-low, dbN-high";

    public static Fault Find(string name) =>
        All.FirstOrDefault(fault => fault.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException(Spelling.Unknown("fault", name, All.Select(fault => fault.Name)));

    private static Fault WrongSelect(string name, Func<int, int, int> listening) => new(
        name,
        $"{FirstThat(HasSeveralChips)} with two or more chips",
        module => HasSeveralChips(module) ? new(name, module, module) : null,
        (module, bus) => new FaultyBus(bus) { Selects = chips => listening(chips, ChipSelectTable.For(module).Chips) });

    private static Fault MixUp(string name)
    {
        return new(name, FirstThat(module => On(module) is not null), On, (_, bus) => bus);

        ModuleFault? On(LcdModule module) => module.Faults.FirstOrDefault(fault => fault.Name == name);
    }

    private static Fault StuckLine(string name, Func<byte, int> carries) => new(
        name,
        "a module with a parallel bus",
        module => module.Controller.Interface.IsParallel ? new(name, module, module) : null,
        (_, bus) => new FaultyBus(bus) { Carries = carries });

    private static bool HasSeveralChips(LcdModule module) => ChipSelectTable.For(module).Chips > 1;

    private static string FirstThat(Func<LcdModule, bool> fits) => $"--module {ModuleRegistry.Modules.First(fits).Alias}";
}
