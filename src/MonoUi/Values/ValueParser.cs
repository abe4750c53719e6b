using System.Globalization;
using System.Net;
using System.Numerics;
using MonoUi.Common;

namespace MonoUi.Values;

/// <summary>The text form of values in files, on command lines and on pipes.</summary>
internal static class ValueParser
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly string[] TimeFormats = ["H:mm", "H:mm:ss", "H:mm:ss.FFFFFFF"];

    private static readonly Dictionary<Type, Func<string, object?>> Parsers = new()
    {
        [typeof(bool)] = text => Switches.Parse(text),
        [typeof(double)] = text => ParseNumber<double>(text, NumberStyles.Float),
        [typeof(float)] = text => ParseNumber<float>(text, NumberStyles.Float),
        [typeof(decimal)] = text => ParseNumber<decimal>(text, NumberStyles.Float),
        [typeof(sbyte)] = text => ParseNumber<sbyte>(text, NumberStyles.Integer),
        [typeof(byte)] = text => ParseNumber<byte>(text, NumberStyles.Integer),
        [typeof(short)] = text => ParseNumber<short>(text, NumberStyles.Integer),
        [typeof(ushort)] = text => ParseNumber<ushort>(text, NumberStyles.Integer),
        [typeof(int)] = text => ParseNumber<int>(text, NumberStyles.Integer),
        [typeof(uint)] = text => ParseNumber<uint>(text, NumberStyles.Integer),
        [typeof(long)] = text => ParseNumber<long>(text, NumberStyles.Integer),
        [typeof(ulong)] = text => ParseNumber<ulong>(text, NumberStyles.Integer),
        [typeof(TimeOnly)] = text => TimeOnly.TryParseExact(text, TimeFormats, Invariant, default, out var time) ? time : null,
        [typeof(DateOnly)] = text => DateOnly.TryParseExact(text, "yyyy-M-d", Invariant, default, out var date) ? date : null,
        [typeof(DateTime)] = text => DateTime.TryParse(text, Invariant, DateTimeStyles.RoundtripKind, out var time) ? time : null,
        [typeof(DateTimeOffset)] = text =>
            DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out var time) ? time : null,
        [typeof(TimeSpan)] = text => TimeSpan.TryParse(text, Invariant, out var duration) ? duration : null,
        [typeof(IPAddress)] = ParseAddress,
        [typeof(double[])] = ParseNumbers,
    };

    public static bool CanParse(Type type) => type == typeof(string) || type.IsEnum || Parsers.ContainsKey(type);

    /// <summary>The value of that type which the text spells, or null.</summary>
    public static object? Parse(Type type, string text)
    {
        if (type == typeof(string))
        {
            return text;
        }

        if (type.IsEnum)
        {
            // Enum.TryParse takes any number, also one that names no member.
            return Enum.TryParse(type, text, ignoreCase: true, out var member)
                && (Enum.IsDefined(type, member) || type.IsDefined(typeof(FlagsAttribute), inherit: false))
                ? member
                : null;
        }

        return Parsers.TryGetValue(type, out var parse) ? parse(text.Trim()) : null;
    }

    public static string Print(object value) => value switch
    {
        bool isOn => isOn ? "true" : "false",
        TimeOnly time => time.ToString(time.Ticks % TimeSpan.TicksPerMinute == 0 ? "HH:mm" : "HH:mm:ss.FFFFFFF", Invariant),
        DateOnly or DateTime or DateTimeOffset => ((IFormattable)value).ToString("O", Invariant),
        double[] numbers => string.Join(", ", numbers.Select(number => number.ToString(Invariant))),
        _ => Convert.ToString(value, Invariant) ?? "",
    };

    private static T? ParseNumber<T>(string text, NumberStyles style)
        where T : struct, INumberBase<T> => T.TryParse(text, style, Invariant, out var number) ? number : null;

    // "1,2,3", "1 2 3" and "[1, 2, 3]" are the same list.
    private static double[]? ParseNumbers(string text)
    {
        var list = text is ['[', .. var inside, ']'] ? inside : text;
        var words = list.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        var numbers = Array.ConvertAll(words, word => ParseNumber<double>(word, NumberStyles.Float));
        return numbers.Contains(null) ? null : Array.ConvertAll(numbers, number => number.GetValueOrDefault());
    }

    // IPAddress.Parse reads "1.5" as 1.0.0.5 and "010" as octal, which nobody means.
    private static IPAddress? ParseAddress(string text)
    {
        if (text.Contains(':'))
        {
            return IPAddress.TryParse(text, out var address) ? address : null;
        }

        var parts = text.Split('.');
        return parts.Length == 4 && parts.All(part => byte.TryParse(part, NumberStyles.None, Invariant, out _))
            ? new IPAddress([.. parts.Select(part => byte.Parse(part, Invariant))])
            : null;
    }
}
