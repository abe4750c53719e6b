using Microsoft.Win32.SafeHandles;
using MonoUi.Hardware.Kernel;

namespace MonoUi.Hardware.Pins;

/// <summary>A thread that sleeps until an edge comes or a look is due. Neither painting nor a busy pool holds it up.</summary>
internal sealed class PinWatcher : IDisposable
{
    private readonly Thread _thread;
    private readonly SafeFileHandle? _stop;
    private readonly Libc.PollEntry[] _files = [];
    private volatile bool _isStopping;

    /// <param name="name">The thread's name.</param>
    /// <param name="edgeQueues">The files whose input ends a sleep. They must stay open until the watcher is disposed.</param>
    /// <param name="look">Empties the queues, and gives the time until its next call, or null to wait for an edge.</param>
    public PinWatcher(string name, IReadOnlyList<SafeFileHandle> edgeQueues, Func<TimeSpan?> look)
    {
        if (edgeQueues.Count > 0)
        {
            _stop = Libc.OpenSignal();
            _files = [.. edgeQueues.Append(_stop).Select(file => new Libc.PollEntry(file))];
        }

        _thread = new Thread(() => Run(look)) { Name = name, IsBackground = true };
        _thread.Start();
    }

    public bool IsStopping => _isStopping;

    /// <summary>Returns after the last look, unless it is that look which disposes.</summary>
    public void Dispose()
    {
        lock (_thread)
        {
            var isFirst = !_isStopping;
            _isStopping = true;
            if (isFirst && _stop is not null)
            {
                Libc.Raise(_stop);
            }
        }

        if (Thread.CurrentThread != _thread)
        {
            _thread.Join();
        }

        _stop?.Dispose();
    }

    private void Run(Func<TimeSpan?> look)
    {
        while (!_isStopping)
        {
            var milliseconds = look() is { } pause ? (int)Math.Ceiling(Math.Max(0, pause.TotalMilliseconds)) : Timeout.Infinite;
            if (_stop is null)
            {
                Thread.Sleep(milliseconds);
            }
            else if (!_isStopping)
            {
                Libc.AwaitAny(_files, milliseconds);
            }
        }
    }
}
