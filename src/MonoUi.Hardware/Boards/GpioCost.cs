using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;

namespace MonoUi.Hardware.Boards;

/// <summary>A model of what a parallel bus costs through Linux, where pins change by system calls.</summary>
public static class GpioCost
{
    // Release the data, address, strobe, read, end; address, drive the data, strobe, end.
    private const int CallsPerPolledByte = 9;

    /// <summary>The time of one call that is assumed by default: 1.4 µs. Published figures run from 0.4 to 6 µs.</summary>
    public static TimeSpan DefaultCallTime { get; } = TimeSpan.FromTicks(14);

    /// <summary>The cost of a module's strobes on the GPIO character device.</summary>
    /// <param name="module">What is connected.</param>
    /// <param name="callTime">The time of one call; zero gives ideal pins.</param>
    /// <param name="polls">Whether a read comes before each write. The two then share the cost of turning the data lines.</param>
    public static BusCost OfParallel(LcdModule module, TimeSpan callTime, bool polls = false)
    {
        ArgumentNullException.ThrowIfNull(module);
        return Of(module, callTime, polls ? CallsPerPolledByte / 2.0 : 2);
    }

    /// <summary>The cost where each pin takes a call of its own, and half of the data lines change in a write.</summary>
    internal static BusCost OfSinglePins(LcdModule module, TimeSpan callTime, bool polls, int dataLines) =>
        Of(module, callTime, polls ? 4 + (2.5 * dataLines) : 2 + (dataLines / 2.0));

    // Only the two calls that move the strobe add to a pause: the others are made while the controller is busy.
    private static BusCost Of(LcdModule module, TimeSpan callTime, double callsPerStrobe)
    {
        var call = BusClock.Nanoseconds(callTime);
        return new BusCost(Math.Max(module.ShortestStrobe, Limited(callsPerStrobe * call))) { Overhead = Limited(2 * call) };

        static int Limited(double nanoseconds) => (int)Math.Min(nanoseconds, int.MaxValue);
    }
}
