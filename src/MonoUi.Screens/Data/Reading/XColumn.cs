using MonoUi.Common;
using MonoUi.Screens.Data.Choosing;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Collects the x column as numbers, times or names. A row that has no readable x has no place in the chart.</summary>
internal sealed class XColumn
{
    private readonly ColumnProfile? _profile;
    private readonly Timebase? _timebase;
    private readonly DataSource _source;
    private readonly TimeCells? _timeCells;
    private readonly TimeColumn? _times;
    private readonly NumberColumn? _numbers;
    private readonly List<string> _names = [];
    private readonly Occurrences _unreadable = new();
    private int _count;

    public XColumn(ColumnPlan plan, DataSource source)
    {
        (_profile, _timebase, _source) = (plan.X, plan.Timebase, source);
        var kind = source.Options.XKind ?? _profile?.Kind;
        if (_profile is not null && (plan.TimeParts is not null || (kind == DataKind.Time && _profile.Kind != DataKind.Number)))
        {
            _timeCells = new TimeCells(plan.TimeParts ?? new Dictionary<TimePart, ColumnProfile> { [TimePart.Stamp] = _profile });
            _times = new TimeColumn(source);
        }
        else if (_profile is not null && kind != DataKind.Category)
        {
            _numbers = new NumberColumn(_profile, source);
        }
    }

    public bool TryAdd(RowReader row)
    {
        var cell = _profile is null ? default : row[_profile.Index];
        var stamp = default(Stamp);
        if ((_timeCells?.TryRead(row, out stamp) ?? _numbers?.TryAdd(cell, row.Line)) == false)
        {
            _unreadable.Add(row.Line, cell);
            return false;
        }

        _times?.Add(stamp, cell, row.Line);
        if (_profile is not null && _times is null && _numbers is null)
        {
            _names.Add(CellWords.Clean(cell));
        }

        _count++;
        return true;
    }

    public ChartData Finish(IReadOnlyCollection<char> fileMarks, char separator)
    {
        if (_profile is null)
        {
            return _timebase is null
                ? new ChartData()
                : Timed(_timebase, [.. Enumerable.Range(0, _count).Select(row => (double)row)]);
        }

        if (_timeCells is { AssumesYear: true })
        {
            _source.Warn(0, $"The dates have no year, so they are put in {TimeCells.AssumedYear}.");
        }

        if (_unreadable.Count > 0)
        {
            var fault = $"in column {Spelling.Quote(_profile.Label)} is not a {(_times is null ? "number" : "date or time")}";
            if (_count == 0)
            {
                var mend = $"Choose another with {_source.Spell("x")}, or use {_source.Options.Spell("x-kind", "category")}";
                throw _profile.Kind is null
                    ? _source.Error(0, $"Column {Spelling.Quote(_profile.Label)} is empty. {mend}.")
                    : _source.Error(_unreadable.Line, $"{_unreadable.Quoted} {fault}. {mend}.");
            }

            _source.Warn(_unreadable.Line, $"{_unreadable.Quoted}{_unreadable.Others} {fault}, so the row is left out.");
        }

        var values = _times?.Finish() ?? _numbers?.Finish(fileMarks, separator);
        if (_timebase is not null && values is not null)
        {
            return Timed(_timebase, values);
        }

        var kind = values is null ? DataKind.Category
            : _times is not null || ConvertToTimes(_profile, values) ? DataKind.Time
            : DataKind.Number;
        return new ChartData { XKind = kind, X = new DataColumn(_profile.Name, values), Categories = _names };
    }

    // Samples count from 0 or from 1.
    private static ChartData Timed(Timebase timebase, double[] samples) => new()
    {
        XKind = timebase.IsDated ? DataKind.Time : DataKind.Number,
        X = new DataColumn("Time", Array.ConvertAll(samples, sample => timebase.TimeOf(samples[0] == 1 ? sample - 1 : sample))),
    };

    private bool ConvertToTimes(ColumnProfile profile, double[] values)
    {
        var options = _source.Options;
        if (options.XKind is null && ColumnNames.IsTime(profile.Name) && NumericTimes.TryConvert(values) is { } form)
        {
            var mend = $"For plain numbers, use {options.Spell("x-kind", "number")}";
            _source.Warn(0, $"Column {Spelling.Quote(profile.Label)} is read as {form}. {mend}.");
            return true;
        }

        // Numbers that fit no form are seconds from the start.
        if (options.XKind == DataKind.Time)
        {
            _ = NumericTimes.TryConvert(values);
        }

        return options.XKind == DataKind.Time;
    }
}
