using MonoUi.Text;

namespace MonoUi.Emulation.Characters;

/// <summary>A chip's character ROM: the dots of each code, from <c>fonts/rom</c>, and the text that they stand for.</summary>
internal sealed class CharacterRom
{
    private const int Codes = 256;
    private const int TallestCell = 11;
    private const int FirstCodePoint = 0xE000;

    private readonly Lazy<byte[]> _rows;
    private readonly string _text;

    private CharacterRom(string name, string text) => (_rows, _text) = (new(() => LoadRows(name)), text);

    public static CharacterRom A00 { get; } = new(
        "hd44780-a00",
        Blanks(0x20) + Run(' ', '[') + "¥" + Run(']', '}') + "→←" + Blanks(0x21)
        + Run('\uFF61', '\uFF9E').Replace('\uFF65', '·') + "°" + "αäβεμσρg√¹jˣ¢Ⱡñö" + "pqθ∞ΩüΣπxy千万円÷ █");

    public static CharacterRom A02 { get; } = new(
        "hd44780-a02",
        Blanks(0x10) + "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼" + Run(' ', '~') + "⌂" + "БДЖЗИЙЛПУЦЧШЩЪЫЭ" + "α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩"
        + "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘" + "°±²³₧µ¶·ω¹º»¼½¾¿" + Run('À', 'ÿ'))
    {
        SitsLow = true,
    };

    public static CharacterRom T6963C { get; } = new("t6963c-0101", Run(' ', '~') + " ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ");

    /// <summary>Whether the letters stand on the cell's bottom row, not on the one above it.</summary>
    public bool SitsLow { get; private init; }

    /// <summary>One row of a glyph, with bit 4 the leftmost dot.</summary>
    public int RowOf(byte code, int row) => _rows.Value[(code * TallestCell) + row];

    public string TextOf(byte code) => _text.Substring(code, 1);

    private static byte[] LoadRows(string name)
    {
        using var art = typeof(CharacterRom).Assembly.GetManifestResourceStream($"rom/{name}.txt")!;
        var rows = new byte[Codes * TallestCell];
        foreach (var glyph in BitmapFont.Load(art).Glyphs)
        {
            for (var row = 0; row < glyph.Bitmap.Height; row++)
            {
                rows[((glyph.Character.Value - FirstCodePoint) * TallestCell) + row] = ShapeReader.RowOf(glyph.Bitmap, row);
            }
        }

        return rows;
    }

    private static string Blanks(int count) => new(' ', count);

    private static string Run(char first, char last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));
}
