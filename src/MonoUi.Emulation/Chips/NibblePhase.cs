using MonoUi.Controllers.Buses;

namespace MonoUi.Emulation.Chips;

/// <summary>The 4-bit mode of a parallel bus, in which a byte is two strobes on DB7 to DB4, the high nibble first.</summary>
internal sealed class NibblePhase(ViolationLog violations)
{
    private const byte HighNibble = 0xF0;

    private (Register Register, bool IsRead, byte Lines)? _first;

    /// <summary>Whether the next strobe begins a byte.</summary>
    public bool IsAtStart => _first is null;

    public void Restart() => _first = null;

    /// <summary>May leave a chip that is in 4-bit mode half-way through a write.</summary>
    public void Scramble(Random junk, bool hasFourBits) =>
        _first = hasFourBits && junk.Next(2) == 1 ? ((Register)junk.Next(2), false, (byte)junk.Next()) : null;

    /// <summary>The levels of the data lines while this byte is read.</summary>
    public byte LinesFor(int value) => (byte)(IsAtStart ? value & HighNibble : value << 4);

    /// <summary>Gives the byte that this strobe completes, if it does.</summary>
    public byte? Take(Register register, bool isRead, byte lines)
    {
        if (_first is not { } first)
        {
            _first = (register, isRead, lines);
            return null;
        }

        if ((first.Register, first.IsRead) != (register, isRead))
        {
            violations.Report("Nibble phase", "RS or R/W changed inside a byte", "the same levels for both nibbles");
        }

        _first = null;
        return (byte)((first.Lines & HighNibble) | (lines >> 4));
    }
}
