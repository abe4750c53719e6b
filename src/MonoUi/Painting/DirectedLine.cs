using System.Buffers;

namespace MonoUi.Painting;

/// <summary>A wrapped line that keeps its paragraph's direction, though it starts with a word of the other.</summary>
/// <remarks>Such a line gets a direction mark, in a pooled array that is borrowed until this is disposed.</remarks>
internal readonly ref struct DirectedLine
{
    private const char LeftToRightMark = '\u200E';
    private const char RightToLeftMark = '\u200F';

    private readonly char[]? _borrowed;

    public DirectedLine(ReadOnlySpan<char> line, Typeface face, bool isRightToLeft)
    {
        Text = line;
        if (face.IsRightToLeft(line) != isRightToLeft)
        {
            _borrowed = ArrayPool<char>.Shared.Rent(line.Length + 1);
            _borrowed[0] = isRightToLeft ? RightToLeftMark : LeftToRightMark;
            line.CopyTo(_borrowed.AsSpan(1));
            Text = _borrowed.AsSpan(0, line.Length + 1);
        }
    }

    public ReadOnlySpan<char> Text { get; }

    public void Dispose()
    {
        if (_borrowed is not null)
        {
            ArrayPool<char>.Shared.Return(_borrowed);
        }
    }
}
