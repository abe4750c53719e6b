using System.CommandLine;
using System.Text.Json;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Common.Yaml;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation;

namespace MonoUi.Cli.Commands;

internal sealed class ModulesCommand : Command
{
    private readonly Option<bool> _json = new("--json") { Description = "Writes JSON instead of tables." };
    private readonly ModuleOptions _modules;
    private readonly Terminal _terminal;

    public ModulesCommand(Terminal terminal)
        : base("modules", "Lists the modules, their options and their pins.")
    {
        _terminal = terminal;
        _modules = new ModuleOptions(this, defaultName: "all");
        Add(_json);
        SetAction(Run);
    }

    private static string UnitOf(LcdModule module) => module.Controller.CellSize is null ? "dots" : "characters";

    private static string BusesOf(LcdModule module) =>
        string.Join(", ", module.Controller.Interfaces.Select(bus => bus.Kind).Distinct().Select(NameOf));

    private static string NameOf(BusKind bus) => bus switch
    {
        BusKind.Parallel6800 => "6800",
        BusKind.Parallel8080 => "8080",
        BusKind.ThreeWire => "3-wire",
        BusKind.I2c => "i2c",
        _ => "spi",
    };

    private static string GlassOf(LcdModule module) =>
        module.Glass.YellowRows > 0 ? "oled-yellow-blue" : YamlNames.Hyphenate($"{module.Glass.Tint}");

    private static string[] RowOf(LcdModule module) =>
    [
        module.PartNumber,
        module.Alias ?? "-",
        module.Controller.Name,
        $"{module.Size} {UnitOf(module)}",
        GlassOf(module),
        BusesOf(module),
    ];

    private static string[] RowOf(ModuleOption option) =>
        [$"  {option.Name}={string.Join('|', option.Choices)}", option.Value, option.Description];

    private static string[] RowOf(ModulePin pin) => [$"{pin.Number}", pin.Name, pin.Purpose];

    private static object JsonOf(LcdModule module) => new
    {
        module.PartNumber,
        module.Alias,
        Controller = module.Controller.Name,
        module.Size.Width,
        module.Size.Height,
        Unit = UnitOf(module),
        Bus = NameOf(module.Controller.BusKind),
        Glass = GlassOf(module),
        module.Options,
        module.Pins,
    };

    private int Run(ParseResult parse)
    {
        var modules = _modules.Resolve(parse);
        if (parse.GetValue(_json))
        {
            _terminal.Out.WriteLine(JsonSerializer.Serialize(modules.Select(JsonOf), JsonStyle.Indented));
            return ExitStatus.Done;
        }

        _terminal.WriteTable(["Part number", "Alias", "Controller", "Panel", "Glass", "Bus"], modules.Select(RowOf));
        foreach (var module in modules)
        {
            WriteDetails(module, withPurposes: modules.Count == 1);
        }

        if (_modules.IsDefault(parse))
        {
            _terminal.Out.WriteLine();
            var others = ModuleRegistry.Modules.Except(ModuleCatalog.All).Select(module => module.Alias ?? module.PartNumber);
            _terminal.Out.WriteLine($"--module catalog lists these too: {string.Join(", ", others)}.");
        }

        return ExitStatus.Done;
    }

    private void WriteDetails(LcdModule module, bool withPurposes)
    {
        _terminal.Out.WriteLine();
        _terminal.WriteTable([module.PartNumber, "Value", "Meaning"], module.Options.Select(RowOf));
        if (module.Pins.Count == 0)
        {
            return;
        }

        if (withPurposes)
        {
            _terminal.Out.WriteLine();
            _terminal.WriteTable(["Pin", "Name", "Purpose"], module.Pins.Select(RowOf));
        }
        else
        {
            var pins = module.Pins.Select(pin => $"{pin.Number} {pin.Name}");
            _terminal.Out.WriteLine(Terminal.Printable($"  Pins: {string.Join(", ", pins)}"));
        }
    }
}
