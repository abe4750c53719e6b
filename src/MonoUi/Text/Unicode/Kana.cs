using System.Text;

namespace MonoUi.Text.Unicode;

/// <summary>Small faces and character ROMs write a voiced kana as two glyphs: the plain kana, and then a mark.</summary>
internal static class Kana
{
    private const int FirstVoiced = 'が';
    private const int LastVoiced = 'ヺ';

    /// <summary>The plain kana and the half-width mark of a voiced one; null for any other character.</summary>
    public static (Rune Plain, Rune Mark)? Split(Rune character) =>
        character.Value is >= FirstVoiced and <= LastVoiced
        && Accents.Decompose(character) is var (plain, combining) && SpacingFormOf(combining) is { } mark
            ? (plain, mark)
            : null;

    /// <summary>The half-width form of a voicing mark; null for any other character.</summary>
    public static Rune? SpacingFormOf(Rune mark) => mark.Value switch
    {
        0x3099 or 0xFF9E => new Rune(0xFF9E),
        0x309A or 0xFF9F => new Rune(0xFF9F),
        _ => null,
    };
}
