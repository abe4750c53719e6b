using MonoUi.Common;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Collects a column that may name each row's series, as "sensor" does in <c>time,sensor,value</c>.</summary>
internal sealed class LabelColumn(ColumnProfile profile, DataSource source)
{
    private int _latest;
    private int _count;

    public ColumnProfile Profile => profile;

    public List<string> Names { get; } = [];

    /// <summary>For each row, the index of its name. It stays empty while there is nothing to split.</summary>
    public List<byte> Rows { get; } = [];

    /// <summary>Whether it had too many names to be a label, and is no longer collected.</summary>
    public bool HasOverflowed => Names.Count > DataLimits.SeriesNames;

    public void Add(RowReader row)
    {
        if (HasOverflowed)
        {
            return;
        }

        // The name is mostly that of the last row or the one after it.
        var cell = row[profile.Index];
        var tried = 0;
        for (; tried < Names.Count && !cell.Equals(Names[_latest], StringComparison.OrdinalIgnoreCase); tried++)
        {
            _latest = (_latest + 1) % Names.Count;
        }

        if (tried == Names.Count)
        {
            _latest = FindOrAdd(CellWords.Clean(cell));
        }

        if (Names.Count > DataLimits.PlottedColumns && source.Options.Split is not null)
        {
            var (name, mend) = (Spelling.Quote(profile.Label), source.Options.Spell("split", "0"));
            throw source.Error(row.Line, $"Column {name} is over the limit of {_latest} series. Keep fewer, or use {mend}.");
        }

        // A column of one name takes no memory.
        _count++;
        while (Rows.Count < _count && (Names.Count > 1 || source.Options.Split is not null))
        {
            Rows.Add((byte)(Rows.Count == _count - 1 ? _latest : 0));
        }
    }

    // A name may be spelled in several ways, as with a combining accent.
    private int FindOrAdd(string name)
    {
        if (Names.FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index)
        {
            return index;
        }

        Names.Add(name);
        return Names.Count - 1;
    }
}
