using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Drivers;

/// <summary>How long a plan may leave a dot wrong that is equal in both frames, and what writes take of that time.</summary>
internal sealed class GlitchLimit(LcdModule module, IBus bus)
{
    private const double OledScanTime = 10e6;

    private readonly BusCost _cost = bus.Cost;
    private readonly bool _polls = bus.CanRead;

    /// <summary>A tenth of an LCD's quicker response, in which a dot barely begins to turn; on an OLED, one scan.</summary>
    public double Nanoseconds { get; } = module.Glass.IsEmissive
        ? OledScanTime
        : Math.Min(module.Glass.RiseTime.TotalNanoseconds, module.Glass.FallTime.TotalNanoseconds) / 10;

    /// <summary>The most nanoseconds that some writes take, with their status reads where the bus can read.</summary>
    /// <param name="writes">How many strobes there are.</param>
    /// <param name="transfers">How often the register or the selected chips change among them.</param>
    /// <param name="busyTime">What the controller needs after each.</param>
    /// <param name="chips">The most chips that one strobe reaches. Each is polled alone.</param>
    public double TimeOf(int writes, int transfers, TimeSpan busyTime, int chips = 1) => _polls
        ? writes * (busyTime.TotalNanoseconds + _cost.OfWrite(default) + _cost.Transfer + ((double)chips * _cost.Strobe))
        : ((double)writes * _cost.OfWrite(busyTime)) + ((double)transfers * _cost.Transfer);
}
