using System.Globalization;
using System.Text;

namespace MonoUi.Text.Unicode;

/// <summary>A cluster is what a reader takes for one character: a letter with its marks, a flag, a joined emoji.</summary>
internal static class Clusters
{
    public const char FirstMark = '\u0300';

    /// <summary>Whether the character combines with the one before it.</summary>
    public static bool IsMark(Rune character) =>
        character.Value >= FirstMark
        && Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark;

    /// <summary>Whether the character only steers layout: joiners, direction marks, soft hyphens, selectors.</summary>
    public static bool IsInvisible(Rune character) =>
        character.Value is 0x00AD or 0x034F or 0x061C or (>= 0x200B and <= 0x200F) or (>= 0x202A and <= 0x202E)
            or (>= 0x2060 and <= 0x206F) or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF or (>= 0xE0000 and <= 0xE0FFF);

    /// <summary>The character at an index. Half a surrogate pair reads as U+FFFD.</summary>
    public static Rune RuneAt(ReadOnlySpan<char> text, int index)
    {
        _ = Rune.DecodeFromUtf16(text[index..], out var character, out _);
        return character;
    }

    /// <summary>The start of the cluster that holds an index.</summary>
    public static int StartOf(ReadOnlySpan<char> text, int index)
    {
        var start = 0;
        while (start < text.Length && EndOf(text, start) is var end && end <= index)
        {
            start = end;
        }

        return start;
    }

    /// <summary>The end of the cluster that starts at an index.</summary>
    /// <remarks>Unicode joins an Arabic number sign to the digit after it. Here the digit stays a cluster of its own.</remarks>
    public static int EndOf(ReadOnlySpan<char> text, int start) =>
        start + (char.GetUnicodeCategory(text[start]) == UnicodeCategory.Format
            ? 1
            : StringInfo.GetNextTextElementLength(text[start..]));
}
