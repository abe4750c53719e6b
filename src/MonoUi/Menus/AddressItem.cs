using System.Net;
using System.Net.Sockets;
using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row with an IPv4 address, edited a byte at a time.</summary>
public sealed class AddressItem(LiveText label, Value<IPAddress> value) : EditableItem(label)
{
    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => [value];

    /// <inheritdoc/>
    protected internal override void OnEnter()
    {
        var start = value.Current is { AddressFamily: AddressFamily.InterNetwork } address ? address : IPAddress.Any;
        var fields = Array.ConvertAll(
            start.GetAddressBytes(), part => new NumberField(part, 0, () => byte.MaxValue, digits: 1) { Suffix = "." });
        fields[^1].Suffix = "";
        Edit(new FieldEditor(fields, () => Commit(value, new IPAddress([.. fields.Select(part => (byte)part.Shown)]))), value);
    }

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        value.TryFormat(destination, out length, null);
}
