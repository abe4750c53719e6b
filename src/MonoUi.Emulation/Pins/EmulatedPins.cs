using MonoUi.Controllers.PinMaps;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>
/// The connector of an emulated module. It takes the host's pin levels, checks setup, hold, pulse width, cycle time and
/// contention against the datasheet, and reports to <see cref="EmulatedModule.Violations"/>.
/// </summary>
/// <remarks>
/// Times are nanoseconds since power-up; one that lies in the past counts as now. A pin that is never set is taken as tied to
/// its resting level: R/W low, /RD and /RST high, a sole chip selected.
/// </remarks>
public sealed class EmulatedPins
{
    private readonly ControllerEmulator _emulator;
    private readonly ModuleListener _listener;
    private Action<int, int>? _holdI2cLines;
    private int _everSet;

    /// <summary>Connects to a module's pins, in place of its <see cref="EmulatedModule.Bus"/>.</summary>
    /// <param name="lcd">The module.</param>
    /// <param name="selects">How the board decodes its select lines, if not as the module's options say.</param>
    public EmulatedPins(EmulatedModule lcd, ChipSelectTable? selects = null)
    {
        ArgumentNullException.ThrowIfNull(lcd);
        _emulator = lcd.Emulator;
        _emulator.SeesReset = false;
        _listener =
            ModuleListener.Create(new StrobePort(_emulator, lcd.Trace), new Pinout(lcd.Module, selects), seesAnswers: false);
    }

    private string BusName => _listener switch { SpiListener => "SPI", ChipI2cListener => "I2C", _ => "a parallel bus" };

    /// <summary>The host drives a pin. It goes on driving a data line until <see cref="Release"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The module has no such pin.</exception>
    public void Set(long time, Signal signal, bool high)
    {
        MoveTo(time, signal);
        _emulator.SeesReset |= signal == Signal.Reset;
        if (signal == Signal.Clock && !signal.IsHighIn(_everSet))
        {
            // The clock rests high in SPI mode 3 and low in mode 0, so its first level is no edge.
            _listener.Preset(With(signal, high));
        }

        _everSet |= signal.Mask;
        _listener.Change(With(signal, high));
        if (_listener is ParallelListener parallel)
        {
            parallel.HostDrives |= signal.Mask;
        }
    }

    /// <summary>The host makes a data line an input.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The module has no such pin.</exception>
    public void Release(long time, Signal signal)
    {
        MoveTo(time, signal);
        if (_listener is ParallelListener parallel)
        {
            parallel.HostDrives &= ~signal.Mask;
        }
    }

    /// <summary>The host samples a pin. During a read the module drives the data lines; undriven, they are high.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The module has no such pin.</exception>
    public bool Get(long time, Signal signal)
    {
        MoveTo(time, signal);
        var levels = signal <= Signal.D7 && _listener is ParallelListener parallel ? parallel.SampleData() : _listener.Levels;
        return signal.IsHighIn(levels);
    }

    /// <summary>One transfer of an SPI controller, as edges. It pulses /CSB too, unless the host has ever set that pin.</summary>
    /// <returns>The time at which the transfer ends.</returns>
    /// <exception cref="InvalidOperationException">The module is not on SPI or three wires.</exception>
    public long Transfer(long time, ReadOnlySpan<byte> bytes, int hertz)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hertz);
        if (_listener is not SpiListener)
        {
            throw new InvalidOperationException($"The {_emulator.Module} has {BusName}, not SPI.");
        }

        _emulator.Clock.AdvanceTo(time);
        var (start, halfPeriods) = (_emulator.Clock.Now, 0L);
        SelectForTransfer(true);
        foreach (var value in bytes)
        {
            for (var bit = 7; bit >= 0; bit--)
            {
                _listener.Change(With(Signal.SerialData, ((value >> bit) & 1) != 0) & ~Signal.Clock.Mask);
                WaitHalfPeriod();
                _listener.Change(With(Signal.Clock, high: true));
                WaitHalfPeriod();
            }
        }

        SelectForTransfer(false);
        return _emulator.Clock.Now;

        void WaitHalfPeriod() => _emulator.Clock.AdvanceTo(start + (++halfPeriods * Nanoseconds.Second / (2L * hertz)));
    }

    /// <summary>One write transfer of an I2C controller to a 7-bit address, as edges.</summary>
    /// <returns>The time at which the transfer ends.</returns>
    /// <exception cref="InvalidOperationException">The module is not on I2C.</exception>
    public long TransferI2c(long time, int address, ReadOnlySpan<byte> bytes, int hertz)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hertz);
        if (_listener is not ChipI2cListener)
        {
            throw new InvalidOperationException($"The {_emulator.Module} has {BusName}, not I2C.");
        }

        _emulator.Clock.AdvanceTo(time);
        var wave = new I2cWave((int)((Nanoseconds.Second + hertz - 1) / hertz), _holdI2cLines ??= HoldI2cLines);
        wave.Start(address);
        foreach (var value in bytes)
        {
            wave.Write(value);
        }

        wave.Stop();
        return _emulator.Clock.Now;
    }

    private void HoldI2cLines(int levels, int nanoseconds)
    {
        _listener.Change((_listener.Levels & ~Pinout.SerialLines) | levels);
        _emulator.Clock.Advance(nanoseconds);
    }

    private void SelectForTransfer(bool selected)
    {
        if (!Signal.Select1.IsHighIn(_everSet))
        {
            _listener.Change((_listener.Levels & ~Pinout.SelectLines) | _listener.Pinout.LevelsFor(selected ? 1 : 0));
        }
    }

    private int With(Signal signal, bool high) => high ? _listener.Levels | signal.Mask : _listener.Levels & ~signal.Mask;

    private void MoveTo(long time, Signal signal)
    {
        if ((uint)signal >= SignalMasks.Count || !signal.IsHighIn(_listener.Pinout.Wired))
        {
            throw new ArgumentOutOfRangeException(nameof(signal), signal, $"The {_emulator.Module} has no such pin.");
        }

        _emulator.Clock.AdvanceTo(time);
    }
}
