namespace MonoUi.Emulation.Signals;

/// <summary>A pin of a module. Data lines are consecutive, and so are select lines: <c>Signal.D0 + bit</c>.</summary>
public enum Signal
{
    /// <summary>DB0.</summary>
    D0,

    /// <summary>DB1.</summary>
    D1,

    /// <summary>DB2.</summary>
    D2,

    /// <summary>DB3.</summary>
    D3,

    /// <summary>DB4, the lowest line of 4-bit wiring.</summary>
    D4,

    /// <summary>DB5.</summary>
    D5,

    /// <summary>DB6.</summary>
    D6,

    /// <summary>DB7, which also carries the busy flag.</summary>
    D7,

    /// <summary>RS, D/I, C/D or A0. On most controllers it is low for a command.</summary>
    RegisterSelect,

    /// <summary>R/W of a 6800-style bus: high to read.</summary>
    ReadWrite,

    /// <summary>E of a 6800-style bus.</summary>
    Enable,

    /// <summary>/WR of an 8080-style bus.</summary>
    Write,

    /// <summary>/RD of an 8080-style bus.</summary>
    Read,

    /// <summary>/RST.</summary>
    Reset,

    /// <summary>SCL, of SPI or I2C.</summary>
    Clock,

    /// <summary>SDA, of SPI or I2C.</summary>
    SerialData,

    /// <summary>CS1, /CE or /CSB.</summary>
    Select1,

    /// <summary>CS2.</summary>
    Select2,

    /// <summary>CS3.</summary>
    Select3,

    /// <summary>CS4. Up to eight lines follow <see cref="Select1"/>.</summary>
    Select4,

    /// <summary>The E line of the second chip, on a module whose chips have no select lines.</summary>
    Enable2 = Select1 + 8,
}
