using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;

namespace MonoUi.Wiring;

/// <summary>Reads a module file. Whatever it leaves out is as on the catalogue's module that it starts from.</summary>
internal static class ModuleReader
{
    private const int LongestName = 60;
    private const int LongestTime = 1_000_000;

    public static LcdModule Read(YamlNode root, string fileName)
    {
        var file = root.AsFields(
            "module", "version", "name|part-number", "controller|chip|based-on", "size", "options", "glass", "timing", "pins");
        var start = FindStart(file.Required("controller"));
        var module = start with
        {
            PartNumber = file["name"] is { } name ? ReadName(name) : NameOf(fileName),
            Alias = null,
            Glass = file["glass"] is { } glass ? GlassReader.Read(glass, start) : start.Glass,
            Timing = file["timing"] is { } timing ? ReadTiming(timing, start.Timing) : start.Timing,
            Pins = [.. file["pins"]?.AsList().Select(ReadPin) ?? []],
        };
        if (file["size"] is { } size)
        {
            var text = size is YamlList ? string.Join('x', size.AsList().Select(side => side.AsText())) : size.AsText();
            module = size.Locate(() => module.WithOption("size", text));
        }

        module = ApplyOptions(module, file["options"]);
        return (file["options"] ?? file["size"] ?? root).Locate(() =>
        {
            module.Validate();
            return module;
        });
    }

    /// <summary>Applies a map of options, if there is one.</summary>
    public static LcdModule ApplyOptions(LcdModule module, YamlNode? node)
    {
        var known = module.Options;
        var options = node?.AsFields($"{module.PartNumber} option", known.Select(option => option.Name));
        foreach (var option in known)
        {
            if (options?[option.Name] is { } value)
            {
                var text = option.Choices.Contains("on") ? (value.AsBool() ? "on" : "off") : value.AsText();
                module = value.Locate(() => module.WithOption(option.Name, text));
            }
        }

        return module;
    }

    // A module's own name comes first, and then that of a chip, which stands for the first module with it.
    private static LcdModule FindStart(YamlNode node)
    {
        var name = node.AsText();
        return ModuleCatalog.Known.FirstOrDefault(module => IsName(module.Alias) || IsName(module.PartNumber))
            ?? ModuleCatalog.Known.FirstOrDefault(module => IsName(module.Controller.Name))
            ?? throw node.Error(Spelling.Unknown(
                "controller", name, ModuleCatalog.Known.Select(module => module.Controller.Name.ToLowerInvariant()).Distinct()));

        bool IsName(string? known) => name.Trim().Equals(known, StringComparison.OrdinalIgnoreCase);
    }

    private static string ReadName(YamlNode node) =>
        node.AsText().Any(char.IsLetterOrDigit) && node.AsText().Length <= LongestName
            ? NameOf(node.AsText())
            : throw node.Expected($"a name of up to {LongestName} characters, with a letter or a digit");

    // The name is also that of output files, and one word in the header of a trace.
    private static string NameOf(string text) =>
        string.Concat(text.Select(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.' ? letter : '-')).Trim('-', '.')
            is { Length: > 0 } name ? name : "module";

    private static BusTiming ReadTiming(YamlNode node, BusTiming usual)
    {
        var fields = node.AsFields(
            "timing",
            ["cycle", "strobe-active", "strobe-idle", "address-setup", "address-hold", "select-margin", "data-setup", "data-hold",
                "read-delay", "reset-pulse"]);
        return new BusTiming
        {
            Cycle = Time("cycle", least: 1) ?? usual.Cycle,
            StrobeActive = Time("strobe-active", least: 1) ?? usual.StrobeActive,
            StrobeIdle = Time("strobe-idle") ?? usual.StrobeIdle,
            AddressSetup = Time("address-setup") ?? usual.AddressSetup,
            AddressHold = Time("address-hold") ?? usual.AddressHold,
            SelectMargin = Time("select-margin") ?? usual.SelectMargin,
            DataSetup = Time("data-setup") ?? usual.DataSetup,
            DataHold = Time("data-hold") ?? usual.DataHold,
            ReadDelay = Time("read-delay") ?? usual.ReadDelay,
            ResetPulse = Time("reset-pulse") ?? usual.ResetPulse,
        };

        int? Time(string key, int least = 0) => fields[key] is { } time ? ReadNanoseconds(time, least) : null;
    }

    private static int ReadNanoseconds(YamlNode node, int least)
    {
        var text = node.AsText().Trim().ToLowerInvariant();
        var (digits, unit) = text switch
        {
            [.. var amount, 'n', 's'] => (amount, 1),
            [.. var amount, 'u' or '\u00B5' or '\u03BC', 's'] => (amount, 1_000),
            [.. var amount, 'm', 's'] => (amount, 1_000_000),
            _ => (text, 1),
        };
        return new YamlScalar(node.Location, digits, isQuoted: false).ToDouble() * unit is { } time
            && time >= least && time <= LongestTime
                ? (int)Math.Round(time)
                : throw node.Expected($"a time from {least}ns to 1ms", "Write it as in 450ns.");
    }

    // Either a name alone, or "name: purpose".
    private static ModulePin ReadPin(YamlNode node, int index) => node switch
    {
        YamlMap { Entries: [var pin] } => new(index + 1, pin.Key.Text, pin.Value.IsNull ? "" : pin.Value.AsText()),
        YamlScalar name => new(index + 1, name.Text, ""),
        _ => throw node.Expected("a pin's name, or 'name: purpose'"),
    };
}
