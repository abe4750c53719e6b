using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using MonoUi.Themes;

namespace MonoUi.Values;

/// <summary>
/// Text that follows the values in it. Write it as a string, or as <c>$"Now {temperature:0.0}°C"</c> where <c>temperature</c> is
/// a <see cref="Value{T}"/>. A switch takes its two words as its format: <c>$"{fan:Running|Stopped}"</c>.
/// </summary>
[InterpolatedStringHandler]
public sealed class LiveText
{
    private const int LongestField = 1000;

    private readonly List<Part> _parts;
    private Translated? _translated;
    private Func<Wording, string>? _word;

    /// <summary>Starts an empty text. The compiler calls this for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public LiveText(int literalLength, int formattedCount) => _parts = new(Math.Sign(literalLength) + (2 * formattedCount));

    /// <summary>The values that it follows, for a widget to watch.</summary>
    public IEnumerable<Value> Values =>
        _parts.Where(part => !part.IsConstant).Select(part => part.Value).OfType<Value>().Distinct();

    /// <summary>What <see cref="Languages.Translations"/> know it by; by default with its values numbered: <c>Now {0}°C</c>.</summary>
    public string Key
    {
        get => field ?? DeriveKey();
        set => (field, _translated) = (value, null);
    }

    /// <summary>Text that never changes. Braces in it are ordinary characters.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator LiveText?(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var constant = new LiveText(text.Length, 0);
        constant.AppendLiteral(text);
        return constant;
    }

    /// <summary>Adds fixed text. Finish a text before handing it to a widget.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text) => _parts.Add(new Part(text, null, 0));

    /// <summary>Adds a <see cref="Value"/> to follow, or anything else as it is now.</summary>
    /// <param name="value">What to show.</param>
    /// <param name="alignment">The least number of characters; negative aligns left.</param>
    /// <param name="format">A .NET format for the value's type. Any number also takes X2, D3, or h:mm:ss for seconds.</param>
    /// <exception cref="FormatException">The format does not suit the type.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Math.Abs((long)alignment), LongestField, nameof(alignment));
        if (value is Value live)
        {
            ThrowIfUnsuitable(live, format);
            _parts.Add(new Part(format, live, alignment) { IsPlace = true });
            return;
        }

        if (ConstantOf(value) is { } constant)
        {
            format ??= value is TimeSpan ? "c" : "G";
            ThrowIfUnsuitable(constant, format);
            _parts.Add(new Part(format, constant, alignment) { IsPlace = true, IsConstant = true });
            return;
        }

        var text = (value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString())
            ?? "";
        _parts.Add(new Part(alignment < 0 ? text.PadRight(-alignment) : text.PadLeft(alignment), null, 0) { IsPlace = true });
    }

    /// <summary>Writes the text as it is now, without allocating; false when it does not fit.</summary>
    public bool TryFormat(Span<char> destination, out int length)
    {
        if (_word is { } word)
        {
            return ValueFormatter.TryCopy(word(ActiveTheme.Current.Wording), destination, out length);
        }

        length = 0;
        foreach (var part in PartsIn(ActiveTheme.Current.Translator))
        {
            if (!part.TryFormat(destination[length..], out var written))
            {
                return false;
            }

            length += written;
        }

        return true;
    }

    /// <summary>The text as it is now.</summary>
    public override string ToString() => new TextSnapshot(this).Text.ToString();

    /// <summary>One of the toolkit's words, in whichever language is in use.</summary>
    internal static LiveText OfWord(Func<Wording, string> word) => new(0, 0) { _word = word };

    /// <summary>Text that is in the user's language already.</summary>
    internal static LiveText Verbatim(string text)
    {
        LiveText verbatim = text;
        verbatim.Key = "";
        return verbatim;
    }

    // Formatting once makes a wrong format throw where it was written. "F999999999" is valid, but fills the memory.
    internal static void ThrowIfUnsuitable(Value value, string? format)
    {
        if (format is [var letter, .. var digits] && char.IsAsciiLetter(letter) && digits.Length > 2
            && digits.All(char.IsAsciiDigit))
        {
            throw new FormatException($"The format '{format}' asks for more than 99 digits.");
        }

        // NaN shows as dashes in any format, and would hide the mistake until the first reading.
        var sample = value is Value<double> or Value<float> ? new Value<double>(0) : value;
        sample.TryFormat(stackalloc char[LongestField], out _, format);
    }

    // A number that never changes is still written in the theme's culture, and never cut.
    private static Value? ConstantOf<T>(T value) => value switch
    {
        double number when double.IsFinite(number) => new Value<double>(number),
        float number when float.IsFinite(number) => new Value<float>(number),
        decimal number => new Value<decimal>(number),
        int number => new Value<int>(number),
        long number => new Value<long>(number),
        TimeSpan duration => new Value<TimeSpan>(duration),
        _ => null,
    };

    private List<Part> PartsIn(Translator? translator)
    {
        if (translator is null)
        {
            return _parts;
        }

        var translated = _translated;
        if (!ReferenceEquals(translated?.Theme, ActiveTheme.Current))
        {
            _translated = translated = new Translated(ActiveTheme.Current, Translate(translator.Find(Key)) ?? _parts);
        }

        return translated!.Parts;
    }

    private string DeriveKey()
    {
        var (hasPlaces, places) = (_parts.Exists(part => part.IsPlace), 0);
        return string.Concat(_parts.Select(part =>
            part.IsPlace ? $"{{{places++}}}" : hasPlaces ? part.Text!.Replace("{", "{{").Replace("}", "}}") : part.Text));
    }

    /// <summary>The parts of a translation; null for none, and for one that does not suit the values.</summary>
    private List<Part>? Translate(string? pattern)
    {
        var places = _parts.FindAll(part => part.IsPlace);
        if (pattern is null || places.Count == 0)
        {
            return pattern is null ? null : [new Part(pattern, null, 0)];
        }

        try
        {
            return [.. TextPattern.Parse(pattern).Select(piece =>
                piece.Index < 0 ? new Part(piece.Text, null, 0) : places[piece.Index].As(piece.Text, piece.Alignment))];
        }
        catch (Exception error) when (error is FormatException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    private sealed record Translated(Theme Theme, List<Part> Parts);

    /// <summary>Fixed text, or a value with <paramref name="Text"/> as its format.</summary>
    private readonly record struct Part(string? Text, Value? Value, int Alignment)
    {
        /// <summary>Whether it was written in braces, and so has a number in a translation.</summary>
        public bool IsPlace { get; init; }

        /// <summary>Whether its value only holds a number that was written in braces, and needs no watching.</summary>
        public bool IsConstant { get; init; }

        /// <summary>With the format and the width that a translation gives, where it gives them.</summary>
        public Part As(string? format, int? alignment)
        {
            if (Value is null)
            {
                return this;
            }

            ThrowIfUnsuitable(Value, format);
            return this with { Text = format ?? Text, Alignment = alignment ?? Alignment };
        }

        public bool TryFormat(Span<char> destination, out int length)
        {
            if (Value is null)
            {
                return ValueFormatter.TryCopy(Text, destination, out length);
            }

            if (!Value.TryFormat(destination, out length, Text) || Math.Abs(Alignment) > destination.Length)
            {
                return false;
            }

            var padding = Math.Max(0, Math.Abs(Alignment) - length);
            if (Alignment > 0)
            {
                NumberMarks.Shift(destination[..(length + padding)], padding);
            }

            destination.Slice(Alignment > 0 ? 0 : length, padding).Fill(' ');
            length += padding;
            return true;
        }
    }
}
