using System.Buffers;
using System.Globalization;
using MonoUi.Themes;

namespace MonoUi.Values;

/// <summary>Writes values for display, in the invariant culture and without allocating for the usual types.</summary>
internal static class ValueFormatter
{
    private const string NoReading = "--";
    private const string ShortDecimals = "0.######";

    private static readonly SearchValues<char> NonZeroDigits = SearchValues.Create("123456789");

    public static bool TryFormat<T>(Value<T> value, Span<char> destination, out int length, string? format)
        where T : notnull => value switch
        {
            Value<double> number => TryFormat(number.Current, destination, out length, format),
            Value<float> number => TryFormatReal(number.Current, destination, out length, format),
            Value<int> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<long> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<decimal> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<sbyte> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<byte> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<short> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<ushort> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<uint> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<ulong> number => TryFormatPlain(number.Current, destination, out length, format),
            Value<bool> isOn => TryCopy(Choose(isOn.Current, format), destination, out length),
            Value<TimeOnly> time => TryFormatPlain(time.Current, destination, out length, format ?? "HH:mm"),
            Value<DateOnly> date => TryFormatPlain(date.Current, destination, out length, format ?? "yyyy-MM-dd"),
            Value<DateTime> time => TryFormatPlain(time.Current, destination, out length, format ?? "yyyy-MM-dd HH:mm"),
            Value<DateTimeOffset> time => TryFormatPlain(time.Current, destination, out length, format ?? "yyyy-MM-dd HH:mm"),
            Value<TimeSpan> duration => TryFormatPlain(duration.Current, destination, out length, format),
            _ => TryFormatAny(value.Current, destination, out length, format),
        };

    public static bool TryFormat(double number, Span<char> destination, out int length, string? format) =>
        TryFormatReal(number, destination, out length, format);

    public static bool TryCopy(ReadOnlySpan<char> text, Span<char> destination, out int length)
    {
        length = text.Length;
        return text.TryCopyTo(destination);
    }

    private static bool TryFormatReal<T>(T number, Span<char> destination, out int length, string? format)
        where T : System.Numerics.IFloatingPoint<T>
    {
        if (!T.IsFinite(number))
        {
            return TryCopy(NoReading, destination, out length);
        }

        if (!TryFormatPlain(number, destination, out length, format ?? ShortDecimals))
        {
            return false;
        }

        // A reading just below zero rounds to "-0.0", which flickers against "0.0".
        var text = destination[..length];
        if (T.IsNegative(number) && text.StartsWith("-") && !text.ContainsAny(NonZeroDigits))
        {
            return TryFormatPlain(T.Zero, destination, out length, format ?? ShortDecimals);
        }

        return true;
    }

    private static bool TryFormatPlain<T>(T value, Span<char> destination, out int length, string? format)
        where T : ISpanFormattable => value.TryFormat(destination, out length, format, CultureInfo.InvariantCulture);

    private static bool TryFormatAny(object? value, Span<char> destination, out int length, string? format) => value switch
    {
        ISpanFormattable formattable => TryFormatPlain(formattable, destination, out length, format),
        IFormattable formattable => TryCopy(formattable.ToString(format, CultureInfo.InvariantCulture), destination, out length),
        _ => TryCopy(value?.ToString(), destination, out length),
    };

    private static ReadOnlySpan<char> Choose(bool isOn, string? words) => (isOn, words?.IndexOf('|')) switch
    {
        (true, null) => ActiveTheme.Current.Wording.On,
        (false, null) => ActiveTheme.Current.Wording.Off,
        (true, < 0) => words,
        (false, < 0) => [],
        (true, int bar) => words.AsSpan(0, bar),
        (false, int bar) => words.AsSpan(bar + 1),
    };
}
