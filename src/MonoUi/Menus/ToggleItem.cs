using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row with a switch that enter flips.</summary>
public sealed class ToggleItem(LiveText label, Value<bool> value) : MenuItem(label)
{
    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => [value];

    private protected override MenuRow.Mark Sign => value.Current ? MenuRow.Mark.Checked : MenuRow.Mark.Unchecked;

    /// <inheritdoc/>
    protected internal override void OnEnter() => Commit(value, !value.Current);
}
