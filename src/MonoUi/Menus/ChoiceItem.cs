using MonoUi.Menus.Editing;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>
/// A row with one of a few choices, such as <c>new ChoiceItem&lt;Mode&gt;("Mode", mode, Enum.GetValues&lt;Mode&gt;())</c>.
/// </summary>
public sealed class ChoiceItem<T> : EditableItem
    where T : notnull
{
    private readonly Value<T> _value;
    private readonly Value<IReadOnlyList<T>> _choices;
    private (IReadOnlyList<T>? Choices, Theme? Theme, string[] Names) _named = (null, null, []);

    /// <summary>Offers the choices in this order; there must be at least one.</summary>
    public ChoiceItem(LiveText label, Value<T> value, params IEnumerable<T> choices)
        : base(label)
    {
        ArgumentNullException.ThrowIfNull(value);
        (_value, _choices) = (value, new([.. choices]));
        ArgumentOutOfRangeException.ThrowIfZero(_choices.Current.Count, nameof(choices));
    }

    /// <summary>Offers choices that change while running. While there are none, enter does nothing.</summary>
    public ChoiceItem(LiveText label, Value<T> value, Value<IReadOnlyList<T>> choices)
        : base(label)
    {
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(choices);
        (_value, _choices) = (value, choices);
    }

    /// <summary>Takes the choices as an array, so that C# 12 can list them too.</summary>
    public ChoiceItem(LiveText label, Value<T> value, params T[] choices)
        : this(label, value, choices.AsEnumerable())
    {
    }

    /// <summary>Gives the text for a choice; null shows it as a label would.</summary>
    public Func<T, string>? Name { get; init; }

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => [_value, _choices];

    internal override void AddCases(ValueCases cases) => cases.Add(_value, _choices.Current);

    /// <inheritdoc/>
    protected internal override void OnEnter()
    {
        if (_choices.Current.Count > 0)
        {
            Edit(new ChoiceEditor<T>(_choices, _value.Current, TryFormat, choice => Commit(_value, choice)), _value);
        }
    }

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) => TryFormat(_value, destination, out length);

    // Name is asked only about what is on offer, and once for each, so that a steady update allocates nothing.
    private bool TryFormat(Value<T> choice, Span<char> destination, out int length)
    {
        var choices = _choices.Current;
        if (Name is null || ChoiceEditor<T>.IndexOf(choices, choice.Current) is not (>= 0 and var index))
        {
            return choice.TryFormat(destination, out length, choice is Value<string> ? "translate" : null);
        }

        if (_named.Choices != choices || !ReferenceEquals(_named.Theme, ActiveTheme.Current))
        {
            _named = (choices, ActiveTheme.Current, [.. choices.Select(Name).Select(ActiveTheme.Translate)]);
        }

        return ValueFormatter.TryCopy(_named.Names[index], destination, out length);
    }
}
