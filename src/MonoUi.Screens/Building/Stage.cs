using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Screens.Building;

/// <summary>One showing of a file: its screens as widgets, and the loop that runs them once they are all built.</summary>
internal sealed class Stage(IEnumerable<string> screenNames)
{
    private readonly HashSet<string> _names = [.. screenNames];

    public Dictionary<string, (Widget Root, bool TimesOut)> Screens { get; } = [];

    public Ui? Ui { get; set; }

    /// <summary>Gives the theme, with its words as they are at that moment.</summary>
    public Func<Theme> Theme { get; set; } = () => Themes.Theme.Default;

    /// <summary>Timers and subscriptions to start once the loop exists.</summary>
    public List<Action<Ui>> Starters { get; } = [];

    /// <summary>The values in choices and in the theme's words. A change of one counts as a change of theme.</summary>
    public HashSet<Value> WordValues { get; } = [];

    /// <summary>Where each widget and menu item is written.</summary>
    public Dictionary<object, SourceLocation> Locations { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The screens that an action opens.</summary>
    public HashSet<string> Opened { get; } = [];

    /// <summary>The toasts and busy messages that it can show.</summary>
    public List<LiveText> Messages { get; } = [];

    /// <summary>Whether a check is under way, which no busy dialog may cover.</summary>
    public bool IsBeingChecked { get; set; }

    public string ScreenNamed(YamlNode node) =>
        _names.Contains(node.AsText()) ? node.AsText() : throw node.Error(Spelling.Unknown("screen", node.AsText(), _names));

    public void Open(string name) => Ui!.Push(Screens[name].Root, Screens[name].TimesOut);

    public bool Close(string name) => Ui!.Close(Screens[name].Root);

    /// <summary>Calls a handler after each change of one of the file's values, for as long as this showing lasts.</summary>
    public void Follow(Value value, Action changed) => Starters.Add(ui =>
    {
        value.Changed += changed;
        ui.Disposed += () => value.Changed -= changed;
    });
}
