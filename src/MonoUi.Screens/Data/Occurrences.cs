using MonoUi.Common;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data;

/// <summary>Counts cells or rows with one fault and remembers the first, so that a million of them make one message.</summary>
internal sealed class Occurrences
{
    public int Count { get; private set; }

    public int Line { get; private set; }

    public string Quoted { get; private set; } = "";

    /// <summary>" (and 3 more)", or nothing.</summary>
    public string Others => Count > 1 ? FormattableString.Invariant($" (and {Count - 1} more)") : "";

    public void Add(int line, ReadOnlySpan<char> text)
    {
        if (Count++ == 0)
        {
            (Line, Quoted) = (line, Spelling.Quote(CellWords.Clean(text)));
        }
    }
}
