using MonoUi.Controllers.PinMaps;
using MonoUi.Diagnostics;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>An I2C backpack on an emulated HD44780 module. Its port drives the module's pins, whose timing is checked.</summary>
/// <remarks>Times are nanoseconds since power-up; one that lies in the past counts as now.</remarks>
public sealed class EmulatedBackpack
{
    private readonly VirtualClock _clock;
    private readonly Expander _expander;
    private readonly I2cListener _wires;

    /// <summary>Solders a backpack to a module, in place of its <see cref="EmulatedModule.Bus"/>.</summary>
    /// <exception cref="ArgumentException">The module's controller is not an HD44780.</exception>
    /// <exception cref="InvalidInputException">The backpack's pin map is not valid.</exception>
    public EmulatedBackpack(EmulatedModule lcd, Backpack backpack)
    {
        ArgumentNullException.ThrowIfNull(lcd);
        ArgumentNullException.ThrowIfNull(backpack);
        if (!lcd.Module.Controller.Interfaces.Any(bus => bus.TakesBackpack))
        {
            throw new ArgumentException($"A backpack fits an HD44780, not the {lcd.Module.Controller.Name}.", nameof(lcd));
        }

        _clock = lcd.Emulator.Clock;
        _expander = new Expander(new StrobePort(lcd.Emulator, lcd.Trace), backpack);
        _wires = new I2cListener(_expander, _clock, violations: null, backpack.Address);
    }

    /// <summary>Whether the port lights the backlight. On a board with no switch for it, it is always lit.</summary>
    public bool IsBacklightOn => _expander.IsBacklightOn;

    /// <summary>
    /// One write transfer: nine clocks for the address, then nine for each byte, at whose end the port changes.
    /// </summary>
    /// <returns>The time at which the transfer ends.</returns>
    public long Write(long time, ReadOnlySpan<byte> bytes, int hertz)
    {
        var byteTime = Address(time, hertz);
        _expander.StartWrite();
        foreach (var value in bytes)
        {
            _clock.Advance(byteTime);
            _expander.Write(value);
        }

        return _clock.Now;
    }

    /// <summary>One read transfer, which samples the port before each byte.</summary>
    /// <returns>The time at which the transfer ends.</returns>
    public long Read(long time, Span<byte> bytes, int hertz)
    {
        var byteTime = Address(time, hertz);
        foreach (ref var value in bytes)
        {
            value = _expander.Read();
            _clock.Advance(byteTime);
        }

        return _clock.Now;
    }

    /// <summary>The levels of SCL and SDA, for a host that makes its own edges.</summary>
    public void Set(long time, bool clock, bool data)
    {
        _clock.AdvanceTo(time);
        _wires.Change((clock ? Signal.Clock.Mask : 0) | (data ? Signal.SerialData.Mask : 0));
    }

    /// <summary>Lets the address byte pass, and gives the time of a byte.</summary>
    private long Address(long time, int hertz)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hertz);
        var byteTime = I2cListener.ClocksInByte * Nanoseconds.Second / hertz;
        _clock.AdvanceTo(time);
        _clock.Advance(byteTime);
        return byteTime;
    }
}
