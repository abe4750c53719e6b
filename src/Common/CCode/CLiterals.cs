using System.Globalization;

namespace MonoUi.Common.CCode;

/// <summary>Numbers and strings as C writes them.</summary>
internal static class CLiterals
{
    private const string Escapes = "abtnvfr";

    public static bool IsInWord(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    /// <summary>A number such as 60, 0x3C, 0b111100 or Arduino's B111100; else null.</summary>
    public static int? Number(ReadOnlySpan<char> word)
    {
        var (style, prefix) = word switch
        {
            ['0', 'x' or 'X', ..] => (NumberStyles.AllowHexSpecifier, 2),
            ['0', 'b' or 'B', ..] => (NumberStyles.AllowBinarySpecifier, 2),
            ['B', ..] => (NumberStyles.AllowBinarySpecifier, 1),
            _ => (NumberStyles.None, 0),
        };
        return int.TryParse(word[prefix..].TrimEnd("uUlL"), style, CultureInfo.InvariantCulture, out var value) && value >= 0
            ? value
            : null;
    }

    /// <summary>The length of the string or character literal that starts the text, or 0 if its line ends first.</summary>
    public static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var at = 1; at < text.Length && text[at] != '\n'; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == text[0])
            {
                return at + 1;
            }
        }

        return 0;
    }

    /// <summary>Adds the characters of a literal, which is given without its quotation marks.</summary>
    public static void Unescape(ReadOnlySpan<char> text, List<int> values)
    {
        while (!text.IsEmpty)
        {
            var (value, length) = text switch
            {
                ['\\', 'x', ..] => Digits(text, start: 2, most: 2, radix: 16),
                ['\\', >= '0' and <= '7', ..] => Digits(text, start: 1, most: 3, radix: 8),
                ['\\', var letter, ..] =>
                    (Escapes.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? '\a' + index : letter, 2),
                _ => (text[0], 1),
            };
            values.Add(value);
            text = text[length..];
        }
    }

    private static (int Value, int Length) Digits(ReadOnlySpan<char> text, int start, int most, int radix)
    {
        var (value, end) = (0, start);
        for (; end < Math.Min(text.Length, start + most) && char.IsAsciiHexDigit(text[end]); end++)
        {
            var digit = text[end] <= '9' ? text[end] - '0' : char.ToUpperInvariant(text[end]) - 'A' + 10;
            if (digit >= radix)
            {
                break;
            }

            value = (value * radix) + digit;
        }

        return (value, end);
    }
}
