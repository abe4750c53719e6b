using MonoUi.Screens.Data.Layout;

namespace MonoUi.Screens.Data.Choosing;

/// <summary>The columns to read. Which of them are plotted is settled once every row has been seen.</summary>
internal sealed record ColumnPlan
{
    /// <summary>The x column, or the first of its parts; null to count the rows.</summary>
    public ColumnProfile? X { get; init; }

    /// <summary>The columns that give x together, if there are several.</summary>
    public IReadOnlyDictionary<TimePart, ColumnProfile>? TimeParts { get; init; }

    /// <summary>Turns the number of each row into its x.</summary>
    public Timebase? Timebase { get; init; }

    /// <summary>The columns that the user named, or else those that may be plotted, the best first.</summary>
    public IReadOnlyList<ColumnProfile> Y { get; init; } = [];

    /// <summary>How many of <see cref="Y"/> the chart shows.</summary>
    public int Shown { get; init; }

    /// <summary>The columns that may name each row's series.</summary>
    public IReadOnlyList<ColumnProfile> Labels { get; init; } = [];

    /// <summary>The readings that there is no room for, and named columns that are empty.</summary>
    public IReadOnlyList<ColumnProfile> PassedOver { get; init; } = [];

    public IEnumerable<ColumnProfile> XColumns => TimeParts?.Values ?? (X is null ? [] : [X]);
}
