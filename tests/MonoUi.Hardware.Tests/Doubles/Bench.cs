using MonoUi.Cells;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Emulation.Pins;
using MonoUi.Emulation.Signals;
using MonoUi.Graphics;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Tests.Doubles;

/// <summary>An emulated module whose pins are wired to a <see cref="FakeBoard"/>. Only edges pass between the two.</summary>
internal sealed class Bench
{
    private readonly ModuleWiring _wiring;
    private readonly EmulatedPins _pins;

    /// <param name="module">The module that is really there.</param>
    /// <param name="wiring">The wires that are really there.</param>
    public Bench(LcdModule module, ModuleWiring wiring)
    {
        _wiring = wiring;
        Lcd = new EmulatedModule(wiring.Fit(module));
        _pins = new EmulatedPins(Lcd, (wiring as ParallelWiring)?.SelectTable);
        switch (wiring)
        {
            case ParallelWiring parallel:
                Connect(SignalsOf(parallel, is8080: module.Controller.BusKind == BusKind.Parallel8080));
                break;
            case SpiWiring spi:
                Connect([(spi.RegisterSelect, Signal.RegisterSelect), (spi.Reset, Signal.Reset)]);
                Board.Spi.Pins = _pins;
                break;
            case I2cWiring i2c:
                Connect([(i2c.Reset, Signal.Reset)]);
                Board.I2c.Connect(_pins, i2c.Address ?? Lcd.Module.Controller.Interface.Addresses[0]);
                break;
            case BackpackWiring i2c:
                Board.I2c.Solder(new EmulatedBackpack(Lcd, i2c.Backpack), i2c.Backpack.Address);
                break;
        }
    }

    public FakeBoard Board { get; } = new();

    public EmulatedModule Lcd { get; }

    /// <summary>Opens the module, with a description and a wiring that are true unless they are given.</summary>
    public HardwareModule Open(LcdModule? believed = null, ModuleWiring? wiring = null) =>
        new(believed ?? Lcd.Module, wiring ?? _wiring, Board);

    /// <summary>Shows random dots or letters, and says whether they reached the glass.</summary>
    public bool ShowsNoise(IDisplay display, int seed)
    {
        var random = new Random(seed);
        var (width, height) = display.Size;
        if (display is ICharacterDisplay characters)
        {
            var rows =
                Enumerable.Range(0, height).Select(_ => new string(random.GetItems<char>("ABCXYZamz0189 #", width))).ToList();
            var cells = new CellBuffer(display.Size, characters.Format);
            Enumerable.Range(0, height).ToList().ForEach(row => new CellCanvas(cells).Write(0, row, rows[row]));
            characters.Show(cells);
            return Lcd.ReadRows().SequenceEqual(rows);
        }

        var frame = new Bitmap(width, height);
        for (var dot = 0; dot < width * height; dot++)
        {
            frame[dot % width, dot / width] = random.Next(2) == 0 ? Shade.On : Shade.Off;
        }

        ((IDotDisplay)display).Show(frame);
        return Lcd.CaptureGlass().ContentEquals(frame);
    }

    private static IEnumerable<(int?, Signal)> SignalsOf(ParallelWiring wiring, bool is8080) =>
    [
        (wiring.RegisterSelect, Signal.RegisterSelect),
        (wiring.Strobe, is8080 ? Signal.Write : Signal.Enable),
        (wiring.SecondStrobe, Signal.Enable2),
        (wiring.Read, is8080 ? Signal.Read : Signal.ReadWrite),
        (wiring.Reset, Signal.Reset),
        .. wiring.Select.Select((pin, line) => ((int?)pin, Signal.Select1 + line)),
        .. wiring.Data.Select((pin, bit) => ((int?)pin, Signal.D0 + (8 - wiring.Data.Count + bit))),
    ];

    private void Connect(IEnumerable<(int? Pin, Signal Signal)> wires)
    {
        var signals = wires.Where(wire => wire.Pin >= 0).ToDictionary(wire => wire.Pin!.Value, wire => wire.Signal);
        Board.Sense = pin => signals.TryGetValue(pin, out var signal) ? _pins.Get(Board.Clock.Now, signal) : null;
        Board.PinChanged = pin =>
        {
            if (signals.TryGetValue(pin, out var signal))
            {
                Drive(signal, Board.Driven(pin));
            }
        };
    }

    private void Drive(Signal signal, bool? level)
    {
        if (level is { } high)
        {
            _pins.Set(Board.Clock.Now, signal, high);
        }
        else
        {
            _pins.Release(Board.Clock.Now, signal);
        }
    }
}
