using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;

namespace MonoUi.Hardware.Boards;

/// <summary>The computer that the wires go to. Derive from it for a USB adapter, a port expander or a test double.</summary>
/// <remarks>The caller disposes of what it opens. A failure is an <see cref="IOException"/> that says what to do.</remarks>
public abstract class Board
{
    /// <summary>The clock that times the pins.</summary>
    public virtual BusClock Clock => BusClock.System;

    /// <summary>The most bytes that one SPI transfer may hold.</summary>
    public virtual int SpiBufferSize => 4096;

    /// <summary>
    /// The assumed time of one call that sets or reads pins, which goes into each bus's cost. It delays nothing. It is zero by
    /// default, and <see cref="GpioCost.DefaultCallTime"/> on a <see cref="LinuxBoard"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative or over a second.</exception>
    public TimeSpan GpioCallTime
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero, nameof(GpioCallTime));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, TimeSpan.FromSeconds(1), nameof(GpioCallTime));
            field = value;
        }
    }

    /// <summary>What each GPIO pin that is open on this board is used for. Lock it to use it.</summary>
    internal Dictionary<int, string> PinRoles { get; } = [];

    /// <summary>The clock of an I2C bus in hertz. Software cannot set it, but the timing of a backpack depends on it.</summary>
    public virtual int GetI2cFrequency(int bus) => 100_000;

    /// <summary>Opens the pins. A display, its backlight and the inputs each open a controller of their own.</summary>
    public abstract GpioController OpenGpio();

    /// <summary>Opens one chip select of an SPI bus.</summary>
    public abstract SpiDevice OpenSpi(SpiConnectionSettings settings);

    /// <summary>Opens one address of an I2C bus.</summary>
    public abstract I2cDevice OpenI2c(I2cConnectionSettings settings);

    /// <summary>Opens a PWM output, stopped, at a frequency in hertz.</summary>
    public abstract PwmChannel OpenPwm(int chip, int channel, int frequency);
}
