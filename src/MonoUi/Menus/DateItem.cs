using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row with a date, edited a field at a time. The day never passes the end of the month.</summary>
public sealed class DateItem(LiveText label, Value<DateOnly> value) : EditableItem(label)
{
    /// <summary>The fields <c>yyyy</c>, <c>MM</c> and <c>dd</c> with their separators.</summary>
    public string Format { get; init; } = "yyyy-MM-dd";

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
        var date = value.Current;
        var year = new NumberField(date.Year, DateOnly.MinValue.Year, () => DateOnly.MaxValue.Year, digits: 4);
        var month = new NumberField(date.Month, 1, () => 12, digits: 2);
        var day = new NumberField(date.Day, 1, () => DateTime.DaysInMonth(year.Shown, month.Shown), digits: 2);
        return new FieldEditor(
            NumberField.InOrderOf(Format, ("yyyy", year), ("MM", month), ("dd", day)),
            () => Commit(value, new DateOnly(year.Shown, month.Shown, day.Shown)));
    }
}
