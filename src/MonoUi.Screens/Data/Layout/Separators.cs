namespace MonoUi.Screens.Data.Layout;

/// <summary>Finds what stands between the cells of a file.</summary>
internal static class Separators
{
    private const char SingleColumn = '\0';
    private const int RowsTried = 300;

    // The comma comes late because it is also a decimal mark, and the space last because it is in most dates.
    private static readonly char[] Candidates = ['\t', ';', '|', ',', SingleColumn, ' '];

    public static char Detect(string head, DataSource source)
    {
        if (Declared(head) is { } declared)
        {
            return declared;
        }

        var trials = Candidates
            .Where(separator => separator == SingleColumn || head.Contains(separator, StringComparison.Ordinal))
            .Select(separator => Try(head, separator, source))
            .ToList();
        var most = trials.Max(trial => trial.DataRows);

        // The settings above a short table may outnumber its rows.
        var likely = trials.FindAll(trial => trial.DataRows * 3 > most * 2
            || trial is { HeaderAgrees: true, EndsInData: true, DataRows: > 1, Separator: not (' ' or SingleColumn) });
        return likely.Count > 0 ? (likely.Find(trial => trial.HeaderAgrees) ?? likely[0]).Separator : trials[0].Separator;
    }

    // Excel's "sep=;" line.
    private static char? Declared(ReadOnlySpan<char> head) =>
        head.TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('\n' or '"') and var separator, '\n' or '"', ..]
            ? separator
            : null;

    private static Trial Try(string head, char separator, DataSource source)
    {
        var rows = SampleRow.Read(head, separator, RowsTried, source)
            .FindAll(row => !row.IsComment && !(separator == ' ' && row[0] == "#"));
        var data = rows.FindAll(row => IsData(row, separator));
        var first = data.Count > 0 ? rows.IndexOf(data[0]) : 0;
        var headerAgrees = first > 0 && rows[first - 1].Cells.Length == data[0].Cells.Length;
        return new Trial(separator, data.Count, headerAgrees, data.Count > 0 && data[^1] == rows[^1]);
    }

    private static bool IsData(SampleRow row, char separator) => separator switch
    {
        SingleColumn => row.Values > 0,
        _ when row.Cells.Length < 2 || row[0] is [.., ',' or ';'] => false,
        ' ' => row.Values > 1 || IsNameAndNumber(row),
        _ => row.Values > 0,
    };

    // "Town,Sales 2024" is a header with commas in it.
    private static bool IsNameAndNumber(SampleRow row) => row.FilledLength > 1 && SampleRow.IsValue(row[row.FilledLength - 1])
        && !row.Cells.Take(row.FilledLength - 1).Any(cell => cell.AsSpan().ContainsAny(",;|"));

    private sealed record Trial(char Separator, int DataRows, bool HeaderAgrees, bool EndsInData);
}
