using MonoUi.Text;

namespace MonoUi.Values;

/// <summary>Notes where numbers are written in the text that this thread formats for a <see cref="TextSnapshot"/>.</summary>
/// <remarks>That text may pass through a user's own code, which knows only spans of characters.</remarks>
internal static class NumberMarks
{
    [ThreadStatic]
    private static (char[]? Text, bool[]? Marks) Draft;

    /// <summary>Runs the formatter, and sets a mark for each character of a value's number.</summary>
    public static bool TryFormat(TextSnapshot.Formatter format, char[] text, bool[] marks, out int length)
    {
        var outer = Draft;
        Array.Clear(marks);
        Draft = (text, marks);
        try
        {
            return format(text, out length);
        }
        finally
        {
            Draft = outer;
        }
    }

    /// <summary>Marks a number up to its last digit. What its format puts after that counts as its unit.</summary>
    public static void MarkNumber(ReadOnlySpan<char> written)
    {
        var end = written.Length;
        while (end > 0 && !char.IsAsciiDigit(written[end - 1]) && written[end - 1] is not (')' or '-'))
        {
            end--;
        }

        MarksOf(IsHexadecimal(written) ? written : written[..end]).Fill(true);
    }

    /// <summary>Marks the numbers among the words of a date, a time or a list.</summary>
    public static void MarkDigits(ReadOnlySpan<char> written)
    {
        var marks = MarksOf(written);
        for (var index = 0; index < marks.Length; index++)
        {
            marks[index] = NumberRuns.IsPart(written, index);
        }
    }

    /// <summary>Moves a text to the right within its field, and its marks with it.</summary>
    public static void Shift(Span<char> field, int distance)
    {
        field[..^distance].CopyTo(field[distance..]);
        if (MarksOf(field) is { IsEmpty: false } marks)
        {
            marks[..^distance].CopyTo(marks[distance..]);
            marks[..distance].Clear();
        }
    }

    private static bool IsHexadecimal(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            if (!char.IsAsciiHexDigit(character) && character != '-')
            {
                return false;
            }
        }

        return true;
    }

    private static Span<bool> MarksOf(ReadOnlySpan<char> written) =>
        new ReadOnlySpan<char>(Draft.Text).Overlaps(written, out var start) ? Draft.Marks.AsSpan(start, written.Length) : [];
}
