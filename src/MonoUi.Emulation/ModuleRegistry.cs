using System.Collections.Concurrent;
using MonoUi.Controllers;
using MonoUi.Controllers.Hd44780;
using MonoUi.Controllers.Ks0108;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Pcd8544;
using MonoUi.Controllers.Sh1106;
using MonoUi.Controllers.Ssd1306;
using MonoUi.Controllers.St7565;
using MonoUi.Controllers.St7586S;
using MonoUi.Controllers.St7920;
using MonoUi.Controllers.T6963C;
using MonoUi.Diagnostics;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Hd44780;
using MonoUi.Emulation.Ks0108;
using MonoUi.Emulation.Pcd8544;
using MonoUi.Emulation.Sh1106;
using MonoUi.Emulation.Ssd1306;
using MonoUi.Emulation.St7565;
using MonoUi.Emulation.St7586S;
using MonoUi.Emulation.St7920;
using MonoUi.Emulation.T6963C;

namespace MonoUi.Emulation;

/// <summary>Pairs modules with their emulators. Every <see cref="EmulatedModule"/> asks it.</summary>
/// <remarks>An emulator serves every module whose controller is of the same type. Any thread may use the registry.</remarks>
public static class ModuleRegistry
{
    private static readonly ConcurrentDictionary<Type, Func<LcdModule, ControllerEmulator>> Emulators = new(
    [
        Pair<Hd44780Controller>((module, chip) => new Hd44780Emulator(module, chip)),
        Pair<Ks0108Controller>((module, _) => new Ks0108Emulator(module)),
        Pair<Pcd8544Controller>((module, _) => new Pcd8544Emulator(module)),
        Pair<Sh1106Controller>((module, chip) => new Sh1106Emulator(module, chip)),
        Pair<Ssd1306Controller>((module, chip) => new Ssd1306Emulator(module, chip)),
        Pair<St7565Controller>((module, chip) => new St7565Emulator(module, chip)),
        Pair<St7586SController>((module, chip) => new St7586SEmulator(module, chip)),
        Pair<St7920Controller>((module, chip) => new St7920Emulator(module, chip)),
        Pair<T6963CController>((module, chip) => new T6963CEmulator(module, chip)),
    ]);

    /// <summary>The modules of <see cref="ModuleCatalog.Known"/> that can be emulated.</summary>
    public static IReadOnlyList<LcdModule> Modules => [.. ModuleCatalog.Known.Where(module => Find(module) is not null)];

    /// <summary>Adds a module to <see cref="ModuleCatalog"/>, with the emulator of its controller.</summary>
    /// <remarks>A controller that has an emulator already keeps it.</remarks>
    /// <exception cref="InvalidInputException">Its settings do not fit together, or another module has its name.</exception>
    /// <example><code>ModuleRegistry.Register(myModule, module => new MyEmulator(module));</code></example>
    public static void Register(LcdModule module, Func<LcdModule, ControllerEmulator> createEmulator)
    {
        ArgumentNullException.ThrowIfNull(createEmulator);
        ModuleCatalog.Register(module);
        Emulators.TryAdd(module.Controller.GetType(), createEmulator);
    }

    internal static ControllerEmulator CreateEmulator(LcdModule module) => Find(module)?.Invoke(module)
        ?? throw new ArgumentException(
            $"There is no emulator for the {module.Controller.Name}. "
            + $"Give one to {nameof(ModuleRegistry)}.{nameof(Register)}, or in {nameof(EmulationOptions.CreateEmulator)}.",
            nameof(module));

    private static KeyValuePair<Type, Func<LcdModule, ControllerEmulator>> Pair<TController>(
        Func<LcdModule, TController, ControllerEmulator> create)
        where TController : Controller => new(typeof(TController), module => create(module, (TController)module.Controller));

    private static Func<LcdModule, ControllerEmulator>? Find(LcdModule module) =>
        Emulators.GetValueOrDefault(module.Controller.GetType());
}
