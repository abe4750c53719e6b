using System.Text;
using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Wiring;

/// <summary>A wiring file: a module, its wires, and the controls beside it. Loading one touches no hardware.</summary>
/// <example>
/// <code>
/// var file = WiringFile.Load("wiring.yaml");
/// using var lcd = new HardwareModule(file.Module, file.Wiring, file.Board) { Backlight = file.Brightness };
/// </code>
/// </example>
public sealed class WiringFile
{
    private const int Version = 1;

    private static readonly (string, GpioLibrary)[] LibgpiodVersions =
        [("auto", GpioLibrary.Auto), ("1", GpioLibrary.Libgpiod1), ("2", GpioLibrary.Libgpiod2)];

    private WiringFile(YamlFields file, string path, Func<LcdModule, LcdModule> adjust)
    {
        var module = ModuleReader.ApplyOptions(ReadModule(file.Required("module"), path), file["options"]);
        var pins = new PinReader();
        var (wiring, wiringNode) = new BusReader(pins).Read(file, module.Controller);
        (var backlight, Brightness) = ReadBacklight(file["backlight"], pins);
        module = adjust(module);
        Module = wiringNode.Locate(() => wiring.Fit(module));
        Wiring = wiring with { Backlight = backlight };
        Controls = ControlReader.Read(file, pins);
        Board = ReadBoard(file["gpio"]);
        Pins = pins.Signals;
        Recovery = file["recovery"]?.AsDurationOrOff() is { } period ? new Recovery(period) : null;
    }

    /// <summary>The module, with the file's options applied.</summary>
    public LcdModule Module { get; }

    /// <summary>How the module and its backlight are connected.</summary>
    public ModuleWiring Wiring { get; }

    /// <summary>The buttons, encoder and keypad, for a <see cref="Hardware.HardwareInput"/>. It may be empty.</summary>
    public IReadOnlyList<InputWiring> Controls { get; }

    /// <summary>The board, with the file's choice of GPIO chip.</summary>
    public LinuxBoard Board { get; }

    /// <summary>The backlight's level at the start, from 0 to 1.</summary>
    public double Brightness { get; }

    /// <summary>How soon a controller that noise has corrupted is right again. Null if recovery is off or not given.</summary>
    public Recovery? Recovery { get; }

    /// <summary>Every GPIO number that the file uses, with the name of its signal.</summary>
    public IReadOnlyDictionary<int, string> Pins { get; }

    /// <summary>A line for each thing that was guessed, such as the file's code page.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>Reads and checks a file in YAML or JSON.</summary>
    /// <exception cref="InvalidInputException">The file is missing or wrong; the message names line and cause.</exception>
    public static WiringFile Load(string path) => Load(path, module => module);

    /// <inheritdoc cref="Load(string)"/>
    /// <param name="path">The file.</param>
    /// <param name="adjust">Changes the module's options after the file's are applied, and before the wiring is checked.</param>
    public static WiringFile Load(string path, Func<LcdModule, LcdModule> adjust) => Load(path, adjust, encoding: null);

    /// <inheritdoc cref="Load(string)"/>
    /// <param name="path">The file.</param>
    /// <param name="adjust">Changes the module's options after the file's are applied, and before the wiring is checked.</param>
    /// <param name="encoding">The encoding of a file that has no byte-order mark. Null detects it.</param>
    public static WiringFile Load(string path, Func<LcdModule, LcdModule> adjust, Encoding? encoding)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(adjust);
        var text = YamlText.Read(path, encoding);
        return Read(text.Parse(), path, adjust, text.Warnings);
    }

    /// <summary>Reads and checks the text of a file.</summary>
    /// <param name="text">YAML or JSON.</param>
    /// <param name="path">For errors, and the start of a module file's relative path.</param>
    /// <param name="adjust">Changes the module's options after the text's are applied.</param>
    /// <exception cref="InvalidInputException">The text is wrong; the message names line and cause.</exception>
    public static WiringFile Parse(string text, string path = "", Func<LcdModule, LcdModule>? adjust = null) =>
        Read(YamlReader.Parse(text, path.Length > 0 ? path : null), path, adjust ?? (module => module), warnings: []);

    private static WiringFile Read(YamlNode root, string path, Func<LcdModule, LcdModule> adjust, IReadOnlyList<string> warnings)
    {
        if (root.FindNewerVersion(Version) is { } version)
        {
            throw version.Error($"This monoui reads wiring files of version {Version}. Update it to read this one.");
        }

        string[] keys =
            ["version", "module", "options", "gpio", .. BusReader.Keys, "backlight", .. ControlReader.Keys, "recovery"];
        return new WiringFile(root.AsFields("wiring", keys), path, adjust) { Warnings = warnings };
    }

    // A module file is looked for beside the wiring file.
    private static LcdModule ReadModule(YamlNode node, string path) => node.AsText() is var name && ModuleFile.IsPath(name)
        ? LoadAt(node, Path.Combine(Path.GetDirectoryName(path) ?? "", name))
        : node.Locate(() => ModuleCatalog.Find(name));

    private static LcdModule LoadAt(YamlNode node, string path) =>
        File.Exists(path) ? ModuleFile.Load(path) : throw node.Error($"There is no module file {Spelling.Quote(path)}.");

    private static (BacklightWiring?, double Brightness) ReadBacklight(YamlNode? node, PinReader pins)
    {
        if (node is null or YamlScalar)
        {
            return (node is null ? null : new PinBacklight(pins.Read(node, "backlight")), 1);
        }

        var fields = node.AsFields("backlight", "pin", "pwm", "active-low", "level");
        var activeLow = fields["active-low"]?.AsBool() ?? false;
        BacklightWiring? wiring = (fields["pin"], fields["pwm"]) switch
        {
            ({ } pin, null) => new PinBacklight(pins.Read(pin, "backlight")) { ActiveLow = activeLow },
            (null, { } pwm) => ReadPwm(pwm.AsFields("pwm", "chip", "channel", "frequency")) with { ActiveLow = activeLow },
            (null, null) when !activeLow => null,
            _ => throw node.Error("Give the backlight either a 'pin' or a 'pwm'."),
        };
        return (wiring, fields["level"]?.AsDouble(0, 1) ?? 1);
    }

    private static PwmBacklight ReadPwm(YamlFields fields)
    {
        var pwm = new PwmBacklight(fields["chip"]?.AsInt(minimum: 0) ?? 0, fields["channel"]?.AsInt(minimum: 0) ?? 0);
        return pwm with { Frequency = Hertz.Read(fields["frequency"]) ?? pwm.Frequency };
    }

    private static LinuxBoard ReadBoard(YamlNode? node)
    {
        var fields = node?.AsFields("gpio", "chip", "libgpiod", "call-time");
        return new LinuxBoard
        {
            GpioChip = fields?["chip"]?.AsText() is { } chip && !YamlNames.Match(chip, "auto") ? chip : null,
            GpioLibrary = fields?["libgpiod"]?.AsChoice("libgpiod version", LibgpiodVersions) ?? GpioLibrary.Auto,
            GpioCallTime = fields?["call-time"] is { } time ? ReadCallTime(time) : GpioCost.DefaultCallTime,
        };
    }

    private static TimeSpan ReadCallTime(YamlNode node) =>
        node.AsDuration() is { TotalSeconds: <= 1 } time ? time : throw node.Expected("a time of up to 1s, such as 3us");
}
