using System.Diagnostics;
using Microsoft.Win32.SafeHandles;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Hardware.Inputs;

/// <summary>The controls on one lease of pins, sampled together.</summary>
/// <remarks>
/// The GPIO character device queues edges in order and with their times, so at rest nothing is sampled. Other drivers are sampled
/// all the time: System.Device.Gpio raises each pin's events on a thread of its own, which loses the order of an encoder's pins.
/// </remarks>
internal sealed class ControlPanel(PinLease lease, BusClock clock, IEnumerable<InputWiring> wirings, IKeySink sink) : IDisposable
{
    private readonly IControl[] _controls =
    [
        .. wirings.Select<InputWiring, IControl>(wiring => wiring switch
        {
            ButtonWiring button => new ButtonControl(lease, button, sink),
            EncoderWiring encoder => new EncoderControl(lease, encoder, sink),
            KeypadWiring keypad => new KeypadControl(lease, clock, keypad, sink),
            _ => throw new UnreachableException(),
        }),
    ];

    public IReadOnlyList<SafeFileHandle> EdgeQueues =>
        [.. _controls.Select(control => control.Inputs.EdgeQueue).OfType<SafeFileHandle>()];

    /// <summary>Samples every control, and gives the time until the next sample, or null if only an edge calls for one.</summary>
    public TimeSpan? Sample()
    {
        var now = clock.Now;
        var next = long.MaxValue;
        foreach (var control in _controls)
        {
            control.Sample(now);
            var due = control.Inputs.EdgeQueue is null ? now + BusClock.Nanoseconds(control.SamplePeriod) : control.Due;
            next = Math.Min(next, due ?? next);
        }

        return next == long.MaxValue ? null : TimeSpan.FromTicks((next - now) / TimeSpan.NanosecondsPerTick);
    }

    public void ReleaseKeys() => Array.ForEach(_controls, control => control.ReleaseKeys());

    public void Dispose()
    {
        ReleaseKeys();
        lease.Dispose();
    }
}
