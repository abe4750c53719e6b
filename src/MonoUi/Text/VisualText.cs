using System.Buffers;
using MonoUi.Text.Unicode;

namespace MonoUi.Text;

/// <summary>A line as it shows from left to right: Arabic letters joined and right-to-left runs reversed.</summary>
/// <remarks>Other text is passed through as it is. The rest borrows a pooled array until it is disposed.</remarks>
internal readonly ref struct VisualText
{
    private readonly char[]? _borrowed;

    public VisualText(ReadOnlySpan<char> text, Font font)
    {
        if (!HasRightToLeft(text))
        {
            Text = text;
            return;
        }

        _borrowed = ArrayPool<char>.Shared.Rent(2 * text.Length);
        var logical = _borrowed.AsSpan(0, text.Length);
        text.CopyTo(logical);
        logical = logical[..ArabicJoining.Join(logical, font)];
        var visual = _borrowed.AsSpan(text.Length, logical.Length);
        BidiOrder.Arrange(logical, visual);
        Text = visual;
    }

    public ReadOnlySpan<char> Text { get; }

    // ContainsAnyInRange would box its bounds, and so allocate, until the JIT has optimised it.
    public static bool HasRightToLeft(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            if (character >= '\u0590' && character is <= '\u08FF' or '\u200F' or (>= '\uFB1D' and <= '\uFEFC'))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the first letter or direction mark of a line runs from right to left.</summary>
    public static bool StartsRightToLeft(ReadOnlySpan<char> text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            if (BidiClasses.Of(character) is var kind and (BidiClass.Left or BidiClass.Right or BidiClass.ArabicLetter))
            {
                return kind != BidiClass.Left;
            }
        }

        return false;
    }

    public void Dispose()
    {
        if (_borrowed is not null)
        {
            ArrayPool<char>.Shared.Return(_borrowed);
        }
    }
}
