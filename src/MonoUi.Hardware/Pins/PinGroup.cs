using System.Device.Gpio;
using Microsoft.Win32.SafeHandles;

namespace MonoUi.Hardware.Pins;

/// <summary>Open pins, addressed by masks in which bit 0 is the first. Within one call, pins change in no fixed order.</summary>
internal abstract class PinGroup(int count)
{
    private PinSample _sample;

    /// <summary>The mask of every pin.</summary>
    public int All { get; } = (1 << count) - 1;

    /// <summary>Whether writing many pins takes no longer than writing one.</summary>
    public virtual bool ChangesTogether => false;

    /// <summary>A file that can be read when an edge waits, or null if the pins must be sampled.</summary>
    public virtual SafeFileHandle? EdgeQueue => null;

    public abstract void Write(int mask, int levels);

    public abstract int Read(int mask);

    /// <summary>Changes the direction and pull of some pins. Outputs take the levels.</summary>
    public abstract void SetMode(int mask, PinMode mode, int levels);

    /// <summary>The levels before and after each edge that was queued since the last call, and then the present ones.</summary>
    public virtual ReadOnlySpan<PinSample> TakeSamples(long now)
    {
        _sample = new PinSample(Read(All), now);
        return new ReadOnlySpan<PinSample>(in _sample);
    }
}
