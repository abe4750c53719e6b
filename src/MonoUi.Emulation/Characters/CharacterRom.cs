using System.Text.RegularExpressions;
using MonoUi.Text;

namespace MonoUi.Emulation.Characters;

/// <summary>A chip's character ROM: the dots of each code, from <c>fonts/rom</c>, and the text that they stand for.</summary>
internal sealed partial class CharacterRom
{
    private const int Codes = 256;
    private const int TallestCell = 11;
    private const int FirstCodePoint = 0xE000;
    private const string LatinTwins = "ABCEHKMOPTXaceopxy";
    private const string CyrillicTwins = "АВСЕНКМОРТХасеорху";

    private readonly Lazy<byte[]> _rows;
    private readonly string _text;

    /// <param name="name">The file of its dots.</param>
    /// <param name="text">A character for each code.</param>
    /// <param name="ascii">The ROM that has the dots of the ASCII codes which the file leaves out.</param>
    private CharacterRom(string name, string text, CharacterRom? ascii = null) =>
        (_rows, _text) = (new(() => LoadRows(name, ascii)), text);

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

    /// <summary>A shade stands for each sign that has no character, such as a piece of a fraction.</summary>
    public static CharacterRom Cyrillic { get; } = new(
        "hd44780-cyrillic",
        Blanks(0x20) + Run(' ', '[') + "¢" + Run(']', 'z') + "⑩⑫⑮↵░" + Blanks(0x20) + "БГЁЖЗИЙЛПУФЧШЪЫЭ" + "ЮЯбвгёжзийклмнпт"
        + "чшъыьэюя«»„”№¿ƒ£" + "░░░░░×░ⅠⅡ↑↓⇤⇥↹░·" + "ДЦЩдфцщ´¨˜éçĳ⍾◌○" + "¼⅓½¾░░░░░░░░░§¶█",
        ascii: A00);

    public static CharacterRom T6963C { get; } = new("t6963c-0101", Run(' ', '~') + " ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ");

    /// <summary>Whether the letters stand on the cell's bottom row, not on the one above it.</summary>
    public bool SitsLow { get; private init; }

    /// <summary>One row of a glyph, with bit 4 the leftmost dot.</summary>
    public int RowOf(byte code, int row) => _rows.Value[(code * TallestCell) + row];

    public string TextOf(byte code) => _text.Substring(code, 1);

    /// <summary>Spells a row as it was meant. In a Russian word on the Cyrillic ROM, a Latin P is the letter Er.</summary>
    public string Spell(string row) => this == Cyrillic ? RussianWord().Replace(row, word => ToCyrillic(word.Value)) : row;

    [GeneratedRegex(@"\p{L}*\p{IsCyrillic}\p{L}*")]
    private static partial Regex RussianWord();

    private static string ToCyrillic(string word) =>
        string.Concat(word.Select(letter => LatinTwins.IndexOf(letter) is >= 0 and var twin ? CyrillicTwins[twin] : letter));

    private static byte[] LoadRows(string name, CharacterRom? ascii)
    {
        using var art = typeof(CharacterRom).Assembly.GetManifestResourceStream($"rom/{name}.txt")!;
        var rows = new byte[Codes * TallestCell];
        ascii?._rows.Value.AsSpan(0, 0x80 * TallestCell).CopyTo(rows);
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
