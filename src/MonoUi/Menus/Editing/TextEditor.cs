using MonoUi.Input;
using MonoUi.TextEntry;

namespace MonoUi.Menus.Editing;

/// <summary>
/// Edits text a character at a time from a wheel. One stop on the wheel is the end mark: enter there commits what is before it.
/// </summary>
internal sealed class TextEditor : Editor
{
    private const string EndMark = "✓";
    private const int FastestStep = 4;

    private readonly string[] _wheel;
    private readonly string[] _first;
    private readonly List<string> _characters;
    private readonly int _maxLength;
    private readonly Action<string> _commit;
    private char[] _text = [];
    private int _length;
    private int _cursor;
    private bool _isAtEndMark;
    private Range _field;

    public TextEditor(string start, string alphabet, int maxLength, Action<string> commit)
    {
        (_wheel, _first, _commit) = ([.. Graphemes.Of(alphabet).Distinct()], [.. Graphemes.Of(start)], commit);
        _characters = [.. _first];

        // Text that is too long already is kept whole, and only stops growing.
        _maxLength = Math.Max(maxLength, _characters.Count);
        MoveTo(0);
    }

    public override ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    public override Range Field => _field;

    public override void Adjust(int direction, int streak)
    {
        if (_cursor == _maxLength)
        {
            return;
        }

        // A character that the wheel lacks has a stop of its own after the end mark, so the user can turn back to it.
        var own = _cursor < _first.Length && !_wheel.Contains(_first[_cursor]) ? _first[_cursor] : null;
        var stop = _isAtEndMark ? _wheel.Length : Array.IndexOf(_wheel, _characters[_cursor]);
        stop = Wrapped(stop + (direction * KeyPress.Stride(streak, FastestStep)), _wheel.Length + (own is null ? 1 : 2));
        _isAtEndMark = stop == _wheel.Length;
        if (!_isAtEndMark && _cursor == _characters.Count)
        {
            _characters.Add(stop < _wheel.Length ? _wheel[stop] : own!);
        }
        else if (!_isAtEndMark)
        {
            _characters[_cursor] = stop < _wheel.Length ? _wheel[stop] : own!;
        }

        Format();
    }

    public override void Sideways(int direction, int streak)
    {
        if (_isAtEndMark && _cursor == _characters.Count - 1)
        {
            _characters.RemoveAt(_cursor);
        }

        MoveTo(_cursor + direction);
    }

    public override bool Advance()
    {
        if (_isAtEndMark)
        {
            return false;
        }

        MoveTo(_cursor + 1);
        return true;
    }

    public override void Commit() => _commit(string.Concat(_characters.Take(_cursor)));

    private protected override void ApplyStep() =>
        _commit(string.Concat(_characters.Take(_isAtEndMark ? _cursor : int.MaxValue)));

    private void MoveTo(int cursor)
    {
        _cursor = Math.Clamp(cursor, 0, _characters.Count);
        _isAtEndMark = _cursor == _characters.Count;
        Format();
    }

    private void Format()
    {
        _length = 0;
        for (var index = 0; index < (_isAtEndMark ? _cursor + 1 : _characters.Count); index++)
        {
            var character = index == _cursor && _isAtEndMark ? EndMark : _characters[index];
            if (_length + character.Length > _text.Length)
            {
                Array.Resize(ref _text, 2 * (_length + character.Length));
            }

            _field = index == _cursor ? _length..(_length + character.Length) : _field;
            character.CopyTo(_text.AsSpan(_length));
            _length += character.Length;
        }
    }
}
