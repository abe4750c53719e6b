using System.Text;
using MonoUi.Screens.Data.Spellings;

namespace MonoUi.Screens.Data.Layout;

/// <summary>
/// Turns a log of <c>name: value</c> or <c>name=value</c> into CSV. A row may take several lines, and ends where a name comes
/// again. It stands on the line where it starts, so that messages name the right line.
/// </summary>
internal sealed class LabelledLog : TextReader
{
    private const int BatchCharacters = 1 << 12;

    private readonly List<Column> _columns;
    private readonly TextReader? _rest;
    private readonly DataSource _source;
    private readonly StringBuilder _time = new();
    private readonly StringBuilder _output = new();
    private readonly Occurrences _passedOver = new();
    private readonly char[] _input;
    private (int Start, int End) _unread;
    private int _line;
    private int _rowLine = 1;

    private LabelledLog(IEnumerable<(string Group, string Name)> names, string head, TextReader? rest, DataSource source)
    {
        (_columns, _rest, _source) = ([.. names.Select(name => new Column(name.Group, name.Name))], rest, source);
        (_input, _unread) = ([.. head, .. new char[DataLimits.RowCharacters]], (0, head.Length));
    }

    /// <summary>The names of the columns. The first is the time at the start of each line.</summary>
    public string[] Names => _columns.DistinctBy(column => column.Group).Count() > 1
        ? ["", .. _columns.Select(column => $"{column.Group} {column.Name}".Trim())]
        : ["", .. _columns.Select(column => column.Name)];

    /// <summary>A reader for the sample if most of its lines with numbers have names that recur; else null.</summary>
    public static LabelledLog? Detect(string sample, DataSource source)
    {
        var lines = sample.Split('\n').Where(line => line.Any(char.IsAsciiDigit) && !CellWords.IsComment(line)).ToList();
        var labelled = lines.Select(NamesIn).Where(names => names.Count > 0).ToList();
        var recurring = labelled.SelectMany(names => names).GroupBy(name => name)
            .Where(same => same.Count() > 1 || lines.Count == 1)
            .Select(same => same.Key)
            .Take(DataLimits.LabelledColumns)
            .ToList();
        var timesAlone = lines.Count(line => new LabelledLine(line).Time.Length == line.Trim().Length);
        return 2 * labelled.Count(names => names.Exists(recurring.Contains)) > lines.Count - timesAlone
            && source.Options is { Separator: null, HeaderRow: null }
            ? new LabelledLog(recurring.Select(name => (name.Group, name.Name)), sample, null, source)
            : null;
    }

    /// <summary>A reader of the same columns for the whole file.</summary>
    public LabelledLog Over(string head, TextReader rest) =>
        new(_columns.Select(column => (column.Group, column.Name)), head, rest, _source);

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        while (_output.Length < Math.Min(buffer.Length, BatchCharacters) && _rowLine > 0)
        {
            if (TryReadLine(out var line))
            {
                Take(line);
                continue;
            }

            EndRow();
            _rowLine = 0;
            if (_passedOver.Count > 0 && _rest is not null)
            {
                var lines = _passedOver.Quoted + _passedOver.Others;
                _source.Warn(_passedOver.Line, $"{lines} has none of the log's names, so it is left out.");
            }
        }

        var length = Math.Min(buffer.Length, _output.Length);
        _output.CopyTo(0, buffer, length);
        _output.Remove(0, length);
        return length;
    }

    // A name that comes twice in a line, as X does in "Accel X: 1 Gyro X: 2", is two columns.
    private static List<(string Group, string Name, int Repeat)> NamesIn(string line)
    {
        List<(string Group, string Name, int Repeat)> names = [];
        var hasValue = false;
        for (var reading = new LabelledLine(line); names.Count < DataLimits.LabelledColumns && reading.MoveNext();)
        {
            var (group, name) = (reading.Group.ToString(), reading.Name.ToString());
            names.Add((group, name, names.Count(other => (other.Group, other.Name) == (group, name))));
            hasValue |= reading.IsNumber || TimeText.TryParse(reading.Value, out _);
        }

        return hasValue && !LabelledLine.HasBareCell(line) ? names : [];
    }

    private bool TryReadLine(out ReadOnlySpan<char> line)
    {
        if (_rest is not null && !_input.AsSpan(_unread.Start.._unread.End).Contains('\n'))
        {
            var held = _unread.End - _unread.Start;
            _input.AsSpan(_unread.Start, held).CopyTo(_input);
            _unread = (0, held + _rest.ReadBlock(_input.AsSpan(held)));
        }

        line = _input.AsSpan(_unread.Start.._unread.End);
        var isLeft = !line.IsEmpty;
        line = line.IndexOf('\n') is >= 0 and var end ? line[..end] : line;
        _unread.Start = Math.Min(_unread.End, _unread.Start + line.Length + 1);
        _line++;
        return line.Length < DataLimits.RowCharacters
            ? isLeft
            : throw _source.Error(_line, $"This row is over the limit of {DataLimits.RowCharacters} characters.");
    }

    private void Take(ReadOnlySpan<char> line)
    {
        var reading = new LabelledLine(CellWords.IsComment(line) ? default : line);
        var (found, repeats) = (false, false);
        while (reading.MoveNext())
        {
            if (Find(reading.Group, reading.Name) is { } column)
            {
                (found, repeats, column.Line) = (true, repeats || column.Cell.Length > 0, _line);
                column.Next.Append(reading.Value).Append(NumberText.IsUnit(reading.Unit) ? reading.Unit : default);
            }
        }

        var isTimeAlone = !reading.Time.IsEmpty && reading.Time.Length == line.Trim().Length;
        if (repeats || isTimeAlone)
        {
            EndRow();
        }
        else if (!found && line.ContainsAnyInRange('0', '9') && !CellWords.IsComment(line))
        {
            _passedOver.Add(_line, line);
        }

        _time.Append(_time.Length == 0 && (found || isTimeAlone) ? reading.Time : default);
        foreach (var column in _columns)
        {
            column.Cell.Append(column.Next);
            column.Next.Clear();
        }
    }

    private Column? Find(ReadOnlySpan<char> group, ReadOnlySpan<char> name)
    {
        foreach (var column in _columns)
        {
            if (column.Line != _line && name.SequenceEqual(column.Name) && group.SequenceEqual(column.Group))
            {
                return column;
            }
        }

        return null;
    }

    private void EndRow()
    {
        _output.Append('"').Append(_time).Append('"');
        _time.Clear();
        foreach (var column in _columns)
        {
            _output.Append(",\"").Append(column.Cell).Append('"');
            column.Cell.Clear();
        }

        _output.Append('\n', _line - _rowLine);
        _rowLine = _line;
    }

    private sealed class Column(string group, string name)
    {
        public string Group => group;

        public string Name => name;

        /// <summary>The last line that had this name.</summary>
        public int Line { get; set; }

        /// <summary>Its value in the row so far.</summary>
        public StringBuilder Cell { get; } = new();

        /// <summary>Its value in the line being read, which may start another row.</summary>
        public StringBuilder Next { get; } = new();
    }
}
