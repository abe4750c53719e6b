using System.Globalization;
using MonoUi.Input;

namespace MonoUi.Menus.Editing;

/// <summary>Edits a row of small numbers one after another, each wrapping round: a time, a date, an address or a PIN.</summary>
internal sealed class FieldEditor : Editor
{
    private const int LongestNumber = 4;
    private const int WideRange = 100;
    private const int FastestStep = 8;

    private readonly NumberField[] _fields;
    private readonly Action _commit;
    private readonly char[] _text;
    private int _length;
    private int _current;
    private Range _field;

    /// <summary>Edits the fields in place; <paramref name="commit"/> reads them.</summary>
    public FieldEditor(NumberField[] fields, Action commit, bool isSecret = false)
    {
        (_fields, _commit, IsSecret) = (fields, commit, isSecret);
        _text = new char[fields.Sum(part => LongestNumber + part.Suffix.Length)];
        Format();
    }

    public override ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    public override Range Field => _field;

    internal override bool HasNumberFields => true;

    private bool IsSecret { get; }

    public override void Adjust(int direction, int streak)
    {
        var part = _fields[_current];
        var count = part.Maximum() - part.Minimum + 1;
        var step = direction * KeyPress.Stride(streak, count > WideRange ? FastestStep : 1);
        part.Number = part.Minimum + Wrapped(part.Shown - part.Minimum + step, count);
        Format();
    }

    public override void Sideways(int direction, int streak)
    {
        _current = Math.Clamp(_current + direction, 0, _fields.Length - 1);
        Format();
    }

    public override bool Advance()
    {
        var goesOn = _current < _fields.Length - 1;
        Sideways(1, 0);
        return goesOn;
    }

    public override void Commit() => _commit();

    private void Format()
    {
        _length = 0;
        for (var index = 0; index < _fields.Length; index++)
        {
            var part = _fields[index];
            var digits = _text.AsSpan(_length);
            part.Shown.TryFormat(digits, out var count, "0000".AsSpan(0, part.Digits), CultureInfo.InvariantCulture);
            if (index == _current)
            {
                _field = _length..(_length + count);
            }
            else if (IsSecret)
            {
                digits[..count].Fill(index < _current ? '*' : '-');
            }

            part.Suffix.CopyTo(digits[count..]);
            _length += count + part.Suffix.Length;
        }
    }
}
