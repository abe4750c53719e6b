using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row with a time of day, edited a field at a time.</summary>
public sealed class TimeItem(LiveText label, Value<TimeOnly> value) : EditableItem(label)
{
    /// <summary>The fields <c>HH</c>, <c>mm</c> and <c>ss</c> with their separators.</summary>
    public string Format { get; init; } = "HH:mm";

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => [value];

    /// <inheritdoc/>
    protected internal override void OnEnter() => Edit(CreateEditor(), value);

    /// <inheritdoc/>
    protected override void OnJoining() => CreateEditor();

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        value.TryFormat(destination, out length, Format);

    private FieldEditor CreateEditor()
    {
        var time = value.Current;
        var hour = new NumberField(time.Hour, 0, () => 23, digits: 2);
        var minute = new NumberField(time.Minute, 0, () => 59, digits: 2);
        var second = new NumberField(Format.Contains('s') ? time.Second : 0, 0, () => 59, digits: 2);
        return new FieldEditor(
            NumberField.InOrderOf(Format, ("HH", hour), ("mm", minute), ("ss", second)),
            () => Commit(value, new TimeOnly(hour.Shown, minute.Shown, second.Shown)));
    }
}
