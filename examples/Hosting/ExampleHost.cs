using System.CommandLine;
using MonoUi;
using MonoUi.Common.Terminal;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Imaging;
using MonoUi.Settings;
using MonoUi.Testing;

namespace Hosting;

/// <summary>The command line that the examples share. It runs a product on an emulated module, live or into a picture.</summary>
/// <param name="show">Puts the product's screens on a display.</param>
public sealed class ExampleHost(Func<IDisplay, TimeProvider, Ui> show)
{
    /// <summary>The exit status after a mistake in the arguments or in a file.</summary>
    public const int BadInput = 2;

    private readonly Argument<string?> _module = new("module")
    {
        Description = "t6963c, ks0108, st7586s, hd44780 or a part number.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _png = new("--png") { Description = "Writes a picture of the module and exits." };
    private readonly Option<string> _keys = new("--keys") { Description = "What to do before the picture: cw*2,enter,wait:30s" };
    private readonly Option<string> _settings = new("--settings") { Description = "Keeps the settings in this file." };

    /// <summary>The module to use when the command line names none.</summary>
    public LcdModule Module { get; init; } = ModuleCatalog.Ks0108;

    /// <summary>Binds the product's settings to the file at a path.</summary>
    public Func<string, SettingsFile>? CreateSettings { get; init; }

    /// <summary>Runs the command line, and gives the exit status.</summary>
    public Task<int> RunAsync(string[] args)
    {
        var command = new RootCommand("A MonoUi example on an emulated module.") { _module, _png, _keys };
        if (CreateSettings is not null)
        {
            command.Add(_settings);
        }

        command.SetAction(async (parse, cancellation) =>
        {
            try
            {
                await RunAsync(parse, cancellation);
                return 0;
            }
            catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
            {
                Console.Error.WriteLine(error.Message);
                return BadInput;
            }
        });
        return command.Parse(args).InvokeAsync();
    }

    private async Task RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        var module = parse.GetValue(_module) is { } name ? ModuleCatalog.Find(name) : Module;
        using var settings = parse.GetValue(_settings) is { } path ? CreateSettings?.Invoke(path) : null;
        foreach (var dropped in settings?.Load() ?? [])
        {
            Console.Error.WriteLine(dropped);
        }

        if (parse.GetValue(_png) is { } png)
        {
            using var rig = new TestRig(module, show);
            rig.Play(parse.GetValue(_keys) ?? "");
            rig.SavePng(png);
        }
        else if (parse.GetValue(_keys) is not null || Console.IsInputRedirected || Console.IsOutputRedirected)
        {
            throw new InvalidInputException("With --keys, or without a terminal, name a picture to write: --png FILE.");
        }
        else
        {
            var lcd = new EmulatedModule(module);
            using var ui = show(lcd.Display, TimeProvider.System);
            using var view = new TerminalView(ui, lcd);
            await ui.RunAsync(cancellation);
        }
    }
}
