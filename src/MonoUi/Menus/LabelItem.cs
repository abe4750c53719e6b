using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row that only shows something, such as <c>new LabelItem("Supply", $"{volts:0.0} V")</c>.</summary>
/// <param name="label">The text on the left.</param>
/// <param name="detail">The text on the right.</param>
public sealed class LabelItem(LiveText label, LiveText? detail = null) : MenuItem(label)
{
    private readonly LiveText _detail = detail ?? "";

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => _detail.Values;

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        _detail.TryFormat(destination, out length);
}
