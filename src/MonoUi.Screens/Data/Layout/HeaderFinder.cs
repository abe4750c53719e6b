using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>Finds the header and the first row of data among titles, export details, group names and units.</summary>
internal sealed class HeaderFinder
{
    private readonly List<SampleRow> _rows;
    private readonly List<ColumnProfile> _valueColumns;
    private readonly DataSource _source;
    private readonly HeadingRows _headings;
    private readonly int _width;

    public HeaderFinder(List<SampleRow> rows, DataSource source)
    {
        (_rows, _source) = (rows, source);
        var table = rows.Where(row => row.Values > 0 && !row.IsComment)
            .GroupBy(row => row.Cells.Length)
            .MaxBy(group => (group.Count(), group.Key))?.ToList() ?? [];

        // A row of settings may be padded to the length of the others.
        var startingWithValues = table.FindAll(row => SampleRow.IsValue(row[0]));
        table = 4 * startingWithValues.Count >= 3 * table.Count ? startingWithValues : table;
        _width = table.Select(row => row.FilledLength).DefaultIfEmpty().Max();
        var columns = Enumerable.Range(0, _width).Select(index => new ColumnProfile(index, table));
        _valueColumns = [.. columns.Where(column => column.HoldsValues)];
        _headings = new HeadingRows(_valueColumns, _width);
    }

    /// <summary>The header, if any, and the index of the first row of data, which is past the end when there is none.</summary>
    public (SampleRow? Header, int FirstData) Find()
    {
        var first = FirstData(StartOfTable());
        if (first == _rows.Count)
        {
            return (null, first);
        }

        first = BackOverBareNames(first);
        var top = first;
        while (top > 0 && IsWide(_rows[top - 1]) && (top == first || !StartsBlock(top)))
        {
            top--;
        }

        // Settings may be a table of their own, with a row of names and a row of values above the header.
        var lastSetting = _rows.FindLastIndex(Math.Max(0, first - 1), first - top, row => !row.IsComment && Fits(row) > 0);
        var hasHeaderBelow = lastSetting >= 0 && _valueColumns is [{ Index: 0 }, ..]
            && _rows[lastSetting..first].Exists(row => IsHeading(row) && row.Filled >= _width && !Units.IsKnown(row[0]));
        var headings = _rows[(hasHeaderBelow ? lastSetting : top)..first].FindAll(IsHeading);
        if (headings.Count > 0)
        {
            var header = headings.FindLast(HasChosenColumns) ?? GuessNames(_headings.WithoutUnits(headings));
            var below = _rows.IndexOf(header);
            header = below > top && _headings.AreNumbersAndUnits(_rows[below - 1], header) ? _rows[below - 1] : header;
            return (header, Math.Min(FirstDataBelow(below), _rows.IndexOf(headings[^1]) + 1));
        }

        // So may a short line of numbers, such as a station's position.
        while (top < first && 2 * _rows[top].Cells.Length < _width)
        {
            top++;
        }

        return HasNumbersAsNames(top) ? (_rows[top], top + 1) : (null, top);
    }

    /// <summary>The index of the first row of data below a given header: past any rows of units.</summary>
    public int FirstDataBelow(int header) =>
        _valueColumns.Count > 0 && _rows.FindIndex(header + 1, row => !IsHeading(row) || IsNamedRow(row)) is >= 0 and var first
            ? first
            : header + 1;

    private static bool IsYears(SampleRow row, List<ColumnProfile> columns) =>
        columns.TrueForAll(column => row[column.Index] is ['1', '9', _, _] or ['2', '0', _, _]);

    // Where rows have names, one with words in place of its numbers looks just like a header.
    private SampleRow GuessNames(List<SampleRow> headings)
    {
        var header = _headings.ChooseNames(headings);
        var other = headings.Find(row => row != header && row.Filled == header.Filled && !row.IsComment);
        if (other is not null && _valueColumns is [{ Index: > 0 }, ..] && (other.Line < header.Line || IsNamedRow(other)))
        {
            var mend = _source.Options.Spell("header-row", FormattableString.Invariant($"{other.Line}"));
            _source.Warn(header.Line, $"This row is read as the header. If line {other.Line} names the columns, use {mend}.");
        }

        return header;
    }

    private bool HasChosenColumns(SampleRow row)
    {
        var chosen = _source.Options.Y.Append(_source.Options.X).OfType<string>().Where(name => !name.All(char.IsAsciiDigit));
        return chosen.Any() && chosen.All(name => row.Cells.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    // "Monday,closed" is data; ",kWh" and "-,kWh" give units.
    private bool IsNamedRow(SampleRow row) =>
        _valueColumns is [{ Index: > 0 }, ..] && !row.IsComment && !CellWords.IsUnit(row[0]);

    // A name whose numbers are all missing looks like a title, but a title does not stand below the header.
    private int BackOverBareNames(int first)
    {
        var start = first;
        while (start > 0 && _rows[start - 1] is { FilledLength: 1, IsComment: false } row && row.Cells.Length >= _width)
        {
            start--;
        }

        var followsHeader = start > 0 && !_rows[start].FollowsGap && _rows[start - 1].Filled > 1 && IsHeading(_rows[start - 1]);
        return followsHeader && _width > 1 ? start : first;
    }

    // Details such as "Interval,10" can pass for data, but an empty row and a header follow them.
    private int StartOfTable()
    {
        var start = Enumerable.Range(0, _rows.Count).FirstOrDefault(
            index => _rows[index] is { FollowsGap: true, IsComment: false } row
                && IsWide(row) && IsHeading(row) && StartsBlock(index));
        var isRepeat = start > 0 && _rows.Take(start).Any(row => row.Cells.SequenceEqual(_rows[start].Cells));
        return start > 0 && !isRepeat && _rows.Take(start).Count(IsClean) < _rows.Skip(start).Count(IsClean) ? start : 0;
    }

    // An empty row sets a block apart, but not the units from their names.
    private bool StartsBlock(int index) =>
        _rows[index].FollowsGap && (index == 0 || !_headings.Describes(_rows[index], _rows[index - 1]));

    private int FirstData(int start)
    {
        var first = _rows.FindIndex(start, IsClean);
        first = first >= 0 ? first : _rows.FindIndex(start, row => Fits(row) > 0);
        return first >= 0 ? first : _rows.Count;
    }

    private int Fits(SampleRow row) => row.IsComment ? 0 : _valueColumns.Count(column => column.Fits(row[column.Index]));

    private bool IsClean(SampleRow row) => Fits(row) > 0 && row.Cells.Length >= _width
        && _valueColumns.TrueForAll(column => column.Fits(row[column.Index]) || CellWords.IsMissing(row[column.Index]));

    private bool IsWide(SampleRow row) => row.IsComment
        ? row.FilledLength == _width && (_width > 1 || !row[0].Contains(':', StringComparison.Ordinal))
        : row.Filled > 1 || Fits(row) > 0 || (row.Cells.Length >= _width && (row[0].Length == 0 || _width == 1))
            || (row.Cells.Length >= _width && _rows[0] != row && !row.FollowsGap && row.Cells.All(CellWords.IsUnit));

    // A name with all of its numbers missing is data.
    private bool IsHeading(SampleRow row) => Fits(row) == 0
        && (CellWords.IsUnit(row[0]) && row[0] is not [>= 'A' and <= 'Z', ..]
            || !_valueColumns.TrueForAll(column => CellWords.IsMissing(row[column.Index])));

    // "Time,1,2" and "Country,2023,2024".
    private bool HasNumbersAsNames(int top) => top + 1 < _rows.Count && _valueColumns.Count > 0
        && ((_valueColumns[0].Index == 0 && !_valueColumns[0].Fits(_rows[top][0]) && !CellWords.IsMissing(_rows[top][0]))
            || (_valueColumns[0].Index > 0 && IsYears(_rows[top], _valueColumns) && !IsYears(_rows[top + 1], _valueColumns)));
}
