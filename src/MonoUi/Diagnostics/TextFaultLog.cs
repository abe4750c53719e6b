using System.Text;

namespace MonoUi.Diagnostics;

/// <summary>Hears of the text that does not show whole in one frame. Painting finds it through the canvas.</summary>
internal sealed class TextFaultLog
{
    private readonly HashSet<Rune> _missing = [];

    /// <summary>Raised each time that such a text is painted. Without a handler, nothing is allocated.</summary>
    public event Action<TextFault>? Recorded;

    /// <summary>The widget or menu item that is being painted.</summary>
    public object? Source { get; set; }

    /// <summary>The characters that have shown as a box for the first time, until the reader takes them.</summary>
    public Queue<Rune> NewlyMissing { get; } = [];

    public void Record(TextFaultKind kind, ReadOnlySpan<char> text) =>
        Recorded?.Invoke(new TextFault(kind, text.ToString(), Source));

    public void RecordMissing(Rune character)
    {
        Recorded?.Invoke(new TextFault(TextFaultKind.MissingGlyph, character.ToString(), Source));
        if (_missing.Add(character))
        {
            NewlyMissing.Enqueue(character);
        }
    }
}
