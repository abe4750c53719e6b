using System.Text;
using MonoUi.Charts;
using MonoUi.Diagnostics;
using MonoUi.Hosting;
using MonoUi.Menus;
using MonoUi.Themes;
using MonoUi.Widgets;

namespace MonoUi.Checking;

/// <summary>Gathers problems while a check visits screens, each one once.</summary>
internal sealed class ProblemLog
{
    private readonly HashSet<(ProblemKind, string, object?, string?)> _known = [];

    public List<ScreenProblem> Problems { get; } = [];

    public string View { get; set; } = "";

    public string? Language { get; set; }

    /// <summary>The root of the screen in view, which stands in where no widget is known.</summary>
    public Widget? Screen { get; set; }

    /// <summary>The item or button whose dialog is in view.</summary>
    public object? DialogOwner { get; set; }

    public void Add(ProblemKind kind, string text, object? source)
    {
        // One widget cuts many readings of one value, and each is the same problem.
        var key = kind switch
        {
            ProblemKind.CutText => (kind, string.Concat(text.Where(char.IsLetter)), source, Language),
            ProblemKind.Unreachable => (kind, text, source, null),
            _ => (kind, text, null, Language),
        };
        if (_known.Add(key))
        {
            Problems.Add(new ScreenProblem(kind, text) { View = View, Language = key.Item4, Source = source ?? Screen });
        }
    }

    public void OnTextFault(TextFault fault)
    {
        var source = fault.Source is Widget { Host: Layer { IsDialog: true } } ? DialogOwner ?? fault.Source : fault.Source;
        if (fault.Kind == TextFaultKind.MissingGlyph)
        {
            Add(ProblemKind.MissingGlyph, fault.Text, source);
        }
        else if (!IsIntended(fault))
        {
            Add(ProblemKind.CutText, fault.Text, source);
        }
    }

    public void OnMissingTranslation(string text) => Add(ProblemKind.MissingTranslation, text, source: null);

    // Whether a slot was lacking, or the shape itself, is settled at the end.
    public void OnSubstitution((Rune Wanted, Rune Shown) change) =>
        Add(ProblemKind.CgramShortage, change.Wanted.ToString(), source: null);

    // Text that is meant to scroll or to be clipped is no problem, and nor is data of any length.
    private bool IsIntended(TextFault fault) => fault.Source switch
    {
        MenuPage or LogView or Label { Overflow: TextOverflow.Clip or TextOverflow.Marquee } => true,
        TextItem item when fault.Text != item.Row.Label.Text.ToString() => true,

        // A label gives way to its editor, and the name of a bar is abbreviated to its width.
        MenuItem item => item == DialogOwner && fault.Text == item.Row.Label.Text.ToString(),
        BarChart chart when chart.Categories.Select(ActiveTheme.Translate).Contains(fault.Text) => true,
        _ => fault.Kind == TextFaultKind.Scrolled,
    };
}
