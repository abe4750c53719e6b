namespace MonoUi.Text;

/// <summary>Finds the numbers in a text: digits with their sign and the marks between them, as in -1,250.5 or 12:30.</summary>
internal static class NumberRuns
{
    private const string Marks = ".,:-/'’\u00A0\u202F\u2009٫٬";
    private const string Signs = "-+−";

    /// <summary>The index, or the start of the number that a cut before it would fall in.</summary>
    public static int BackOff(ReadOnlySpan<char> text, int index)
    {
        while (IsInside(text, index))
        {
            index--;
        }

        return index;
    }

    /// <summary>The index, or the end of the number that a cut before it would fall in.</summary>
    public static int GoPast(ReadOnlySpan<char> text, int index)
    {
        while (IsInside(text, index))
        {
            index++;
        }

        return index;
    }

    /// <summary>Whether the characters on both sides of the index belong to one number.</summary>
    public static bool IsInside(ReadOnlySpan<char> text, int index) =>
        index > 0 && index < text.Length && IsPart(text, index - 1) && IsPart(text, index);

    /// <summary>Whether the character belongs to a number.</summary>
    public static bool IsPart(ReadOnlySpan<char> text, int index) => IsDigit(text, index) || text[index] switch
    {
        'e' or 'E' => IsDigit(text, index - 1) && (IsDigit(text, index + 1) || IsSign(text, index + 1)),
        var mark => IsSign(text, index) || (Marks.Contains(mark) && IsDigit(text, index - 1) && IsDigit(text, index + 1)),
    };

    private static bool IsSign(ReadOnlySpan<char> text, int index) => IsDigit(text, index + 1) && Signs.Contains(text[index]);

    private static bool IsDigit(ReadOnlySpan<char> text, int index) => (uint)index < text.Length && char.IsDigit(text[index]);
}
