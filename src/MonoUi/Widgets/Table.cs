using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>Rows of text in columns, under a header that stays in place while they scroll.</summary>
public sealed class Table : RowView
{
    private const int GapDots = 3;

    private readonly TableColumn[] _columns;
    private readonly Track[] _tracks;
    private readonly List<TextSnapshot[]> _rows = [];
    private readonly Dictionary<Value, List<TextSnapshot>> _textsByValue = [];
    private readonly bool _hasHeader;

    /// <summary>Creates a table with no rows.</summary>
    public Table(params ReadOnlySpan<TableColumn> columns)
    {
        ArgumentOutOfRangeException.ThrowIfZero(columns.Length, nameof(columns));
        (_columns, _tracks) = (columns.ToArray(), new Track[columns.Length]);
        _hasHeader = _columns.Any(column => column.Header.Length > 0);
    }

    /// <summary>Takes the columns as an array, so that C# 12 can list them too.</summary>
    public Table(params TableColumn[] columns)
        : this(new ReadOnlySpan<TableColumn>(columns))
    {
    }

    private protected override int RowCount => _rows.Count;

    private protected override int HeaderHeight => !_hasHeader ? 0 : RowHeight + (Panel.IsCharacter ? 0 : 1);

    private int Gap => Panel.IsCharacter ? 1 : GapDots;

    /// <summary>Adds a row with a text for each column, and gives the table, so that calls can be chained.</summary>
    public Table AddRow(params ReadOnlySpan<LiveText> texts)
    {
        if (texts.Length != _columns.Length)
        {
            throw new ArgumentException(
                $"The row has {texts.Length} texts, but the table has {_columns.Length} columns.", nameof(texts));
        }

        _rows.Add([.. texts.ToArray().Select(AddText)]);
        InvalidateLayout();
        return this;
    }

    /// <summary>Takes the texts as an array, so that C# 12 can list them too.</summary>
    public Table AddRow(params LiveText[] texts) => AddRow(new ReadOnlySpan<LiveText>(texts));

    /// <summary>Removes every row.</summary>
    public void Clear()
    {
        foreach (var value in _textsByValue.Keys)
        {
            Unwatch(value);
        }

        _rows.Clear();
        _textsByValue.Clear();
        InvalidateLayout();
    }

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        foreach (var text in _textsByValue[value])
        {
            if (text.Refresh())
            {
                InvalidateLayout();
            }
        }
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        base.Arrange();
        var room = Math.Max(0, TextColumns.Width - (Gap * (_tracks.Length - 1)));
        var wanted = 0L;
        for (var column = 0; column < _tracks.Length; column++)
        {
            _tracks[column] = new Track { Length = WidthOf(column) };
            wanted += _tracks[column].Length;
        }

        // Short of room, words give way first and then units.
        if (wanted > room && KeepRoomForNumbers(withUnits: true) > room)
        {
            KeepRoomForNumbers(withUnits: false);
        }

        Track.Share(_tracks, room);
        Track.Spread(_tracks, room);
    }

    private protected override void Paint(Surface surface)
    {
        base.Paint(surface);
        if (!_hasHeader)
        {
            return;
        }

        var header = surface.Rows(0, RowHeight).Columns(TextColumns.X, TextColumns.Width);
        for (var column = 0; column < _columns.Length; column++)
        {
            PaintCell(header, column, HeaderOf(column), FaceOf(Theme.TitleFont));
        }

        if (!surface.IsCells)
        {
            surface.Dots.FillRectangle(new Rect(0, RowHeight, surface.Width, 1), Brush.On);
        }
    }

    private protected override void PaintRow(Surface row, int index)
    {
        for (var column = 0; column < _columns.Length; column++)
        {
            PaintCell(row, column, _rows[index][column], Face);
        }
    }

    // A value is watched once, however many texts show it.
    private TextSnapshot AddText(LiveText source)
    {
        var text = new TextSnapshot(source);
        foreach (var value in source.Values)
        {
            if (!_textsByValue.TryGetValue(value, out var texts))
            {
                _textsByValue[value] = texts = [];
                Watch(value);
            }

            texts.Add(text);
        }

        return text;
    }

    private void PaintCell(Surface row, int column, MarkedText text, Typeface face)
    {
        var x = 0;
        foreach (var track in _tracks.AsSpan(0, column))
        {
            x += track.Length + Gap;
        }

        var alignment = _columns[column].Align ?? (column == 0 ? face.StartOf(text.Text) : Alignment.End);
        row.Columns(x, _tracks[column].Length).WriteFitted(text, face, alignment);
    }

    private string HeaderOf(int column) => ActiveTheme.Translate(_columns[column].Header);

    /// <summary>Sets the floor of each column, and gives their sum.</summary>
    private long KeepRoomForNumbers(bool withUnits)
    {
        var total = 0L;
        for (var column = 0; column < _tracks.Length; column++)
        {
            var floor = 0;
            foreach (var row in _rows)
            {
                floor = Math.Max(floor, NumberFitter.LeastWidth(row[column], Face, withUnits));
            }

            _tracks[column].Floor = floor;
            total += floor;
        }

        return total;
    }

    private int WidthOf(int column)
    {
        var width = FaceOf(Theme.TitleFont).Measure(HeaderOf(column));
        foreach (var row in _rows)
        {
            width = Math.Max(width, Face.Measure(row[column].Text));
        }

        return width;
    }
}
