namespace MonoUi.Controllers.Buses;

/// <summary>What traffic costs on a bus, in nanoseconds, so that a planner can weigh bytes against transfers.</summary>
/// <param name="Strobe">One write strobe, or one byte on a serial bus.</param>
/// <param name="Transfer">Starting a transfer, as each change of register does: a system call and an A0 edge on SPI.</param>
public readonly record struct BusCost(int Strobe, int Transfer = 0)
{
    /// <summary>The part of a strobe that comes on top of the controller's pause, such as the system calls that move E.</summary>
    public int Overhead { get; init; }

    /// <summary>The nanoseconds from a write strobe to the next, where the controller needs this pause between them.</summary>
    public long OfWrite(TimeSpan pause) => Math.Max(Strobe, (pause.Ticks * TimeSpan.NanosecondsPerTick) + Overhead);
}
