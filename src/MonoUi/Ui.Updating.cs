using MonoUi.Input;
using MonoUi.Themes;

namespace MonoUi;

// One update, from timers and keys to the bus.
public sealed partial class Ui
{
    // Interlocked takes no enum on .NET 8.
    private const int Idle = 0;
    private const int Updating = 1;
    private const int Released = 2;

    private const int MostRoundsOfResuming = 8;

    // Held by whichever thread is using the widgets.
    private readonly object _widgets = new();
    private int _state;
    private int _waitingCalls;
    private bool _hasFrameToShow;

    /// <summary>
    /// Does all that is due: timers, values, keys, painting and sending. When nothing changed, nothing is sent.
    /// </summary>
    /// <remarks>If the bus or a handler throws, the next update is due at once, and does what this one left undone.</remarks>
    public void Update()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        TryUpdate(reportFailure: null);
    }

    /// <summary>Gives false when the bus failed and that was reported rather than thrown, or when it has been disposed.</summary>
    private bool TryUpdate(Action<Exception>? reportFailure)
    {
        switch (Interlocked.CompareExchange(ref _state, Updating, Idle))
        {
            case Released:
                return false;
            case Updating:
                throw new InvalidOperationException(
                    "An update is under way. From a handler or another thread, set a value or use Post.");
        }

        var isComplete = false;
        var outerTheme = ActiveTheme.Exchange(_screens.Theme);
        try
        {
            lock (_widgets)
            {
                _clock.BeginUpdate();
                _actions.Open();
                NoteWhetherSwitchedOff();
                _scheduler.RunDue(_actions);
                CatchUp();
                RouteKeys();
                ApplyIdleTimeout();
                ApplySleep();
                Repaint();
                _actions.Run(this, static ui => ui.ReportMissingGlyphs());
                return isComplete = TrySend(reportFailure);
            }
        }
        finally
        {
            ActiveTheme.Exchange(outerTheme);
            if (!isComplete)
            {
                _clock.Wake();
            }

            Interlocked.Exchange(ref _state, Idle);
            ReleaseIfDisposed();
        }
    }

    private void ReleaseIfDisposed()
    {
        if (_isDisposed && Interlocked.CompareExchange(ref _state, Released, Idle) == Idle)
        {
            _actions.Dispose();
            _translations?.Selected.Changed -= Restyle;
            lock (_widgets)
            {
                _sleep.Options = null;
                _screens.Clear();
            }

            Disposed?.Invoke();
        }
    }

    /// <summary>Uses the widgets now if no other thread is using them, and otherwise in the next update.</summary>
    /// <remarks>It never waits, because an action on the loop may itself be waiting for the caller.</remarks>
    private void OnLoop(Action call)
    {
        var isInTurn = Volatile.Read(ref _waitingCalls) == 0 || Monitor.IsEntered(_widgets);
        if (!isInTurn || !Monitor.TryEnter(_widgets))
        {
            Interlocked.Increment(ref _waitingCalls);
            Post(() =>
            {
                Interlocked.Decrement(ref _waitingCalls);
                call();
            });
            return;
        }

        var outerTheme = ActiveTheme.Exchange(_screens.Theme);
        try
        {
            if (Volatile.Read(ref _state) != Released)
            {
                call();
            }
        }
        finally
        {
            ActiveTheme.Exchange(outerTheme);
            Monitor.Exit(_widgets);
        }
    }

    /// <summary>Lets async actions go on, then brings the widgets up to date with their values.</summary>
    private void CatchUp()
    {
        // An answer may pass through a few awaits before the next dialog opens, and the next key is meant for that dialog.
        var rounds = MostRoundsOfResuming;
        while (rounds > 0 && _actions.Resume())
        {
            rounds--;
        }

        ActiveTheme.Exchange(_screens.Theme);
        if (!_actions.Run(_screens, static screens => screens.CatchUp()))
        {
            // The widgets after the one that threw have yet to hear of their values.
            _clock.Wake();
        }

        _screens.Settle();
    }

    private void RouteKeys()
    {
        while (!_isDisposed && _keys.TryTake(_clock.Now, out var press))
        {
            var onlyWakes = _sleep.State is SleepState.Saver or SleepState.Asleep;
            _sleep.NoteUse(_clock.Now);
            _latestKey = _clock.Now;
            if (onlyWakes)
            {
                _keys.StopRepeating(press.Key);
            }
            else if (!_screens.HasUnseenJump || press.Key != Key.Enter)
            {
                _actions.Run((Ui: this, Press: press), static key => key.Ui.Route(key.Press));
                CatchUp();
            }
        }

        _clock.WakeAt(_keys.Due);
    }

    private void Route(KeyPress press)
    {
        if (!_screens.Route(press))
        {
            KeyUnhandled?.Invoke(press.Key);
        }
    }

    private void ApplyIdleTimeout()
    {
        if (_latestKey is not { } latestKey || IdleTimeout is not { } timeout)
        {
            return;
        }

        var due = latestKey.After(timeout);
        if (due > _clock.Now)
        {
            _clock.WakeAt(due);
            return;
        }

        _latestKey = null;
        _actions.Run(_screens, static screens => screens.TimeOut());
        CatchUp();
    }

    private void Repaint()
    {
        _repainted.Clear();
        if (_screens.ShowSaver(_sleepState == SleepState.Saver ? _sleep.Options?.Saver?.Screen : null))
        {
            CatchUp();
        }

        if (_sleepState == SleepState.Asleep)
        {
            return;
        }

        _repainted.AddRange(_screens.Dirty.Regions);
        _screens.Dirty.Clear();
        _hasFrameToShow |= _repainted.Count > 0;
        try
        {
            foreach (var region in _repainted)
            {
                _screens.Paint(_frame.Surface, region);
            }
        }
        catch
        {
            _screens.Dirty.AddAll();
            throw;
        }
    }

    private void ReportMissingGlyphs()
    {
        while (_frame.Faults.NewlyMissing.TryDequeue(out var character))
        {
            GlyphMissing?.Invoke(character);
        }
    }

    private bool TrySend(Action<Exception>? reportFailure)
    {
        try
        {
            if (_sleepState != SleepState.Asleep)
            {
                _frame.Show();
                _recovery?.RunDue(_clock);
            }

            SendPowerAndBacklight();
        }
        catch (Exception error) when (error is IOException or TimeoutException && reportFailure is not null)
        {
            reportFailure(error);
            return false;
        }

        _screens.HasUnseenJump = false;
        if (_hasFrameToShow)
        {
            _hasFrameToShow = false;
            _actions.Run(this, static ui => ui.FrameShown?.Invoke());
        }

        return true;
    }
}
