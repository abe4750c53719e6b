using MonoUi.Diagnostics;
using MonoUi.Displays;

namespace MonoUi.Hosting;

/// <summary>Spreads a display's recovery steps evenly over the interval, so that none holds up a key for long.</summary>
/// <remarks>
/// An interval that the modelled bus time rules out is refused. The steps are also timed by the clock, and on a bus that is
/// slower than its model they are left out until they are within their share again.
/// </remarks>
internal sealed class RecoverySchedule
{
    private readonly IRecoverable _display;
    private readonly TimeSpan _interval;
    private readonly double _share;
    private TimeSpan? _latestStep;

    // The moment by which the steps so far have taken just their share. Up to one interval can be saved up.
    private TimeSpan _paidUntil = TimeSpan.MinValue;

    public RecoverySchedule(IDisplay display, Recovery recovery)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(recovery.Interval, TimeSpan.Zero);
        if (recovery.MaxBusShare is not (> 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(recovery), recovery.MaxBusShare, "The bus share must be above 0 and at most 1.");
        }

        _display = display as IRecoverable ?? throw new NotSupportedException($"{display.GetType().Name} has no recovery.");
        (_interval, _share) = (recovery.Interval, recovery.MaxBusShare);
        var shortest = _display.RecoveryBusTime / recovery.MaxBusShare;
        if (_interval < shortest)
        {
            var (asked, least) = (_interval.TotalMilliseconds, Math.Ceiling(shortest.TotalMilliseconds));
            var percent = recovery.MaxBusShare * 100;
            throw new InvalidInputException(
                FormattableString.Invariant($"A recovery every {asked:0} ms takes more than {percent:0.#}% of this bus. ")
                + FormattableString.Invariant($"Use {least} ms or more, or a larger share."));
        }
    }

    public void RunDue(Clock clock)
    {
        var period = TimeSpan.FromTicks(Math.Max(1, _interval.Ticks / _display.RecoverySteps));
        var latest = _latestStep ?? clock.Now;
        var due = (clock.Now - latest).Ticks / period.Ticks;
        _latestStep = latest + TimeSpan.FromTicks(due * period.Ticks);
        clock.WakeAt(_latestStep.Value + period);
        for (var step = 0; step < Math.Min(due, _display.RecoverySteps) && _paidUntil <= clock.Elapsed; step++)
        {
            var start = clock.Elapsed;
            _display.RecoverStep();
            _paidUntil = (_paidUntil > start - _interval ? _paidUntil : start - _interval) + ((clock.Elapsed - start) / _share);
        }
    }
}
