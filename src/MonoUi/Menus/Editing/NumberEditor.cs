using MonoUi.Input;
using MonoUi.Values;

namespace MonoUi.Menus.Editing;

internal sealed class NumberEditor : Editor
{
    private readonly Func<NumberRange> _range;
    private readonly TextSnapshot _text;
    private readonly Action<double> _commit;
    private double _draft;
    private bool _keepsStored;

    public NumberEditor(double start, Func<NumberRange> range, string? format, string unit, Action<double> commit)
    {
        (_range, _draft, _commit) = (range, range().DraftOf(start), commit);
        _keepsStored = range().Clamp(_draft) != _draft;
        _text = new TextSnapshot((Span<char> text, out int length) => range().TryFormat(_draft, format, unit, text, out length));
    }

    public int Acceleration { get; init; } = 1;

    public override ReadOnlySpan<char> Text => _text.Text;

    internal override MarkedText Marked => _text;

    // A stored number that is out of range stays as it is until the user changes it.
    private double Allowed => _keepsStored ? _draft : _range().Clamp(_draft);

    public override void Adjust(int direction, int streak)
    {
        _keepsStored = false;
        _draft = _range().Move(_draft, direction * KeyPress.Stride(streak, Acceleration));
        _text.Refresh();
    }

    public override void Commit() => _commit(Allowed);

    internal override bool Refresh()
    {
        _draft = Allowed;
        return _text.Refresh();
    }
}
