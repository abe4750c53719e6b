using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Text;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Widgets made of rows that scroll.</summary>
internal static class ListKinds
{
    private const int MostColumns = 64;

    private static readonly Field[] ColumnFields =
    [
        new("header", FieldType.Text, "Its title."),
        new("align", WidgetFamily.AlignType, "Where its text lies."),
    ];

    public static Kind<Widget>[] All { get; } =
    [
        new(
            "menu",
            "A scrolling list of items.",
            [
                .. MenuRows.Fields,
                new("title", FieldType.Text, "The text above it."),
                new("wraps", FieldType.Switch, "Whether the selection passes from the last row to the first."),
                new("show-back", FieldType.Switch, "Whether submenus end in a row that leads back."),
            ],
            BuildMenu),
        new(
            "table",
            "Rows of text in columns.",
            [
                new("rows", FieldType.ListOf(FieldType.Texts), "A list of texts for each row."),
                new("columns", FieldType.ListOf(FieldType.AnyOf(FieldType.Text, FieldType.Group(ColumnFields))), "The headers."),
            ],
            BuildTable),
        new(
            "log|log-view",
            "The latest lines of a log.",
            [
                new("lines", FieldType.Texts, "The lines that it starts with."),
                new("bind", FieldType.Name, "A text value; each change adds a line."),
                new("capacity", FieldType.Whole, "How many lines it keeps; 100 by default."),
                CommonFields.Font,
            ],
            BuildLog),
    ];

    private static Menu BuildMenu(Spec spec)
    {
        var title = spec.Template("title") ?? "";
        var (wraps, showBack) = (spec.Switch("wraps") ?? true, spec.Switch("show-back") ?? true);
        return MenuRows.Read(spec) switch
        {
            ({ } source, _) => new Menu(title, source) { Wraps = wraps, ShowBack = showBack },
            (_, { } list) => new Menu(title, list) { Wraps = wraps, ShowBack = showBack },
            _ => new Menu(title, spec.Items("items")) { Wraps = wraps, ShowBack = showBack },
        };
    }

    private static Table BuildTable(Spec spec)
    {
        var rows = spec.List("rows");
        var columns = spec.List("columns").Select(node => ReadColumn(spec.Group("table column", node, ColumnFields))).ToArray();
        columns = columns.Length > 0 || rows.Count == 0 ? columns : [.. rows[0].AsList().Select(_ => new TableColumn(""))];
        if (columns.Length is 0 or > MostColumns)
        {
            throw spec.Error($"The table needs from 1 to {MostColumns} columns.");
        }

        var table = new Table(columns);
        foreach (var row in rows)
        {
            using var level = spec.Scope.Enter(row);
            var texts = row.AsList();
            if (texts.Count != columns.Length)
            {
                throw row.Error($"This row has {texts.Count} texts, but the table has {columns.Length} columns.");
            }

            table.AddRow([.. texts.Select(text => Templates.Parse(text, spec.Scope.Values))]);
        }

        return table;
    }

    private static TableColumn ReadColumn(Spec column) =>
        new(column.Text("header") ?? "", WidgetFamily.ReadAlign(column["align"]));

    private static LogView BuildLog(Spec spec)
    {
        var log = new LogView(spec.Whole("capacity", 1, 10_000) ?? 100) { Font = spec.Font("font") ?? Fonts.Fixed };
        foreach (var line in spec.List("lines"))
        {
            log.Add(line.AsText());
        }

        if (spec["bind"] is not null)
        {
            var message = spec.Bound<string>("bind");
            void AddLatest() => log.Add(message.Current);
            if (message.Current.Length > 0)
            {
                AddLatest();
            }

            spec.Scope.Stage.Follow(message, AddLatest);
        }

        return log;
    }
}
