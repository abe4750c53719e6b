using System.Runtime.ExceptionServices;

namespace MonoUi.Hosting;

/// <summary>Brings async actions back to the loop after each await.</summary>
/// <remarks>
/// An action that blocks on a task could wait for ever for a continuation that waits for the loop. So once one action has been
/// blocked for too long, continuations run on the thread pool until it returns.
/// </remarks>
internal sealed class LoopContext(Action wake, Action<Exception> fail) : SynchronizationContext, IDisposable
{
    // An ordinary action's own tasks never need the loop, so it is most likely just slow.
    private const int MostTicksInPlainAction = 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Queue<(SendOrPostCallback Callback, object? State)> _waiting = new();
    private volatile Thread? _thread;
    private volatile int _step;
    private volatile bool _isClosed;
    private volatile bool _isStepAsync;
    private Timer? _watchdog;
    private int _blockedTicks;
    private int? _watchedStep;
    private int? _blockedStep;

    public bool IsClosed => _isClosed;

    public int Waiting
    {
        get
        {
            lock (_waiting)
            {
                return _waiting.Count;
            }
        }
    }

    public override SynchronizationContext CreateCopy() => this;

    public override void Post(SendOrPostCallback callback, object? state)
    {
        // This is how an async void method hands over its exception.
        if (state is ExceptionDispatchInfo failure)
        {
            fail(failure.SourceException);
            return;
        }

        lock (_waiting)
        {
            _waiting.Enqueue((callback, state));
            if (_isClosed || _blockedStep == _step)
            {
                ReleaseAll();
            }
            else if (_waiting.Count == 1)
            {
                Watch();
            }
        }

        wake();
    }

    /// <summary>The loop is about to run the application's code.</summary>
    public void BeginStep() => _thread = Thread.CurrentThread;

    public void EndStep()
    {
        (_thread, _isStepAsync) = (null, false);
        _step++;
    }

    /// <summary>Has what this thread awaits from now on resume on the loop.</summary>
    public void MakeCurrent()
    {
        _isStepAsync = true;
        SetSynchronizationContext(this);
    }

    public void RunNext()
    {
        (SendOrPostCallback Callback, object? State) next;
        lock (_waiting)
        {
            if (!_waiting.TryDequeue(out next))
            {
                return;
            }
        }

        MakeCurrent();
        next.Callback(next.State);
    }

    public void RunOnThreadPool(SendOrPostCallback callback, object? state, SynchronizationContext? context) =>
        ThreadPool.QueueUserWorkItem(_ =>
        {
            SetSynchronizationContext(context);
            try
            {
                callback(state);
            }
            catch (Exception error)
            {
                fail(error);
            }
            finally
            {
                SetSynchronizationContext(null);
            }
        });

    public void Open() => _isClosed = false;

    public void Close()
    {
        lock (_waiting)
        {
            _isClosed = true;
            ReleaseAll();
        }
    }

    public void Dispose()
    {
        lock (_waiting)
        {
            _watchdog?.Dispose();
        }
    }

    // Real time, whatever the loop's clock: it is a real thread that waits.
    private void Watch()
    {
        _watchedStep = _thread is null ? null : _step;
        _watchdog ??= new Timer(_ => CheckForBlock());
        _watchdog.Change(Tick, Timeout.InfiniteTimeSpan);
    }

    private void CheckForBlock()
    {
        lock (_waiting)
        {
            var isBlocked = _watchedStep == _step && (_thread?.ThreadState & ThreadState.WaitSleepJoin) > 0;
            _blockedTicks = isBlocked ? _blockedTicks + 1 : 0;
            if (isBlocked && (_isStepAsync || _blockedTicks >= MostTicksInPlainAction))
            {
                _blockedStep = _watchedStep;
                ReleaseAll();
            }
            else if (_waiting.Count > 0)
            {
                Watch();
            }
        }
    }

    private void ReleaseAll()
    {
        while (_waiting.TryDequeue(out var next))
        {
            RunOnThreadPool(next.Callback, next.State, this);
        }
    }
}
