using MonoUi.Controllers.Modules;
using MonoUi.Hardware.Boards;

namespace MonoUi.Hardware.Buses;

/// <summary>
/// Keeps a datasheet's pin timing as deadlines that are counted from each edge. Time that the host spends anyway counts towards
/// them, so a slow host never waits and a fast one waits no longer than it must.
/// </summary>
internal sealed class StrobeTimer(BusClock clock, LcdModule module)
{
    // Boards put a capacitor on the reset line, which the chip's own figure does not allow for.
    private const int ResetMargin = 100;

    private readonly BusTiming _timing = module.ActiveTiming;
    private long _mayStart;
    private long _mayEnd;
    private long _mayChange;
    private long _started;

    public void Postpone(TimeSpan duration) => _mayStart = Math.Max(_mayStart, clock.Now) + BusClock.Nanoseconds(duration);

    /// <summary>Waits until the address and data lines may change.</summary>
    public void AwaitHold() => clock.WaitUntil(_mayChange);

    public void AddressChanged() => _mayStart = Math.Max(_mayStart, After(_timing.AddressSetup));

    public void DataChanged() => _mayEnd = After(_timing.DataSetup);

    public void AwaitStart() => clock.WaitUntil(_mayStart);

    public void Started(bool isRead)
    {
        _started = clock.Now;
        _mayEnd = Math.Max(_mayEnd, _started + Slowed(Math.Max(_timing.StrobeActive, isRead ? _timing.ReadDelay : 0)));
    }

    /// <summary>Waits until the strobe may end, which is also when read data is valid.</summary>
    public void AwaitEnd() => clock.WaitUntil(_mayEnd);

    public void Ended(TimeSpan pause)
    {
        var now = clock.Now;
        _mayChange = now + Slowed(Math.Max(_timing.AddressHold, _timing.DataHold));
        _mayStart =
            Math.Max(_started + Slowed(_timing.Cycle), now + Math.Max(Slowed(_timing.StrobeIdle), BusClock.Nanoseconds(pause)));
    }

    /// <summary>Waits for the controller to let go of the data lines. That takes it no longer than driving them did.</summary>
    public void AwaitRelease() => clock.Wait(Slowed(_timing.ReadDelay));

    public void PulseReset(OutputPins reset)
    {
        if (reset.IsWired)
        {
            AwaitStart();
            reset.Write(0);
            clock.Wait(Slowed(_timing.ResetPulse) * ResetMargin);
            reset.Write(1);
        }
    }

    private long After(int nanoseconds) => clock.Now + Slowed(nanoseconds);

    private long Slowed(int nanoseconds) => (long)Math.Ceiling(nanoseconds * module.Slowdown);
}
