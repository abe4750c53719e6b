using MonoUi.Cli.Preview.Drafts;
using MonoUi.Cli.Preview.Notices;
using MonoUi.Cli.Preview.Serving;
using MonoUi.Cli.Preview.Stations;
using MonoUi.Cli.Rendering;

namespace MonoUi.Cli.Preview;

/// <summary>A screen file that runs on emulated modules, follows its saves, and is served to browsers.</summary>
internal sealed class LivePreview : IDisposable
{
    private static readonly TimeSpan TickPeriod = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan WatchPeriod = TimeSpan.FromMilliseconds(100);

    private readonly DraftWatcher _watcher;
    private readonly Workbench _bench;
    private readonly PreviewServer _server;
    private readonly Action<string> _warn;

    /// <summary>Reads the file and takes the port. Requests wait until <see cref="RunAsync"/>.</summary>
    /// <exception cref="Diagnostics.InvalidInputException">The file or an option is wrong, or the port is taken.</exception>
    public LivePreview(PreviewOptions options, Action<string> warn)
    {
        _warn = warn;
        _watcher = new DraftWatcher(options.Path, options.Modules.Count, options.Encoding);
        var draft = _watcher.Read();
        foreach (var file in draft.Copies)
        {
            StartOptions.Assign(file, options.Assignments);
        }

        foreach (var warning in draft.Warnings)
        {
            warn(warning);
        }

        var board = new NoticeBoard();
        _bench = new Workbench(options.Modules, draft, options.Screen, board, options.Time);
        _server = new PreviewServer(options.Port, _bench, board, warn);
    }

    public Uri Address => _server.Address;

    /// <summary>Completes normally when it is cancelled.</summary>
    public Task RunAsync(CancellationToken cancellation) => Together.RunAsync(
        cancellation,
        _server.RunAsync,
        stop => RepeatAsync(TickPeriod, _bench.Tick, stop),
        stop => RepeatAsync(WatchPeriod, ReloadIfSaved, stop));

    public void Dispose() => _server.Dispose();

    private static async Task RepeatAsync(TimeSpan period, Action step, CancellationToken cancellation)
    {
        using var timer = new PeriodicTimer(period);
        while (await timer.WaitForNextTickAsync(cancellation))
        {
            step();
        }
    }

    private void ReloadIfSaved()
    {
        if (!_watcher.Poll())
        {
            return;
        }

        try
        {
            _bench.Load(_watcher.Read());
        }
        catch (Exception error)
        {
            // Whatever a half-written file provokes, the next save may mend it.
            _bench.Report(Mistake.Of(error, _watcher.Text));
            _warn(error.Message);
        }
    }
}
