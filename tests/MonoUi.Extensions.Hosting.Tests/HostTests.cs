using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MonoUi.Diagnostics;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Input;
using MonoUi.Widgets;
using MonoUi.Wiring;

namespace MonoUi.Extensions.Hosting.Tests;

public sealed class HostTests : IDisposable
{
    private const string Wiring = "module: hd44780\noptions: { size: 16x2 }\nparallel: { data: [1, 2, 3, 4], rs: 5, e: 6 }";

    private readonly TempFolder _folder = new();
    private readonly ConcurrentQueue<string> _log = [];

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task On_the_emulator_it_shows_logs_a_failure_runs_on_and_powers_down()
    {
        using var host = Build(null, "Module=hd44780", "Options:size=16x2");
        var (ui, lcd) = (host.Services.GetRequiredService<Ui>(), host.Services.GetRequiredService<HostedDisplay>().Emulator!);
        await host.StartAsync(Cancellation);

        ui.Press(Key.Enter);
        Assert.Equal([">Fail<          ", new string(' ', 16)], await OnLoopAsync(ui, lcd.ReadRows));
        await host.StopAsync(Cancellation);

        Assert.Contains("Error broken", _log);
        Assert.False(lcd.IsDisplayOn);
    }

    [Theory]
    [InlineData("Wiring=wiring.yaml", "Module=ks0108")]
    [InlineData(
        "Module=hd44780",
        "Options:size=16x2",
        "Wiring:Parallel:Data:0=1",
        "Wiring:Parallel:Data:1=2",
        "Wiring:Parallel:Data:2=3",
        "Wiring:Parallel:Data:3=4",
        "Wiring:Parallel:Rs=5",
        "Wiring:Parallel:E=6")]
    public async Task The_same_program_runs_on_pins_from_a_file_or_from_configuration(params string[] settings)
    {
        var file = WiringFile.Load(_folder.Write("wiring.yaml", Wiring));
        var bench = new Bench(file.Module, file.Wiring);
        using var host = Build(bench.Board, settings);
        await host.StartAsync(Cancellation);

        Assert.StartsWith(">Fail<", (await OnLoopAsync(host.Services.GetRequiredService<Ui>(), bench.Lcd.ReadRows))[0]);
        await host.StopAsync(Cancellation);

        Assert.False(bench.Lcd.IsDisplayOn);
        Assert.True(bench.Board.IsAllReleased);
    }

    [Fact]
    public void A_wiring_file_can_be_emulated()
    {
        _folder.Write("wiring.yaml", Wiring);

        using var host = Build(null, "Wiring=wiring.yaml", "Emulate=true");

        Assert.Equal(16, host.Services.GetRequiredService<HostedDisplay>().Emulator!.Module.Size.Width);
    }

    [Fact]
    public async Task An_action_that_ignores_its_token_does_not_keep_the_module_powered()
    {
        using var host = Build(null, "Module=hd44780");
        var ui = host.Services.GetRequiredService<Ui>();
        await host.StartAsync(Cancellation);
        ui.Start(_ => new TaskCompletionSource().Task);
        await OnLoopAsync(ui, () => true);

        await host.Services.GetServices<IHostedService>().Single().StopAsync(new CancellationToken(canceled: true));

        Assert.False(host.Services.GetRequiredService<HostedDisplay>().Emulator!.IsDisplayOn);
    }

    [Theory]
    [InlineData("Terminal=false", "No display is configured")]
    [InlineData("Modul=ks0108", "Did you mean 'Module'")]
    [InlineData("Module=ks0109", "ks0109")]
    [InlineData("Wiring=absent.yaml", "absent.yaml")]
    [InlineData("Wiring:Module=ks0108", "MonoUi:Wiring: ")]
    public async Task A_wrong_setting_fails_the_start_and_is_named(string setting, string cause)
    {
        using var host = Build(null, setting);

        Assert.Contains(cause, (await Assert.ThrowsAsync<InvalidInputException>(() => host.StartAsync(Cancellation))).Message);
    }

    // The second action runs in a later update than the first, so a frame lies between them.
    private static Task<T> OnLoopAsync<T>(Ui ui, Func<T> read)
    {
        var result = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        ui.Post(() => ui.Post(() => result.SetResult(read())));
        return result.Task.WaitAsync(TimeSpan.FromMinutes(1), Cancellation);
    }

    private IHost Build(Board? board, params string[] settings)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = _folder.Root });
        builder.Configuration.AddCommandLine([.. settings.Append("Terminal=false").Select(setting => $"MonoUi:{setting}")]);
        builder.Logging.AddProvider(new Recorder(_log));
        builder.Services.AddMonoUi((_, _) => new Button("Fail", new Action(() => throw new IOException("broken"))));
        if (board is not null)
        {
            builder.Services.AddSingleton(board);
        }

        return builder.Build();
    }

    private sealed class Recorder(ConcurrentQueue<string> log) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            log.Enqueue($"{logLevel} {exception?.Message}");

        public void Dispose()
        {
        }
    }
}
