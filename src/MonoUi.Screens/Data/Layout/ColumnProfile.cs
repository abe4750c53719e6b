using System.Globalization;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>What a column holds, judged by most of its cells in the first rows.</summary>
internal sealed record ColumnProfile
{
    private const int ShortestCount = 8;

    public ColumnProfile(int index, IReadOnlyList<SampleRow> rows)
    {
        Index = index;
        var cells = rows.Select(row => row[index]).Where(cell => !CellWords.IsMissing(cell)).ToList();
        var (numbers, stamps, units) = (new List<double>(), new List<Stamp>(), new List<string>());
        foreach (var cell in cells)
        {
            if (NumberText.TryParse(cell, null, out var number))
            {
                numbers.Add(number.Value);
                units.Add(number.Unit.ToString());
                if (number is { Mark: not '\0', IsAmbiguous: false })
                {
                    ProvenMarks.Add(number.Mark);
                }
            }
            else if (TimeText.TryParse(cell, out var stamp))
            {
                stamps.Add(stamp);
            }
        }

        var commonest = units.GroupBy(unit => unit).OrderBy(group => group.Key.Length).MaxBy(group => group.Count());
        Unit = commonest?.Key ?? "";
        Kind = cells.Count == 0 ? null
            : stamps.Count * 2 >= cells.Count ? DataKind.Time
            : units.Count(unit => Accepts(unit)) * 2 >= cells.Count ? DataKind.Number
            : DataKind.Category;
        Numbers = numbers;
        HasDates = stamps.Exists(stamp => stamp.HasDate);
        HasClocks = stamps.Exists(stamp => stamp is { HasDate: false } or { Seconds: > 0 });
        IsSwitch = cells.Count > 0 && cells.TrueForAll(cell => CellWords.ValueOf(cell) is not null);
        Variety = [.. cells.Distinct()];
        IsFull = cells.Count == rows.Count;
        IsDistinct = IsFull && Variety.Count == cells.Count;
        IsConstant = cells.Count > 1 && Variety.Count == 1;
    }

    public int Index { get; }

    /// <summary>The heading, or nothing.</summary>
    public string Name { get; init; } = "";

    /// <summary>What a row of units gives the column, or nothing.</summary>
    public string StatedUnit { get; init; } = "";

    /// <summary>What messages call the column.</summary>
    public string Label => Name.Length > 0 ? Name : (Index + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Null when the column is empty.</summary>
    public DataKind? Kind { get; }

    /// <summary>What follows most of the numbers.</summary>
    public string Unit { get; }

    public IReadOnlyList<double> Numbers { get; }

    /// <summary>Each different cell, once.</summary>
    public IReadOnlyList<string> Variety { get; }

    public HashSet<char> ProvenMarks { get; } = [];

    public bool HasDates { get; }

    /// <summary>Whether it has times of day, other than the midnight that spreadsheets add to a date.</summary>
    public bool HasClocks { get; }

    /// <summary>Whether it holds only words such as "on" and "off".</summary>
    public bool IsSwitch { get; }

    /// <summary>Whether no cell is missing.</summary>
    public bool IsFull { get; }

    /// <summary>Whether every row has a cell of its own.</summary>
    public bool IsDistinct { get; }

    public bool IsConstant { get; }

    public bool HoldsValues => Kind is DataKind.Number or DataKind.Time;

    public bool IsWhole => Kind == DataKind.Number && Numbers.All(double.IsInteger);

    /// <summary>Whether the numbers only rise or only fall.</summary>
    public bool IsSorted => Numbers.Count < 2 || Steps.Any(step => step > 0) != Steps.Any(step => step < 0);

    /// <summary>The same but for a few steps, as where a logger or a series starts again.</summary>
    public bool IsNearlySorted => IsSorted || (Steps.Count(step => step > 0), Steps.Count(step => step < 0)) is var (up, down)
        && Math.Max(up, down) > 5 * Math.Min(up, down);

    /// <summary>Whether nearly every number is one more than the last.</summary>
    public bool CountsUp => IsWhole && Numbers.Count > 1 && 10 * Steps.Count(step => step == 1) >= 9 * (Numbers.Count - 1);

    /// <summary>Whether its name, or its being first and having none, marks it as the rows' number.</summary>
    public bool IsRowNumber => ColumnNames.IsCounter(Name) || (this is { Name: "", Index: 0 } && CountsUp);

    public bool IsCounter => IsRowNumber || (Numbers.Count >= ShortestCount && CountsUp);

    /// <summary>Whether it has a few names, or the numbers of a few sensors, and one in each row. Weekdays are not.</summary>
    public bool CouldNameSeries => IsFull && !IsDistinct && Variety.Count <= DataLimits.SeriesNames && (Kind == DataKind.Category
        ? !Variety.All(name => MonthNames.IsWeekday(name))
        : IsWhole && (ColumnNames.IsSeries(Name) || Name.EndsWith("id", StringComparison.OrdinalIgnoreCase)));

    private IEnumerable<double> Steps => Numbers.Zip(Numbers.Skip(1), (before, after) => after - before);

    /// <summary>Whether a number with this unit is on the column's scale, as "5 mV" among volts is not.</summary>
    public bool Accepts(ReadOnlySpan<char> unit) => unit.SequenceEqual(Unit);

    public bool Fits(string cell) => Kind == DataKind.Time
        ? TimeText.TryParse(cell, out _)
        : (NumberText.TryParse(cell, null, out var number) && Accepts(number.Unit))
            || double.IsInfinity(CellWords.ValueOf(cell) ?? 0);
}
