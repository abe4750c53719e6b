using MonoUi.Common.Yaml;
using MonoUi.Menus;
using MonoUi.Symbols;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>One of a file's <c>lists</c>: rows that can be swapped while running, or a source from C#.</summary>
internal sealed class NamedList
{
    private readonly HashSet<ListRow> _written = new(ReferenceEqualityComparer.Instance);

    public NamedList(YamlNode node)
    {
        Rows = new Value<IReadOnlyList<ListRow>>(ReadRows(node));
        _written.UnionWith(Rows.Current);
    }

    public static Field[] RowFields { get; } =
    [
        new("label|text", FieldType.Text, "The text on the left."),
        new("detail", FieldType.Text, "The text on the right."),
        new("icon", FieldType.Icon, "A picture before the label."),
        new("key", FieldType.Text, "What identifies it, and what 'bind' takes; the label by default."),
    ];

    public Value<IReadOnlyList<ListRow>> Rows { get; }

    public ListSource? Source { get; set; }

    public static ListRow[] ReadRows(YamlNode node) => [.. node.AsList().Select(ReadRow)];

    /// <summary>A text of a row. Those that the file has are its own words, and are translated; later ones are data.</summary>
    public string Shown(ListRow row, string text) => _written.Contains(row) ? ((LiveText)text).ToString() : text;

    private static ListRow ReadRow(YamlNode node)
    {
        if (node is not YamlMap)
        {
            return new ListRow(node.AsText());
        }

        var fields = node.AsFields("row", RowFields.Select(field => field.Key));
        var label = fields.Required("label").AsText();
        return new ListRow(label)
        {
            Detail = fields["detail"]?.AsText(),
            Icon = fields["icon"] is { } icon ? icon.Locate(() => Icons.Find(icon.AsText())) : null,
            Key = fields["key"]?.AsText() ?? label,
        };
    }
}
