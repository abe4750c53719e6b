using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Values;

namespace MonoUi.Screens.Kinds;

/// <summary>Where the rows of a menu or submenu come from: its items, or a named list.</summary>
internal static class MenuRows
{
    private static readonly Field[] SourceFields =
    [
        new("bind", FieldType.Name, "A text value that takes the chosen row of the source."),
        new("selected", FieldType.Name, "A text value that follows the selected row, and selects one when it is set."),
        new("loading", FieldType.Condition, "While it holds, the list ends in a row that says it is loading."),
        new("empty", FieldType.Text, "What it says while it has no rows."),
        new("accelerate", FieldType.Switch, "Whether a fast turn takes ever longer strides through a long list."),
        .. Actions.Fields,
    ];

    public static Field[] Fields { get; } =
    [
        new("items", FieldType.Items, "Its rows."),
        new("source", FieldType.Name, "One of the file's lists, in place of items."),
        .. SourceFields,
    ];

    /// <summary>The list that the keys name, in one of its two forms; neither when there are items instead.</summary>
    public static (ListSource? Source, LiveList? List) Read(Spec spec)
    {
        if (spec["source"] is not { } name)
        {
            return SourceFields.FirstOrDefault(field => spec[field.Name] is not null) is { Name: var stray }
                ? throw spec.Required(stray).Error($"'{stray}' applies to the rows of a 'source'. Here, give it to an item.")
                : default;
        }

        if (spec["items"] is { } items)
        {
            throw items.Error("Give either 'items' or 'source', not both.");
        }

        var list = spec.Scope.ListNamed(name);
        var (stage, choice) = (spec.Scope.Stage, spec["bind"] is null ? null : spec.Bound<string>("bind"));
        var (action, accelerates) = (spec.Scope.Actions.Read(spec, defaultName: null), spec.Switch("accelerate") ?? false);
        return list.Source is { } source
            ? (source with
            {
                Accelerates = accelerates || source.Accelerates,
                Chosen = index => Choose(source.Label(index), () => source.Chosen?.Invoke(index)),
            }, null)
            : (null, BuildLiveList(spec, list, accelerates, row => Choose(row.Key, then: null)));

        void Choose(string key, Action? then)
        {
            if (choice is not null)
            {
                stage.Ui!.Edit(choice, key);
            }

            then?.Invoke();
            action();
        }
    }

    private static LiveList<ListRow> BuildLiveList(Spec spec, NamedList list, bool accelerates, Action<ListRow> chosen)
    {
        var rows = new LiveList<ListRow>(list.Rows, row => list.Shown(row, row.Label))
        {
            Detail = row => list.Shown(row, row.Detail ?? ""),
            Icon = row => row.Icon,
            Key = row => row.Key,
            Chosen = chosen,
            Accelerates = accelerates,
            Loading = spec["loading"] is null ? false : spec.Condition("loading"),

            // A list that asks for neither notice is blank while it is empty.
            Empty = spec.Template("empty") ?? (spec["loading"] is null ? (LiveText)"" : null),
        };
        if (spec["selected"] is not null)
        {
            BindSelection(rows, spec.Bound<string>("selected"), spec.Scope.Stage);
        }

        return rows;
    }

    private static void BindSelection(LiveList<ListRow> rows, Value<string> key, Stage stage)
    {
        Select();
        stage.Follow(key, Select);
        rows.SelectionChanged += row =>
        {
            if (row is not null && row.Key != key.Current)
            {
                stage.Ui?.Edit(key, row.Key);
            }
        };

        void Select()
        {
            if (key.Current.Length > 0 && key.Current != rows.Selected?.Key)
            {
                rows.Selected = new ListRow(key.Current);
            }
        }
    }
}
