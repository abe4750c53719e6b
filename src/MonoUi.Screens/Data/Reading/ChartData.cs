namespace MonoUi.Screens.Data.Reading;

/// <summary>The chosen columns of a data file.</summary>
internal sealed record ChartData
{
    /// <summary>What the x column holds.</summary>
    public DataKind XKind { get; init; }

    /// <summary>
    /// The x column; null when the rows are only counted. Times are seconds since 1970 on the file's own clock. Categories have
    /// no values here.
    /// </summary>
    public DataColumn? X { get; init; }

    /// <summary>The name of each row when <see cref="XKind"/> is <see cref="DataKind.Category"/>; else empty.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>The columns to plot; at least one.</summary>
    public IReadOnlyList<DataColumn> Y { get; init; } = [];

    /// <summary>The name of the column that <see cref="Y"/> were split from, if they were.</summary>
    public string? Title { get; init; }

    /// <summary>The unit that the file states, where one column is plotted; else nothing.</summary>
    public string Unit { get; init; } = "";

    /// <summary>One line that says which columns were taken.</summary>
    public string Summary { get; init; } = "";

    /// <summary>One line for each thing that was left out or assumed.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
