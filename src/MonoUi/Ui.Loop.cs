using MonoUi.Input;

namespace MonoUi;

// The loop that sleeps between updates.
public sealed partial class Ui
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(250);

    /// <summary>
    /// Raised in <see cref="RunAsync"/> when the bus throws an <see cref="IOException"/> or <see cref="TimeoutException"/>.
    /// With a handler the loop tries again four times a second; without one it ends with the exception.
    /// </summary>
    public event Action<Exception>? DisplayFailed;

    /// <summary>The least time from one repaint to the next in <see cref="RunAsync"/>, however fast values change.</summary>
    public TimeSpan FrameInterval { get; set; } = TimeSpan.FromMilliseconds(20);

    /// <summary>Updates whenever there is something to do and sleeps otherwise, until it is cancelled or disposed.</summary>
    /// <returns>
    /// A task that completes normally on cancellation, once the actions that took a token have ended and the latest values are
    /// on the glass.
    /// </returns>
    public async Task RunAsync(CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        using var alarm = _clock.CreateAlarm();
        using var registration = cancellationToken.Register(_clock.Ring);
        try
        {
            var notBefore = TimeSpan.Zero;
            while (!_isDisposed && !HasStopped(cancellationToken))
            {
                if (TimeToSleep(notBefore) is { Ticks: > 0 } sleep)
                {
                    await _clock.SleepAsync(alarm, sleep).ConfigureAwait(false);
                    continue;
                }

                var pause = !TryUpdate(DisplayFailed) ? RetryDelay : _repainted.Count > 0 ? FrameInterval : TimeSpan.Zero;
                notBefore = _clock.Now.After(pause);
                if (TimeToSleep(notBefore) <= TimeSpan.Zero)
                {
                    // A slow bus can keep the loop busy for good, and the caller must still get its task.
                    await Task.CompletedTask.ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
                }
            }

            TryUpdate(DisplayFailed);
        }
        finally
        {
            _actions.Close();
        }
    }

    private bool HasStopped(CancellationToken cancellationToken)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            _actions.Cancel();
        }

        return cancellationToken.IsCancellationRequested && !_actions.IsAnyRunning;
    }

    private TimeSpan TimeToSleep(TimeSpan notBefore) =>
        TimeSpan.FromTicks(Math.Max((TimeUntilUpdate ?? TimeSpan.MaxValue).Ticks, (notBefore - _clock.Elapsed).Ticks));
}
