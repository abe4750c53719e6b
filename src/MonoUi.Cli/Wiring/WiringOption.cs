using System.CommandLine;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Diagnostics;
using MonoUi.Wiring;

namespace MonoUi.Cli.Wiring;

/// <summary><c>--wiring</c>, which takes a command from the emulator to hardware.</summary>
internal sealed class WiringOption : Option<string>
{
    private static readonly string[] EmulatorOnly =
        ["--module", "--output", "--format", "--scale", "--style", "--smear", "--trace", "--fault"];

    private readonly string[] _refused;

    /// <param name="alsoForHardware">Options that are usually the emulator's, but in this command are not.</param>
    public WiringOption(params string[] alsoForHardware)
        : base("--wiring")
    {
        _refused = [.. EmulatorOnly.Except(alsoForHardware)];
        Description = "Drives a real module, which this file describes, instead of the emulator.";
        HelpName = "FILE";
    }

    /// <summary>The file with any <c>--option</c> applied, or null for the emulator.</summary>
    public WiringFile? Load(ParseResult parse, ModuleOptions modules, Terminal terminal)
    {
        if (parse.GetValue(this) is not { } path)
        {
            return null;
        }

        var given = parse.CommandResult.Command.Options.Where(option => parse.GetResult(option) is { Implicit: false });
        var file = given.FirstOrDefault(option => _refused.Contains(option.Name)) is { } clash
            ? throw new InvalidInputException($"{clash.Name} is for the emulator, and --wiring for hardware. Leave one out.")
            : WiringFile.Load(path, module => modules.ApplyOptions(parse, module), EncodingOption.Of(parse));
        terminal.Warn(file.Warnings);
        return file;
    }
}
