using System.Globalization;
using System.Text;

namespace MonoUi.Cli.Benchmarking.Reports;

/// <summary>Two tables a module, as plain text or as Markdown: the details on ideal pins, and the times on other pins.</summary>
internal static class TableReport
{
    public static string ToText(IReadOnlyList<ModuleResults> modules)
    {
        var text = new StringBuilder();
        foreach (var module in modules)
        {
            text.Append(CultureInfo.InvariantCulture, $"{Figures.TitleOf(module)}: {Figures.CrystalOf(module)}\n");
            foreach (var (rows, widths) in TablesOf(module, modules))
            {
                rows.ForEach(row => text.Append("  ").AppendJoin("  ", Aligned(row, widths)).Append('\n'));
                text.Append('\n');
            }
        }

        return text.AppendJoin('\n', Figures.NotesOn(modules)).Append('\n').ToString();
    }

    public static string ToMarkdown(IReadOnlyList<ModuleResults> modules)
    {
        var text = new StringBuilder();
        foreach (var module in modules)
        {
            text.Append(CultureInfo.InvariantCulture, $"## {Figures.TitleOf(module)}\n\n");
            text.Append(CultureInfo.InvariantCulture, $"Whatever the bus, {Figures.CrystalOf(module)}.\n\n");
            foreach (var (rows, widths) in TablesOf(module, modules))
            {
                var rule = widths.Select((width, column) => (column < Figures.NameColumns ? "" : ":").PadLeft(width, '-'));
                rows.Insert(1, [.. rule]);
                rows.ForEach(row => text.Append("| ").AppendJoin(" | ", Aligned(row, widths)).Append(" |\n"));
                text.Append('\n');
            }
        }

        return text.AppendJoin('\n', Figures.NotesOn(modules)).Append('\n').ToString();
    }

    // Tables of one kind line up from module to module.
    private static IEnumerable<(List<string[]> Rows, int[] Widths)> TablesOf(
        ModuleResults module, IReadOnlyList<ModuleResults> all)
    {
        Func<ModuleResults, IEnumerable<string[]>>[] kinds = [Figures.DetailsOf, Figures.TimesByPinsOf];
        return kinds.Select(rowsOf => (rowsOf(module).ToList(), WidthsOf(all.SelectMany(rowsOf))));
    }

    private static int[] WidthsOf(IEnumerable<string[]> rows) =>
        [.. rows.SelectMany(row => row.Index()).GroupBy(cell => cell.Index, (_, cells) => cells.Max(cell => cell.Item.Length))];

    private static IEnumerable<string> Aligned(IReadOnlyList<string> row, int[] widths) =>
        row.Select((cell, column) => column < Figures.NameColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
}
