using System.Globalization;

namespace MonoUi.Screens.Data.Spellings;

/// <summary>A number as any locale writes it: <c>-1,234.5</c>, <c>1 234,5 €</c>, <c>(12)</c>, <c>3.3e-2 V</c>.</summary>
internal readonly ref struct NumberText
{
    private const int LongestNumber = 96;
    private const int LongestUnit = 8;
    private const int GroupDigits = 3;
    private const char FullWidthOffset = (char)('０' - '0');

    /// <summary>The number; when <see cref="IsAmbiguous"/>, with its mark read as a decimal mark.</summary>
    public double Value { get; private init; }

    /// <summary>The decimal mark that the text proves or, when it is ambiguous, contains. Zero when it has no mark.</summary>
    public char Mark { get; private init; }

    /// <summary>Whether the mark could as well group thousands, as in 1,234.</summary>
    public bool IsAmbiguous { get; private init; }

    /// <summary>What follows the number, such as "%" or "mV".</summary>
    public ReadOnlySpan<char> Unit { get; private init; }

    public static bool TryParse(ReadOnlySpan<char> cell, char? decimalMark, out NumberText number) =>
        (decimalMark != ',' && TryParsePlain(cell, decimalMark, out number)) || TryParseAny(cell, decimalMark, out number);

    public static char Narrow(char letter) => letter is >= '！' and <= '～' ? (char)(letter - FullWidthOffset) : letter;

    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    // The commonest spelling, at several times the speed. Up to 15 digits and their power of ten are exact, so this rounds alike.
    private static bool TryParsePlain(ReadOnlySpan<char> cell, char? decimalMark, out NumberText number)
    {
        const int ExactDigits = 15;
        number = default;
        var body = cell is ['-', .. var rest] ? rest : cell;
        var (digits, scale, point) = (0L, 1L, -1);
        for (var index = 0; index < body.Length; index++)
        {
            if (char.IsAsciiDigit(body[index]) && index < ExactDigits)
            {
                (digits, scale) = ((10 * digits) + (body[index] - '0'), point < 0 ? 1 : 10 * scale);
            }
            else if (body[index] == '.' && point < 0 && index > 0)
            {
                point = index;
            }
            else
            {
                return false;
            }
        }

        var (mark, ambiguous) = decimalMark is { } given ? (given, false) : point < 0 ? default : FindMark(body);
        var size = (double)digits / scale;
        number = new NumberText { Value = body.Length < cell.Length ? -size : size, Mark = mark, IsAmbiguous = ambiguous };
        return !body.IsEmpty;
    }

    private static bool TryParseAny(ReadOnlySpan<char> cell, char? decimalMark, out NumberText number)
    {
        number = default;
        var negative = TrimSign(ref cell);
        var length = BodyLength(cell);
        if (length is 0 or > LongestNumber)
        {
            return false;
        }

        var unit = cell[length..];
        var exponent = unit[..ExponentLength(unit)];
        unit = unit[exponent.Length..].TrimStart();
        Span<char> plain = stackalloc char[length + exponent.Length];
        for (var index = 0; index < length; index++)
        {
            plain[index] = Narrow(cell[index]);
        }

        var (mark, ambiguous) = decimalMark is { } given ? (given, false) : FindMark(plain[..length]);
        ambiguous &= exponent.IsEmpty;
        if (!IsUnit(unit) || !TryUngroup(plain, mark, ref length))
        {
            return false;
        }

        exponent.CopyTo(plain[length..]);
        plain = plain[..(length + exponent.Length)];
        if (!double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            return false;
        }

        number = new NumberText { Value = negative ? -value : value, Mark = mark, IsAmbiguous = ambiguous, Unit = unit };
        return true;
    }

    private static bool IsMinus(char letter) => letter is '-' or '−' or '–' or '－';

    private static bool IsCurrency(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    private static bool TrimSign(ref ReadOnlySpan<char> cell)
    {
        var signs = 0;
        while (cell is [var first, ..] && (IsMinus(first) || first is '+' or ' ' || IsCurrency(first)))
        {
            signs += IsMinus(first) ? 1 : 0;
            cell = cell[1..];
        }

        if (cell is ['(', .. var inner, ')'])
        {
            cell = inner is [var symbol, ..] && IsCurrency(symbol) ? inner[1..] : inner;
            signs++;
        }
        else if (cell is [.. var before, var last] && IsMinus(last))
        {
            cell = before;
            signs++;
        }

        cell = signs > 1 ? default : cell;
        return signs == 1;
    }

    private static int BodyLength(ReadOnlySpan<char> cell)
    {
        var length = 0;
        for (var index = 0; index < cell.Length; index++)
        {
            var letter = Narrow(cell[index]);
            if (letter is >= '0' and <= '9' || (letter == '.' && index == length && index > 0))
            {
                length = index + 1;
            }
            else if (letter is not ('.' or ',' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’'))
            {
                break;
            }
        }

        return length;
    }

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        if (text is not ['e' or 'E', _, ..])
        {
            return 0;
        }

        var start = text[1] is '+' or '-' ? 2 : 1;
        var digits = text[start..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length - start;
        return digits is > 0 and <= 4 ? start + digits : 0;
    }

    public static bool IsUnit(ReadOnlySpan<char> unit)
    {
        foreach (var letter in unit)
        {
            if (!char.IsLetter(letter) && !IsCurrency(letter) && !"%‰°℃℉/²³".Contains(letter, StringComparison.Ordinal))
            {
                return false;
            }
        }

        return unit.Length <= LongestUnit;
    }

    private static (char Mark, bool IsAmbiguous) FindMark(ReadOnlySpan<char> body)
    {
        var last = body.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return default;
        }

        var whole = body[..last];
        if (whole.Contains(body[last]))
        {
            return (OtherMark(body[last]), false);
        }

        var couldGroup = body.Length - last - 1 == GroupDigits && whole is [not '0', ..] && whole.Length <= GroupDigits;
        return (body[last], couldGroup && !whole.ContainsAnyExceptInRange('0', '9'));
    }

    // Leaves digits and a point. Groups are of three digits, or of two before the last as in India.
    private static bool TryUngroup(Span<char> text, char mark, ref int length)
    {
        var (kept, run, groups, inFraction) = (0, 0, 0, false);
        foreach (var letter in text[..length])
        {
            if (letter is >= '0' and <= '9')
            {
                text[kept++] = letter;
                run++;
            }
            else if (letter == mark && !inFraction && (groups == 0 || run == GroupDigits))
            {
                text[kept++] = '.';
                inFraction = true;
            }
            else if (inFraction || letter == mark || run > GroupDigits || run < (groups++ == 0 ? 1 : 2) || text[0] == '0')
            {
                return false;
            }
            else
            {
                run = 0;
            }
        }

        length = kept;
        return inFraction || groups == 0 || run == GroupDigits;
    }
}
