using System.CommandLine;
using MonoUi.Cli.Shell;
using MonoUi.Common;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Wiring;

namespace MonoUi.Cli.Sessions;

/// <summary>Gives a command <c>--module</c> and <c>--option</c>.</summary>
internal sealed class ModuleOptions
{
    private const string All = "all";
    private const string Catalog = "catalog";

    private readonly Option<string> _module = new("--module", "-m")
    {
        Description = "A part number, an alias, a module file, a list such as a,b, all (the first five) or catalog (every one).",
        HelpName = "NAME",
    };

    private readonly Option<string[]> _options = new("--option")
    {
        Description = "A setting of the module, such as fs=8. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public ModuleOptions(Command command, string defaultName = "ks0108")
    {
        _module.DefaultValueFactory = _ => defaultName;
        command.Add(_module);
        command.Add(_options);
    }

    /// <summary>A driver on a bus that leads nowhere, for what it can tell of the module.</summary>
    public static IDisplay DriverOf(LcdModule module) =>
        module.CreateDisplay(new CountingBus(new BusCost(module.ShortestStrobe)));

    public bool IsDefault(ParseResult parse) => parse.GetResult(_module) is null or { Implicit: true };

    /// <summary>Whether a list or a set of modules is asked for, so that outputs go to a folder.</summary>
    public bool IsAll(ParseResult parse) => NamesOf(parse) is not [var only] || SetNamed(only) is not null;

    /// <summary>The modules with their options. Among several, an option goes to the modules that have it.</summary>
    public IReadOnlyList<LcdModule> Resolve(ParseResult parse)
    {
        var modules = Configure(parse);
        modules.ForEach(module => module.Validate());
        return modules;
    }

    /// <summary>A module from elsewhere, such as a wiring file, with every <c>--option</c> applied.</summary>
    public LcdModule ApplyOptions(ParseResult parse, LcdModule module) =>
        SettingsOf(parse).Aggregate(module, (changed, setting) => Apply(changed, setting.Key, setting.Value));

    /// <summary>Does work that needs dots. Among several, a character module is left out, with a warning at the end.</summary>
    public void ForGraphic(ParseResult parse, Terminal terminal, Action<IReadOnlyList<LcdModule>> work)
    {
        var byDots = Configure(parse).ToLookup(module => module.Controller.CellSize is null && DriverOf(module) is IDotDisplay);
        if (!IsAll(parse) && byDots[false].FirstOrDefault() is { } chosen)
        {
            throw new InvalidInputException(chosen.Controller.CellSize is null
                ? $"{chosen} shows characters in this mode, not images. Use --option mode=graphic."
                : $"{chosen} shows characters, not images. Choose a graphic module, such as --module ks0108.");
        }

        work([.. byDots[true]]);
        foreach (var module in byDots[false])
        {
            terminal.Warn($"{module} shows characters, not images, so it was left out.");
        }
    }

    // Another module's option is no misspelling: --module has most likely been forgotten.
    private static LcdModule Apply(LcdModule module, string key, string value) =>
        !Has(module, key) && ModuleRegistry.Modules.FirstOrDefault(other => Has(other, key)) is { } owner
            ? throw new InvalidInputException(
                $"{module} has no option {Spelling.Quote(key)}. Leave it out, or choose a module such as {owner.Alias}.")
            : module.WithOption(key, value);

    private static bool Has(LcdModule module, string key) =>
        module.Options.Any(option => option.Name.Equals(key, StringComparison.OrdinalIgnoreCase));

    private static bool Lists(LcdModule module, string key, string value) => module.Options.Any(option =>
        option.Name.Equals(key, StringComparison.OrdinalIgnoreCase) && option.Choices.Contains(value.Trim().ToLowerInvariant()));

    private static LcdModule Find(string name) => ModuleFile.IsPath(name) ? ModuleFile.Load(name) : ModuleCatalog.Find(name);

    private static IReadOnlyList<LcdModule>? SetNamed(string name) => name.ToLowerInvariant() switch
    {
        All => ModuleCatalog.All,
        Catalog => ModuleRegistry.Modules,
        _ => null,
    };

    private static (string Key, string Value) Split(string setting) => setting.Split('=', 2) is [var key, var value]
        ? (key.Trim(), value)
        : throw new InvalidInputException($"--option takes KEY=VALUE, such as fs=8, not {Spelling.Quote(setting)}.");

    private List<LcdModule> Configure(ParseResult parse)
    {
        List<LcdModule> modules =
            [.. NamesOf(parse).Distinct().SelectMany(name => SetNamed(name) ?? [Find(name)]).Distinct()];
        if (!IsAll(parse))
        {
            return [ApplyOptions(parse, modules[0])];
        }

        // Each module's outputs are named after it.
        var byName = modules.GroupBy(module => module.PartNumber, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(named => named.Count() > 1) is { Key: var twice })
        {
            throw new InvalidInputException($"Two of the modules are called {twice}. Give each file a 'name' of its own.");
        }

        foreach (var (key, value) in SettingsOf(parse))
        {
            if (!modules.Exists(module => Has(module, key)))
            {
                var names = modules.SelectMany(module => module.Options, (_, option) => option.Name).Distinct();
                throw new InvalidInputException(Spelling.Unknown("module option", key, names));
            }

            // Controllers share keys but not always values: bus=spi leaves alone a module whose buses are 8 and 4.
            var isListed = modules.Exists(module => Lists(module, key, value));
            modules = modules.ConvertAll(
                module => (isListed ? Lists(module, key, value) : Has(module, key)) ? module.WithOption(key, value) : module);
        }

        return modules;
    }

    // A file's name may have a comma in it.
    private string[] NamesOf(ParseResult parse) => parse.GetRequiredValue(_module) is var text && File.Exists(text)
        ? [text]
        : text.Split(',', StringSplitOptions.TrimEntries);

    private IEnumerable<(string Key, string Value)> SettingsOf(ParseResult parse) =>
        (parse.GetValue(_options) ?? []).Select(Split);
}
