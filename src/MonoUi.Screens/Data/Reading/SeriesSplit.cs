using MonoUi.Common;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>The series of each row in a long table, by the names in one column or more.</summary>
/// <remarks>A column of states, such as "ok" and "alarm", also has few names, but none of the signs below.</remarks>
internal sealed class SeriesSplit
{
    private const int RowsCompared = 200_000;
    private const int FewestRowsEach = 4;

    private readonly byte[] _rows;
    private List<string> _names = [""];

    private SeriesSplit(int rows) => _rows = new byte[rows];

    public List<ColumnProfile> Columns { get; } = [];

    /// <summary>The split by the column that the user named, or by those that plainly name series; else null.</summary>
    public static SeriesSplit? Find(IEnumerable<LabelColumn> labels, ReadOnlySpan<double> x, NumberColumn[] y, DataSource source)
    {
        var split = new SeriesSplit(x.Length);
        foreach (var label in labels.Where(label => !label.HasOverflowed && label.Rows.Count > 0))
        {
            var values = (Array.Find(y, column => column.Profile.Index != label.Profile.Index) ?? y[0]).Values;
            var isFirst = split.Columns.Count == 0;
            var namesSeries = source.Options.Split is not null
                || (isFirst && (IsNamed(label.Profile) || RestartsX(label, x) || TakesTurns(label, values)))
                || split.SharesX(label, x);
            if (namesSeries && split._names.Count * label.Names.Count <= byte.MaxValue)
            {
                split.Divide(label);
            }
        }

        return split.Columns.Count > 0 ? split : null;
    }

    /// <summary>Whether the numbers differ within a series, as a station's height does not.</summary>
    public bool Varies(NumberColumn column) => column.Varies(_rows);

    /// <summary>Deals the rows of a column out to their series.</summary>
    public List<DataColumn> Deal(ReadOnlyMemory<double> x, DataColumn y, DataSource source)
    {
        if (source.Options.Split is null)
        {
            var columns = string.Join(" and ", Columns.Select(column => Spelling.Quote(column.Label)));
            var mend = $"For one series, use {source.Options.Spell("split", "0")}";
            var which = _names.Count > DataLimits.PlottedColumns
                ? FormattableString.Invariant($"Each of the first {DataLimits.PlottedColumns} of the {_names.Count} names")
                : "Each name";
            source.Warn(0, $"{which} in column {columns} gets a series. {mend}.");
        }

        return
        [
            .. _names.Take(DataLimits.PlottedColumns).Select((name, series) =>
                new DataColumn(name.Trim(), Pick(y.Values.Span, series)) { X = Pick(x.Span, series) }),
        ];
    }

    // A column of numbers that is called "sensor" is more often the reading itself.
    private static bool IsNamed(ColumnProfile column) =>
        ColumnNames.IsSeries(column.Name) && (column.Kind == DataKind.Category || ColumnNames.IsCounter(column.Name));

    // One series after another: x turns back between them, but not within them.
    private static bool RestartsX(LabelColumn label, ReadOnlySpan<double> x)
    {
        var (overall, within) = (Steps.Of(x, null), Steps.Of(x, label.Rows));
        return x.Length >= FewestRowsEach * label.Names.Count && 4 * within.Reversals < overall.Reversals;
    }

    // Sensors that report in turn: the name changes all the time, and each name's readings are far smoother than all together.
    private static bool TakesTurns(LabelColumn label, ReadOnlySpan<double> y)
    {
        var changes = Enumerable.Range(1, label.Rows.Count - 1).Count(row => label.Rows[row] != label.Rows[row - 1]);
        return y.Length >= FewestRowsEach * label.Names.Count && 3 * changes > y.Length
            && 2 * Steps.Of(y, label.Rows).Distance < Steps.Of(y, null).Distance;
    }

    // Most rows outside the longest series have an x that another name has too.
    private bool SharesX(LabelColumn label, ReadOnlySpan<double> x)
    {
        var count = Math.Min(x.Length, RowsCompared);
        var (namesAt, sizes, shared) = (new Dictionary<(double, byte), ulong>(), new int[label.Names.Count], 0);
        for (var row = 0; row < count; row++)
        {
            var (earlier, name) = (namesAt.GetValueOrDefault((x[row], _rows[row])), 1UL << label.Rows[row]);
            shared += earlier != 0 && (earlier & name) == 0 ? 1 : 0;
            namesAt[(x[row], _rows[row])] = earlier | name;
            sizes[label.Rows[row]]++;
        }

        return 2 * shared > count - sizes.Max();
    }

    private void Divide(LabelColumn label)
    {
        var (series, names) = (new byte?[_names.Count, label.Names.Count], new List<string>());
        for (var row = 0; row < _rows.Length; row++)
        {
            ref var index = ref series[_rows[row], label.Rows[row]];
            if (index is null)
            {
                index = (byte)names.Count;
                names.Add($"{_names[_rows[row]]} {label.Names[label.Rows[row]]}");
            }

            _rows[row] = index.Value;
        }

        _names = names;
        Columns.Add(label.Profile);
    }

    private double[] Pick(ReadOnlySpan<double> values, int series)
    {
        var picked = new double[_rows.AsSpan().Count((byte)series)];
        for (int row = 0, count = 0; row < _rows.Length; row++)
        {
            if (_rows[row] == series)
            {
                picked[count++] = values[row];
            }
        }

        return picked;
    }

    /// <summary>How often numbers step against their usual direction, and how far they travel in all.</summary>
    private readonly record struct Steps(int Reversals, double Distance)
    {
        public static Steps Of(ReadOnlySpan<double> values, List<byte>? series)
        {
            Span<double> latest = stackalloc double[DataLimits.SeriesNames];
            latest.Fill(double.NaN);
            var (up, down, distance) = (0, 0, 0.0);
            for (var row = 0; row < values.Length; row++)
            {
                ref var before = ref latest[series?[row] ?? 0];
                var step = double.IsFinite(values[row] - before) ? values[row] - before : 0;
                (up, down, distance) = (up + (step > 0 ? 1 : 0), down + (step < 0 ? 1 : 0), distance + Math.Abs(step));
                before = double.IsFinite(values[row]) ? values[row] : before;
            }

            return new Steps(Math.Min(up, down), distance);
        }
    }
}
