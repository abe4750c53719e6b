using MonoUi.Text;

namespace MonoUi.Values;

/// <summary>Text that knows which of its characters are the numbers of values, so that those outlast its words.</summary>
/// <param name="text">The characters.</param>
/// <param name="marks">One for each character, or none when the text shows no value.</param>
internal readonly ref struct MarkedText(ReadOnlySpan<char> text, ReadOnlySpan<bool> marks = default)
{
    private readonly ReadOnlySpan<bool> _marks = marks;

    public ReadOnlySpan<char> Text { get; } = text;

    public bool HasValues => _marks.Contains(true);

    public static implicit operator MarkedText(ReadOnlySpan<char> text) => new(text);

    public static implicit operator MarkedText(string? text) => new(text);

    public static implicit operator MarkedText(TextSnapshot snapshot) => snapshot.Marked;

    public bool IsValue(int index) => (uint)index < (uint)_marks.Length && _marks[index];

    /// <summary>Whether the characters on both sides of the index belong to one number, of a value or written out.</summary>
    public bool IsInsideNumber(int index) => (IsValue(index - 1) && IsValue(index)) || NumberRuns.IsInside(Text, index);

    /// <summary>The whole number that the character at the index belongs to.</summary>
    public (int Start, int End) NumberAt(int index)
    {
        var (start, end) = (index, index + 1);
        while (IsInsideNumber(start))
        {
            start--;
        }

        while (IsInsideNumber(end))
        {
            end++;
        }

        return (start, end);
    }

    /// <summary>A slice of <see cref="Text"/>, with its marks. Other text gets none.</summary>
    public MarkedText Part(ReadOnlySpan<char> slice) =>
        new(slice, !_marks.IsEmpty && Text.Overlaps(slice, out var start) ? _marks.Slice(start, slice.Length) : default);
}
