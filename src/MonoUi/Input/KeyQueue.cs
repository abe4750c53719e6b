namespace MonoUi.Input;

/// <summary>Carries keys from any thread to the loop, and turns held keys into repeats and long presses.</summary>
internal sealed class KeyQueue
{
    private static readonly TimeSpan LongestGapInStreak = TimeSpan.FromMilliseconds(150);

    private readonly Queue<KeyPress> _presses = new(64);
    private (Key Key, TimeSpan Due)? _held;
    private (KeyPress Press, TimeSpan Time)? _latest;

    public KeyTiming Timing { get; set; } = new();

    /// <summary>When a held key next does something.</summary>
    public TimeSpan Due
    {
        get
        {
            lock (_presses)
            {
                return _held?.Due ?? TimeSpan.MaxValue;
            }
        }
    }

    private int NextStreak => (_latest?.Press.Streak ?? 0) + 1;

    public void Press(Key key, TimeSpan now)
    {
        lock (_presses)
        {
            var isQuickRepeat = _latest is var (press, time) && press.Key == key && now - time <= LongestGapInStreak;
            var streak = isQuickRepeat ? NextStreak : 0;
            Enqueue(new KeyPress(key, streak), now);
        }
    }

    public void Hold(Key key, TimeSpan now)
    {
        lock (_presses)
        {
            if (_held is var (earlier, _))
            {
                if (earlier == key)
                {
                    return;
                }

                Release(earlier, now);
            }

            if (LongFormOf(key) is not null)
            {
                _held = (key, now.After(Timing.LongPress));
                return;
            }

            Press(key, now);
            _held = key is Key.Up or Key.Down or Key.Left or Key.Right ? (key, now.After(Timing.RepeatDelay)) : null;
        }
    }

    public void Release(Key key, TimeSpan now)
    {
        lock (_presses)
        {
            if (_held is not var (held, due) || held != key)
            {
                return;
            }

            _held = null;
            if (LongFormOf(key) is { } longForm)
            {
                Press(now >= due ? longForm : key, now);
            }
        }
    }

    /// <summary>Ends the repeats of a key that is still held.</summary>
    public void StopRepeating(Key key)
    {
        lock (_presses)
        {
            _held = _held?.Key == key && LongFormOf(key) is null ? (key, TimeSpan.MaxValue) : _held;
        }
    }

    public bool TryTake(TimeSpan now, out KeyPress press)
    {
        lock (_presses)
        {
            if (_held is var (key, due) && due <= now)
            {
                if (LongFormOf(key) is { } longForm)
                {
                    _held = null;
                    Enqueue(new KeyPress(longForm), now);
                }
                else
                {
                    // A late loop gets one repeat, not a burst that would overshoot what the user sees.
                    _held = (key, now.After(Timing.RepeatInterval));
                    Enqueue(new KeyPress(key, NextStreak), now);
                }
            }

            return _presses.TryDequeue(out press);
        }
    }

    private static Key? LongFormOf(Key key) => key switch
    {
        Key.Enter => Key.Back,
        Key.Back => Key.Home,
        _ => null,
    };

    private void Enqueue(KeyPress press, TimeSpan now)
    {
        _presses.Enqueue(press);
        _latest = (press, now);
    }
}
