using MonoUi.Displays;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Checking;

/// <summary>
/// Answers "does everything fit?". It visits every screen, tab, menu, editor and question, in every language, with values at the
/// ends of their ranges.
/// </summary>
/// <remarks>
/// It runs no action and commits no edit, but it does set values, and puts them back. So use it on a loop that is not running,
/// with no real device behind those values.
/// </remarks>
/// <example>
/// <code>
/// using var ui = new Ui(new EmulatedModule(ModuleCatalog.Hd44780).Display, new Label("Ready"));
/// foreach (var problem in new ScreenCheck(ui).Run())
/// {
///     Console.WriteLine(problem);
/// }
/// </code>
/// </example>
/// <param name="ui">The loop, whose home screen is always visited.</param>
public sealed class ScreenCheck(Ui ui)
{
    private readonly List<(string Name, Widget Root)> _screens = [("home", ui.Screens.Home.Root)];
    private readonly List<LiveText> _messages = [];
    private readonly ValueCases _cases = new();

    /// <summary>Hears of each view while it is on the display, with a caption: once a language, with the usual values.</summary>
    public Action<string>? Viewed { get; init; }

    /// <summary>Adds a screen that an action opens, or gives the home screen another name.</summary>
    public void AddScreen(string name, Widget screen)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(screen);
        _screens.RemoveAll(known => known.Root == screen);
        _screens.Add((name, screen));
    }

    /// <summary>Adds a message that an action shows as a toast.</summary>
    public void AddMessage(LiveText message) => _messages.Add(message ?? throw new ArgumentNullException(nameof(message)));

    /// <summary>Adds what a reading can be, such as the ends of a sensor's range. Editors and bars give their own.</summary>
    public void AddCases<T>(Value<T> value, params T[] cases)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(value);
        _cases.Add(value, cases);
    }

    /// <summary>Visits everything, and gives each problem once. It ends on the home screen.</summary>
    public IReadOnlyList<ScreenProblem> Run()
    {
        ui.Screens.IsBeingChecked = true;
        try
        {
            var log = VisitInEveryLanguage();
            var cells = ui.Display as ICharacterDisplay;
            List<ScreenProblem> problems = [.. log.Problems.Select(problem => cells is null ? problem : Settle(problem, cells))];
            new Tour(ui, log, viewed: null).ReturnHome();
            return problems;
        }
        finally
        {
            ui.Screens.IsBeingChecked = false;
        }
    }

    private ProblemLog VisitInEveryLanguage()
    {
        var log = new ProblemLog();
        var (translations, cells) = (ui.Translations, ui.Display as ICharacterDisplay);
        var language = translations?.Selected.Current;
        if (ui.Sleep?.Saver?.Screen is { } saver)
        {
            AddScreen("screen saver", saver);
        }

        _screens.ForEach(screen => CollectCases(screen.Root));
        _cases.Remove(translations?.Selected ?? new Value<string>(""));
        ui.TextFaults.Recorded += log.OnTextFault;
        translations?.Missed += log.OnMissingTranslation;
        cells?.CharacterSubstituted += log.OnSubstitution;
        try
        {
            foreach (var code in (IEnumerable<string?>?)translations?.Languages ?? [null])
            {
                translations?.Selected.Current = code!;
                log.Language = code;
                VisitInEveryRound(log);
            }
        }
        finally
        {
            ui.TextFaults.Recorded -= log.OnTextFault;
            translations?.Missed -= log.OnMissingTranslation;
            cells?.CharacterSubstituted -= log.OnSubstitution;
            _cases.Restore();
            translations?.Selected.Current = language!;
        }

        return log;
    }

    private void VisitInEveryRound(ProblemLog log)
    {
        for (var round = -1; round < _cases.Rounds; round++)
        {
            if (round < 0)
            {
                _cases.Restore();
            }
            else
            {
                _cases.Apply(round);
            }

            var tour = new Tour(ui, log, round < 0 ? Viewed : null);
            _screens.ForEach(screen => tour.VisitScreen(screen.Name, screen.Root));
            _messages.ForEach(tour.VisitMessage);
        }
    }

    private void CollectCases(Widget widget)
    {
        widget.AddCases(_cases);
        foreach (var child in widget.Children)
        {
            CollectCases(child);
        }
    }

    /// <summary>A character that is replaced even when it is alone on the display lacks a shape, not a slot.</summary>
    private ScreenProblem Settle(ScreenProblem problem, ICharacterDisplay cells)
    {
        if (problem.Kind != ProblemKind.CgramShortage)
        {
            return problem;
        }

        var (probe, tour) = (new ProblemLog(), new Tour(ui, new ProblemLog(), viewed: null));
        tour.ShowAlone("");
        cells.CharacterSubstituted += probe.OnSubstitution;
        tour.ShowAlone(problem.Text);
        cells.CharacterSubstituted -= probe.OnSubstitution;
        return probe.Problems.Count == 0 ? problem : problem with { Kind = ProblemKind.MissingGlyph };
    }
}
