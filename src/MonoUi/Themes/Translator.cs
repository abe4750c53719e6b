using System.Collections.Concurrent;

namespace MonoUi.Themes;

/// <summary>The translations into one language. It asks for each text once.</summary>
/// <param name="lookUp">Gives a text's translation, or null.</param>
/// <param name="reportMissing">Hears of a text that has words and no translation.</param>
internal sealed class Translator(Func<string, string?> lookUp, Action<string> reportMissing)
{
    // Texts that are made from data, such as toasts, must not fill the memory.
    private const int MostRemembered = 4096;

    private readonly ConcurrentDictionary<string, string?> _known = new();

    /// <param name="text">The text as the product writes it.</param>
    /// <param name="isOptional">Whether it usually stays as it is, as a unit does.</param>
    public string? Find(string text, bool isOptional = false)
    {
        if (!_known.TryGetValue(text, out var translation))
        {
            if (_known.Count >= MostRemembered)
            {
                _known.Clear();
            }

            _known[text] = translation = text.Length == 0 ? null : lookUp(text);
        }

        if (translation is null && !isOptional && HasWords(text))
        {
            reportMissing(text);
        }

        return translation;
    }

    // Capitals alone are an abbreviation, and two letters beside a value are a unit.
    private static bool HasWords(string text)
    {
        var least = text.Contains('{') || text.AsSpan().ContainsAnyInRange('0', '9') ? 3 : 2;
        var (run, hasSmall, isInBraces) = (0, false, false);
        foreach (var character in text)
        {
            isInBraces = character == '{' || (isInBraces && character != '}');
            var isLetter = char.IsLetter(character) && !isInBraces;
            (run, hasSmall) = isLetter ? (run + 1, hasSmall || !char.IsUpper(character)) : (0, false);
            if (run >= least && hasSmall)
            {
                return true;
            }
        }

        return false;
    }
}
