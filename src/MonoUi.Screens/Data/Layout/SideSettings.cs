namespace MonoUi.Screens.Data.Layout;

/// <summary>Finds the lists of settings that oscilloscopes write beside the first rows of their data.</summary>
internal static class SideSettings
{
    private const int FewestSettings = 3;
    private const int LongestList = 64;

    // A name, a value, and perhaps a unit.
    private const int Width = 3;

    /// <summary>
    /// The columns of each list. It starts the row or follows an empty column, has a different name in each row, and ends while
    /// the data goes on.
    /// </summary>
    public static HashSet<int> ColumnsIn(List<SampleRow> rows)
    {
        rows = rows.FindAll(row => !row.IsComment);
        var lastValued = rows.FindLastIndex(row => row.Values > 0);
        int LastFilled(int column) => rows.FindLastIndex(Math.Max(0, lastValued), row => row[column].Length > 0);
        bool EndsEarly(int column) => LastFilled(column) < Math.Min(LongestList, lastValued);

        HashSet<int> found = [];
        var width = rows.Take(LongestList).Select(row => row.FilledLength).DefaultIfEmpty().Max();
        for (var column = 0; column < width; column++)
        {
            var startsBlock = !found.Contains(column) && (column == 0 || LastFilled(column - 1) < 0);
            if (!startsBlock || !EndsEarly(column) || !EndsEarly(column + 1))
            {
                continue;
            }

            var listed = rows.Take(LongestList).Where(row => row[column].Length > 0).ToList();
            var names = listed.Select(row => row[column]).Where(name => !SampleRow.IsValue(name)).Distinct().Count();
            var besideData = listed.Count(row => row.Without(other => other - column is 0 or 1).Values > 0);
            if (names == listed.Count && besideData >= FewestSettings)
            {
                found.UnionWith(Enumerable.Range(column, Width).Where(EndsEarly));
            }
        }

        return found;
    }
}
