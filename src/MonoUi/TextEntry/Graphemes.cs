using System.Globalization;

namespace MonoUi.TextEntry;

/// <summary>Splits text into characters as a user sees them, so that an accent stays with its letter.</summary>
internal static class Graphemes
{
    public static IEnumerable<string> Of(string text)
    {
        for (var characters = StringInfo.GetTextElementEnumerator(text); characters.MoveNext();)
        {
            yield return characters.GetTextElement();
        }
    }
}
