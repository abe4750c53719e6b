using System.Text.RegularExpressions;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>Walks the readings in a line of a serial log, such as <c>12:00:01 -> Temp: 21.5 C, rh=40</c>.</summary>
internal ref partial struct LabelledLine
{
    private const string Blanks = " \t\"'";
    private const string Filler = " \t,;|.->[]\"'&{}";

    private ReadOnlySpan<char> _rest;

    public LabelledLine(ReadOnlySpan<char> line)
    {
        _rest = line.TrimStart(" \t[\"");
        var length = _rest is not [>= '0' and <= '9', ..] ? 0
            : TimeLength(_rest) is > 0 and var time ? time
            : LengthOf(Uptime(), _rest);
        Time = _rest[..length];
        _rest = _rest[length..];
    }

    /// <summary>The time or the number that starts the line, or nothing.</summary>
    public ReadOnlySpan<char> Time { get; }

    /// <summary>A label without a value, such as "Tank 2" in <c>Tank 2: level=5</c>. It holds to the line's end.</summary>
    public ReadOnlySpan<char> Group { get; private set; }

    public ReadOnlySpan<char> Name { get; private set; }

    public ReadOnlySpan<char> Value { get; private set; }

    public ReadOnlySpan<char> Unit { get; private set; }

    public bool IsNumber { get; private set; }

    /// <summary>Whether the line has a number in a cell of its own, as a row of a table has.</summary>
    public static bool HasBareCell(ReadOnlySpan<char> line) => BareCell().IsMatch(new LabelledLine(line)._rest);

    public bool MoveNext()
    {
        while (_rest.IndexOfAny(':', '=') is >= 0 and var mark)
        {
            var name = _rest[..mark].TrimEnd(Blanks);
            name = name[(Math.Max(name.LastIndexOfAny(";|\t"), name.LastIndexOf("  ")) + 1)..].TrimStart(Filler);
            var isClock = mark > 0 && char.IsAsciiDigit(_rest[mark - 1]) && _rest[mark..] is [':', >= '0' and <= '9', ..]
                && name[(name.LastIndexOfAny(' ', ',') + 1)..] is [>= '0' and <= '9', ..];
            _rest = _rest[(mark + 1)..].TrimStart(" \t\"'=");
            if (isClock || name.IsEmpty)
            {
                continue;
            }

            Name = name;
            if (ReadValue())
            {
                return true;
            }

            Group = name;
        }

        return false;
    }

    private static int LengthOf(Regex pattern, ReadOnlySpan<char> text)
    {
        var matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    private static int TimeLength(ReadOnlySpan<char> text) =>
        LengthOf(Moment(), text) is > 0 and var length && TimeText.TryParse(text[..length], out _) ? length : 0;

    [GeneratedRegex(@"^(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?![\d.])|\d+:\d\d(?=[\s:,\]]|$))(?:[ T,]{1,2}\d\d?:\d\d)?"
        + @"(?::\d\d(?:[.,:]\d+)?)?(?: ?[AP]M\b|Z|[-+]\d\d:?\d\d)?")]
    private static partial Regex Moment();

    [GeneratedRegex(@"^\d+(?:\.\d+)?(?=[\]:]?\s+\W*[^\W\d]\w*.*[:=])")]
    private static partial Regex Uptime();

    [GeneratedRegex(@"^[-+]?(?>\d+(?:[.,]\d+)?|\.\d+)(?>(?:[eE][-+]?\d+)?)(?![.,]?\d|x[\dA-Fa-f])")]
    private static partial Regex Number();

    // A word that starts a name, as "Air" does in "Shed: Air temp=5", is no value.
    [GeneratedRegex(@"^(?>[^\s,;|:=""']+)(?!\s*[:=]|\s[(\[])")]
    private static partial Regex Word();

    [GeneratedRegex(@"^ ?(?>[^\s,;|:=""'\d.-][^\s,;|:=""']*)(?!\s*[:=])")]
    private static partial Regex NextWord();

    // A number between separators, unless it is the fraction of a labelled one with a decimal comma.
    [GeneratedRegex(@"(?:^|[;\t]|(?<![:=]\s?[-+]?\d{1,9}),|,\s)[\s""]{0,9}[-+]?\d[\d.]*[\s""]*(?:[,;\t]|$)")]
    private static partial Regex BareCell();

    private bool ReadValue()
    {
        var number = LengthOf(Number(), _rest);
        var time = number == 0 || _rest[number..] is ['-' or '/' or ':', ..] ? TimeLength(_rest) : 0;
        number = time > 0 ? 0 : number;
        var length = time + number > 0 ? time + number : LengthOf(Word(), _rest);
        IsNumber = number > 0;
        Value = _rest[..length];
        _rest = _rest[length..];

        // In "21 C Air speed: 3", only knowing the unit tells where the next name starts.
        var word = _rest[..(IsNumber && _rest is not ([] or [',', ..]) ? LengthOf(NextWord(), _rest) : 0)];
        var isUnit = word is [not ' ', ..] || _rest[word.Length..] is [] or [',' or ';' or '|' or '\t', ..] or [' ', ' ', ..]
            || Units.IsKnown(word.Trim());
        Unit = isUnit ? word.Trim() : default;
        _rest = _rest[(isUnit ? word.Length : 0)..];
        return length > 0;
    }
}
