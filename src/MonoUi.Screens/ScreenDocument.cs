using MonoUi.Common.Yaml;
using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Screens.Kinds;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Screens;

/// <summary>
/// The top level of a screen file. It is checked whole when it is read, and builds fresh widgets for each showing.
/// </summary>
internal sealed class ScreenDocument
{
    private const int Version = 1;
    private const string HomeName = "home";

    private readonly Dictionary<string, YamlNode> _screens = [];
    private readonly Spec _spec;

    public ScreenDocument(YamlNode root, string folder, Action<string, Field>? onRead = null)
    {
        if (root is not YamlMap map)
        {
            throw root.Expected("a screen file", "Start one with 'screen:' and a widget under it.");
        }

        if (map.FindNewerVersion(Version) is { } version)
        {
            throw version.Error(
                $"The file has version {version.AsText()}, but this MonoUi reads up to version {Version}. Update MonoUi.");
        }

        var declared = map.AsFields("screen file", Fields.Select(field => field.Key));
        Scope = new Scope(Grammar, new ValueTable(declared["values"]), new Assets(folder)) { OnRead = onRead };
        _spec = new Spec("screen file", root, root, Fields, Scope);
        Theme = _spec["theme"] is { } theme ? ThemeKind.Build(_spec.Group("theme", theme, ThemeKind.Fields)) : Theme.Default;
        IdleTimeout = _spec["idle-timeout"]?.AsDuration() is { Ticks: > 0 } timeout ? timeout : null;
        ReadLists();
        ReadScreens();
        BuildStage();
        Settings = _spec.List("settings").DistinctBy(name => name.AsText())
            .ToDictionary(name => name.AsText(), Scope.Values.Find);
    }

    public static Grammar Grammar { get; } = new(WidgetFamily.Create(), ItemFamily.Create());

    public static Field[] Fields { get; } =
    [
        new("screen", FieldType.Widget, "The home screen."),
        new(
            "screens",
            FieldType.MapOf(FieldType.Widget),
            "Screens by name, for actions to open. Without 'screen', the first is home."),
        new(
            "values",
            FieldType.MapOf(FieldType.AnyOf(FieldType.Text, FieldType.Numbers, FieldType.Group(ValueTable.TypedFields))),
            "Values by name."),
        new("lists", FieldType.MapOf(FieldType.Texts), "Rows by name, for menus with a 'source'. C# code can replace them."),
        new("settings", FieldType.ListOf(FieldType.Name), "The values that a settings file keeps."),
        new(
            "theme",
            FieldType.AnyOf(ThemeKind.Fields[0].Type, FieldType.Group(ThemeKind.Fields)),
            "Fonts, spacing, focus style and wording."),
        new("idle-timeout", FieldType.Duration, "How long after the last key it returns home, such as 30s."),
        new("stay-open", FieldType.ListOf(FieldType.Name), "The screens that the idle timeout leaves open."),
        new("version", new("""{ "enum": [1] }"""), "The version of the format."),
        new("$schema", FieldType.Name, "Where an editor finds this schema."),
    ];

    public Scope Scope { get; }

    public Theme Theme { get; }

    public TimeSpan? IdleTimeout { get; }

    public IReadOnlyDictionary<string, Value> Settings { get; }

    /// <summary>The names of the screens, the home screen first.</summary>
    public IEnumerable<string> ScreenNames => _screens.Keys;

    public Stage BuildStage()
    {
        Stage stage;
        do
        {
            stage = Scope.BeginStage(_screens.Keys);
            var stayOpen = _spec.List("stay-open").Select(stage.ScreenNamed).ToHashSet();
            foreach (var (name, node) in _screens)
            {
                stage.Screens[name] = (Grammar.Widgets.Build(node, Scope), TimesOut: !stayOpen.Contains(name));
            }
        }
        while (!Scope.Values.TrySettle());

        return stage;
    }

    private void ReadLists()
    {
        foreach (var entry in _spec["lists"]?.AsMap() ?? [])
        {
            Scope.Lists[entry.Key.Text] = new ListSource([.. entry.Value.AsList().Select(row => row.AsText())]);
        }
    }

    private void ReadScreens()
    {
        if (_spec["screen"] is { } home)
        {
            _screens[HomeName] = home;
        }

        foreach (var entry in _spec["screens"]?.AsMap() ?? [])
        {
            if (!_screens.TryAdd(entry.Key.Text, entry.Value))
            {
                throw entry.Key.Error($"The name '{HomeName}' belongs to 'screen'. Choose another.");
            }
        }

        if (_screens.Count == 0)
        {
            throw _spec.Error("The file has no screen. Add 'screen:' with a widget under it.");
        }
    }
}
