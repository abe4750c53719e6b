using MonoUi.Checking;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Screens.Building;
using MonoUi.Values;

namespace MonoUi.Screens;

/// <summary>Tells a <see cref="ScreenCheck"/> what a file holds, and finds the line of each problem.</summary>
internal static class FileCheck
{
    public static IReadOnlyList<ScreenProblem> Run(ScreenDocument document, Stage stage, Action<string>? viewed)
    {
        var check = new ScreenCheck(stage.Ui!) { Viewed = viewed };
        foreach (var (name, screen) in stage.Screens)
        {
            check.AddScreen(name, screen.Root);
        }

        stage.Messages.ForEach(check.AddMessage);
        var values = document.Scope.Values;
        foreach (var (name, ends) in values.Extremes.Where(entry => values.Values[entry.Key] is Value<double>))
        {
            check.AddCases((Value<double>)values.Values[name], ends);
        }

        var orphans = stage.Screens.Skip(1).Where(screen => !stage.Opened.Contains(screen.Key)).Select(screen =>
            new ScreenProblem(ProblemKind.Unreachable, $"No action opens '{screen.Key}', and 'opened-by-app' does not list it.")
            {
                Source = screen.Value.Root,
            });
        var texts = TextsOf(document.Root).ToList();
        stage.IsBeingChecked = true;
        var problems = check.Run().Concat(orphans);
        stage.IsBeingChecked = false;
        return [.. problems.Select(problem => problem with { Location = Locate(problem, stage, texts) })];
    }

    // A problem with a text lies where that is written, which may be in a translation or a list.
    private static SourceLocation Locate(ScreenProblem problem, Stage stage, List<YamlScalar> texts)
    {
        SourceLocation? owner = problem.Source is { } source && stage.Locations.TryGetValue(source, out var line) ? line : null;
        if (owner is not null && problem.Kind is ProblemKind.CutText or ProblemKind.Unreachable)
        {
            return owner.Value;
        }

        var isCharacter = problem.Kind is ProblemKind.MissingGlyph or ProblemKind.CgramShortage;
        return texts
            .Where(text => isCharacter ? text.Text.Contains(problem.Text, StringComparison.Ordinal) : text.Text == problem.Text)
            .MinBy(text => text.Location.Line >= owner?.Line ? text.Location.Line : int.MaxValue)?.Location
            ?? owner
            ?? texts[0].Location;
    }

    private static IEnumerable<YamlScalar> TextsOf(YamlNode node) => node switch
    {
        YamlMap map => map.Entries.SelectMany(entry => TextsOf(entry.Value)),
        YamlList list => list.Items.SelectMany(TextsOf),
        _ => [(YamlScalar)node],
    };
}
