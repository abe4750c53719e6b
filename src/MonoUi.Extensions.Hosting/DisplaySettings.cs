using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using MonoUi.Common;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Wiring;

namespace MonoUi.Extensions.Hosting;

/// <summary>What the configuration section <c>MonoUi</c> says.</summary>
internal sealed class DisplaySettings
{
    private const string SectionName = "MonoUi";

    private static readonly string[] Keys = ["Module", "Options", "Wiring", "Emulate", "Terminal"];

    private readonly IConfigurationSection _section;

    public DisplaySettings(IConfiguration configuration, IHostEnvironment? environment)
    {
        _section = configuration.GetSection(SectionName);
        if (_section.GetChildren().FirstOrDefault(key => !Keys.Contains(key.Key, StringComparer.OrdinalIgnoreCase)) is { } stray)
        {
            throw new InvalidInputException(new SourceLocation(stray.Path), Spelling.Unknown("setting", stray.Key, Keys));
        }

        var contentRoot = environment?.ContentRootPath ?? "";
        var wiring = ReadWiring(_section.GetSection("Wiring"), contentRoot);
        Module = wiring?.Module ?? WithOptions(FindModule(_section["Module"] ?? throw NoModule(), contentRoot));
        Wiring = ReadSwitch("Emulate") ?? false ? null : wiring;
        ShowsInTerminal = ReadSwitch("Terminal") ?? !(Console.IsInputRedirected || Console.IsOutputRedirected);
    }

    public LcdModule Module { get; }

    /// <summary>Null for the emulator.</summary>
    public WiringFile? Wiring { get; }

    public bool ShowsInTerminal { get; }

    private static InvalidInputException NoModule() => new(
        $"No display is configured. Set {SectionName}:Module, as in --{SectionName}:Module=ks0108, or {SectionName}:Wiring.");

    private static LcdModule FindModule(string name, string contentRoot) =>
        ModuleFile.IsPath(name) ? ModuleFile.Load(Path.Combine(contentRoot, name)) : ModuleCatalog.Find(name);

    // Configuration holds only text, and writes a list as a map whose keys count from 0.
    private static string ToYaml(IConfigurationSection section)
    {
        var children = section.GetChildren().ToList();
        if (children.Count == 0)
        {
            var text = section.Value ?? "";
            var isWord = text.Length > 0 && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '.');
            return isWord ? text : Quote(text);
        }

        return children.Select((child, index) => child.Key == $"{index}").All(isInOrder => isInOrder)
            ? $"[{string.Join(", ", children.Select(ToYaml))}]"
            : $"{{{string.Join(", ", children.Select(child => $"{Quote(child.Key)}: {ToYaml(child)}"))}}}";
    }

    private static string Quote(string text) => JsonValue.Create(text).ToJsonString();

    private WiringFile? ReadWiring(IConfigurationSection wiring, string contentRoot)
    {
        if (!string.IsNullOrEmpty(wiring.Value))
        {
            return WiringFile.Load(Path.Combine(contentRoot, wiring.Value), WithOptions);
        }

        if (!wiring.GetChildren().Any())
        {
            return null;
        }

        var module = wiring["Module"] is null ? $"module: {ToYaml(_section.GetSection("Module"))}, " : "";
        try
        {
            return WiringFile.Parse($"{{{module}{ToYaml(wiring)[1..]}", Path.Combine(contentRoot, wiring.Key), WithOptions);
        }
        catch (InvalidInputException error)
        {
            // A line and a column in text that the user never saw would only mislead.
            throw new InvalidInputException(new SourceLocation(wiring.Path), error.Reason, error);
        }
    }

    private LcdModule WithOptions(LcdModule module)
    {
        foreach (var option in _section.GetSection("Options").GetChildren())
        {
            // JSON's true and false arrive as words.
            var value = bool.TryParse(option.Value, out var isOn) ? (isOn ? "on" : "off") : option.Value;
            module = module.WithOption(option.Key, value ?? "");
        }

        return module;
    }

    private bool? ReadSwitch(string key) => _section[key] is { Length: > 0 } text
        ? Switches.Parse(text) ?? throw new InvalidInputException(
            new SourceLocation(_section.GetSection(key).Path), $"{Spelling.Quote(text)} is neither true nor false.")
        : null;
}
