using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>One of the first rows of a file, kept while its layout is worked out.</summary>
internal sealed record SampleRow(int Line, string[] Cells, bool FollowsGap)
{
    public int Filled { get; } = Cells.Count(cell => cell.Length > 0);

    public int FilledLength { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>How many cells are numbers or times.</summary>
    public int Values { get; } = Cells.Count(IsValue);

    public bool IsComment => CellWords.IsComment(Cells[0]) || Cells is ["#"];

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The row with these columns blank.</summary>
    public SampleRow Without(Func<int, bool> isBlanked) =>
        new(Line, [.. Cells.Select((cell, column) => isBlanked(column) ? "" : cell)], FollowsGap);

    public static bool IsValue(string cell) => NumberText.TryParse(cell, null, out _) || TimeText.TryParse(cell, out _);

    public static List<SampleRow> Read(string head, char separator, int count, DataSource source)
    {
        using var reader = new RowReader(new RowFilter(head, null, separator, source));
        var rows = new List<SampleRow>();
        while (rows.Count < count && reader.MoveNext())
        {
            var cells = Enumerable.Range(0, reader.Length).Select(column => reader[column].ToString());
            rows.Add(new SampleRow(reader.Line, [.. cells], reader.FollowsGap));
        }

        return rows;
    }
}
