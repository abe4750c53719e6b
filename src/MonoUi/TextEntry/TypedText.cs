using System.Text;
using static MonoUi.TextEntry.TypingKey.Effect;

namespace MonoUi.TextEntry;

/// <summary>
/// Text being typed, and the ring of keys that types it: one group of characters, then cancel, the other groups, space,
/// delete and accept. The keyboard and the wheel both show this ring.
/// </summary>
internal sealed class TypedText
{
    /// <summary>The most characters in a group: three rows of a keyboard.</summary>
    public const int LargestGroup = 33;

    private const int MostOtherGroups = 3;
    private const string Ascii = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890"
        + "!?@#$%&*-_.,:;+=/\\()[]{}<>'\"`~^| ";

    private readonly PromptOptions _options;
    private readonly List<string> _characters;
    private readonly string[][] _groups;
    private readonly bool _hasSpace;
    private readonly List<TypingKey> _keys = [];

    public TypedText(PromptOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.MaxLength);
        ArgumentException.ThrowIfNullOrEmpty(options.Alphabet ?? Ascii, nameof(options));
        (_options, _characters) = (options, [.. Graphemes.Of(options.Text)]);
        var alphabet = Graphemes.Of(options.Alphabet ?? Ascii).Distinct().ToList();
        _hasSpace = alphabet.Remove(" ");

        // An alphabet that fits one keyboard, such as hexadecimal, needs no groups.
        _groups = alphabet.Count <= LargestGroup
            ? [[.. alphabet]]
            : [.. alphabet.GroupBy(KindOf).SelectMany(kind => kind.Chunk(LargestGroup))];
        Show(0);
        Reveal(last: false);
    }

    public string Text => string.Concat(_characters);

    /// <summary>The text as the field shows it.</summary>
    public string Shown { get; private set; } = "";

    public IReadOnlyList<TypingKey> Keys => _keys;

    /// <summary>How many of the keys are characters. They come first.</summary>
    public int CharacterCount { get; private set; }

    public int Selected { get; private set; }

    /// <summary>Every character on offer.</summary>
    public IEnumerable<string> Alphabet => _groups.SelectMany(group => group);

    public void Select(int index)
    {
        Selected = ((index % _keys.Count) + _keys.Count) % _keys.Count;
        Reveal(last: false);
    }

    public void Append(string text) => _characters.AddRange(
        Graphemes.Of(text)
            .Where(character => Alphabet.Contains(character) || (_hasSpace && character == " "))
            .Take(_options.MaxLength - _characters.Count));

    /// <summary>Presses the selected key, other than cancel and accept, and says whether the text changed.</summary>
    public bool Press()
    {
        var (key, length) = (_keys[Selected], _characters.Count);
        if (key.Does == ShowGroup)
        {
            Show(key.Group);
        }
        else if (key.Does == Delete && length > 0)
        {
            _characters.RemoveAt(length - 1);
        }
        else if (key.Does is TypingKey.Effect.Type or Space && length < _options.MaxLength)
        {
            _characters.Add(key.Text);
        }

        Reveal(last: _characters.Count > length);
        return _characters.Count != length;
    }

    private static int KindOf(string character) => Rune.TryGetRuneAt(character, 0, out var first)
        ? Rune.IsLower(first) ? 0 : Rune.IsUpper(first) ? 1 : Rune.IsDigit(first) ? 2 : Rune.IsLetter(first) ? 3 : 4
        : 4;

    private void Show(int group)
    {
        _keys.Clear();
        _keys.AddRange(_groups[group].Select(character => new TypingKey(TypingKey.Effect.Type, character)));
        (CharacterCount, Selected) = (_keys.Count, 0);
        var others = Enumerable.Range(group + 1, Math.Min(MostOtherGroups, _groups.Length - 1));
        _keys.AddRange(others.Select(other => other % _groups.Length).Order()
            .Select(other => new TypingKey(ShowGroup, string.Concat(_groups[other].Take(3)), other)));
        if (_hasSpace)
        {
            _keys.Add(new TypingKey(Space, " "));
        }

        // Cancel lies away from delete and accept, which are pressed far more often.
        _keys.AddRange([new TypingKey(Delete), new TypingKey(Accept)]);
        _keys.Insert(CharacterCount, new TypingKey(Cancel));
    }

    private void Reveal(bool last) => Shown = !_options.Masked ? Text
        : last ? new string('*', _characters.Count - 1) + _characters[^1]
        : new string('*', _characters.Count);
}
