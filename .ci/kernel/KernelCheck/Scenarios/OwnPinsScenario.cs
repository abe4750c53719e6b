using System.Collections.Concurrent;
using System.Device.Gpio;
using MonoUi.Hardware.Boards;

namespace MonoUi.KernelCheck.Scenarios;

/// <summary>A program uses the board's <see cref="GpioController"/> for pins of its own.</summary>
internal sealed class OwnPinsScenario() : Scenario("own-pins")
{
    private const int Relay = 4;
    private const int Sensor = 17;

    protected override void Record()
    {
        using var gpio = LinuxBoard.Default.OpenGpio();
        BenchBoard.Mark(0);
        gpio.OpenPin(Relay, PinMode.Output, PinValue.High);
        gpio.Write(Relay, PinValue.Low);
        gpio.Toggle(Relay);

        var edges = new ConcurrentQueue<PinEventTypes>();
        gpio.OpenPin(Sensor, PinMode.InputPullUp);
        CheckEqual("a pulled-up input", PinValue.High, gpio.Read(Sensor));
        gpio.RegisterCallbackForPinValueChangedEvent(
            Sensor, PinEventTypes.Falling | PinEventTypes.Rising, (_, change) => edges.Enqueue(change.ChangeType));
        BenchBoard.Drive(Sensor, false);
        Await("a falling edge", () => edges.Count == 1);
        CheckEqual("a wait for no edge times out", true, gpio.WaitForEvent(Sensor, PinEventTypes.Rising, TimeSpan.Zero).TimedOut);
        BenchBoard.Drive(Sensor, null);
        Await("a rising edge", () => edges.Count == 2);
        CheckEqual("callbacks", "Falling Rising", string.Join(' ', edges));

        BenchBoard.Turn(Sensor, 27, detents: 10_000, perSecond: 10);
        var seen = gpio.WaitForEvent(Sensor, PinEventTypes.Falling, TimeSpan.FromMinutes(1));
        CheckEqual("an awaited edge", PinEventTypes.Falling, seen.EventTypes);
    }

    protected override void Judge(WireLog log)
    {
        var levels = log.After(0).Entries.Where(entry => entry.Kind == WireLog.Kind.Driven && entry.Pin == Relay);
        CheckEqual("an output's levels", "1 0 1", string.Join(' ', levels.Select(entry => entry.Value)));
    }
}
