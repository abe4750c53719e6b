using MonoUi.Controllers.Buses;

namespace MonoUi.Emulation.Chips;

/// <summary>The part of a chip that finds commands and data in the bits of a serial bus that has no A0 line.</summary>
public abstract class SerialDecoder
{
    /// <summary>Starts afresh: an I2C transfer begins, or the chip is deselected.</summary>
    protected internal abstract void Restart();

    /// <summary>Takes the next bit of the payload, and gives the value that it completes, if any.</summary>
    protected internal abstract (Register Register, byte Value)? Take(bool bit);

    /// <summary>Takes a rising clock edge that came while the chip was deselected. Most chips ignore it.</summary>
    internal virtual void TakeWhileDeselected()
    {
    }
}
