namespace MonoUi.Values.Sources;

/// <summary>What a derived value follows: other values, a view model, a collection or an observable.</summary>
/// <remarks>
/// While the value has handlers, the thing that it follows keeps it alive, so that they go on firing. Without handlers it is held
/// weakly or not at all, so that a closed screen leaves nothing behind.
/// </remarks>
internal abstract class ValueSource<T>
    where T : notnull
{
    private readonly object _gate = new();
    private Value<T>? _value;
    private volatile Listener? _listener;
    private long _readings;

    /// <summary>Whether it hears of changes. If not, the value asks it on every read.</summary>
    public bool IsListening => _listener is not null;

    /// <summary>Whether <see cref="Read"/> is right even after changes that went unheard.</summary>
    protected virtual bool CanCatchUp => true;

    /// <summary>A number that is higher than before whenever <see cref="Read"/> may give something new.</summary>
    public virtual long Stamp() => Interlocked.Increment(ref _readings);

    public abstract T Read();

    /// <summary>Passes a new value back; false where the binding is one-way.</summary>
    public virtual bool TryWrite(T value) => false;

    public void Bind(Value<T> value, bool listensAtOnce)
    {
        _value = value;
        Update(listens: listensAtOnce);
    }

    /// <summary>The value has gained its first handler, or lost its last.</summary>
    public void FollowHandlers() => Update(listens: !CanCatchUp);

    /// <summary>Subscribes, and gives the action that unsubscribes. Neither may hold on to this source.</summary>
    protected abstract Action Subscribe(Action changed);

    private void Update(bool listens)
    {
        // Subscribing calls other people's code, so it happens outside the lock.
        Listener? started = null;
        Listener? ended = null;
        lock (_gate)
        {
            if (_value!.HasHandlers || listens)
            {
                _listener ??= started = new Listener(_value);
                _listener.KeptAlive = _value.HasHandlers ? _value : null;
            }
            else
            {
                (ended, _listener) = (_listener, null);
            }
        }

        ended?.End();
        if (started is not null)
        {
            started.Start(Subscribe(started.OnChanged));

            // Another thread may have made a change before the subscription began.
            _value.Refresh();
        }
    }

    /// <summary>One subscription. It ends itself once its value has been collected.</summary>
    private sealed class Listener(Value<T> value)
    {
        private static readonly Action Ended = () => { };

        private readonly WeakReference<Value<T>> _value = new(value);
        private Action? _unsubscribe;

        public Value<T>? KeptAlive { get; set; }

        public void Start(Action unsubscribe)
        {
            if (Interlocked.CompareExchange(ref _unsubscribe, unsubscribe, null) is not null)
            {
                unsubscribe();
            }
        }

        public void End() => Interlocked.Exchange(ref _unsubscribe, Ended)?.Invoke();

        public void OnChanged()
        {
            if (_value.TryGetTarget(out var alive))
            {
                alive.Refresh();
            }
            else
            {
                End();
            }
        }
    }
}
