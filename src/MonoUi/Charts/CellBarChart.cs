using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;

namespace MonoUi.Charts;

/// <summary>A bar chart on a character panel: a row for each bar while they are few and named, else upright bars.</summary>
internal sealed class CellBarChart(BarChart chart)
{
    private const int WidestBar = 3;
    private const int LeastRowColumns = 12;

    // Bars that go both ways grow two dots at a time, so that their shapes take six slots rather than fourteen.
    private const int TwoWayDots = 2;

    private readonly CellChart _parts = new(chart);
    private readonly CategoryNames _names = new(chart.Categories);
    private (double Value, AxisSide Side)[] _columns = [];

    public void Paint(CellCanvas cells)
    {
        var (groups, scale, rightScale) = (chart.Groups, ScaleOf(AxisSide.Left), ScaleOf(AxisSide.Right));
        var isWide = cells.Width >= LeastRowColumns;
        var fitsRows = isWide && groups <= cells.Height && chart is { BarsPerGroup: 1, Categories.Count: > 0 };
        if (fitsRows && scale.Minimum >= 0)
        {
            PaintRows(groups < cells.Height ? _parts.PaintTitle(cells, null) : cells, scale);
            return;
        }

        var area = _parts.PaintTitle(cells, null);
        var hasLabels = chart is { ShowAxes: true, Categories.Count: > 0 } && area.Height >= 2;
        var bars = _parts.PaintRanges(
            area.Slice(new Rect(0, 0, area.Width, area.Height - (hasLabels ? 1 : 0))), scale, rightScale);
        var slots = new BarSlots(bars.Width, groups, chart.BarsPerGroup, WidestBar);
        PaintUpright(bars, slots, scale, rightScale);
        if (chart.Cursor is { } cursor)
        {
            CellChart.PaintCursor(bars, slots.LeftOf(cursor.Index, 0) + ((slots.GroupWidth - 1) / 2));
        }

        if (hasLabels)
        {
            CellChart.PaintNames(area.Slice(new Rect(_parts.RangeColumns, bars.Height, bars.Width, 1)), slots, _names);
        }
    }

    private AxisSide SideOf(int bar) => chart.HasRightAxis ? chart.Traces[bar].Side : AxisSide.Left;

    private Scale ScaleOf(AxisSide side)
    {
        var extent = Extent.None.With(0);
        for (int index = 0, bars = chart.BarsPerGroup, count = chart.Groups * bars; index < count; index++)
        {
            extent = SideOf(index % bars) == side ? extent.With(ValueOf(index / bars, index % bars)) : extent;
        }

        return _parts.ScaleFor(extent is { Low: 0, High: 0 } ? extent.With(1) : extent, side);
    }

    private double ValueOf(int group, int bar)
    {
        if (!chart.Stacked)
        {
            return bar < chart.Traces.Length ? chart.Traces[bar][group] : double.NaN;
        }

        var total = double.NaN;
        foreach (var trace in chart.Traces)
        {
            total = double.IsNaN(total) ? trace[group] : double.IsNaN(trace[group]) ? total : total + trace[group];
        }

        return total;
    }

    private ReadOnlySpan<char> ReadingOf(int group)
    {
        int? decimals = 0;
        foreach (var trace in chart.Traces)
        {
            decimals = trace.Decimals <= decimals || decimals is null ? decimals : trace.Decimals;
        }

        return chart.Reading(ValueOf(group, 0), decimals, chart.UnitOf(AxisSide.Left));
    }

    private ReadOnlySpan<char> NameOf(int group, bool isShort) =>
        group >= _names.Count ? "" : isShort ? _names.WithoutSharedWords(group) : _names[group];

    private void PaintRows(CellCanvas cells, Scale scale)
    {
        var (name, reading) = (0, 0);
        for (var group = 0; group < chart.Groups; group++)
        {
            name = Math.Max(name, CellText.Measure(NameOf(group, isShort: false)));
            reading = Math.Max(reading, CellText.Measure(ReadingOf(group)));
        }

        var isShort = name > cells.Width * 2 / 5;
        name = Math.Min(name, Math.Min(cells.Width * 2 / 5, Math.Max(0, cells.Width - reading - 1)));
        for (var group = 0; group < chart.Groups; group++)
        {
            CellChart.WriteFitted(cells, 0, group, NameOf(group, isShort), name);
            ReadingOf(group);
            CellChart.WriteRight(cells, cells.Width, group, chart.ReadingWithin(cells.Width, default, cells.Faults));
            var bar = new Rect(name + 1, group, Math.Max(0, cells.Width - name - reading - 2), 1);
            CellBars.DrawHorizontal(cells.Slice(bar), scale.FractionOf(ValueOf(group, 0)));
        }
    }

    private void PaintUpright(CellCanvas cells, BarSlots slots, Scale leftScale, Scale rightScale)
    {
        _columns = _columns.Length < cells.Width ? new (double, AxisSide)[cells.Width] : _columns;
        Array.Fill(_columns, (double.NaN, AxisSide.Left));
        for (int group = 0, groups = chart.Groups; group < groups; group++)
        {
            for (var bar = 0; bar < chart.BarsPerGroup; bar++)
            {
                var (value, left) = (ValueOf(group, bar), slots.LeftOf(group, bar));
                for (var column = left; column < Math.Min(left + slots.BarWidth, cells.Width) && !double.IsNaN(value); column++)
                {
                    var held = _columns[column];
                    _columns[column] = Math.Abs(held.Value) > Math.Abs(value) ? held : (value, SideOf(bar));
                }
            }
        }

        if (leftScale.Minimum >= 0)
        {
            _parts.PaintThresholds(cells, leftScale);
        }

        for (var column = 0; column < cells.Width; column++)
        {
            var (value, scale) = (_columns[column].Value, _columns[column].Side == AxisSide.Left ? leftScale : rightScale);
            if (scale.Minimum >= 0 || (cells.Height < 2 && scale.Maximum > 0))
            {
                var isNothing = value == 0 && (scale.Minimum == 0 || scale.IsLog);
                CellChart.PaintColumn(cells, column, isNothing ? double.NaN : scale.FractionOf(value));
            }
            else if (!double.IsNaN(value))
            {
                PaintTwoWay(cells, column, value, scale);
            }
        }
    }

    // Zero lies between two rows, and both directions have the same scale.
    private static void PaintTwoWay(CellCanvas cells, int column, double value, Scale scale)
    {
        var cellHeight = cells.Format.CellSize.Height;
        var fairShare = (int)Math.Round(scale.Maximum / scale.Length * cells.Height);
        var above = scale.Maximum <= 0 ? 0 : Math.Clamp(fairShare, 1, cells.Height - 1);
        var perRow = Math.Max(above == 0 ? 0 : scale.Maximum / above, -scale.Minimum / Math.Max(1, cells.Height - above));
        var rows = value > 0 ? above : cells.Height - above;
        var steps = Math.Round(Math.Min(Math.Abs(value) / perRow, rows) * cellHeight / TwoWayDots);
        var dots = value == 0 ? 0 : Math.Max(1, (int)steps) * TwoWayDots;
        for (var row = 0; row < rows && dots > row * cellHeight; row++)
        {
            var level = CellBars.Level(cells.Format, Math.Sign(value) * Math.Min(cellHeight, dots - (row * cellHeight)));
            cells.Put(column, value > 0 ? above - 1 - row : above + row, level);
        }
    }
}
