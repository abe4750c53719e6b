using System.Text;
using MonoUi.Cells;

namespace MonoUi.Controllers.Characters;

/// <summary>Which code of a character ROM shows which Unicode character.</summary>
internal sealed class RomMap
{
    // Each word holds characters that look alike in a cell, so that the ROM's one serves for all.
    private const string Twins =
        "AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ\u212A MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ aа cс eе iі jј oоο pр sѕ xх yу "
        + "ËЁ ëё ÏЇ ïї ΓГ ΠП ΦФ βß μµ Ω\u2126 Å\u212B Σ∑ ·･・∙⋅ °ﾟ˚ -‐‑−– ▶► ◀◄";

    private readonly Dictionary<int, byte> _codes = [];

    /// <summary>Gathers runs of characters with consecutive codes. U+FFFD stands for a code that is not used.</summary>
    public RomMap(params (int FirstCode, string Characters)[] runs)
    {
        foreach (var (firstCode, characters) in runs)
        {
            for (var index = 0; index < characters.Length; index++)
            {
                _codes[characters[index]] = (byte)(firstCode + index);
            }
        }

        _codes.Remove(Rune.ReplacementChar.Value);
        foreach (var twins in Twins.Split(' '))
        {
            if (twins.FirstOrDefault(twin => _codes.ContainsKey(twin)) is not '\0' and var held)
            {
                Array.ForEach([.. twins], twin => _codes.TryAdd(twin, _codes[held]));
            }
        }

        // In a cell, a katakana and its half-width form are the same character.
        foreach (var kana in Range('、', 'ー'))
        {
            if (CellText.Simplify(new Rune(kana)) is { Value: >= '｡' and <= 'ﾟ' } halfWidth
                && TryGetCode(halfWidth, out var code))
            {
                _codes.TryAdd(kana, code);
            }
        }
    }

    /// <summary>Whether the letters stand on the cell's bottom row, not on the one above it.</summary>
    public bool SitsLow { get; init; }

    public byte Blank => _codes[' '];

    /// <summary>Every character from the first to the last.</summary>
    public static string Range(char first, char last) =>
        new([.. Enumerable.Range(first, last - first + 1).Select(code => (char)code)]);

    public bool TryGetCode(Rune character, out byte code) => _codes.TryGetValue(character.Value, out code);
}
