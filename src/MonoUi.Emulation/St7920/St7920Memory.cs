namespace MonoUi.Emulation.St7920;

/// <summary>The three RAMs of 16-bit words, and the address counter, which points into the one that was addressed last.</summary>
internal sealed class St7920Memory
{
    public const int LineWords = 16;

    private const int TextWords = 4 * LineWords;
    private const int GlyphWords = 4 * 16;
    private const int GraphicWords = 64 * LineWords;
    private const byte Space = 0x20;

    private readonly byte[] _text = new byte[2 * TextWords];
    private readonly byte[] _glyphs = new byte[2 * GlyphWords];
    private readonly byte[] _graphics = new byte[2 * GraphicWords];
    private byte[] _addressed;
    private int _word;

    public St7920Memory() => _addressed = _text;

    /// <summary>Whether the high byte of a word has passed, and the low one has not.</summary>
    public bool IsInsideWord { get; private set; }

    public bool PointsAtText => _addressed == _text;

    public bool PointsAtGraphics => _addressed == _graphics;

    /// <summary>The address counter as a status read gives it.</summary>
    public int Address => PointsAtGraphics ? _word % LineWords : _word;

    /// <summary>The byte at the address counter.</summary>
    public ref byte Current => ref _addressed[(2 * _word) + (IsInsideWord ? 1 : 0)];

    public void Scramble(Random junk)
    {
        byte[][] rams = [_text, _glyphs, _graphics];
        Array.ForEach(rams, junk.NextBytes);
        var ram = rams[junk.Next(rams.Length)];
        PointAt(ram, junk.Next(ram.Length / 2));
        IsInsideWord = junk.Next(2) == 1;
    }

    public void ClearText() => Array.Fill(_text, Space);

    public void PointAtText(int word) => PointAt(_text, word % TextWords);

    public void PointAtGlyphs(int word) => PointAt(_glyphs, word);

    public void PointAtGraphics(int row, int word) => PointAt(_graphics, ((row * LineWords) + (word % LineWords)) % GraphicWords);

    /// <summary>Passes one byte, and gives true when that ends a word.</summary>
    public bool PassByte(int direction)
    {
        IsInsideWord = !IsInsideWord;
        if (!IsInsideWord)
        {
            Step(direction);
        }

        return !IsInsideWord;
    }

    /// <summary>Moves by a word. In the graphic RAM the counter only counts up, and stays in its row.</summary>
    public void Step(int direction) => PointAt(_addressed, PointsAtGraphics
        ? _word - (_word % LineWords) + ((_word + 1) % LineWords)
        : (_word + direction + (_addressed.Length / 2)) % (_addressed.Length / 2));

    public int TextAt(int word) => WordOf(_text, word);

    public int GlyphRowAt(int glyph, int row) => WordOf(_glyphs, (glyph * 16) + row);

    public int GraphicsAt(int row, int word) => WordOf(_graphics, (row * LineWords) + word);

    private static int WordOf(byte[] ram, int word) => (ram[2 * word] << 8) | ram[(2 * word) + 1];

    private void PointAt(byte[] ram, int word) => (_addressed, _word, IsInsideWord) = (ram, word, false);
}
