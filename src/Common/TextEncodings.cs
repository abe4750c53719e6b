using System.Buffers;
using System.Globalization;
using System.Text;
using MonoUi.Diagnostics;

namespace MonoUi.Common;

/// <summary>Finds an encoding by its name, or from the first bytes of a file.</summary>
internal static class TextEncodings
{
    private const int Windows1252 = 1252;
    private const int LargestCodePage = 65535;

    // UTF-32 comes first, because its little-endian mark starts with UTF-16's.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, true), Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8];

    /// <summary>What bytes that are not Unicode are taken for.</summary>
    public static Encoding Fallback => CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;

    /// <summary>Takes "utf-8", "latin2", "windows-1251", "cp850", "932" and the like. Null when unknown.</summary>
    public static Encoding? Find(string name)
    {
        name = name.Trim().ToUpperInvariant();
        if (name.StartsWith("UTF", StringComparison.Ordinal))
        {
            name = "UTF-" + name[3..].Replace("-", "", StringComparison.Ordinal);
        }

        var number = name.StartsWith("CP", StringComparison.Ordinal) ? name[2..] : name;
        try
        {
            return int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var page)
                && page is > 0 and <= LargestCodePage
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <exception cref="InvalidInputException">No encoding has this name.</exception>
    public static Encoding Named(string name) => Find(name) ?? throw new InvalidInputException(
        $"Unknown encoding {Spelling.Quote(name)}. Use a name such as utf-8, utf-16, windows-1251, shift_jis or cp850.");

    public static Encoding? FromByteOrderMark(ReadOnlySpan<byte> head)
    {
        foreach (var encoding in Marked)
        {
            if (head.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return null;
    }

    /// <summary>Tells unmarked UTF-16 and UTF-32 by where their zero bytes fall, and UTF-8 by its being well formed.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> head)
    {
        var content = head.TrimEnd((byte)0);
        Span<int> zeros = stackalloc int[4];
        for (var index = 0; index < content.Length; index++)
        {
            zeros[index % 4] += content[index] == 0 ? 1 : 0;
        }

        var quarter = Math.Max(1, content.Length / 4);
        var (lowest, plane, highest) = zeros[3] > zeros[0] ? (zeros[0], zeros[2], zeros[3]) : (zeros[3], zeros[1], zeros[0]);
        if (highest >= quarter && plane > quarter / 2 && lowest <= quarter / 2)
        {
            return zeros[3] > zeros[0] ? Marked[0] : Marked[1];
        }

        var (even, odd) = (zeros[0] + zeros[2], zeros[1] + zeros[3]);
        if (Math.Max(even, odd) > Math.Max(1, quarter / 4) && Math.Min(even, odd) * 2 < Math.Max(even, odd))
        {
            return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return IsMostlyUtf8(content) ? Encoding.UTF8 : Fallback;
    }

    // A vote, so that one damaged byte does not turn a UTF-8 file into a code page, nor one lucky pair the reverse.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var (wellFormed, illFormed) = (0, 0);
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var next)
        {
            var status = Rune.DecodeFromUtf8(bytes[next..], out _, out var length);
            wellFormed += status == OperationStatus.Done ? 1 : 0;
            illFormed += status == OperationStatus.InvalidData ? 1 : 0;
            bytes = bytes[(next + length)..];
        }

        return illFormed == 0 || wellFormed > illFormed;
    }
}
