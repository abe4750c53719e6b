using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>
/// A row with one of a few choices, such as <c>new ChoiceItem&lt;Mode&gt;("Mode", mode, Enum.GetValues&lt;Mode&gt;())</c>.
/// </summary>
public sealed class ChoiceItem<T> : MenuItem
    where T : notnull
{
    private readonly Value<T> _value;
    private readonly T[] _choices;
    private string[] _names = [];

    /// <summary>Offers the choices in this order; there must be at least one.</summary>
    public ChoiceItem(LiveText label, Value<T> value, params IEnumerable<T> choices)
        : base(label)
    {
        ArgumentNullException.ThrowIfNull(value);
        (_value, _choices) = (value, [.. choices]);
        ArgumentOutOfRangeException.ThrowIfZero(_choices.Length, nameof(choices));
    }

    /// <summary>Takes the choices as an array, so that C# 12 can list them too.</summary>
    public ChoiceItem(LiveText label, Value<T> value, params T[] choices)
        : this(label, value, choices.AsEnumerable())
    {
    }

    /// <summary>Gives the text for a choice; null shows it as a label would.</summary>
    public Func<T, string>? Name { get; init; }

    private protected override IEnumerable<Value> DetailValues => [_value];

    internal override void Activate(Menu menu)
    {
        var start = Math.Max(0, Array.IndexOf(_choices, _value.Current));
        menu.Edit(new ChoiceEditor(_names, start, index => menu.Commit(_value, _choices[index])));
    }

    private protected override void OnJoining(Menu menu) =>
        _names = [.. _choices.Select(Name ?? (choice => ((LiveText)$"{new Value<T>(choice)}").ToString()))];

    private protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        Array.IndexOf(_choices, _value.Current) is >= 0 and var index
            ? ValueFormatter.TryCopy(_names[index], destination, out length)
            : _value.TryFormat(destination, out length, format: null);
}
