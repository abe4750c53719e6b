using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>Tells the row of names from the others above a table: groups above it, and units and remarks below.</summary>
/// <param name="valueColumns">The table's columns of numbers and times.</param>
/// <param name="width">How many columns the table has. Cells past them are settings.</param>
internal sealed class HeadingRows(List<ColumnProfile> valueColumns, int width)
{
    /// <summary>The rows that could hold the names: all but those that describe the columns of the row above.</summary>
    public List<SampleRow> WithoutUnits(List<SampleRow> headings)
    {
        List<SampleRow> kept = [];
        foreach (var row in headings.Where(row => kept.Count == 0 || !Describes(row, kept[^1])))
        {
            kept.Add(row);
        }

        return kept;
    }

    /// <summary>The last of the fullest rows. One of short words alone counts only if it starts as a header does.</summary>
    public SampleRow ChooseNames(List<SampleRow> headings)
    {
        var plain = headings.FindAll(row => !row.IsComment);
        var fullest = plain.FindAll(row => FilledOf(row) == plain.Max(FilledOf));
        return fullest.FindLast(row => !Array.TrueForAll(row.Cells, CellWords.IsUnit) || StartsAsNames(row))
            ?? fullest.FirstOrDefault()
            ?? headings[^1];
    }

    /// <summary>Whether a row numbers the channels, as "x-axis,1,2" does, and the next gives their units.</summary>
    public bool AreNumbersAndUnits(SampleRow row, SampleRow next) => valueColumns.Count > 1
        && valueColumns.Skip(1).All(column => row[column.Index] is [>= '1' and <= '9'])
        && valueColumns.TrueForAll(column => next[column.Index].Length > 1 && Units.IsKnown(next[column.Index]));

    /// <summary>The unit of a column, from the rows between the names and the data.</summary>
    public static string UnitOf(int column, IEnumerable<SampleRow> rows) => rows
        .Where(row => row.Cells.Any(cell => Units.IsKnown(cell)))
        .Select(row => CellWords.Clean(row[column] is ['(' or '[', .. var inner, ')' or ']'] ? inner : row[column]))
        .FirstOrDefault(unit => !CellWords.IsMissing(unit) && !Units.IsRemark(unit) && !SampleRow.IsValue(unit)) ?? "";

    /// <summary>Whether a row gives the units of the row above, or remarks on it. It starts with a symbol or nothing.</summary>
    public bool Describes(SampleRow row, SampleRow above)
    {
        var (first, firstAbove) = (row[0].TrimStart('#'), above[0].TrimStart('#'));
        var cells = valueColumns.Select(column => row[column.Index]).Where(cell => cell.Length > 0).ToList();
        var areUnits = 2 * cells.Count(IsNoName) > cells.Count || (row.IsComment && cells.Exists(IsNoName));
        return row.IsComment == above.IsComment && !StartsAsNames(row)
            && FilledOf(row) <= FilledOf(above) + (firstAbove.Length == 0 ? 1 : 0)
            && (ColumnNames.IsTime(firstAbove)
                ? first.Length == 0 || IsNoName(first) || (areUnits && !ColumnNames.IsTime(first))
                : areUnits && (CellWords.IsUnit(first) || IsNoName(first)));
    }

    private static bool IsNoName(string cell) => Units.IsKnown(cell) || Units.IsRemark(cell);

    private static bool StartsAsNames(SampleRow row) => row[0] is "x" or "X" or "t";

    private int FilledOf(SampleRow row) => row.Cells.Take(width).Count(cell => cell.Length > 0);
}
