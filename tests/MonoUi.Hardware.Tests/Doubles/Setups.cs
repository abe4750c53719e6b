using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Tests.Doubles;

/// <summary>Every kind of bus that ships, by a name that a test runner can show.</summary>
internal static class Setups
{
    private static readonly LcdModule ThreeChips = ModuleCatalog.Ks0108.WithOption("size", "192x64");
    private static readonly LcdModule TwoStrobes = ModuleCatalog.Hd44780.WithOption("size", "40x4");

    private static readonly Dictionary<string, (LcdModule Module, ModuleWiring Wiring)> All = new(
        Backpack.All.Select(board =>
            KeyValuePair.Create(board.Name, (ModuleCatalog.Hd44780, (ModuleWiring)new BackpackWiring { Backpack = board }))))
    {
        ["ks0108"] = (ModuleCatalog.Ks0108, Wires.Ks0108),
        ["ks0108 polled"] = (ModuleCatalog.Ks0108, Wires.Ks0108.Polled()),
        ["ks0108 low, no reset"] = (ModuleCatalog.Ks0108.WithOption("cs", "low"), Wires.Ks0108 with { Reset = null }),
        ["ks0108 three lines"] = (ThreeChips.WithOption("cs", "low"), Wires.Ks0108 with { Select = [23, 26, 8] }),
        ["ks0108 encoded"] = (ThreeChips, Wires.Ks0108 with { SelectTable = ChipSelectTable.Parse(["00", "01", "10"], "11") }),
        ["ks0108 encoded, polled"] =
            (ThreeChips, Wires.Ks0108.Polled() with { SelectTable = ChipSelectTable.Parse(["00", "01", "10"]) }),
        ["t6963c"] = (ModuleCatalog.T6963C, Wires.T6963C),
        ["t6963c polled"] = (ModuleCatalog.T6963C, Wires.T6963C.Polled()),
        ["t6963c text, /CE tied"] =
            (ModuleCatalog.T6963C.WithOption("mode", "text"), Wires.T6963C with { Select = [], Read = 7 }),
        ["st7586s"] = (ModuleCatalog.St7586S, Wires.St7586S),
        ["st7920"] = (ModuleCatalog.St7920, new SpiWiring { Reset = 24 }),
        ["st7920 fast clock"] = (ModuleCatalog.St7920, new SpiWiring { Frequency = 2_500_000 }),
        ["st7920 parallel"] = (ModuleCatalog.St7920, Wires.Hd44780 with { Reset = 4 }),
        ["st7920 parallel, polled"] = (ModuleCatalog.St7920, Wires.Hd44780.Polled()),
        ["hd44780"] = (ModuleCatalog.Hd44780, Wires.Hd44780),
        ["hd44780 polled"] = (ModuleCatalog.Hd44780, Wires.Hd44780.Polled()),
        ["hd44780 4-bit"] = (ModuleCatalog.Hd44780, Wires.Hd44780FourBit),
        ["hd44780 4-bit, polled"] = (ModuleCatalog.Hd44780, Wires.Hd44780FourBit.Polled()),
        ["hd44780 40x4"] = (TwoStrobes, Wires.Hd44780FourBit with { SecondStrobe = 23 }),
        ["hd44780 40x4, polled"] = (TwoStrobes, Wires.Hd44780.Polled() with { SecondStrobe = 23 }),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    /// <summary>With one page of a graphic module's glass, for tests that show many frames edge by edge.</summary>
    public static LcdModule Shrink(LcdModule module) =>
        module.Controller.CellSize is null ? module with { Size = module.Size with { Height = 8 } } : module;

    public static Bench Build(string name, Func<LcdModule, LcdModule>? change = null) =>
        new(change?.Invoke(All[name].Module) ?? All[name].Module, All[name].Wiring);
}
