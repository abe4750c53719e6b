using System.Runtime.CompilerServices;
using System.Text;
using MonoUi.Checking;
using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Settings;
using MonoUi.Values;

namespace MonoUi.Screens;

/// <summary>Screens written in YAML or JSON, with their values and named actions.</summary>
/// <remarks>One file can show on several displays at once; they share its values.</remarks>
public sealed class ScreenFile
{
    private readonly ScreenDocument _document;
    private readonly ConditionalWeakTable<Ui, Stage> _stages = [];

    internal ScreenFile(YamlNode root, string? path, Grammar? grammar = null) =>
        _document = new ScreenDocument(root, Path.GetDirectoryName(path) ?? "", grammar: grammar);

    /// <summary>Raised with the name of each action that the user triggers, on the loop's thread.</summary>
    public event Action<string>? ActionInvoked
    {
        add => Scope.Actions.Invoked += value;
        remove => Scope.Actions.Invoked -= value;
    }

    /// <summary>Raised with the name of each screen that has closed, on the loop's thread.</summary>
    public event Action<string>? ScreenClosed;

    /// <summary>The JSON Schema of screen files, for completion in editors.</summary>
    public static string JsonSchema => ScreenSchema.Write(ScreenDocument.Grammar);

    /// <summary>Its values by name, in the file's order.</summary>
    public IReadOnlyDictionary<string, Value> Values => Scope.Values.Values;

    /// <summary>The names of its screens, the home screen first.</summary>
    public IReadOnlyList<string> ScreenNames => [.. _document.ScreenNames];

    /// <summary>The paths of the images, fonts and data files that it uses.</summary>
    public IReadOnlyList<string> AssetPaths => [.. Scope.Assets.Paths];

    /// <summary>A line for each thing that was guessed, or left out of its fonts and data files.</summary>
    public IReadOnlyList<string> Warnings => [.. OwnWarnings, .. Scope.Assets.Warnings];

    private string[] OwnWarnings { get; init; } = [];

    private Scope Scope => _document.Scope;

    /// <summary>Reads and checks a file.</summary>
    /// <exception cref="InvalidInputException">
    /// Something in it is wrong; the message has the line, the column and the mend.
    /// </exception>
    public static ScreenFile Load(string path) => Load(path, encoding: null);

    /// <summary>Reads and checks a file that has no byte-order mark and is in this encoding. Null detects it.</summary>
    /// <inheritdoc cref="Load(string)" path="/exception"/>
    public static ScreenFile Load(string path, Encoding? encoding) => Load(path, encoding, grammar: null);

    /// <summary>
    /// Reads and checks a file's text. The <paramref name="path"/> is for errors, and the start of relative paths.
    /// </summary>
    /// <inheritdoc cref="Load(string)" path="/exception"/>
    public static ScreenFile Parse(string text, string? path = null) => new(YamlReader.Parse(text, path), path);

    /// <summary>A value by name. A number is a <see cref="double"/>.</summary>
    /// <exception cref="InvalidInputException">The file has no such value, or it has another type.</exception>
    public Value<T> GetValue<T>(string name)
        where T : notnull => Scope.Values.Find(name) is var value && value is Value<T> typed
        ? typed
        : throw new InvalidInputException($"The value '{name}' is a {value.Type.Name}, not a {typeof(T).Name}.");

    /// <summary>Sets a value from text. Any thread may call this.</summary>
    /// <exception cref="InvalidInputException">The file has no such value, or the text does not suit it.</exception>
    public void Set(string name, string text)
    {
        var value = Scope.Values.Find(name);
        if (!value.TrySet(text))
        {
            throw new InvalidInputException(ValueKind.Of(value).Refusal(name, text));
        }
    }

    /// <summary>Handles a named action, on the loop's thread.</summary>
    /// <exception cref="InvalidInputException">The file has no such action.</exception>
    public void On(string action, Action handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        ThrowIfUnknown(action);
        ActionInvoked += name =>
        {
            if (name == action)
            {
                handler();
            }
        };
    }

    /// <summary>Handles a named action with async work on the loop. It is not started again while it runs.</summary>
    /// <exception cref="InvalidInputException">The file has no such action.</exception>
    public void On(string action, Func<CancellationToken, Task> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        ThrowIfUnknown(action);
        var running = 0;
        Scope.Actions.InvokedOn += (name, ui) =>
        {
            if (name == action)
            {
                ui.Start(RunAloneAsync);
            }
        };

        async Task RunAloneAsync(CancellationToken stopping)
        {
            if (Interlocked.Exchange(ref running, 1) == 0)
            {
                try
                {
                    await handler(stopping);
                }
                finally
                {
                    Volatile.Write(ref running, 0);
                }
            }
        }
    }

    /// <summary>The rows of one of its <c>lists</c>. Any thread may set them, and the menus that show them follow.</summary>
    /// <exception cref="InvalidInputException">The file has no such list.</exception>
    public Value<IReadOnlyList<ListRow>> GetList(string name) => ListNamed(name).Rows;

    /// <summary>Sets the rows of one of its <c>lists</c> from JSON or YAML text. Any thread may call this.</summary>
    /// <exception cref="InvalidInputException">The file has no such list, or the text is not a list of rows.</exception>
    public void SetRows(string name, string rows) => GetList(name).Current = NamedList.ReadRows(YamlReader.Parse(rows, null));

    /// <summary>Has one of its <c>lists</c> ask a source for its rows, in the showings from now on.</summary>
    /// <exception cref="InvalidInputException">The file has no such list.</exception>
    public void SetList(string name, ListSource rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ListNamed(name).Source = rows;
    }

    /// <summary>
    /// Binds the values under <c>settings</c> to a file, with the ranges of the items that edit them. Call its Load next.
    /// </summary>
    public SettingsFile CreateSettings(string path)
    {
        var settings = new SettingsFile(path);
        foreach (var (name, value) in _document.Settings)
        {
            Scope.Values.Persist(settings, name, value);
        }

        return settings;
    }

    /// <summary>
    /// Builds its screens for a display, with its theme, language and timeouts. Nothing is sent until the first update.
    /// </summary>
    public Ui Show(IDisplay display, TimeProvider? time = null)
    {
        var stage = _document.BuildStage();
        var home = stage.Screens[ScreenNames[0]];
        stage.Ui = new Ui(display, home.Root, stage.Theme(), time);
        if (!home.TimesOut)
        {
            stage.Ui.Push(home.Root, timesOut: false);
        }

        _stages.Add(stage.Ui, stage);
        stage.Ui.ScreenClosed += closed =>
        {
            if (stage.Screens.FirstOrDefault(screen => screen.Value.Root == closed).Key is { } name)
            {
                ScreenClosed?.Invoke(name);
            }
        };
        stage.Starters.ForEach(start => start(stage.Ui));
        return stage.Ui;
    }

    /// <summary>Opens one of its screens in a loop that <see cref="Show"/> made.</summary>
    /// <exception cref="InvalidInputException">The file has no such screen.</exception>
    public void Open(Ui ui, string screen) => StageOf(ui).Open(Known(screen));

    /// <summary>Closes one of its screens wherever it lies; false when it is not open, or is home.</summary>
    /// <exception cref="InvalidInputException">The file has no such screen.</exception>
    public bool Close(Ui ui, string screen) => StageOf(ui).Close(Known(screen));

    /// <summary>Runs a <see cref="ScreenCheck"/> of all its screens and messages, and gives each problem its line.</summary>
    /// <param name="ui">A loop that <see cref="Show"/> made, and that is not running.</param>
    /// <param name="viewed">Hears of each view while it is on the display, with a caption.</param>
    public IReadOnlyList<ScreenProblem> Check(Ui ui, Action<string>? viewed = null) =>
        FileCheck.Run(_document, StageOf(ui), viewed);

    internal static ScreenFile Load(string path, Encoding? encoding, Grammar? grammar)
    {
        var text = YamlText.Read(path, encoding);
        return new(text.Parse(), path, grammar) { OwnWarnings = text.Warnings };
    }

    private Stage StageOf(Ui ui) => _stages.TryGetValue(ui, out var stage)
        ? stage
        : throw new ArgumentException("This loop does not show this file.", nameof(ui));

    private string Known(string screen) => _document.ScreenNames.Contains(screen)
        ? screen
        : throw new InvalidInputException(Spelling.Unknown("screen", screen, ScreenNames));

    private NamedList ListNamed(string name) =>
        Scope.Lists.GetValueOrDefault(name) ?? throw new InvalidInputException(Spelling.Unknown("list", name, Scope.Lists.Keys));

    private void ThrowIfUnknown(string action)
    {
        if (!Scope.Actions.Names.Contains(action))
        {
            throw new InvalidInputException(Spelling.Unknown("action", action, Scope.Actions.Names));
        }
    }
}
