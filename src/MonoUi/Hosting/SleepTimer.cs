using MonoUi.Input;

namespace MonoUi.Hosting;

/// <summary>Works out from the time since the last key how far the panel has gone towards sleep.</summary>
internal sealed class SleepTimer(Clock clock)
{
    private TimeSpan _usedAt;
    private bool _wasHeld;
    private bool _isForced;

    public SleepOptions? Options
    {
        get;
        set
        {
            field?.StayAwake.Source?.Changed -= clock.Wake;
            field = value;
            field?.StayAwake.Source?.Changed += clock.Wake;
            Wake();
        }
    }

    public SleepState State { get; private set; }

    /// <summary>The share of the usual brightness that the backlight has now.</summary>
    public double Light { get; private set; } = 1;

    public void Wake()
    {
        NoteUse(clock.Elapsed);
        clock.Wake();
    }

    public void NoteUse(TimeSpan time) => (_usedAt, _isForced, State) = (time, false, SleepState.Awake);

    public void SleepNow()
    {
        (_isForced, State) = (true, SleepState.Asleep);
        clock.Wake();
    }

    /// <param name="isBusy">Whether something other than the options holds the panel awake.</param>
    public void Update(bool isBusy)
    {
        var isHeld = isBusy || Options is { StayAwake.IsMet: true };
        _isForced &= !isHeld || _wasHeld;

        // The wait begins when the hold ends.
        _usedAt = isHeld || _wasHeld ? clock.Now : _usedAt;
        _wasHeld = isHeld;
        if (_isForced || HasPassed(Options?.After))
        {
            (State, Light) = (SleepState.Asleep, 0);
            return;
        }

        var isDimmed = HasPassed(Options?.Dim?.After);
        State = HasPassed(Options?.Saver?.After) ? SleepState.Saver : isDimmed ? SleepState.Dimmed : SleepState.Awake;
        Light = isDimmed ? Options!.Dim!.Value.Level : 1;
    }

    private bool HasPassed(TimeSpan? delay)
    {
        var due = delay is null || _wasHeld ? TimeSpan.MaxValue : _usedAt.After(delay.Value);
        if (due > clock.Now)
        {
            clock.WakeAt(due);
        }

        return due <= clock.Now;
    }
}
