using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Layout;
using MonoUi.Screens.Building;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Widgets that place others.</summary>
internal static class LayoutKinds
{
    private const int WidestSpacing = 1000;

    private static readonly Field Children = new("children|items", FieldType.Widgets, "The widgets in it.");
    private static readonly Field Content = new("content|child", FieldType.Widget, "The widget in it.");
    private static readonly Field Spacing = new("spacing", FieldType.Whole, "The dots between children.");
    private static readonly Field Spread = new("spread", FieldType.Switch, "Puts the spare room between the children.");
    private static readonly Field[] TabFields = [Content, new("title", FieldType.Text, "The text on its tab.")];

    private static readonly Field[] AlternativeFields =
    [
        Content,
        new("panel", FieldType.Choice<PanelKind>(), "The kind of panel that it suits."),
        new("min-width", FieldType.Whole, "The narrowest panel that it suits, in the panel's own units."),
        new("min-height", FieldType.Whole, "The lowest panel that it suits, in the panel's own units."),
    ];

    private enum PanelKind
    {
        Dots,
        Gray,
        Characters,
    }

    public static Kind<Widget>[] All { get; } =
    [
        new(
            "column",
            "Widgets from top to bottom.",
            [Children, Spacing, Spread],
            spec => new Column(spec.Widgets("children")) { Spacing = SpacingOf(spec), Spread = spec.Switch("spread") ?? false }),
        new(
            "row",
            "Widgets from left to right.",
            [Children, Spacing, Spread],
            spec => new Row(spec.Widgets("children")) { Spacing = SpacingOf(spec), Spread = spec.Switch("spread") ?? false }),
        new(
            "grid",
            "Widgets in rows of equal columns.",
            [Children, Spacing, new("columns", FieldType.Whole, "How many columns; 2 by default.")],
            spec => new Grid(spec.Whole("columns", 1, 256) ?? 2, spec.Widgets("children")) { Spacing = SpacingOf(spec) }),
        new("overlay", "Widgets painted over one another.", [Children], spec => new Overlay(spec.Widgets("children"))),
        new(
            "frame",
            "A border round a widget.",
            [Content, new("title", FieldType.Text, "The text in its top edge.")],
            spec => spec.Template("title") is { } title
                ? new Frame(title, spec.Widget("content"))
                : new Frame(spec.Widget("content"))),
        new("scroll|scroll-view", "A window on something taller.", [Content], spec => new ScrollView(spec.Widget("content"))),
        new(
            "adaptive",
            "Shows the first alternative that suits the panel.",
            [new("alternatives", ListOfWidgetsWith(AlternativeFields), "In order of preference.")],
            BuildAdaptive),
        new(
            "tabs",
            "Pages under a strip of titles.",
            [
                new("pages", ListOfWidgetsWith(TabFields), "The pages."),
                new("bind", FieldType.Name, "A number value with the index of the page in view, from 0."),
                new("show-titles", FieldType.Switch, "Whether the strip shows."),
            ],
            BuildTabs),
    ];

    private static int SpacingOf(Spec spec) => spec.Whole("spacing", 0, WidestSpacing) ?? 0;

    private static FieldType ListOfWidgetsWith(Field[] fields) =>
        FieldType.ListOf(FieldType.AnyOf(FieldType.Group(fields), FieldType.Widget));

    private static Adaptive BuildAdaptive(Spec spec) =>
        new([.. spec.List("alternatives").Select(node => BuildAlternative(spec.Group("alternative", node, AlternativeFields)))]);

    private static Alternative BuildAlternative(Spec spec)
    {
        var kind = spec.Choice<PanelKind>("panel");
        var (width, height) = (spec.Whole("min-width", 0, Bitmap.MaxSide) ?? 0, spec.Whole("min-height", 0, Bitmap.MaxSide) ?? 0);
        return new Alternative(
            spec.Widget("content"), panel => panel.Size.Width >= width && panel.Size.Height >= height && IsOfKind(panel, kind));
    }

    private static bool IsOfKind(Panel panel, PanelKind? kind) => kind switch
    {
        PanelKind.Dots => !panel.IsCharacter,
        PanelKind.Gray => panel.Depth == BitDepth.Gray,
        PanelKind.Characters => panel.IsCharacter,
        _ => true,
    };

    private static Tabs BuildTabs(Spec spec)
    {
        Tab[] pages = [.. spec.List("pages").Select(node => spec.Group("page", node, TabFields))
            .Select((page, index) => new Tab(page.Text("title") ?? $"{index + 1}", page.Widget("content")))];
        return pages.Length == 0
            ? throw spec.Error("The tabs need at least one page.")
            : new Tabs(pages) { ShowTitles = spec.Switch("show-titles") ?? true, Selected = ReadSelected(spec, pages.Length) };
    }

    // A file's numbers are real, and an index is whole, so each follows the other.
    private static Value<int> ReadSelected(Spec spec, int count)
    {
        if (spec["bind"] is null)
        {
            return new Value<int>(0);
        }

        var (number, stage) = (spec.Bound<double>("bind"), spec.Scope.Stage);
        int IndexOf(double page) => double.IsNaN(page) ? 0 : (int)Math.Clamp(page, 0, count - 1);
        var index = new Value<int>(IndexOf(number.Current));
        stage.Follow(number, () => index.Current = IndexOf(number.Current));
        index.Changed += () =>
        {
            if (index.Current != IndexOf(number.Current))
            {
                stage.Ui?.Edit(number, index.ToString());
            }
        };
        return index;
    }
}
