using MonoUi.Menus.Editing;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row with a date, edited a field at a time. The day never passes the end of the month.</summary>
public sealed class DateItem(LiveText label, Value<DateOnly> value) : EditableItem(label)
{
    private string? _format;

    /// <summary>The fields <c>yyyy</c>, <c>MM</c> and <c>dd</c> with their separators.</summary>
    /// <remarks>Unless it is set, a theme with a culture gives the order.</remarks>
    public string Format { get => _format ?? Theme.IsoDate; init => _format = value; }

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => [value];

    private string ShownFormat => _format ?? OrderOf(ActiveTheme.Current.DateFormat);

    /// <inheritdoc/>
    protected internal override void OnEnter() => Edit(CreateEditor(), value);

    /// <inheritdoc/>
    protected override void OnJoining() => CreateEditor();

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        value.TryFormat(destination, out length, ShownFormat);

    // A culture's own pattern may have single digits, a short year or words, none of which can be edited.
    private static string OrderOf(string pattern) => pattern switch
    {
        ['d', ..] => pattern.Contains('.') ? "dd.MM.yyyy" : pattern.Contains('-') ? "dd-MM-yyyy" : "dd/MM/yyyy",
        ['M', ..] => "MM/dd/yyyy",
        _ => pattern.Contains('/') ? "yyyy/MM/dd" : Theme.IsoDate,
    };

    private FieldEditor CreateEditor()
    {
        var date = value.Current;
        var year = new NumberField(date.Year, DateOnly.MinValue.Year, () => DateOnly.MaxValue.Year, digits: 4);
        var month = new NumberField(date.Month, 1, () => 12, digits: 2);
        var day = new NumberField(date.Day, 1, () => DateTime.DaysInMonth(year.Shown, month.Shown), digits: 2);
        return new FieldEditor(
            NumberField.InOrderOf(ShownFormat, ("yyyy", year), ("MM", month), ("dd", day)),
            () => Commit(value, new DateOnly(year.Shown, month.Shown, day.Shown)));
    }
}
