using System.CommandLine;
using MonoUi.Cli.Sessions;
using MonoUi.Cli.Shell;
using MonoUi.Cli.TestCards;
using MonoUi.Cli.Wiring;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Wiring;

namespace MonoUi.Cli.Commands;

internal sealed class TestCardCommand : Command
{
    private static readonly TimeSpan RefreshTime = TimeSpan.FromSeconds(1);

    private readonly WiringOption _wiring = new();

    private readonly Option<bool> _check = new("--check") { Description = "Lists the wiring file and opens no device." };

    private readonly Option<string> _fault = new("--fault")
    {
        Description = $"Shows the card as a fault would leave it: {Fault.Names}.",
        HelpName = "NAME",
    };

    private readonly SessionOptions _sessions;
    private readonly Terminal _terminal;

    public TestCardCommand(Terminal terminal)
        : base("testcard", "Shows a card that reveals wiring faults, on hardware or on the emulator.")
    {
        _terminal = terminal;
        Add(_wiring);
        Add(_check);
        Add(_fault);
        _sessions = new SessionOptions(this);
        SetAction(RunAsync);
    }

    /// <summary>Takes the place of the board that the wiring file describes.</summary>
    public Board? Board { get; init; }

    private async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        switch (_wiring.Load(parse, _sessions.Modules), parse.GetValue(_check))
        {
            case (null, true):
                throw new InvalidInputException("--check needs a wiring file. Add --wiring FILE.");
            case (null, false):
                Emulate(parse);
                break;
            case ({ } file, true):
                WiringSummary.Write(file, _terminal);
                break;
            case ({ } file, false):
                await Task.Run(() => ShowUntilStopped(file, cancellation), CancellationToken.None);
                break;
        }

        return ExitStatus.Done;
    }

    private void Emulate(ParseResult parse)
    {
        var fault = parse.GetValue(_fault) is { } name ? Fault.Find(name) : null;
        var setups = _sessions.Modules.Resolve(parse)
            .Select(module => fault is null ? new ModuleFault("none", module, module) : fault.On(module))
            .OfType<ModuleFault>()
            .ToDictionary(setup => setup.Actual, setup => setup.Configured);
        if (setups.Count == 0)
        {
            throw new InvalidInputException($"The fault {fault?.Name} needs {fault?.Needs}.");
        }

        _sessions.Run(parse, _terminal, [.. setups.Keys], session =>
        {
            var configured = setups[session.Module];
            var display = fault is null ? session.Display : configured.CreateDisplay(fault.Spoil(configured, session.Lcd.Bus));
            TestCard.Show(display, configured);
        });
    }

    // The card is sent again and again, so that mending a wire shows without a restart.
    private void ShowUntilStopped(WiringFile file, CancellationToken cancellation)
    {
        using var panel = new WiredPanel(file, Board ?? file.Board);
        TestCard.Show(panel.Lcd.Display, file.Module);
        panel.Listen(new KeyPrinter(_terminal.Out), _terminal);
        var keys = file.Controls.Count > 0 ? " Keys are listed as you press them." : "";
        _terminal.Error.WriteLine($"The card is sent. If the glass is blank, turn the contrast.{keys} Ctrl+C ends.");
        while (!cancellation.WaitHandle.WaitOne(RefreshTime))
        {
            var display = panel.Lcd.Display as IRecoverable;
            for (var step = 0; step < display?.RecoverySteps; step++)
            {
                display.RecoverStep();
            }
        }
    }
}
