using MonoUi.Input;
using MonoUi.Values;

namespace MonoUi.Menus.Editing;

internal sealed class NumberEditor : Editor
{
    private readonly Func<NumberRange> _range;
    private readonly TextSnapshot _text;
    private readonly Action<double> _commit;
    private double _draft;

    public NumberEditor(double start, Func<NumberRange> range, string? format, string unit, Action<double> commit)
    {
        (_range, _draft, _commit) = (range, range().Clamp(start), commit);
        _text = new TextSnapshot((Span<char> text, out int length) => range().TryFormat(_draft, format, unit, text, out length));
    }

    public int Acceleration { get; init; } = 1;

    public override ReadOnlySpan<char> Text => _text.Text;

    public override void Adjust(int direction, int streak)
    {
        _draft = _range().Move(_draft, direction * KeyPress.Stride(streak, Acceleration));
        _text.Refresh();
    }

    public override void Commit() => _commit(_range().Clamp(_draft));

    internal override bool Refresh()
    {
        _draft = _range().Clamp(_draft);
        return _text.Refresh();
    }
}
