using MonoUi.Text;
using MonoUi.Values;

namespace MonoUi.Painting;

/// <summary>Shortens a line without cutting its numbers.</summary>
/// <remarks>
/// <para>1. The words are cut, all stretches of them to one width, until none is left.</para>
/// <para>2. The units go.</para>
/// <para>3. The last numbers give way to one <c>###</c>.</para>
/// <para>"Inside 21.5°C out 9.0°C" becomes "In… 21.5°C out 9.0°C", "21.5°C 9.0°C", "21.5 9.0", and at last "###".</para>
/// </remarks>
internal readonly ref struct NumberFitter
{
    /// <summary>The most numbers that are kept. The line is taken to end before the next.</summary>
    public const int MostNumbers = 16;

    /// <summary>More characters than any panel has room for.</summary>
    public const int LongestLine = 512;

    private const int LongestUnitWord = 4;
    private const int LongestUnitSign = 7;
    private const string Prefixes = "<>≤≥~≈±$€£¥";

    private readonly ReadOnlySpan<char> _text;
    private readonly ReadOnlySpan<Number> _numbers;
    private readonly Typeface _face;

    /// <summary>Finds the numbers to keep: those of values, one that starts the line, and one that the cut splits.</summary>
    /// <param name="line">The text.</param>
    /// <param name="face">Measures it.</param>
    /// <param name="cut">Where a plain cut would fall.</param>
    /// <param name="numbers">Scratch space for <see cref="MostNumbers"/>.</param>
    public NumberFitter(MarkedText line, Typeface face, int cut, Span<Number> numbers)
    {
        _text = line.Text;
        _face = face;
        var count = 0;
        for (var index = 0; index < _text.Length; index++)
        {
            if (!line.IsValue(index) && !NumberRuns.IsPart(_text, index))
            {
                continue;
            }

            var (start, end) = line.NumberAt(index);
            var isValue = line.Part(_text[start..end]).HasValues;

            // Digits that follow a letter, as in ESP32, are a part of a name.
            var isSplit = start < cut && cut < end && (start == 0 || !HasCase(_text[start - 1]));
            if ((isValue || isSplit || start == 0) && count == numbers.Length)
            {
                _text = _text[..start];
            }
            else if (isValue || isSplit || start == 0)
            {
                var free = count == 0 ? 0 : numbers[count - 1].UnitEnd;
                numbers[count] = new Number(start - PrefixLength(_text[free..start]), end, UnitEnd(line, end));
                IsHarmed |= cut < (isValue ? numbers[count].UnitEnd : end);
                count++;
            }

            index = end - 1;
        }

        _numbers = numbers[..count];
    }

    /// <summary>Whether the plain cut would split a number, or lose a value's number or unit.</summary>
    public bool IsHarmed { get; }

    /// <summary>The room that the numbers take once all words have gone.</summary>
    public static int LeastWidth(MarkedText line, Typeface face, bool withUnits)
    {
        var fitter = new NumberFitter(line, face, cut: 0, stackalloc Number[MostNumbers]);
        var form = new Form(WordRoom: 0, withUnits, fitter._numbers.Length, Ellipsis: "");
        return face.Measure(fitter.Compose(form, stackalloc char[LongestLine]));
    }

    /// <summary>The fullest form of the line that fits.</summary>
    public ReadOnlySpan<char> Fit(int width, string ellipsis, Span<char> buffer)
    {
        var form = new Form(WordRoom: 0, HasUnits: true, _numbers.Length, ellipsis);
        if (Fits(form, width, buffer))
        {
            for (var tooMuch = width + 1; form.WordRoom + 1 < tooMuch;)
            {
                var tried = form with { WordRoom = (form.WordRoom + tooMuch) / 2 };
                (form, tooMuch) = Fits(tried, width, buffer) ? (tried, tooMuch) : (form, tried.WordRoom);
            }

            return Compose(form, buffer);
        }

        form = form with { HasUnits = false };
        while (form.Count > 0 && !Fits(form, width, buffer))
        {
            form = form with { Count = form.Count - 1 };
        }

        return form.Count > 0 ? Compose(form, buffer) : _face.NoRoomMark(width);
    }

    private static bool HasCase(char character) => char.IsUpper(character) || char.IsLower(character);

    private static int PrefixLength(ReadOnlySpan<char> before) =>
        before is [.., '0', 'x'] ? 2 : before is [.., var sign] && Prefixes.Contains(sign) ? 1 : 0;

    // A unit is the short word or the sign that follows a number, with or without a space.
    private static int UnitEnd(MarkedText line, int numberEnd)
    {
        var text = line.Text;
        var start = numberEnd < text.Length && char.IsWhiteSpace(text[numberEnd]) ? numberEnd + 1 : numberEnd;
        var (end, isWord) = (start, start > numberEnd);
        for (; end < text.Length && !char.IsWhiteSpace(text[end]) && !line.IsValue(end) && !NumberRuns.IsPart(text, end); end++)
        {
            isWord &= char.IsLetter(text[end]);
        }

        var isLabel = start > numberEnd && end < text.Length && !char.IsWhiteSpace(text[end]);
        return end > start && !isLabel && end - start <= (isWord ? LongestUnitWord : LongestUnitSign) ? end : numberEnd;
    }

    private bool Fits(Form form, int width, Span<char> buffer) =>
        Compose(form, buffer) is var line && line.Length < buffer.Length && _face.Measure(line) <= width;

    private ReadOnlySpan<char> Compose(Form form, Span<char> buffer)
    {
        var (length, from) = (0, 0);
        foreach (var number in _numbers[..form.Count])
        {
            var words = _text[from..number.Start];
            var afterLast = length;
            length = AppendWords(words, form, buffer, length, isLast: false);
            length = Append(length == afterLast && length > 0 && !(words.IsEmpty && form.HasUnits) ? " " : "", buffer, length);
            length = Append(_text[number.Start..(form.HasUnits ? number.UnitEnd : number.End)], buffer, length);
            from = number.UnitEnd;
        }

        length = form.Count < _numbers.Length
            ? Append($" {NumberFormatter.NoRoom}", buffer, length)
            : AppendWords(_text[from..], form, buffer, length, isLast: true);
        return buffer[..length];
    }

    // A space follows an ellipsis, which a character panel may show as a point.
    private int AppendWords(ReadOnlySpan<char> stretch, Form form, Span<char> buffer, int length, bool isLast)
    {
        var words = stretch.Trim(' ');
        var isWhole = form.WordRoom > 0 && _face.Fit(words, form.WordRoom) == words.Length;
        var room = form.WordRoom - _face.Measure(form.Ellipsis);
        var kept = isWhole ? words : words[.._face.FitWholeNumbers(words, room)].TrimEnd(' ');
        if (kept.IsEmpty)
        {
            return length;
        }

        length = Append(length > 0 && stretch[0] == ' ' ? " " : "", buffer, length);
        length = Append(isWhole ? "" : form.Ellipsis, buffer, Append(kept, buffer, length));
        return Append(!isLast && (!isWhole || stretch[^1] == ' ') ? " " : "", buffer, length);
    }

    private static int Append(ReadOnlySpan<char> text, Span<char> buffer, int length) =>
        text.TryCopyTo(buffer[length..]) ? length + text.Length : buffer.Length;

    /// <summary>Where a number and its unit lie in the line.</summary>
    public readonly record struct Number(int Start, int End, int UnitEnd);

    /// <summary>How much of the line shows: the room for each stretch of words, the units, and how many of the numbers.</summary>
    private readonly record struct Form(int WordRoom, bool HasUnits, int Count, string Ellipsis);
}
