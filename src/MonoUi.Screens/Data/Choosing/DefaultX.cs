using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Choosing;

/// <summary>Chooses x: a time, else a number that orders the rows, else their names. It is never a constant.</summary>
internal sealed class DefaultX(List<ColumnProfile> free, TimeJoiner joiner, ColumnUse use, DataOptions options)
{
    private readonly List<ColumnProfile> _varying = free.FindAll(column => column is { Kind: not null, IsConstant: false });

    public ColumnPlan Choose()
    {
        var numbers = _varying.FindAll(column => column.Kind == DataKind.Number && LeavesY([column], free));
        var measured = numbers.FindAll(column => !column.IsRowNumber);
        if (use == ColumnUse.Pairs && measured.Count > (options.Y.Count == 0 ? 1 : 0))
        {
            return new ColumnPlan { X = measured[0] };
        }

        var times = _varying.FindAll(column => column.Kind == DataKind.Time);
        var dated = times.FindAll(column => column.HasDates);
        return dated is not [{ HasClocks: true }, ..] && options.XKind is null or DataKind.Time
            && joiner.Join() is { } parts && LeavesY(parts.Values, free)
            ? new ColumnPlan { X = parts.Values.First(), TimeParts = parts }
            : new ColumnPlan
            {
                X = dated.Find(column => column.IsDistinct || column.HasClocks)
                    ?? dated.Concat(times).FirstOrDefault()
                    ?? Untimed(numbers),
            };
    }

    private bool LeavesY(IEnumerable<ColumnProfile> x, List<ColumnProfile> columns) =>
        options.Y.Count > 0 || columns.Except(x).Any(column => column.Kind == DataKind.Number);

    private ColumnProfile? Untimed(List<ColumnProfile> numbers)
    {
        var names = _varying.FindAll(column => column is { Kind: DataKind.Category, IsSwitch: false });
        var isLong = names.Exists(column => column.CouldNameSeries);

        // The first column, or in a long table the first after the names of the series.
        var first = _varying.Find(column => !(isLong && names.Contains(column) && _varying.Count > 2));
        first = first is not null && numbers.Contains(first) && LeavesY([first], _varying) ? first : null;
        return numbers.Find(column => ColumnNames.IsAxis(column.Name) && column.IsNearlySorted)
            ?? numbers.Find(column => ColumnNames.IsAxis(column.Name) && isLong && !column.IsDistinct && SharesValues(column))
            ?? (first is { IsDistinct: true, IsSorted: true, IsRowNumber: false } ? first : null)
            ?? names.Find(column => column.IsDistinct)
            ?? numbers.Find(column => column.IsCounter || (column == first && column.IsSorted))
            ?? numbers.Find(column => ColumnNames.IsClock(column.Name) && names.Exists(name => ColumnNames.IsSeries(name.Name)))
            ?? names.Find(column => column.Index == 0);
    }

    // In a long table in no order, each x still comes once for each series.
    private static bool SharesValues(ColumnProfile column) => 4 * column.Variety.Count <= 3 * column.Numbers.Count
        || column.Numbers.Count >= DataLimits.SampleRows / 2;
}
