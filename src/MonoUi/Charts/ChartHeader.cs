using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Themes;

namespace MonoUi.Charts;

/// <summary>The rows above a plot: the heading, the legend and the latest reading.</summary>
internal sealed class ChartHeader
{
    private const int LeastRoomBelow = 16;
    private const int KeyWidth = 7;
    private const int KeyGap = 2;
    private const int EntryGap = 4;

    private readonly AxisChart _chart;
    private readonly string _heading;
    private readonly Trace[] _entries;
    private readonly LegendNames _names;
    private readonly Trace? _reading;
    private readonly Font _font;

    public ChartHeader(AxisChart chart, Theme theme)
    {
        _chart = chart;
        _reading = chart is { ShowLegend: true, Cursor: null } ? chart.ReadingTrace : null;
        _entries = chart.ShowLegend && chart.Traces.Length > 1
            ? Array.FindAll(chart.Traces, trace => NameOf(trace).Length > 0)
            : [];
        _names = new LegendNames(Array.ConvertAll(_entries, NameOf));
        var unit = chart.UnitOf(AxisSide.Left);
        var heading = chart.ShowLegend ? chart.Heading : chart.ShownTitle;
        _heading = _reading is not null || unit.Length == 0 || chart.HasRightAxis ? heading
            : heading.Length == 0 ? unit.Trim()
            : $"{heading} ({unit.Trim()})";
        _font = ChartText.FontFor(theme, [_heading, unit, .. _names.Whole]);
    }

    private int RowHeight => _font.LineHeight + 1;

    /// <summary>Returns the height that it took: at most a quarter of the chart, or one row.</summary>
    public int Paint(Canvas canvas)
    {
        if (canvas.Height < RowHeight + LeastRoomBelow || (_heading.Length == 0 && _entries.Length == 0 && _reading is null))
        {
            return 0;
        }

        var mostRows = Math.Max(1, canvas.Height / 4 / RowHeight);
        var room = canvas.Width - PaintReading(canvas);
        var wanted = EntriesWidth();
        var headingRoom = mostRows > 1 || _entries.Length == 0 ? room : Math.Max(room / 4, room - wanted - EntryGap);
        var used = _heading.Length > 0 ? ChartText.DrawFitted(canvas, _heading, default, headingRoom, _font) + EntryGap : 0;
        if (_entries.Length == 0)
        {
            return RowHeight;
        }

        var fitsBeside = used + wanted <= room || mostRows == 1;
        var firstRow = fitsBeside || used == 0 ? 0 : 1;
        var start = fitsBeside ? Math.Max(used, room - wanted) : 0;
        var legend = new Rect(start, firstRow * RowHeight, room - start, canvas.Height);
        var rows = PaintEntries(canvas.Slice(legend), mostRows - firstRow);
        return (firstRow + rows) * RowHeight;
    }

    private int PaintReading(Canvas canvas)
    {
        if (_reading is null)
        {
            return 0;
        }

        _chart.Reading(_reading.Latest, _reading);
        var text = _chart.ReadingWithin(canvas.Width + 1, new Typeface(_font), canvas.Faults);
        return canvas.DrawText(text, canvas.Width + 1 - _font.Measure(text), 0, _font, Brush.On) + EntryGap;
    }

    // With two axes, each name has its own unit, and an arrow leads to the right one.
    private string NameOf(Trace trace)
    {
        var (name, unit) = (trace.Name, _chart.UnitOf(trace.Side).Trim());
        name = !_chart.HasRightAxis || unit.Length == 0 ? name : name.Length == 0 ? unit : $"{name} ({unit})";
        return trace.Side == AxisSide.Right ? $"{name}→" : name;
    }

    private int EntryWidth(string name, int nameRoom) => KeyWidth + KeyGap + Math.Min(nameRoom, _font.Measure(name) - 1);

    private int EntriesWidth()
    {
        var width = -EntryGap;
        foreach (var name in _names.Whole)
        {
            width += EntryWidth(name, int.MaxValue) + EntryGap;
        }

        return width;
    }

    private int PaintEntries(Canvas canvas, int mostRows)
    {
        var cut = (Room: NameRoom(canvas, _names.Whole, mostRows), Font: _font);
        var names = _names.For(cut, static (name, cut) => ChartText.KeptLength(name, cut.Room, cut.Font));
        return Math.Min(mostRows, Flow(canvas, names, NameRoom(canvas, names, mostRows), mostRows));
    }

    // The longest names are cut until all entries fit.
    private int NameRoom(Canvas canvas, string[] names, int mostRows)
    {
        var nameRoom = Math.Max(0, canvas.Width - KeyWidth - KeyGap);
        while (nameRoom > 0 && Flow(canvas, names, nameRoom, rowsToPaint: 0) > mostRows)
        {
            nameRoom--;
        }

        return nameRoom;
    }

    private int Flow(Canvas canvas, string[] names, int nameRoom, int rowsToPaint)
    {
        var (x, row) = (0, 0);
        for (var index = 0; index < names.Length; index++)
        {
            var width = EntryWidth(names[index], nameRoom);
            (x, row) = x > 0 && x + width > canvas.Width ? (0, row + 1) : (x, row);
            if (row < rowsToPaint)
            {
                var top = row * RowHeight;
                var key = new Rect(x, top + _font.Ascent - _font.CapHeight, KeyWidth, _font.CapHeight);
                _chart.PaintKey(canvas.Slice(key), _entries[index]);
                ChartText.DrawFitted(canvas, names[index], new Point(x + KeyWidth + KeyGap, top), nameRoom, _font);
            }

            x += width + EntryGap;
        }

        return row + 1;
    }
}
