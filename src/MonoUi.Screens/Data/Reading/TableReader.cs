using MonoUi.Screens.Data.Choosing;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Streams the rows of a table into its chosen columns, and keeps nothing of the others.</summary>
internal sealed class TableReader
{
    private readonly TableLayout _layout;
    private readonly DataSource _source;
    private readonly ColumnPlan _plan;
    private readonly XColumn _x;
    private readonly NumberColumn[] _y;
    private readonly LabelColumn[] _labels;
    private readonly Occurrences _totals = new();
    private readonly Occurrences _overlong = new();
    private readonly Occurrences _strays = new();
    private int _rows;

    public TableReader(TableLayout layout, ColumnPlan plan, DataSource source)
    {
        (_layout, _plan, _source, _x) = (layout, plan, source, new XColumn(plan, source));
        _y = [.. plan.Y.Select(profile => new NumberColumn(profile, source))];
        _labels = [.. plan.Labels.Select(profile => new LabelColumn(profile, source))];
    }

    public ChartData Read(RowReader row)
    {
        while (row.MoveNext())
        {
            if (row.Line < _layout.FirstDataLine || !IsData(row) || !_x.TryAdd(row))
            {
                continue;
            }

            if (++_rows > DataLimits.Rows)
            {
                throw _source.Error(row.Line, $"The file is over the limit of {DataLimits.Rows:N0} rows.");
            }

            foreach (var label in _labels)
            {
                label.Add(row);
            }

            foreach (var numbers in _y)
            {
                numbers.Add(row[numbers.Profile.Index], row.Line);
            }
        }

        return Finish();
    }

    private ChartData Finish()
    {
        Report(_totals, "is a total");
        Report(_strays, "stands alone in its row");
        Report(_overlong, "is past the last column");
        var marks = _layout.Columns.Where(column => column.Kind == DataKind.Number && _source.Options.DecimalMark is null)
            .SelectMany(column => column.ProvenMarks)
            .Concat(_y.SelectMany(column => column.ProvenMarks))
            .ToHashSet();
        var table = _x.Finish(marks, _layout.Separator);
        var split = _labels.Length > 0 ? SeriesSplit.Find(_labels, table.X!.Values.Span, _y, _source) : null;
        return new SeriesPicker(_plan, _source).Pick(table, _y, split, Values);

        double[] Values(NumberColumn column)
        {
            var values = column.Finish(marks, _layout.Separator);
            MissingCodes.Blank(values, column.Profile.Label, _source);
            return values;
        }
    }

    private bool IsData(RowReader row)
    {
        var first = row[0];
        if (CellWords.IsComment(first) || IsHeaderAgain(row))
        {
            return false;
        }

        var (fault, cell) = CellWords.IsTotal(first) ? (_totals, 0)
            : row.Length == 1 && _layout.Columns.Count > 1 && !SampleRow.IsValue(first.ToString()) ? (_strays, 0)
            : row.FilledLength > _layout.Width ? (_overlong, row.FilledLength - 1)
            : (null, 0);
        fault?.Add(row.Line, row[cell]);
        return fault is null;
    }

    // Loggers write their header each time they start.
    private bool IsHeaderAgain(RowReader row)
    {
        var header = _layout.Header?.Cells;
        for (var column = 0; header is not null && row[column].SequenceEqual(header[column]); column++)
        {
            if (column == header.Length - 1)
            {
                return true;
            }
        }

        return false;
    }

    private void Report(Occurrences rows, string fault)
    {
        if (rows.Count > 0)
        {
            _source.Warn(rows.Line, $"{rows.Quoted}{rows.Others} {fault}, so the row is left out.");
        }
    }
}
