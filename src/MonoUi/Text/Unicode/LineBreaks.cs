namespace MonoUi.Text.Unicode;

/// <summary>Where a line may end, after the rules of UAX #14 that short texts need.</summary>
internal static class LineBreaks
{
    private const string NeverFirst = "!%),.:;?]}°’”…‥‰℃℉、。々〉》」』】〕〗〜〞・ーゝゞヽヾ゛゜！％），．：；？］｝～｡｣､･ｰ"
        + "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶｧｨｩｪｫｬｭｮｯ\u00A0\u202F\u2060";

    private const string NeverLast = "([{$£¥‘“〈《「『【〔〖〝（［｛＄￡￥｢\u00A0\u202F\u2060";

    /// <summary>Whether a line may end before the index: at a space, after a hyphen in a word, or beside an ideograph.</summary>
    public static bool IsAllowed(ReadOnlySpan<char> line, int index)
    {
        var (before, after) = (line[index - 1], line[index]);
        if (after == ' ' || (line[..index] is [.., var letter, '-'] && char.IsLetter(letter) && char.IsLetter(after)))
        {
            return true;
        }

        return (IsIdeographic(char.IsLowSurrogate(before) && index > 1 ? line[index - 2] : before) || IsIdeographic(after))
            && !NeverLast.Contains(before) && !NeverFirst.Contains(after) && !(char.IsDigit(before) && char.IsDigit(after))
            && Clusters.StartOf(line, index) == index;
    }

    // Han, kana, their punctuation, full- and half-width forms, and the first halves of the Han planes' surrogate pairs.
    // Korean is left out, as it puts spaces between its words.
    private static bool IsIdeographic(char character) => character
        is (>= '\u2E80' and <= '\u312F') or (>= '\u31C0' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF')
        or (>= '\uFF01' and <= '\uFF9F') or (>= '\uD840' and <= '\uD8BF');
}
