using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Hardware;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;
using MonoUi.Wiring;

namespace MonoUi.KernelCheck.Scenarios;

/// <summary>Shows pictures through a wiring file. Mark N comes before picture N, and mark 0 after the pins are open.</summary>
internal sealed class BusScenario(string name) : Scenario(name)
{
    private const int Closing = 100;
    private const int Ks0108OffBit = 5;
    private const string Scattered = "scattered dots";

    public bool UsesLibgpiod { get; init; }

    protected override void Record()
    {
        var file = LoadWiring(Name);
        var pictures = PicturesFor(file);
        if (file.Wiring is ParallelWiring { Poll: true } polled)
        {
            AnswerAsReady(polled, Is8080(file));
        }

        var library = File.Exists("/usr/lib/libgpiod.so.3") ? GpioLibrary.Libgpiod2 : GpioLibrary.Libgpiod1;
        var board = UsesLibgpiod ? new LinuxBoard { GpioLibrary = library } : file.Board;
        using var lcd = new HardwareModule(file.Module, file.Wiring, board) { KeepPicture = true };
        foreach (var (mark, picture) in pictures.Index())
        {
            BenchBoard.Mark(mark);
            picture.ShowOn(lcd.Display);
        }

        BenchBoard.Mark(pictures.Length);
        if (!UsesLibgpiod)
        {
            Action<Picture> show = picture => picture.ShowOn(lcd.Display);
            CheckEqual("bytes allocated in steady frames", 0, LeastAllocated(() => Array.ForEach(pictures, show)));
        }

        BenchBoard.Mark(Closing);
    }

    protected override void Judge(WireLog log)
    {
        var file = LoadWiring(Name);
        var pictures = PicturesFor(file);
        var replays = pictures.Select((_, mark) => Analyser.Replay(log.After(0).Before(mark + 1), file)).ToList();
        CheckEqual("pictures right", pictures.Length, pictures.Zip(replays).Count(pair => pair.First.IsOn(pair.Second)));
        CheckRules(replays[^1]);
        CheckRestingLines(file, opening: log.Before(0), closing: log.After(Closing));
        if (file.Wiring is ParallelWiring wires && !UsesLibgpiod)
        {
            foreach (var (mark, picture) in pictures.Index())
            {
                CheckCalls(log.After(mark).Before(mark + 1), picture, file, wires);
            }
        }
    }

    private static bool Is8080(WiringFile file) => file.Module.Controller.BusKind == BusKind.Parallel8080;

    private static Picture[] PicturesFor(WiringFile file)
    {
        var size = file.Module.CreateDisplay(new CountingBus()).Size;
        return
        [
            Picture.Menu(size),
            Picture.Noise(size, seed: 1),
            Picture.Of("checks", size, (x, y) => (x + y) % 2 == 0),
            Picture.Of(Scattered, size, (x, y) => (x + y) % 2 == 0 != ((x + (7 * y)) % 97 == 0)),
        ];
    }

    // No controller is there, so the status lines are held at "ready", and the calls slowed until a real one would be.
    private static void AnswerAsReady(ParallelWiring wires, bool is8080)
    {
        foreach (var (bit, pin) in wires.Data.Index())
        {
            BenchBoard.Drive(pin, is8080 ? bit < 4 : bit == Ks0108OffBit);
        }

        BenchBoard.DelayEachCall(TimeSpan.FromMicroseconds(20));
    }

    private void CheckCalls(WireLog frame, Picture picture, WiringFile file, ParallelWiring wires)
    {
        var is8080 = Is8080(file);
        var strobes = frame.CountEdges(wires.Strobe, level: !is8080)
            + (wires.SecondStrobe is { } second ? frame.CountEdges(second, level: true) : 0);
        if (wires.Poll)
        {
            // A write that reaches both halves of a KS0108 carries two bytes, and each has its own poll.
            var polls = is8080 ? strobes : strobes - frame.CountEdges(wires.Read!.Value, level: false);
            CheckAtMost($"calls a polled byte, {picture.Name}", 10, (double)frame.Calls / polls);
        }
        else
        {
            // A byte or a letter that stands alone needs an address, and so a third call for the register select line.
            var hasLoneBytes = picture.Name == Scattered || file.Module.Controller.CellSize is not null;
            CheckAtMost($"calls a strobe, {picture.Name}", hasLoneBytes ? 3 : 2.5, (double)frame.Calls / strobes);
        }
    }

    private void CheckRestingLines(WiringFile file, WireLog opening, WireLog closing)
    {
        var is8080 = Is8080(file);
        (int? Pin, bool Idle)[] lines = file.Wiring switch
        {
            ParallelWiring wires =>
            [
                (wires.Strobe, is8080),
                (wires.SecondStrobe, false),
                (wires.Read, is8080),
                (wires.Reset, true),
                .. wires.Select.Select(pin => ((int?)pin, is8080)),
            ],
            SpiWiring spi => [(spi.Reset, true)],
            _ => [],
        };

        // libgpiod sets no pull on an output, so its lines fall to the board's own pulls once they are released.
        var glitches = lines.Where(line => line.Pin is { } pin
            && (opening.Entries.Concat(closing.Entries).Any(entry => entry.IsDriven(pin, !line.Idle))
                || (!UsesLibgpiod && (closing.CountEdges(pin, !line.Idle) > 0 || closing.LevelAtEnd(pin) != line.Idle))));
        if (lines.Length > 0)
        {
            var names = glitches.Select(line => file.Pins[line.Pin!.Value]).DefaultIfEmpty("none");
            CheckEqual("lines active at the start or the end", "none", string.Join(", ", names));
        }
    }
}
