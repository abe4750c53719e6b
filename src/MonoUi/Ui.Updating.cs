using MonoUi.Input;

namespace MonoUi;

// One update, from timers and keys to the bus.
public sealed partial class Ui
{
    // Interlocked takes no enum on .NET 8.
    private const int Idle = 0;
    private const int Updating = 1;
    private const int Released = 2;

    private int _state;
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
        try
        {
            _clock.BeginUpdate();
            _scheduler.RunDue();
            _screens.CatchUp();
            RouteKeys();
            ApplyIdleTimeout();
            Repaint();
            ReportMissingGlyphs();
            return isComplete = TrySend(reportFailure);
        }
        finally
        {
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
            _screens.Clear();
        }
    }

    private void RouteKeys()
    {
        while (!_isDisposed && _keys.TryTake(_clock.Now, out var press))
        {
            _latestKey = _clock.Now;
            if (!_screens.Route(press))
            {
                KeyUnhandled?.Invoke(press.Key);
            }

            _screens.CatchUp();
        }

        _clock.WakeAt(_keys.Due);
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
        _screens.TimeOut();
        _screens.CatchUp();
    }

    private void Repaint()
    {
        _repainted.Clear();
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
            _frame.Show();
            _recovery?.RunDue(_clock);
        }
        catch (Exception error) when (error is IOException or TimeoutException && reportFailure is not null)
        {
            reportFailure(error);
            return false;
        }

        if (_hasFrameToShow)
        {
            _hasFrameToShow = false;
            FrameShown?.Invoke();
        }

        return true;
    }
}
