using System.Collections.Immutable;
using MonoUi.Common;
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

namespace MonoUi.Controllers;

/// <summary>The modules that MonoUi knows, with the figures of their datasheets. Derive others with <c>with</c>.</summary>
public static class ModuleCatalog
{
    private static ImmutableArray<LcdModule> Modules =
    [
        T6963C,
        Ks0108,
        Ks0108Blue,
        St7586S,
        Hd44780,
        .. Ssd1306Modules.All,
        Sh1106,
        St7565,
        St7567,
        St7920,
        Pcd8544,
    ];

    /// <summary>Powertip PG12864LRU-FTA-HI4: 128x64 tall dots on yellow-green glass.</summary>
    public static LcdModule T6963C => T6963CModules.Pg12864;

    /// <summary>Powertip PG12864LRU-KCN-H-Q: 128x64 on yellow-green glass.</summary>
    public static LcdModule Ks0108 => Ks0108Modules.YellowGreen;

    /// <summary>Powertip PG12864WRM-KNN-I: 128x64, bright dots on blue glass.</summary>
    public static LcdModule Ks0108Blue => Ks0108Modules.Blue;

    /// <summary>Powertip PE24064WRF-004-H-Q: 240x64 on white glass, over SPI.</summary>
    public static LcdModule St7586S => St7586SModules.Pe24064;

    /// <summary>AGM2004A-802: 20x4 characters, bright dots on blue glass.</summary>
    public static LcdModule Hd44780 => Hd44780Modules.Agm2004;

    /// <summary>The common 0.96-inch OLED: 128x64, white. <see cref="Find"/> has its other sizes.</summary>
    public static LcdModule Ssd1306 => Ssd1306Modules.Usual;

    /// <summary>The common 2.42-inch OLED: 128x64, white.</summary>
    public static LcdModule Ssd1309 => Ssd1306Modules.Ssd1309;

    /// <summary>The common 1.3-inch OLED: 128x64, white. It is often sold as an SSD1306.</summary>
    public static LcdModule Sh1106 => Sh1106Modules.Usual;

    /// <summary>The ERC12864 and GMG12864-06D: 128x64 on white glass, over SPI.</summary>
    public static LcdModule St7565 => St7565Modules.Erc12864;

    /// <summary>The JLX12864: 128x64 on white glass, over SPI.</summary>
    public static LcdModule St7567 => St7565Modules.Jlx12864;

    /// <summary>The 12864B and the 3D printers' display: 128x64 on blue glass, over three wires or in parallel.</summary>
    public static LcdModule St7920 => St7920Modules.Usual;

    /// <summary>The Nokia 5110 display: 84x48 tall dots, over SPI.</summary>
    public static LcdModule Pcd8544 => Pcd8544Modules.Nokia5110;

    /// <summary>The five modules of release 1.0, which never change. <see cref="Known"/> has every module.</summary>
    public static IReadOnlyList<LcdModule> All { get; } = [T6963C, Ks0108, Ks0108Blue, St7586S, Hd44780];

    /// <summary>Every built-in module, and then those given to <see cref="Register"/>. Later releases add to it.</summary>
    public static IReadOnlyList<LcdModule> Known => Modules;

    private static IEnumerable<string> AliasesFirst =>
        Known.Select(module => module.Alias).OfType<string>().Concat(Known.Select(module => module.PartNumber));

    /// <summary>Adds a module for the life of the process, so that <see cref="Find"/> and users' files can name it.</summary>
    /// <remarks>Any thread may call it. Adding the same module again does nothing.</remarks>
    /// <exception cref="InvalidInputException">Its settings do not fit together, or another module has its name.</exception>
    public static void Register(LcdModule module)
    {
        ArgumentNullException.ThrowIfNull(module);
        module.Validate();
        ImmutableInterlocked.Update(ref Modules, known => known.Contains(module) ? known
            : NamesOf(module).FirstOrDefault(name => known.Any(other => IsCalled(other, name))) is { } taken
                ? throw new InvalidInputException($"There is a module called {Spelling.Quote(taken)} already. Rename yours.")
            : known.Add(module));
    }

    /// <summary>Finds a module by part number or alias, in any letter case.</summary>
    /// <exception cref="InvalidInputException">There is none; the message names the nearest.</exception>
    public static LcdModule Find(string name) =>
        Known.FirstOrDefault(module => IsCalled(module, name))
        ?? throw new InvalidInputException(Spelling.Unknown("module", name, AliasesFirst));

    private static bool IsCalled(LcdModule module, string name) =>
        NamesOf(module).Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    private static string[] NamesOf(LcdModule module) =>
        module.Alias is null ? [module.PartNumber] : [module.PartNumber, module.Alias];
}
