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
    private const int RefreshesOfTheCard = 8;

    private static readonly TimeSpan RefreshTime = TimeSpan.FromSeconds(1);

    private readonly WiringOption _wiring = new();

    private readonly Option<bool> _check = new("--check") { Description = "Lists the wiring file and opens no device." };

    private readonly Option<bool> _still = new("--still")
    {
        Description = "Leaves out the moving parts, which otherwise follow the card on hardware and in a GIF.",
    };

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
        Add(new EncodingOption());
        Add(_check);
        Add(_still);
        Add(_fault);
        _sessions = new SessionOptions(this);
        SetAction(RunAsync);
    }

    /// <summary>Takes the place of the board that the wiring file describes.</summary>
    public Board? Board { get; init; }

    private static void PlayMovingParts(
        IDisplay display, LcdModule module, IEnumerable<PlannerTrick> tricks, Action<TimeSpan> hold)
    {
        foreach (var trick in tricks)
        {
            MovingParts.Play((IDotDisplay)display, module, trick, hold);
        }
    }

    // The card is sent again and again, so that mending a wire shows without a restart.
    private static void HoldCard(IRecoverable? display, Action<TimeSpan> hold)
    {
        for (var refresh = 0; refresh < RefreshesOfTheCard; refresh++)
        {
            hold(RefreshTime);
            for (var step = 0; step < display?.RecoverySteps; step++)
            {
                display.RecoverStep();
            }
        }
    }

    private IReadOnlyList<PlannerTrick> TricksOf(LcdModule module, ParseResult parse) =>
        parse.GetValue(_still) || module.Controller.CellSize is not null ? [] : module.Controller.Tricks;

    private async Task<int> RunAsync(ParseResult parse, CancellationToken cancellation)
    {
        switch (_wiring.Load(parse, _sessions.Modules, _terminal), parse.GetValue(_check))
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
                await Task.Run(() => ShowUntilStopped(file, TricksOf(file.Module, parse), cancellation), CancellationToken.None);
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
            .ToDictionary(setup => setup.Actual);
        if (setups.Count == 0)
        {
            throw new InvalidInputException($"The fault {fault?.Name} needs {fault?.Needs}.");
        }

        _sessions.Run(parse, _terminal, [.. setups.Keys], session =>
        {
            var configured = setups[session.Module].Configured;
            var display = fault is null ? session.Display : configured.CreateDisplay(fault.Spoil(configured, session.Lcd.Bus));
            TestCard.Show(display, configured);
            if (session.IsAnimated && TricksOf(configured, parse) is { Count: > 0 } tricks)
            {
                session.Hold(RefreshTime * 2);
                PlayMovingParts(display, configured, tricks, session.Hold);
            }
        });
        WriteHints(setups.Values.Select(setup => setup.Hint).OfType<string>().Distinct());
    }

    private void ShowUntilStopped(WiringFile file, IReadOnlyList<PlannerTrick> tricks, CancellationToken cancellation)
    {
        using var panel = new WiredPanel(file, Board ?? file.Board);
        var display = panel.Lcd.Display;
        TestCard.Show(display, file.Module);
        panel.Listen(new KeyPrinter(_terminal.Out), _terminal);
        var keys = file.Controls.Count > 0 ? " Keys are listed as you press them." : "";
        var mend = file.Module.Glass.IsEmissive ? "check the module's name and its reset pin"
            : file.Module.Options.Any(option => option.Name == "contrast") ? "try another --option contrast"
            : "turn the contrast";
        _terminal.Error.WriteLine($"The card is sent. If the glass is blank, {mend}.{keys} Ctrl+C ends.");
        WriteHints(TestCard.HintsOf(file.Module));
        Announce(tricks, file.Module.Planner);
        try
        {
            while (true)
            {
                HoldCard(display as IRecoverable, Hold);
                PlayMovingParts(display, file.Module, tricks, Hold);
                TestCard.Show(display, file.Module);
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // Stopping is how the card ends.
        }

        void Hold(TimeSpan time)
        {
            cancellation.WaitHandle.WaitOne(time);
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private void WriteHints(IEnumerable<string> hints)
    {
        foreach (var hint in hints)
        {
            _terminal.Error.WriteLine($"{hint.ReplaceLineEndings(" ")}.");
        }
    }

    private void Announce(IReadOnlyList<PlannerTrick> tricks, PlannerMode planner)
    {
        if (tricks.Count > 0)
        {
            _terminal.Error.WriteLine(planner == PlannerMode.Plain
                ? "Moving parts follow, sent without the trick that each names:"
                : "Moving parts follow. If the card is right and one of them is not, use --option planner=plain.");
            foreach (var trick in tricks)
            {
                _terminal.Error.WriteLine($"  {MovingParts.Describe(trick)}");
            }
        }
    }
}
