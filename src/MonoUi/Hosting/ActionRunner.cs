using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace MonoUi.Hosting;

/// <summary>Runs the application's code on the loop, resumes its async actions there, and collects their failures.</summary>
/// <remarks>
/// Only async actions resume on the loop. A task that an ordinary action starts goes on elsewhere, so the action may wait for it.
/// </remarks>
internal sealed class ActionRunner : IDisposable
{
    private readonly Clock _clock;
    private readonly Scheduler _scheduler;
    private readonly LoopContext _loop;
    private readonly PlainContext _plain;
    private readonly ConcurrentQueue<Action> _soon = new();
    private CancellationTokenSource _stop = new();
    private int _running;

    public ActionRunner(Clock clock, Scheduler scheduler)
    {
        (_clock, _scheduler) = (clock, scheduler);
        _loop = new LoopContext(clock.Wake, Fail);
        _plain = new PlainContext(this);
    }

    /// <summary>Hears of each failure. Without a handler, an update throws it.</summary>
    public event Action<Exception>? Failed;

    /// <summary>Cancelled when the loop ends.</summary>
    public CancellationToken Stopping => _stop.Token;

    /// <summary>Whether an action given to <see cref="Start"/> has yet to end.</summary>
    public bool IsAnyRunning => Volatile.Read(ref _running) > 0;

    /// <summary>Runs one piece of an update that may call the application; false if it failed and that was reported.</summary>
    public bool Run<TState>(TState state, Action<TState> step)
    {
        var outer = SynchronizationContext.Current;
        _plain.Outer = outer is PlainContext or LoopContext ? null : outer;
        SynchronizationContext.SetSynchronizationContext(_plain);
        _loop.BeginStep();
        try
        {
            step(state);
            return true;
        }
        catch (Exception error) when (Failed is { } report)
        {
            report(error);
            return false;
        }
        finally
        {
            _loop.EndStep();
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    /// <summary>Runs what <see cref="Soon"/> was given, and the async actions that are ready; false if there were none.</summary>
    public bool Resume()
    {
        var hasRun = false;
        while (_soon.TryDequeue(out var action))
        {
            hasRun = true;
            Run(action, static action => action());
        }

        for (var left = _loop.Waiting; left > 0; left--)
        {
            hasRun = true;
            Run(_loop, static loop => loop.RunNext());
        }

        return hasRun;
    }

    /// <summary>Runs an action in this update if one is under way, once the current handler has returned.</summary>
    public void Soon(Action action)
    {
        _soon.Enqueue(action);
        _clock.Wake();
    }

    /// <summary>Starts an async action. Call it on the loop.</summary>
    public void Start(Func<CancellationToken, Task> action)
    {
        var outer = SynchronizationContext.Current;
        _loop.MakeCurrent();
        _ = TrackAsync(action);
        SynchronizationContext.SetSynchronizationContext(outer);
    }

    /// <summary>Reports a failure in the next update. Any thread may call this.</summary>
    public void Fail(Exception error)
    {
        var comesOfStopping = _stop.IsCancellationRequested && error is (OperationCanceledException or ObjectDisposedException);
        if (comesOfStopping || error is CancelledByUserException)
        {
            return;
        }

        if (_loop.IsClosed)
        {
            ReportWithoutLoop(error);
        }
        else
        {
            _scheduler.Add(ExceptionDispatchInfo.Capture(error).Throw, TimeSpan.Zero, period: null);
        }
    }

    /// <summary>An update begins, perhaps the first since the loop ended.</summary>
    public void Open()
    {
        if (_loop.IsClosed)
        {
            _stop = new CancellationTokenSource();
            _loop.Open();
        }
    }

    /// <summary>Asks every async action to end.</summary>
    public void Cancel()
    {
        try
        {
            _stop.Cancel();
        }
        catch (AggregateException error)
        {
            Fail(error);
        }
    }

    /// <summary>No update will follow, so whatever is still awaited goes on without the loop.</summary>
    public void Close()
    {
        _loop.Close();
        Cancel();
    }

    public void Dispose()
    {
        Close();
        _loop.Dispose();
    }

    // Under the loop's context, an async handler that fails comes back here instead of ending the process.
    private void ReportWithoutLoop(Exception error)
    {
        var outer = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(_loop);
        try
        {
            Failed?.Invoke(error);
        }
        catch (ObjectDisposedException)
        {
            // The handler tried to show the failure.
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(outer);
        }
    }

    private async Task TrackAsync(Func<CancellationToken, Task> action)
    {
        Interlocked.Increment(ref _running);
        try
        {
            await action(Stopping);
        }
        catch (Exception error)
        {
            Fail(error);
        }
        finally
        {
            Interlocked.Decrement(ref _running);
            _clock.Wake();
        }
    }

    /// <summary>Current during ordinary actions. It changes nothing for them until an async void method begins.</summary>
    private sealed class PlainContext(ActionRunner runner) : SynchronizationContext
    {
        public SynchronizationContext? Outer { get; set; }

        public override SynchronizationContext CreateCopy() => this;

        // An async lambda given as an Action calls this before its first line runs.
        public override void OperationStarted()
        {
            if (Current == this)
            {
                runner._loop.MakeCurrent();
            }
        }

        public override void Post(SendOrPostCallback callback, object? state)
        {
            // This is how an async void method hands over its exception.
            if (state is ExceptionDispatchInfo failure)
            {
                runner.Fail(failure.SourceException);
            }
            else if (Outer is { } outer)
            {
                outer.Post(callback, state);
            }
            else
            {
                runner._loop.RunOnThreadPool(callback, state, context: null);
            }
        }
    }
}
