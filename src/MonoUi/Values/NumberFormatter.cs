using System.Globalization;
using System.Numerics;

namespace MonoUi.Values;

/// <summary>Writes every number that a widget shows: in .NET's formats, in integer formats, or as a duration.</summary>
/// <remarks>Nothing here allocates. Each method gives false when the destination is too short.</remarks>
internal static class NumberFormatter
{
    /// <summary>Stands for a number that cannot be shown whole.</summary>
    public const string NoRoom = "###";

    private const string NoReading = "--";
    private const string ShortDecimals = "0.######";
    private const int LongestZero = 128;

    /// <summary>Writes a number of any type. In a duration format it counts seconds.</summary>
    /// <exception cref="FormatException">The format is none for numbers.</exception>
    public static bool TryFormat<T>(T number, Span<char> destination, out int length, string? format, CultureInfo culture)
        where T : INumber<T>
    {
        var isReal = typeof(T) == typeof(double) || typeof(T) == typeof(float);
        if (!T.IsFinite(number))
        {
            return ValueFormatter.TryCopy(NoReading, destination, out length);
        }

        if ((isReal || typeof(T) == typeof(decimal)) && IsIntegerFormat(format))
        {
            return TryFormatRounded(double.CreateSaturating(number), destination, out length, format, culture);
        }

        if (DurationFormat.SuitsNumbers(format))
        {
            return DurationFormat.TryFormat(double.CreateSaturating(number), destination, out length, format, culture);
        }

        format ??= isReal ? ShortDecimals : null;
        if (!number.TryFormat(destination, out length, format, culture))
        {
            return false;
        }

        // A reading just below zero would round to "-0.0", and flicker against "0.0". The format may have digits of its own.
        Span<char> zero = stackalloc char[T.IsNegative(number) ? LongestZero : 0];
        var isZero = T.IsNegative(number) && T.Zero.TryFormat(zero, out var zeroLength, format, culture)
            && CountNonZeroDigits(destination[..length]) <= CountNonZeroDigits(zero[..zeroLength]);
        return !isZero || T.Zero.TryFormat(destination, out length, format, culture);
    }

    /// <summary>Whether it is decimal, hexadecimal or binary with an optional width, such as D3 or X2.</summary>
    private static bool IsIntegerFormat(ReadOnlySpan<char> format) =>
        format is ['D' or 'd' or 'X' or 'x' or 'B' or 'b', .. var width]
        && width is [] or [>= '0' and <= '9'] or [>= '0' and <= '9', >= '0' and <= '9'];

    // A real number has no width of bits, so a negative one gets a sign in hexadecimal too.
    private static bool TryFormatRounded(
        double number, Span<char> destination, out int length, string? format, CultureInfo culture)
    {
        var whole = Math.Round(number, MidpointRounding.AwayFromZero);
        if (Math.Abs(whole) >= ulong.MaxValue)
        {
            return ValueFormatter.TryCopy(NoRoom, destination, out length);
        }

        var digits = 0;
        var fits = ValueFormatter.TryCopy(whole < 0 ? "-" : "", destination, out length)
            && ((ulong)Math.Abs(whole)).TryFormat(destination[length..], out digits, format, culture);
        length += digits;
        return fits;
    }

    private static int CountNonZeroDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        foreach (var character in text)
        {
            count += character is >= '1' and <= '9' ? 1 : 0;
        }

        return count;
    }
}
