using MonoUi.Themes;

namespace MonoUi.Values;

/// <summary>
/// A <see cref="LiveText"/> as one widget last saw it, so that measuring and painting agree while values move on.
/// </summary>
internal sealed class TextSnapshot
{
    private readonly Formatter _format;
    private char[] _text = new char[32];
    private char[] _draft = new char[32];
    private bool[] _marks = new bool[32];
    private bool[] _draftMarks = new bool[32];
    private int _length;
    private Theme? _theme;

    public TextSnapshot(LiveText source)
        : this((source ?? throw new ArgumentNullException(nameof(source))).TryFormat)
    {
    }

    public TextSnapshot(Formatter format)
    {
        _format = format;
        Refresh();
    }

    /// <summary>Writes the text as it is now; false when it does not fit.</summary>
    public delegate bool Formatter(Span<char> destination, out int length);

    /// <summary>A new theme or language has everything laid out and painted again, so the text follows that by itself.</summary>
    public ReadOnlySpan<char> Text
    {
        get
        {
            if (ActiveTheme.IsOtherThan(_theme))
            {
                Refresh();
            }

            return _text.AsSpan(0, _length);
        }
    }

    /// <summary>The text, with the numbers of its values marked.</summary>
    public MarkedText Marked => new(Text, _marks.AsSpan(0, _length));

    /// <summary>Formats the text again, and says whether it now reads differently.</summary>
    public bool Refresh()
    {
        _theme = ActiveTheme.Current;
        int length;
        while (!NumberMarks.TryFormat(_format, _draft, _draftMarks, out length))
        {
            (_draft, _draftMarks) = (new char[_draft.Length * 2], new bool[_draft.Length * 2]);
        }

        if (_text.AsSpan(0, _length).SequenceEqual(_draft.AsSpan(0, length))
            && _marks.AsSpan(0, _length).SequenceEqual(_draftMarks.AsSpan(0, length)))
        {
            return false;
        }

        (_text, _draft, _length) = (_draft, _text, length);
        (_marks, _draftMarks) = (_draftMarks, _marks);
        return true;
    }
}
