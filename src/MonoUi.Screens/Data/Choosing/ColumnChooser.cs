using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Choosing;

/// <summary>Takes the columns that the user named, and chooses sensible ones for the rest from the first rows.</summary>
internal sealed class ColumnChooser(TableLayout layout, ColumnFinder finder, ColumnUse use, DataSource source)
{
    private const int DefaultSeries = 4;
    private const int LeastAcross = 3;
    private const int MostLabels = 6;

    // A column that is constant in the first rows may still vary later, as sunshine does after a night.
    private const int MostWatched = 8;

    private readonly DataOptions _options = source.Options;

    /// <summary>For a table of one row: its numbers, if they are rather a series that runs across the page.</summary>
    public List<ColumnProfile>? ChooseAcross()
    {
        var numbers = layout.Columns.Where(column => column.Kind == DataKind.Number).ToList();
        var hasX = layout.Columns.Any(column => column.Kind == DataKind.Time || ColumnNames.IsAxis(column.Name));
        return _options is { X: null, Y.Count: 0 } && !hasX && numbers.Count >= LeastAcross ? numbers : null;
    }

    public ColumnPlan Choose()
    {
        if (_options.Y.Count > DataLimits.PlottedColumns)
        {
            throw source.Error(0, $"{_options.Y.Count} columns are over the limit of {DataLimits.PlottedColumns} in one chart.");
        }

        if (_options.Y.Count > 1 && use is (ColumnUse.OneSeries or ColumnUse.Values))
        {
            throw source.Error(0, $"This type of chart shows one column, not {_options.Y.Count}.");
        }

        var y = _options.Y.Select(finder.Find).ToList();
        var free = Without(layout.Columns, y);
        var joiner = new TimeJoiner(free, layout.Rows.Count);
        var plan = _options.X switch
        {
            null => WithTimebase(new DefaultX(free, joiner, use, _options).Choose()),
            "0" when layout.Columns.All(column => column.Name != "0") => new ColumnPlan(),
            var name => NamedX(finder.Find(name), joiner),
        };
        free = Without(free, plan.XColumns);
        plan = y.Count > 0 ? plan with { Y = y, Shown = y.Count } : WithDefaultY(plan, free, joiner);
        plan = use == ColumnUse.Values ? plan with { X = null, TimeParts = null, Timebase = null } : plan;
        return plan with { Labels = ChooseLabels(plan, free) };
    }

    private static List<ColumnProfile> Without(IEnumerable<ColumnProfile> columns, IEnumerable<ColumnProfile> taken) =>
        [.. columns.ExceptBy(taken.Select(column => column.Index), column => column.Index)];

    private ColumnPlan NamedX(ColumnProfile column, TimeJoiner joiner) =>
        _options.XKind is null or DataKind.Time && (column.Kind == DataKind.Time || ColumnNames.IsTime(column.Name))
        && joiner.Join(column) is { } parts
            ? new ColumnPlan { X = parts[TimePart.Stamp], TimeParts = parts }
            : new ColumnPlan { X = column };

    private ColumnPlan WithTimebase(ColumnPlan plan) =>
        _options.XKind is null && (plan.X is null || (plan.X.CountsUp && (plan.X.IsRowNumber || plan.X.Name is "" or "X" or "x")))
            ? plan with { Timebase = layout.Timebase }
            : plan;

    private ColumnPlan WithDefaultY(ColumnPlan plan, List<ColumnProfile> free, TimeJoiner joiner)
    {
        bool IsReading(ColumnProfile column) => !column.IsCounter && !joiner.NumericParts.Contains(column)
            && !(ColumnNames.IsClock(column.Name) && column is { IsNearlySorted: true, Numbers.Count: > 2 } && column.Name != "T")
            && !(column.Name == plan.X?.Name && column.Numbers.SequenceEqual(plan.X.Numbers));

        var numbers = free.FindAll(column => column.Kind == DataKind.Number);
        var readings = new[] { numbers.FindAll(IsReading), numbers, free.FindAll(column => column.IsSwitch) }
            .FirstOrDefault(columns => columns.Count > 0) ?? throw NothingToPlot(free);
        var shown = use is ColumnUse.Lines or ColumnUse.Bars ? DefaultSeries : 1;
        var varying = readings.Where(column => !column.IsConstant).Take(shown).ToList();
        var end = varying.Count == shown ? varying[^1].Index : int.MaxValue;
        var watched = readings.Where(column => column.IsConstant && column.Index < end).Take(MostWatched);
        var read = varying.Concat(watched).OrderBy(column => column.Index).ToList();
        var empty = free.Where(column => column is { Kind: null, Name.Length: > 0 } && layout.Timebase is null);
        return plan with
        {
            Y = [.. read.Select(column => column with { Name = ColumnNames.Tidy(column.Name) })],
            Shown = shown,
            PassedOver = [.. readings.Except(read), .. empty],
        };
    }

    private InvalidInputException NothingToPlot(List<ColumnProfile> free)
    {
        var cause = free.Find(column => column.Name.Length > 0) is { } named
            ? $": {Spelling.Quote(named.Name)} {(named.Kind is null ? "is empty" : "holds none")}"
            : "";
        return source.Error(0, $"No column of numbers is left to plot{cause}. Choose one with {source.Spell("y")}.");
    }

    private List<ColumnProfile> ChooseLabels(ColumnPlan plan, List<ColumnProfile> free)
    {
        var canSplit = use is ColumnUse.Lines or ColumnUse.Pairs && _options.Y.Count <= 1
            && plan.X is not null && (plan.TimeParts is not null || (_options.XKind ?? plan.X.Kind) != DataKind.Category);
        if (_options.Split is not (null or "0"))
        {
            return canSplit
                ? [finder.Find(_options.Split)]
                : throw source.Error(0, $"Rows are split only for lines or a scatter, of one y column over numbers or times.");
        }

        var labels = free.Where(column => canSplit && _options.Split is null && column.CouldNameSeries)
            .Where(column => plan.Y.Any(y => y.Index != column.Index))
            .OrderByDescending(column => ColumnNames.IsSeries(column.Name))
            .ThenBy(column => column.Kind != DataKind.Category)
            .ThenBy(column => column.IsConstant);
        return [.. labels.Take(MostLabels)];
    }
}
