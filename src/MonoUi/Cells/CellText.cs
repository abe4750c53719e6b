using System.Globalization;
using System.Text;
using MonoUi.Text.Unicode;

namespace MonoUi.Cells;

/// <summary>How text falls into cells: one for each grapheme, whatever the machine's locale. Nothing here allocates.</summary>
/// <remarks>
/// Combining accents join their letter, a control character is a space, and an invisible one such as a soft hyphen takes no cell.
/// A voiced kana takes two: the plain kana, and then its mark.
/// </remarks>
public static class CellText
{
    /// <summary>The columns that the text takes.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        var columns = 0;
        while (TakeCell(ref text, out _, out var voicing))
        {
            columns += voicing is null ? 1 : 2;
        }

        return columns;
    }

    /// <summary>How many chars of the text fit in these columns, without splitting a grapheme.</summary>
    public static int Fit(ReadOnlySpan<char> text, int columns)
    {
        var rest = text;
        for (var used = 0; ;)
        {
            var fitting = text.Length - rest.Length;
            if (!TakeCell(ref rest, out _, out var voicing))
            {
                return text.Length;
            }

            used += voicing is null ? 1 : 2;
            if (used > columns)
            {
                return fitting;
            }
        }
    }

    /// <summary>The next plainer character, for a panel that lacks this one: <c>ł</c> gives <c>l</c>.</summary>
    /// <remarks>Repeating this ends at an ASCII character that every ROM has, at worst <c>?</c>, which gives itself.</remarks>
    public static Rune Simplify(Rune character) =>
        Lookalikes.Find(character) ?? Accents.Decompose(character)?.Letter ?? new Rune('?');

    /// <summary>Takes the next grapheme off the front of the text, or gives false when none is left.</summary>
    /// <param name="text">The rest of the line.</param>
    /// <param name="character">What its cell shows.</param>
    /// <param name="voicing">For a voiced kana, the mark that takes a second cell.</param>
    internal static bool TakeCell(ref ReadOnlySpan<char> text, out Rune character, out Rune? voicing)
    {
        voicing = null;
        while (!text.IsEmpty)
        {
            var grapheme = text[..GraphemeLength(text)];
            text = text[grapheme.Length..];
            Rune.DecodeFromUtf16(grapheme, out character, out var baseLength);
            if (Rune.GetUnicodeCategory(character) is UnicodeCategory.Format or UnicodeCategory.NonSpacingMark)
            {
                continue;
            }

            foreach (var mark in grapheme[baseLength..].EnumerateRunes())
            {
                character = Accents.Compose(character, mark) ?? character;
                voicing ??= Kana.SpacingFormOf(mark);
            }

            if (Kana.Split(character) is var (plain, ownMark))
            {
                (character, voicing) = (plain, ownMark);
            }

            character = Rune.IsControl(character) || Rune.IsWhiteSpace(character) ? new Rune(' ') : character;
            return true;
        }

        character = default;
        return false;
    }

    private static int GraphemeLength(ReadOnlySpan<char> text) =>
        text.Length == 1 || (char.IsBetween(text[0], ' ', '~') && char.IsAscii(text[1]))
            ? 1
            : StringInfo.GetNextTextElementLength(text);
}
