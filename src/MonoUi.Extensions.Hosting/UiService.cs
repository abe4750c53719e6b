using System.Text;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MonoUi.Common.Terminal;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;

namespace MonoUi.Extensions.Hosting;

/// <summary>Runs the loop while the host runs, logs what goes wrong in it, and powers the module down at the end.</summary>
internal sealed partial class UiService(Ui ui, HostedDisplay display, ILogger<Ui> logger) : BackgroundService
{
    private readonly ILogger _logger = logger;
    private IDisposable? _controls;
    private bool _isDisplayFailing;

    // Opening the controls here makes a wrong pin fail the start of the host.
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        LogFaults();
        foreach (var warning in display.Settings.Wiring?.Warnings ?? [])
        {
            LogWiringWarning(warning);
        }

        if (display.OpenControls(ui) is { } input)
        {
            input.Failed += LogControlsFailed;
            _controls = input;
        }
        else if (display is { Emulator: { } emulator, Settings.ShowsInTerminal: true })
        {
            _controls = new TerminalView(ui, emulator);
        }

        LogStarted(display.Module, display.Emulator is null ? "its pins" : "the emulator");
        return base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (ExecuteTask is { IsCompleted: false } loop)
        {
            // The host's patience has run out, but the module must still be powered down.
            LogActionAbandoned();
            ui.Dispose();
            await loop.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        PowerDown();
    }

    public override void Dispose()
    {
        base.Dispose();
        Interlocked.Exchange(ref _controls, null)?.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await Task.Run(() => ui.RunAsync(stoppingToken), CancellationToken.None).ConfigureAwait(false);
        }
        finally
        {
            PowerDown();
        }
    }

    private void PowerDown()
    {
        Interlocked.Exchange(ref _controls, null)?.Dispose();
        display.Dispose();
    }

    private void LogFaults()
    {
        ui.ActionFailed += LogActionFailed;
        ui.GlyphMissing += LogGlyphMissing;
        (ui.Display as ICharacterDisplay)?.CharacterSubstituted += change => LogSubstituted(change.Wanted, change.Shown);
        ui.DisplayFailed += error =>
        {
            if (!_isDisplayFailing)
            {
                _isDisplayFailing = true;
                LogDisplayFailed(error);
            }
        };
        ui.FrameShown += () =>
        {
            if (_isDisplayFailing)
            {
                _isDisplayFailing = false;
                LogDisplayRecovered();
            }
        };
    }

    [LoggerMessage(1, LogLevel.Information, "Showing {Module} on {Backend}.")]
    private partial void LogStarted(LcdModule module, string backend);

    [LoggerMessage(2, LogLevel.Error, "An action failed. The display runs on.")]
    private partial void LogActionFailed(Exception error);

    [LoggerMessage(3, LogLevel.Error, "The display does not answer. MonoUi keeps trying.")]
    private partial void LogDisplayFailed(Exception error);

    [LoggerMessage(4, LogLevel.Information, "The display answers again.")]
    private partial void LogDisplayRecovered();

    [LoggerMessage(5, LogLevel.Error, "The controls cannot be read. MonoUi keeps trying.")]
    private partial void LogControlsFailed(Exception error);

    [LoggerMessage(6, LogLevel.Warning, "The font has no glyph for '{Character}'.")]
    private partial void LogGlyphMissing(Rune character);

    [LoggerMessage(7, LogLevel.Debug, "'{Wanted}' shows as '{Shown}'.")]
    private partial void LogSubstituted(Rune wanted, Rune shown);

    [LoggerMessage(8, LogLevel.Warning, "An action did not end in time after it was cancelled, and was left behind.")]
    private partial void LogActionAbandoned();

    [LoggerMessage(9, LogLevel.Warning, "{Warning}")]
    private partial void LogWiringWarning(string warning);
}
