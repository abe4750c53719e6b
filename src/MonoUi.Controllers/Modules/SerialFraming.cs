using MonoUi.Controllers.Buses;

namespace MonoUi.Controllers.Modules;

/// <summary>How a serial bus with no A0 line tells commands from data: by a header byte at the start of each transfer.</summary>
/// <param name="CommandHeader">The byte before a run of commands.</param>
/// <param name="DataHeader">The byte before a run of data.</param>
/// <example><code>var framing = new SerialFraming(0xF8, 0xFA) { SplitsNibbles = true };</code></example>
public sealed record SerialFraming(byte CommandHeader, byte DataHeader)
{
    /// <summary>The control byte of most display controllers on I2C: 00 before commands, 40 before data.</summary>
    public static SerialFraming ControlByte { get; } = new(0x00, 0x40);

    /// <summary>Whether a value travels as two bytes, high nibble first, each nibble in the high half of its byte.</summary>
    public bool SplitsNibbles { get; init; }

    /// <summary>The bytes on the wire for each value after the header.</summary>
    public int BytesPerValue => SplitsNibbles ? 2 : 1;

    /// <summary>The byte that starts a transfer to a register.</summary>
    public byte HeaderOf(Register register) => register == Register.Command ? CommandHeader : DataHeader;

    /// <summary>Writes <see cref="BytesPerValue"/> bytes to <paramref name="wire"/> for each value.</summary>
    public void Encode(ReadOnlySpan<byte> values, Span<byte> wire)
    {
        if (!SplitsNibbles)
        {
            values.CopyTo(wire);
            return;
        }

        for (var index = 0; index < values.Length; index++)
        {
            (wire[2 * index], wire[(2 * index) + 1]) = ((byte)(values[index] & 0xF0), (byte)(values[index] << 4));
        }
    }
}
