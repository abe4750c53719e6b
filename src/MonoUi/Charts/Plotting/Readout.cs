using System.Globalization;
using MonoUi.Diagnostics;
using MonoUi.Painting;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Charts.Plotting;

/// <summary>Writes a reading and its unit into a buffer of its own, which the next reading overwrites.</summary>
internal sealed class Readout
{
    private const int LongestUnit = 16;

    private readonly char[] _buffer = new char[NumberStyle.LongestText + 1 + LongestUnit];
    private int _numberLength;
    private int _length;

    /// <summary>Refuses a format that is none for numbers.</summary>
    public static string? Checked(string? format)
    {
        try
        {
            NumberFormatter.TryFormat(0.0, stackalloc char[NumberStyle.LongestText], out _, format, CultureInfo.InvariantCulture);
            return format;
        }
        catch (FormatException error)
        {
            throw new ArgumentException($"'{format}' is not a format for numbers.", nameof(format), error);
        }
    }

    /// <summary>The number in the user's format, or in the style where there is none or it gives too long a text.</summary>
    public ReadOnlySpan<char> Write(double number, string? format, NumberStyle style, ReadOnlySpan<char> unit)
    {
        var digits = _buffer.AsSpan(0, NumberStyle.LongestText);
        if (format is null || !double.IsFinite(number)
            || !NumberFormatter.TryFormat(number, digits, out _numberLength, format, ActiveTheme.Current.Culture))
        {
            var text = style.Write(number, digits);
            text.CopyTo(digits);
            _numberLength = text.Length;
        }

        _length = _numberLength;
        unit = double.IsFinite(number) ? unit[..Math.Min(unit.Length, LongestUnit)] : default;
        if (unit is [var first, ..] && char.IsLetter(first))
        {
            _buffer[_length++] = ' ';
        }

        unit.CopyTo(_buffer.AsSpan(_length));
        _length += unit.Length;
        return _buffer.AsSpan(0, _length);
    }

    /// <summary>The latest reading as it fits the room: whole, without its unit, or as <c>###</c>.</summary>
    public ReadOnlySpan<char> Within(int room, Typeface face, TextFaultLog? faults)
    {
        ReadOnlySpan<char> whole = _buffer.AsSpan(0, _length), number = whole[.._numberLength];
        if (face.Measure(whole) <= room)
        {
            return whole;
        }

        faults?.Record(TextFaultKind.Cut, whole);
        return face.Measure(number) <= room ? number : face.NoRoomMark(room);
    }
}
