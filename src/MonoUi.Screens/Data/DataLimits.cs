namespace MonoUi.Screens.Data;

/// <summary>The limits that docs/charts.md states.</summary>
internal static class DataLimits
{
    public const long FileBytes = 1L << 30;
    public const int Rows = 10_000_000;
    public const int RowCharacters = 1 << 18;
    public const int PlottedColumns = 8;
    public const int LabelledColumns = 64;

    /// <summary>A column with more different names than this does not name series.</summary>
    public const int SeriesNames = 64;

    /// <summary>The separator, the header and the kinds of the columns are found from this many rows.</summary>
    public const int SampleRows = 1000;
}
