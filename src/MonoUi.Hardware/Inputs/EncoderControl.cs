using System.Device.Gpio;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Pins;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Hardware.Inputs;

/// <summary>An encoder and its switch. They are one group of pins, so that their edges stay in order.</summary>
internal sealed class EncoderControl : IControl
{
    private const int A = 1 << 0;
    private const int B = 1 << 1;
    private const int Switch = 1 << 2;

    private readonly IKeySink _sink;
    private readonly QuadratureDecoder _decoder;
    private readonly DebouncedKey? _switch;

    public EncoderControl(PinLease lease, EncoderWiring wiring, IKeySink sink)
    {
        (_sink, _decoder) = (sink, new QuadratureDecoder(wiring.StepsPerDetent));
        List<Pin> pins =
            [new(wiring.A, "the encoder's A", PinMode.InputPullUp), new(wiring.B, "the encoder's B", PinMode.InputPullUp)];
        if (wiring.Switch is { } pin)
        {
            pins.Add(new(pin, "the Enter button", PinMode.InputPullUp));
            _switch = new DebouncedKey(sink, Key.Enter, wiring.Debounce);
        }

        Inputs = lease.Open(pins, watch: true);
    }

    public PinGroup Inputs { get; }

    public TimeSpan SamplePeriod => TimeSpan.FromMilliseconds(1);

    public long? Due => _switch?.Due;

    public void Sample(long now)
    {
        foreach (var (levels, time) in Inputs.TakeSamples(now))
        {
            _switch?.Update(isClosed: (levels & Switch) == 0, time);
            var detents = _decoder.Update((levels & A) != 0, (levels & B) != 0);

            // Pressing nudges the knob, which would choose the neighbouring item.
            for (var left = _switch is { IsTouched: true } ? 0 : Math.Abs(detents); left > 0; left--)
            {
                _sink.Press(detents > 0 ? Key.Clockwise : Key.CounterClockwise);
            }
        }
    }

    public void ReleaseKeys() => _switch?.Release();
}
