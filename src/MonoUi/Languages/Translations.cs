using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Languages;

/// <summary>A product's texts in several languages, and the language in use. Give it to <see cref="Ui.Translations"/>.</summary>
/// <remarks>
/// Screens are written in the first language, and each text is looked up as it stands there. The values in a text are numbered:
/// <c>$"Level {volts:0.0} V"</c> is looked up as <c>Level {0} V</c>. A text with no translation shows as it is written.
/// </remarks>
/// <example>
/// <code>
/// var texts = new Translations("en", "de") { { "Target", "Sollwert" }, { "Level {0} V", "Pegel {0} V" } };
/// texts.Selected.Current = "de";
/// </code>
/// </example>
public sealed class Translations : IEnumerable<string>
{
    private readonly string[] _languages;
    private readonly Translator[] _translators;
    private readonly ConcurrentDictionary<string, string?[]> _table = new();
    private readonly Func<string, CultureInfo, string?>? _lookUp;

    /// <summary>Starts an empty table. Fill it with <see cref="Add"/> before it is shown.</summary>
    /// <param name="languages">Codes such as <c>en</c> and <c>de-CH</c>; first the one that the screens are written in.</param>
    public Translations(params string[] languages)
    {
        ArgumentNullException.ThrowIfNull(languages);
        if (languages.Length == 0 || languages.Any(string.IsNullOrWhiteSpace)
            || languages.Distinct(StringComparer.OrdinalIgnoreCase).Count() < languages.Length)
        {
            throw new ArgumentException("Give at least one language, and each once.", nameof(languages));
        }

        _languages = [.. languages];
        _translators =
            [.. _languages.Select((_, index) => new Translator(text => LookUp(text, index), text => Miss(text, index)))];
        Selected = new Value<string>(_languages[0]);
    }

    /// <summary>Takes the texts from elsewhere, such as a <c>ResourceManager</c>'s <c>GetString</c>.</summary>
    /// <param name="lookUp">
    /// Gives a text in a culture, or null. That is also the current UI culture during the call, for an <c>IStringLocalizer</c>.
    /// </param>
    /// <param name="languages">Codes such as <c>en</c> and <c>de-CH</c>; first the one that the screens are written in.</param>
    public Translations(Func<string, CultureInfo, string?> lookUp, params string[] languages)
        : this(languages) => _lookUp = lookUp ?? throw new ArgumentNullException(nameof(lookUp));

    /// <summary>Raised with each text that has words, but no translation into the language in use.</summary>
    internal event Action<string>? Missed;

    /// <summary>The codes of the languages, in order.</summary>
    public IReadOnlyList<string> Languages => _languages;

    /// <summary>The code of the language in use. Any thread may set it; a code that is not listed counts as the first.</summary>
    public Value<string> Selected { get; init; }

    private int SelectedIndex
    {
        get
        {
            var code = Selected.Current;
            return Array.FindIndex(_languages, other => Matches(other, code)) is >= 0 and var index
                ? index
                : Math.Max(0, Array.FindIndex(_languages, other => Matches(Language.BaseOf(other), Language.BaseOf(code))));

            static bool Matches(string first, string second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);
        }
    }

    /// <summary>A text in the language in use, with its numbered places filled. It is for a message that holds data.</summary>
    public string Format(string text, params object?[] arguments)
    {
        var index = SelectedIndex;
        return string.Format(Language.Of(_languages[index]).Culture, _translators[index].Find(text) ?? text, arguments);
    }

    /// <summary>Adds a text, with its translation into each language after the first. Null leaves one out.</summary>
    /// <exception cref="ArgumentException">The text is there already, or a translation names a value that it lacks.</exception>
    public void Add(string text, params string?[] translations)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(translations);
        var problem = translations.Length >= _languages.Length ? "has more translations than there are languages"
            : translations.FirstOrDefault(other => TextPattern.CountPlaces(other) > TextPattern.CountPlaces(text)) is { } wrong
                ? $"has fewer values than its translation '{wrong}'"
            : !_table.TryAdd(text, [null, .. translations]) ? "has been added already"
            : null;
        if (problem is not null)
        {
            throw new ArgumentException($"The text '{text}' {problem}.", nameof(text));
        }
    }

    /// <summary>Lists the texts that have been added.</summary>
    public IEnumerator<string> GetEnumerator() => _table.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A theme in the language in use. Formats and words that it sets itself belong to the first language.</summary>
    internal Theme Apply(Theme theme)
    {
        var index = SelectedIndex;
        var (first, language, translator) = (Language.Of(_languages[0]), Language.Of(_languages[index]), _translators[index]);
        var words = theme.Wording.Words.Select((word, place) =>
        {
            var isUsual = word == Theme.Default.Wording.Words[place] || word == first.Wording.Words[place];
            return translator.Find(word, isOptional: isUsual) ?? (isUsual ? language.Wording.Words[place] : word);
        });
        return theme with
        {
            Culture = index == 0 && theme.HasCulture ? theme.Culture : language.Culture,
            Wording = Wording.InOrder([.. words]),
            Translator = translator,
        };
    }

    private string? LookUp(string text, int index)
    {
        var translation = _table.GetValueOrDefault(text)?.ElementAtOrDefault(index);
        if (translation is not null || _lookUp is null)
        {
            return translation;
        }

        var (outer, culture) = (CultureInfo.CurrentUICulture, Language.Of(_languages[index]).Culture);
        CultureInfo.CurrentUICulture = culture;
        try
        {
            return _lookUp(text, culture);
        }
        finally
        {
            CultureInfo.CurrentUICulture = outer;
        }
    }

    // The name of a language is the same in every other.
    private void Miss(string text, int index)
    {
        if (index > 0 && Missed is { } report && !_languages.Any(code => Language.NameOf(code) == text))
        {
            report(text);
        }
    }
}
