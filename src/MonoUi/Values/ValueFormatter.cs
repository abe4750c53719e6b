using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Numerics;
using MonoUi.Themes;

namespace MonoUi.Values;

/// <summary>Writes values for display, in the active theme's culture and without allocating for the usual types.</summary>
internal static class ValueFormatter
{
    private static readonly ConcurrentDictionary<string, string> WithTime = new();

    private static string DateTimeFormat => WithTime.GetOrAdd(ActiveTheme.Current.DateFormat, static date => $"{date} HH:mm");

    private static CultureInfo Culture => ActiveTheme.Current.Culture;

    public static bool TryFormat<T>(Value<T> value, Span<char> destination, out int length, string? format)
        where T : notnull => value switch
        {
            Value<double> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<float> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<int> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<long> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<decimal> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<sbyte> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<byte> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<short> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<ushort> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<uint> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<ulong> number => TryFormatNumber(number.Current, destination, out length, format),
            Value<bool> isOn => TryCopy(Choose(isOn.Current, format), destination, out length),
            Value<TimeOnly> time => TryFormatPlain(time.Current, destination, out length, format ?? "HH:mm"),
            Value<DateOnly> date =>
                TryFormatPlain(date.Current, destination, out length, format ?? ActiveTheme.Current.DateFormat),
            Value<DateTime> time => TryFormatPlain(time.Current, destination, out length, format ?? DateTimeFormat),
            Value<DateTimeOffset> time => TryFormatPlain(time.Current, destination, out length, format ?? DateTimeFormat),
            Value<TimeSpan> duration => TryFormatDuration(duration.Current, destination, out length, format),
            Value<IPAddress> address => TryFormatPlain(address.Current, destination, out length, format),
            Value<double[]> numbers => TryFormatList(numbers.Current, destination, out length, format),
            _ => TryFormatAny(value.Current, destination, out length, format),
        };

    public static bool TryFormatNumber<T>(T number, Span<char> destination, out int length, string? format)
        where T : INumber<T>
    {
        var fits = NumberFormatter.TryFormat(number, destination, out length, format, Culture);
        NumberMarks.MarkNumber(fits ? destination[..length] : []);
        return fits;
    }

    public static bool TryCopy(ReadOnlySpan<char> text, Span<char> destination, out int length)
    {
        length = text.Length;
        return text.TryCopyTo(destination);
    }

    private static bool TryFormatDuration(TimeSpan duration, Span<char> destination, out int length, string? format)
    {
        var fits = DurationFormat.SuitsTimeSpans(format)
            ? DurationFormat.TryFormat(duration, destination, out length, format, Culture)
            : duration.TryFormat(destination, out length, format, Culture);
        NumberMarks.MarkNumber(fits ? destination[..length] : []);
        return fits;
    }

    private static bool TryFormatList(double[] numbers, Span<char> destination, out int length, string? format)
    {
        length = 0;
        for (var index = 0; index < numbers.Length; index++)
        {
            if (!TryCopy(index > 0 ? " " : "", destination[length..], out var gap)
                || !TryFormatNumber(numbers[index], destination[(length + gap)..], out var written, format))
            {
                return false;
            }

            length += gap + written;
        }

        return true;
    }

    private static bool TryFormatPlain<T>(T value, Span<char> destination, out int length, string? format)
        where T : ISpanFormattable
    {
        var fits = value.TryFormat(destination, out length, format, Culture);
        NumberMarks.MarkDigits(fits ? destination[..length] : []);
        return fits;
    }

    private static bool TryFormatAny(object? value, Span<char> destination, out int length, string? format) => value switch
    {
        ISpanFormattable formattable => TryFormatPlain(formattable, destination, out length, format),
        IFormattable formattable => TryCopy(formattable.ToString(format, Culture), destination, out length),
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
