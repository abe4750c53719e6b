using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row for entering a PIN. Only the digit being chosen shows, and an edit starts from zeros.</summary>
public sealed class PinItem(LiveText label, Value<string> value) : MenuItem(label)
{
    private const int MostDigits = 12;

    /// <summary>How many digits it has, from 1 to 12.</summary>
    public int Digits { get; init; } = 4;

    internal static FieldEditor CreateEditor(int digits, Action<string> commit)
    {
        NumberField[] fields = [.. Enumerable.Range(0, digits).Select(_ => new NumberField(0, 0, () => 9, digits: 1))];
        return new FieldEditor(
            fields, () => commit(string.Concat(fields.Select(digit => (char)('0' + digit.Shown)))), isSecret: true);
    }

    /// <inheritdoc/>
    protected internal override void OnEnter() => Edit(CreateEditor(Digits, pin => Commit(value, pin)));

    /// <inheritdoc/>
    protected override void OnJoining()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Digits);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Digits, MostDigits);
    }

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        ValueFormatter.TryCopy("************".AsSpan(0, Digits), destination, out length);
}
