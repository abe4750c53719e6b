using Microsoft.Extensions.Time.Testing;

namespace MonoUi.Common.Playback;

/// <summary>
/// Runs a loop on a clock that jumps from one due update to the next, so that nothing sleeps and every run is the same.
/// </summary>
internal static class TimeSteps
{
    private static readonly TimeSpan ShortestStep = TimeSpan.FromMilliseconds(1);

    /// <summary>Lets time pass. <paramref name="passed"/> hears of each stretch before the update that ends it.</summary>
    public static void Pass(this Ui ui, FakeTimeProvider time, TimeSpan duration, Action<TimeSpan> passed)
    {
        while (duration > TimeSpan.Zero)
        {
            var untilTimer = (time as VirtualTime)?.TimeUntilTimer ?? duration;
            var untilDue = Math.Min((ui.TimeUntilUpdate ?? duration).Ticks, untilTimer.Ticks);
            var step = TimeSpan.FromTicks(Math.Min(duration.Ticks, Math.Max(untilDue, ShortestStep.Ticks)));
            time.Advance(step);
            passed(step);
            duration -= step;
            if (ui.TimeUntilUpdate == TimeSpan.Zero)
            {
                ui.Update();
            }
        }
    }
}
