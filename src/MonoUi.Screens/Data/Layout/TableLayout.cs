using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>The shape of a file's table, worked out from its first rows.</summary>
internal sealed class TableLayout
{
    /// <param name="sample">The first lines.</param>
    /// <param name="source">The options, and where messages go.</param>
    /// <param name="names">The header of comma-separated rows that were made from a labelled log.</param>
    public TableLayout(string sample, DataSource source, string[]? names = null)
    {
        Separator = names is not null ? ',' : source.Options.Separator ?? Separators.Detect(sample, source);
        var written = SampleRow.Read(sample, Separator, DataLimits.SampleRows, source);
        var beside = names is null ? SideSettings.ColumnsIn(written) : [];
        var rows = beside.Count == 0
            ? written
            : [.. written.Select(row => row.Without(beside.Contains)).Where(row => row.Filled > 0)];
        var (header, first) = names is null ? FindHeader(rows, source) : (new SampleRow(0, names, FollowsGap: false), 0);
        var data = rows[first..].FindAll(row => !row.IsComment && !CellWords.IsTotal(row[0]));
        if (data.Count == 0)
        {
            var separator = source.Options.Spell("separator", "CHARACTER");
            throw rows.Count switch
            {
                0 => source.Error(0, $"The file is empty. It needs rows of numbers."),
                1 => source.Error(0, $"The file has a header but no rows of numbers. Add some below it."),
                _ => source.Error(0, $"The file has no rows of numbers. If it has, name its separator with {separator}."),
            };
        }

        (Header, FirstDataLine) = (header, rows[first].Line);
        data = data.FindAll(row => row.Values > 0) is { Count: > 0 } valued ? valued : data;
        (Rows, HasOneRow) = (data, data.Count == 1 && rows.Count < DataLimits.SampleRows);
        var usualWidth = data.Select(row => row.FilledLength).Order().ElementAt(data.Count / 2);
        var width = header is null ? data.Max(row => row.FilledLength) : Math.Max(header.Cells.Length, usualWidth);
        var columns = Enumerable.Range(0, width).Select(index => new ColumnProfile(index, data)).ToList();
        var headings = header is null ? [] : Names(header, columns, source);
        var units = rows[..first].FindAll(row => row.Line > header?.Line);
        Columns = columns.ConvertAll(column => column with
        {
            Name = headings.ElementAtOrDefault(column.Index) ?? "",
            StatedUnit = HeadingRows.UnitOf(column.Index + (Separator == ' ' && header?[0] == "#" ? 1 : 0), units),
        });
        Width = Columns[^1].HoldsValues && !beside.Any(column => column >= width) ? width : int.MaxValue;
        var settings = written.Select(row => row.Line < FirstDataLine ? row : row.Without(column => !beside.Contains(column)));
        Timebase = Timebase.In([.. settings.Where(row => row.Filled > 0)], Separator);
    }

    public char Separator { get; }

    public SampleRow? Header { get; }

    public int FirstDataLine { get; }

    /// <summary>The first rows of data.</summary>
    public IReadOnlyList<SampleRow> Rows { get; }

    /// <summary>Whether the sample holds a single row of data.</summary>
    public bool HasOneRow { get; }

    public IReadOnlyList<ColumnProfile> Columns { get; }

    /// <summary>How many cells a row may fill. There is no limit where the last are free text or settings.</summary>
    public int Width { get; }

    /// <summary>The start and increment that the file's settings state, if they do.</summary>
    public Timebase? Timebase { get; }

    private static bool IsDateThenClock(List<ColumnProfile> columns, int index) =>
        index + 1 < columns.Count
        && columns[index] is { Kind: DataKind.Time, HasClocks: false }
        && columns[index + 1] is { Kind: DataKind.Time, HasDates: false };

    private static (SampleRow? Header, int FirstData) FindHeader(List<SampleRow> rows, DataSource source)
    {
        if (source.Options.HeaderRow is not { } line)
        {
            var found = new HeaderFinder(rows, source).Find();
            var hasWordsOnly = found.FirstData == rows.Count && rows.Count > 1 && source.Options.Y.Count > 0;
            return hasWordsOnly ? (rows[0], 1) : found;
        }

        if (line == 0)
        {
            return (null, Math.Max(0, rows.FindIndex(row => row.Values > 0)));
        }

        var index = rows.FindIndex(row => row.Line == line);
        return index >= 0
            ? (rows[index], index + new HeaderFinder(rows[index..], source).FirstDataBelow(0))
            : throw source.Error(
                line, $"The header row is empty, or past the first {DataLimits.SampleRows} rows. Check the header-row option.");
    }

    private List<string> Names(SampleRow header, List<ColumnProfile> columns, DataSource source)
    {
        var names = header.Cells.Select(cell => CellWords.Clean(cell)).ToList();
        names[0] = header.IsComment ? names[0].TrimStart('#', ';', '/', ' ') : names[0];
        if (Separator == ' ' && names[0] == "#" && header.FilledLength > columns.Count(column => column.Kind is not null))
        {
            names.RemoveAt(0);
        }

        if (names.Count >= columns.Count)
        {
            return names;
        }

        var date = columns.FindIndex(column => IsDateThenClock(columns, column.Index));
        if (date >= 0 && date < names.Count && names.Count + 1 == columns.Count)
        {
            names.Insert(date + 1, "");
            return names;
        }

        var couldBeSplit = columns.Zip(columns.Skip(1)).Any(pair => pair.First.IsWhole && pair.Second.IsWhole);
        if (Separator == ',' && source.Options.HeaderRow is null && couldBeSplit)
        {
            var option = source.Options.Spell("header-row", FormattableString.Invariant($"{header.Line}"));
            var mend = $"Put numbers that hold a comma in quotes or, if none does, use {option}";
            throw source.Error(FirstDataLine, $"The rows have {columns.Count} cells but the header has {names.Count}. {mend}.");
        }

        source.Warn(header.Line, $"The header names {names.Count} of {columns.Count} columns; they are taken to be the first.");
        return names;
    }
}
