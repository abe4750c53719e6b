namespace MonoUi.Imaging.Fonts.Woff2;

/// <summary>Reads the numbers of a WOFF2 file. Reading past the end throws, which marks the file as damaged.</summary>
internal sealed class BigEndianReader(ReadOnlyMemory<byte> bytes)
{
    public ReadOnlyMemory<byte> Rest { get; private set; } = bytes;

    public ReadOnlyMemory<byte> Take(int count)
    {
        var taken = Rest[..count];
        Rest = Rest[count..];
        return taken;
    }

    /// <summary>An unsigned number of this many bytes.</summary>
    public int Number(int length)
    {
        var number = 0;
        foreach (var digit in Take(length).Span)
        {
            number = (number << 8) | digit;
        }

        return number;
    }

    /// <summary>A UIntBase128: seven bits a byte, for as long as the top bit is set.</summary>
    public int Base128()
    {
        for (var number = 0; ;)
        {
            var digit = Number(1);
            number = checked((number * 128) + (digit & 0x7F));
            if (digit < 0x80)
            {
                return number;
            }
        }
    }

    /// <summary>A 255UInt16: one byte for a small number, and two or three for a larger one.</summary>
    public int Compact() => Number(1) switch
    {
        253 => Number(2),
        254 => Number(1) + 506,
        255 => Number(1) + 253,
        var small => small,
    };
}
