using System.Collections.Concurrent;
using System.Diagnostics;
using MonoUi.Hardware;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.KernelCheck.Scenarios;

/// <summary>Works every control of <c>panel.yaml</c>, and the encoder while whole frames are being sent.</summary>
internal sealed class ControlsScenario() : Scenario("controls"), IKeySink
{
    private const int Detents = 300;
    private const int PinWithoutInterrupt = 1;

    private readonly ConcurrentQueue<string> _switches = [];
    private int _clockwise;
    private int _counterClockwise;

    public void Press(Key key) => Interlocked.Increment(ref key == Key.Clockwise ? ref _clockwise : ref _counterClockwise);

    public void Hold(Key key) => _switches.Enqueue($"+{key}");

    public void Release(Key key) => _switches.Enqueue($"-{key}");

    protected override void Record()
    {
        var file = LoadWiring("panel");
        using (new HardwareInput(this, [new ButtonWiring(PinWithoutInterrupt, Key.Back)], file.Board))
        {
            Work(isClosed => BenchBoard.Drive(PinWithoutInterrupt, !isClosed));
            CheckKeys("a button on a pin without interrupts", "+Back -Back");
        }

        using var lcd = new HardwareModule(file.Module, file.Wiring, file.Board);
        using var input = new HardwareInput(this, file.Controls, file.Board);
        Work(isClosed => BenchBoard.Drive(7, isClosed ? false : null));
        Work(isClosed => BenchBoard.Drive(18, isClosed ? true : null));
        Work(isClosed => BenchBoard.Drive(22, isClosed ? false : null));
        CheckKeys("buttons", "+Up -Up +Home -Home +Enter -Enter");

        // The rows boot with pull-downs, which would show each key in the other row too.
        foreach (var (row, column) in new[] { (9, 14), (9, 15), (10, 14), (10, 15) })
        {
            Work(isClosed => BenchBoard.Join(row, column, isClosed));
        }

        CheckKeys("keypad", "+F1 -F1 +Down -Down +F2 -F2 +Enter -Enter");

        BenchBoard.Turn(27, 17, detents: 5, perSecond: 4);
        Await("five detents counter-clockwise", () => _counterClockwise == 5);
        TurnWhileRedrawing(lcd);
    }

    private void TurnWhileRedrawing(HardwareModule lcd)
    {
        Picture[] frames = [Picture.Noise(lcd.Display.Size, seed: 1), Picture.Noise(lcd.Display.Size, seed: 2)];
        var (start, shown) = (Stopwatch.GetTimestamp(), 0);
        BenchBoard.Turn(17, 27, Detents, perSecond: 100);
        RedrawUntil(Detents);
        var rate = _clockwise / Stopwatch.GetElapsedTime(start).TotalSeconds;
        CheckEqual($"detents lost of {Detents}, at {rate:0} a second, in {shown} full redraws", 0, Detents - _clockwise);
        CheckEqual("detents counted the wrong way", 0, _counterClockwise - 5);

        BenchBoard.Turn(17, 27, detents: 100_000, perSecond: 100);
        CheckEqual("bytes allocated in 20 more detents and their redraws", 0, LeastAllocated(() => RedrawUntil(_clockwise + 20)));

        void RedrawUntil(int detents)
        {
            for (var since = Stopwatch.GetTimestamp(); _clockwise < detents && Stopwatch.GetElapsedTime(since) < Patience;)
            {
                frames[shown++ % 2].ShowOn(lcd.Display);
            }
        }
    }

    // Closes a contact until its key is held, and opens it until the key is released.
    private void Work(Action<bool> setClosed)
    {
        foreach (var isClosed in new[] { true, false })
        {
            var before = _switches.Count;
            setClosed(isClosed);
            Await($"a key after '{string.Join(' ', _switches)}'", () => _switches.Count > before);
        }
    }

    private void CheckKeys(string what, string expected)
    {
        CheckEqual(what, expected, string.Join(' ', _switches));
        _switches.Clear();
    }
}
