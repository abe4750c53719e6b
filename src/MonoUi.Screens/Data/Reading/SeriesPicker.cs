using MonoUi.Common;
using MonoUi.Screens.Data.Choosing;
using MonoUi.Screens.Data.Layout;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Settles, when every row has been read, which of the planned columns are plotted and what they are called.</summary>
internal sealed class SeriesPicker(ColumnPlan plan, DataSource source)
{
    private const int LongestList = 4;
    private const double WidestScaleRatio = 10;

    /// <param name="table">The x column.</param>
    /// <param name="read">The columns of the plan's y.</param>
    /// <param name="split">The series of each row, in a long table.</param>
    /// <param name="finish">Gives a column's values.</param>
    public ChartData Pick(ChartData table, NumberColumn[] read, SeriesSplit? split, Func<NumberColumn, double[]> finish)
    {
        var isDefault = source.Options.Y.Count == 0 && plan.Shown > 0;
        var varying = Array.FindAll(read, column => !isDefault || (split?.Varies(column) ?? column.Varies([])));
        var chosen = (varying.Length > 0 ? varying : read).Take(split is not null ? 1 : isDefault ? plan.Shown : read.Length)
            .Select(column => (column.Profile, Values: finish(column)))
            .ToList();

        // A column on another scale would flatten the first, or lie flat itself.
        var size = SizeOf(chosen[0].Values);
        chosen.RemoveAll(column => isDefault && size > 0
            && SizeOf(column.Values) / size is > WidestScaleRatio or (> 0 and < 1 / WidestScaleRatio));
        var profiles = chosen.ConvertAll(column => column.Profile);
        var labels = split?.Columns.Select(label => label.Index).ToList() ?? [];
        WarnOfOthers([.. plan.Y.Except(profiles).Concat(plan.PassedOver).Where(column => !labels.Contains(column.Index))]);

        var series = chosen.Select(column => new DataColumn(NameOf(column.Profile, profiles), column.Values)).ToList();
        return table with
        {
            Y = split?.Deal(table.X!.Values, series[0], source) ?? series,
            Title = split is null ? null : series[0].Name,
            Unit = profiles is [var only] ? only.StatedUnit : "",
            Summary = Summarize(profiles, split),
            Warnings = source.Warnings,
        };
    }

    private static double SizeOf(double[] values)
    {
        var (sum, count) = (0.0, 0);
        foreach (var value in values)
        {
            (sum, count) = double.IsFinite(value) ? (sum + Math.Abs(value), count + 1) : (sum, count);
        }

        return sum / count;
    }

    // Columns of one name are told apart by their units, or else by their numbers.
    private static string NameOf(ColumnProfile column, List<ColumnProfile> all)
    {
        var namesakes = all.FindAll(other => other.Name.Equals(column.Name, StringComparison.OrdinalIgnoreCase));
        return namesakes.Count == 1 || column.Name.Length == 0 ? column.Name
            : namesakes.Select(other => other.StatedUnit).Append("").Distinct().Count() > namesakes.Count
                ? $"{column.Name} ({column.StatedUnit})"
            : FormattableString.Invariant($"{column.Name} #{namesakes.FindIndex(other => ReferenceEquals(other, column)) + 1}");
    }

    private static string Describe(ColumnProfile column) =>
        column.Name.Length > 0 ? Spelling.Quote(column.Name) : $"column {column.Label}";

    private static string List(IEnumerable<string> items) =>
        items.ToArray() is [.. { Length: > 0 } others, var last]
            ? $"{string.Join(", ", others)} and {last}"
            : string.Concat(items);

    private string Summarize(List<ColumnProfile> plotted, SeriesSplit? split)
    {
        var y = List(plotted.Select(column =>
            Describe(column) + (column.StatedUnit.Length > 0 ? $" in {Spelling.Quote(column.StatedUnit)[1..^1]}" : "")));
        var each = split is null ? "" : $" for each {List(split.Columns.Select(Describe))}";
        var x = plan switch
        {
            { Timebase: { } timebase } =>
                FormattableString.Invariant($"the time, at the file's increment of {timebase.Increment:G6} s"),
            { X: null } => "the row's number",
            _ => List(plan.XColumns.Select(Describe)),
        };
        return $"Plotted {y}{each} against {x}.";
    }

    private void WarnOfOthers(List<ColumnProfile> others)
    {
        if (others.Count > 0)
        {
            var list = string.Join(", ", others.Take(LongestList).Select(Describe));
            var more = others.Count > LongestList ? " and more" : "";
            source.Warn(0, $"Not plotted: {list}{more}. Choose columns with {source.Spell("y")}.");
        }
    }
}
