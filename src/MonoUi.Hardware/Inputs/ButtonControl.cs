using System.Device.Gpio;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Pins;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Hardware.Inputs;

internal sealed class ButtonControl(PinLease lease, ButtonWiring wiring, IKeySink sink) : IControl
{
    private readonly DebouncedKey _key = new(sink, wiring.Key, wiring.Debounce);

    public PinGroup Inputs { get; } = lease.Open(
        [new(wiring.Pin, $"the {wiring.Key} button", wiring.ActiveHigh ? PinMode.InputPullDown : PinMode.InputPullUp)],
        watch: true);

    public TimeSpan SamplePeriod => TimeSpan.FromMilliseconds(5);

    public long? Due => _key.Due;

    public void Sample(long now)
    {
        foreach (var (levels, time) in Inputs.TakeSamples(now))
        {
            _key.Update(isClosed: (levels != 0) == wiring.ActiveHigh, time);
        }
    }

    public void ReleaseKeys() => _key.Release();
}
