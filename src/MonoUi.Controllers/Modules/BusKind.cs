namespace MonoUi.Controllers.Modules;

/// <summary>The wires that a controller listens to.</summary>
public enum BusKind
{
    /// <summary>Parallel, with R/W and an E strobe that latches as it falls.</summary>
    Parallel6800,

    /// <summary>Parallel, with /RD and a /WR strobe that latches as it rises.</summary>
    Parallel8080,

    /// <summary>4-line SPI: clock, data, chip select and A0.</summary>
    Spi,

    /// <summary>Clock, data and chip select. There is no A0: a <see cref="SerialFraming"/> names the register.</summary>
    ThreeWire,

    /// <summary>I2C to the controller itself, with no backpack. A <see cref="SerialFraming"/> names the register.</summary>
    I2c,
}
