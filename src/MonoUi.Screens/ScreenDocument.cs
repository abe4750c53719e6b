using MonoUi.Common.Yaml;
using MonoUi.Screens.Building;
using MonoUi.Screens.Kinds;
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

    public ScreenDocument(YamlNode root, string folder, Action<string, Field>? onRead = null, Grammar? grammar = null)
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
        Scope = new Scope(grammar ?? Grammar, new ValueTable(declared["values"]), new Assets(folder)) { OnRead = onRead };
        _spec = new Spec("screen file", root, root, Fields, Scope);
        Root = root;
        ReadLists();
        ReadScreens();
        BuildStage();
        Settings = _spec.List("settings").DistinctBy(name => name.AsText())
            .ToDictionary(name => name.AsText(), Scope.Values.Find);
    }

    public static Grammar Grammar { get; } = new ScreenKinds().Grammar;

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
        new(
            "lists",
            FieldType.MapOf(FieldType.ListOf(FieldType.AnyOf(FieldType.Text, FieldType.Group(NamedList.RowFields)))),
            "Rows by name, for a menu's 'source' or a choice. The application can replace them while running."),
        new("settings", FieldType.ListOf(FieldType.Name), "The values that a settings file keeps."),
        new(
            "theme",
            FieldType.AnyOf(ThemeKind.Fields[0].Type, FieldType.Group(ThemeKind.Fields)),
            "Fonts, spacing, focus style and wording."),
        new("idle-timeout", FieldType.Duration, "How long after the last key it returns home, such as 30s."),
        new("stay-open", FieldType.ListOf(FieldType.Name), "The screens that the idle timeout leaves open."),
        new(
            "sleep",
            FieldType.AnyOf(FieldType.Duration, FieldType.Group(SleepKind.Fields)),
            "When an unused panel dims, shows a screen saver and switches off."),
        new(
            "busy",
            FieldType.AnyOf(FieldType.Group(BusyKind.Fields), FieldType.ListOf(FieldType.Group(BusyKind.Fields))),
            "Dialogs that are open while the application works."),
        new("on-close", FieldType.MapOf(FieldType.Action), "For a screen's name, what happens after it has closed."),
        new("opened-by-app", FieldType.ListOf(FieldType.Name), "For 'monoui check': screens that no action opens."),
        .. LanguageKind.Fields,
        new("version", new("""{ "enum": [1] }"""), "The version of the format."),
        new("$schema", FieldType.Name, "Where an editor finds this schema."),
    ];

    public Scope Scope { get; }

    public YamlNode Root { get; }

    public IReadOnlyDictionary<string, Value> Settings { get; }

    /// <summary>The names of the screens, the home screen first.</summary>
    public IEnumerable<string> ScreenNames => _screens.Keys;

    public Stage BuildStage()
    {
        Stage stage;
        do
        {
            stage = Scope.BeginStage(_screens.Keys);
            var translations = LanguageKind.Build(_spec);
            stage.Starters.Add(ui => ui.Translations = translations);
            var stayOpen = _spec.List("stay-open").Select(stage.ScreenNamed).ToHashSet();
            foreach (var (name, node) in _screens)
            {
                stage.Screens[name] = (Scope.Grammar.Widgets.Build(node, Scope), TimesOut: !stayOpen.Contains(name));
            }

            ReadBehaviour(stage);
        }
        while (!Scope.Values.TrySettle());

        return stage;
    }

    private void ReadBehaviour(Stage stage)
    {
        var theme = stage.Theme = ThemeKind.Read(_spec);
        var timeout = _spec["idle-timeout"]?.AsDuration() is { Ticks: > 0 } written ? written : (TimeSpan?)null;
        var sleep = _spec["sleep"] is { } node ? SleepKind.Build(_spec.Group("sleep", node, SleepKind.Fields)) : null;
        stage.Starters.Add(ui => (ui.IdleTimeout, ui.Sleep) = (timeout, sleep));
        stage.Opened.UnionWith(_spec.List("opened-by-app").Select(stage.ScreenNamed));
        foreach (var busy in _spec["busy"] is YamlMap only ? [only] : _spec.List("busy"))
        {
            BusyKind.Add(_spec.Group("busy dialog", busy, BusyKind.Fields));
        }

        foreach (var entry in _spec["on-close"]?.AsMap() ?? [])
        {
            var screen = stage.Screens[stage.ScreenNamed(entry.Key)].Root;
            var action = Scope.Actions.Read(_spec.Group("action", entry.Value, Actions.Fields), defaultName: null);
            stage.Starters.Add(ui => ui.ScreenClosed += closed => (closed == screen ? action : null)?.Invoke());
        }

        foreach (var value in stage.WordValues)
        {
            stage.Follow(value, () => stage.Ui!.Theme = stage.Ui.Theme with { Wording = theme().Wording });
        }
    }

    private void ReadLists()
    {
        foreach (var entry in _spec["lists"]?.AsMap() ?? [])
        {
            Scope.Lists[entry.Key.Text] = new NamedList(entry.Value);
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
