using System.Runtime.InteropServices;
using MonoUi.Common;
using MonoUi.Screens.Data.Layout;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Reading;

/// <summary>Collects a column's numbers. What 1,234 means is settled at the end, when every other cell has had its say.</summary>
internal sealed class NumberColumn(ColumnProfile profile, DataSource source)
{
    private const int Thousand = 1000;
    private const int ShortestConstant = 3;

    private readonly List<double> _values = [];
    private readonly Occurrences _unreadable = new();
    private readonly MarkUse _points = new('.');
    private readonly MarkUse _commas = new(',');
    private bool _hasNumbers;

    public ColumnProfile Profile => profile;

    /// <summary>The numbers so far, before it is settled which marks group thousands.</summary>
    public ReadOnlySpan<double> Values => CollectionsMarshal.AsSpan(_values);

    /// <summary>The decimal marks that cells of this column prove.</summary>
    public IEnumerable<char> ProvenMarks => new[] { _points, _commas }.Where(use => use.IsProven).Select(use => use.Mark);

    /// <summary>Adds the cell's number, or else a gap.</summary>
    public void Add(ReadOnlySpan<char> cell, int line)
    {
        if (TryAdd(cell, line))
        {
            return;
        }

        var value = CellWords.ValueOf(cell);
        if (value is null && !CellWords.IsMissing(cell) && source.Options.Missing?.Contains(cell.ToString()) != true)
        {
            _unreadable.Add(line, cell);
        }

        _hasNumbers |= value is not null;
        _values.Add(value ?? double.NaN);
    }

    public bool TryAdd(ReadOnlySpan<char> cell, int line)
    {
        if (!NumberText.TryParse(cell, source.Options.DecimalMark, out var number) || !profile.Accepts(number.Unit))
        {
            return false;
        }

        if (number.Mark != default)
        {
            var use = number.Mark == '.' ? _points : _commas;
            use.IsProven |= !number.IsAmbiguous;
            if (number.IsAmbiguous)
            {
                use.Rows.Add(_values.Count);
                use.Ambiguous.Add(line, cell);
            }
        }

        _values.Add(number.Value);
        _hasNumbers = true;
        return true;
    }

    /// <summary>Whether two readings of one series differ, or there are too few rows to tell.</summary>
    /// <param name="series">The series of each row; empty if there is just one.</param>
    public bool Varies(ReadOnlySpan<byte> series)
    {
        var first = new double?[byte.MaxValue];
        for (var row = 0; row < _values.Count; row++)
        {
            var value = _values[row];
            var isReading = !double.IsNaN(value) && !MissingCodes.IsLikely(value);
            if (isReading && (first[series.IsEmpty ? 0 : series[row]] ??= value) != value)
            {
                return true;
            }
        }

        return _values.Count(value => !double.IsNaN(value)) < ShortestConstant;
    }

    /// <summary>The values, given the decimal marks that the whole file proves.</summary>
    public double[] Finish(IReadOnlyCollection<char> fileMarks, char separator)
    {
        var name = Spelling.Quote(profile.Label);
        if (!_hasNumbers)
        {
            var found = _unreadable.Count > 0 ? $", but text such as {_unreadable.Quoted}" : "";
            var hint = source.Options.DecimalMark is null ? "" : ", or check the decimal option";
            throw source.Error(
                _unreadable.Line, $"Column {name} holds no numbers{found}. Choose another with {source.Spell("y")}{hint}.");
        }

        if (_unreadable.Count > 0)
        {
            var kind = profile.Unit.Length > 0 ? $"a number in {profile.Unit}" : "a number";
            var cells = _unreadable.Quoted + _unreadable.Others;
            source.Warn(_unreadable.Line, $"{cells} in column {name} is not {kind}, and is left as a gap.");
        }

        var values = _values.ToArray();
        var marks = ProvenMarks.Any() ? [.. ProvenMarks] : fileMarks;
        foreach (var use in new[] { _points, _commas }.Where(use => use.Rows.Count > 0 && !IsDecimalMark(use, marks, separator)))
        {
            foreach (var row in use.Rows)
            {
                values[row] = Math.Round(values[row] * Thousand);
            }
        }

        return values;
    }

    private bool IsDecimalMark(MarkUse use, IReadOnlyCollection<char> marks, char separator)
    {
        if (marks.Count == 1)
        {
            return marks.Contains(use.Mark);
        }

        var (cell, options) = (use.Ambiguous, source.Options);
        if (marks.Count == 0 && use.Mark == '.' && separator != ';' && _commas.Rows.Count == 0)
        {
            // Those who group thousands with points separate cells with semicolons, or now and then with tabs.
            if (separator != ',')
            {
                var mend = $"If it groups thousands, use {options.Spell("decimal", "comma")}";
                source.Warn(cell.Line, $"The point in {cell.Quoted} is read as a decimal mark. {mend}.");
            }

            return true;
        }

        var choice = $"{options.Spell("decimal", "point")} or {options.Spell("decimal", "comma")}";
        throw source.Error(
            cell.Line, $"The mark in {cell.Quoted} could start decimals or group thousands. Name the decimal mark: {choice}.");
    }

    private sealed class MarkUse(char mark)
    {
        public char Mark => mark;

        public bool IsProven { get; set; }

        public List<int> Rows { get; } = [];

        public Occurrences Ambiguous { get; } = new();
    }
}
