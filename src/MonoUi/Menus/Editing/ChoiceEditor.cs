using MonoUi.Values;

namespace MonoUi.Menus.Editing;

/// <summary>Turns through choices that may change meanwhile. The draft stays on its choice while that is offered.</summary>
internal sealed class ChoiceEditor<T> : Editor
    where T : notnull
{
    private readonly Value<IReadOnlyList<T>> _choices;
    private readonly Value<T> _draft;
    private readonly TextSnapshot _text;
    private readonly Action<T> _commit;
    private int _index;

    public ChoiceEditor(Value<IReadOnlyList<T>> choices, T start, Namer name, Action<T> commit)
    {
        (_choices, _draft, _commit) = (choices, new Value<T>(start), commit);
        _text = new TextSnapshot((Span<char> text, out int length) => name(_draft, text, out length));
        Refresh();
    }

    public delegate bool Namer(Value<T> choice, Span<char> destination, out int length);

    public override ReadOnlySpan<char> Text => _text.Text;

    public static int IndexOf(IReadOnlyList<T> choices, T choice)
    {
        var index = 0;
        while (index < choices.Count && !EqualityComparer<T>.Default.Equals(choices[index], choice))
        {
            index++;
        }

        return index < choices.Count ? index : -1;
    }

    public override void Adjust(int direction, int streak) => Move(direction);

    public override void Commit()
    {
        if (_choices.Current.Contains(_draft.Current))
        {
            _commit(_draft.Current);
        }
    }

    internal override bool Refresh() => Move(0);

    private bool Move(int steps)
    {
        if (_choices.Current is { Count: > 0 } choices)
        {
            var isInPlace = _index < choices.Count && EqualityComparer<T>.Default.Equals(choices[_index], _draft.Current);
            var place = isInPlace ? _index : IndexOf(choices, _draft.Current);
            _index = Wrapped((place >= 0 ? place : Math.Min(_index, choices.Count - 1)) + steps, choices.Count);
            _draft.Current = choices[_index];
        }

        return _text.Refresh();
    }
}
