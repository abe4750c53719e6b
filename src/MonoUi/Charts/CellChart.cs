using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Painting;

namespace MonoUi.Charts;

/// <summary>The parts of charts on a character panel: columns of bars, with the range or the latest sample as text.</summary>
internal sealed class CellChart(Chart chart)
{
    private const int LeastBarColumns = 4;
    private const int LeastRowsForTitle = 3;
    private const int RangeIntervals = 10;

    private readonly TickList _ends = new();
    private readonly CellColumns _columns = new();
    private readonly PerTheme<LegendNames> _names = new(_ => new(Array.ConvertAll(chart.Traces, trace => trace.Name)));

    /// <summary>The columns that the latest <see cref="PaintRange"/> took.</summary>
    public int RangeColumns { get; private set; }

    private bool ShowsAxes => chart is not AxisChart { ShowAxes: false };

    private bool ShowsLegend => chart is not AxisChart { ShowLegend: false };

    private ChartCursor? Cursor => (chart as AxisChart)?.Cursor;

    /// <summary>A bar from the bottom; even the least shows one dot, so that only NaN is a gap.</summary>
    public static void PaintColumn(CellCanvas cells, int column, double fraction)
    {
        if (!double.IsNaN(fraction))
        {
            // Clipped to the bar, so that a threshold shows above it.
            var rows = (int)Math.Clamp(Math.Ceiling(fraction * cells.Height), 1, Math.Max(1, cells.Height));
            var bar = cells.Clip(new Rect(column, cells.Height - rows, 1, rows));
            CellBars.DrawVertical(bar, column, Math.Max(fraction, double.Epsilon));
        }
    }

    public static void WriteRight(CellCanvas cells, int right, int row, ReadOnlySpan<char> text) =>
        cells.Write(right - CellText.Measure(text), row, text);

    public static int WriteFitted(CellCanvas cells, int column, int row, ReadOnlySpan<char> text, int room)
    {
        var kept = text[..default(Typeface).FitWholeNumbers(text, room)];
        if (kept.Length < text.Length)
        {
            cells.Faults?.Record(TextFaultKind.Cut, text);
        }

        return cells.Write(column, row, kept);
    }

    public static void PaintCursor(CellCanvas cells, int column) => cells.Fill(new Rect(column, 0, 1, cells.Height), '|');

    /// <summary>Words are cut to their slots; a number or a date is written whole, and its neighbours are left out.</summary>
    public static void PaintNames(CellCanvas row, BarSlots slots, CategoryNames names)
    {
        for (int group = 0, free = 0; group < names.Count && free < row.Width; group++)
        {
            var name = names.WithoutSharedWords(group);
            var left = slots.LeftOf(group, 0);
            var isCut = slots.Pitch >= 1 && !CategoryNames.HasDigits(name);
            var room = isCut ? Math.Max(1, (int)slots.Pitch - 1) : CellText.Measure(name);
            if (left >= free && (isCut || left + room <= row.Width))
            {
                free = left + WriteFitted(row, left, 0, name, room) + (isCut ? 0 : 1);
            }
        }
    }

    public static CellCanvas Columns(CellCanvas cells, int left, int right) =>
        cells.Slice(new Rect(left, 0, Math.Max(0, right - left), cells.Height));

    public Scale ScaleFor(Extent extent, AxisSide side = AxisSide.Left) =>
        Scale.Rounded(extent.With(Extent.Of(chart.LevelsOn(side))), RangeIntervals, chart.SettingsOf(side));

    /// <summary>Gives the top row to the title and a trace's latest sample, if there is room, and returns the rest.</summary>
    public CellCanvas PaintTitle(CellCanvas cells, Trace? reading)
    {
        var heading = ShowsLegend ? chart.Heading : chart.ShownTitle;
        if (cells.Height < LeastRowsForTitle || (heading.Length == 0 && reading is null))
        {
            return cells;
        }

        var text = reading is not null ? ReadingWithin(cells, reading)
            : chart.HasRightAxis || CellText.Measure(chart.UnitOf(AxisSide.Left)) > cells.Width ? ""
            : chart.UnitOf(AxisSide.Left);
        WriteRight(cells, cells.Width, 0, text);
        WriteFitted(cells, 0, 0, heading, cells.Width - (text.IsEmpty ? 0 : CellText.Measure(text) + 1));
        return cells.Slice(new Rect(0, 1, cells.Width, cells.Height - 1));
    }

    /// <summary>Writes the ends of the scale at the top and bottom left, if there is room, and returns the rest.</summary>
    public CellCanvas PaintRange(CellCanvas cells, Scale scale)
    {
        _ends.FillWithEnds(scale);
        var width = Math.Max(_ends.Label(0).Length, _ends.Label(1).Length);
        RangeColumns = ShowsAxes && cells.Height >= 2 && width + 1 + LeastBarColumns <= cells.Width ? width + 1 : 0;
        if (RangeColumns == 0)
        {
            return cells;
        }

        WriteRight(cells, width, 0, _ends.Label(1));
        WriteRight(cells, width, cells.Height - 1, _ends.Label(0));
        return Columns(cells, width + 1, cells.Width);
    }

    /// <summary>As <see cref="PaintRange"/>, and the right axis's ends on the right. Both show, or neither.</summary>
    public CellCanvas PaintRanges(CellCanvas cells, Scale left, Scale right)
    {
        if (!chart.HasRightAxis)
        {
            return PaintRange(cells, left);
        }

        _ends.FillWithEnds(right);
        var width = Math.Max(_ends.Label(0).Length, _ends.Label(1).Length);
        var rest = PaintRange(Columns(cells, 0, cells.Width - width - 1), left);
        if (RangeColumns == 0)
        {
            return cells;
        }

        _ends.FillWithEnds(right);
        cells.Write(cells.Width - width, 0, _ends.Label(1));
        cells.Write(cells.Width - width, cells.Height - 1, _ends.Label(0));
        return rest;
    }

    /// <summary>Writes the ends of the scale at the ends of a row.</summary>
    public void PaintEnds(CellCanvas row, Scale scale)
    {
        _ends.FillWithEnds(scale);
        if (ShowsAxes && _ends.Label(0).Length + _ends.Label(1).Length < row.Width)
        {
            row.Write(0, 0, _ends.Label(0));
            WriteRight(row, row.Width, 0, _ends.Label(1));
        }
    }

    /// <summary>Dashes across the row of each threshold, for bars to cover.</summary>
    public void PaintThresholds(CellCanvas cells, Scale scale)
    {
        foreach (var level in chart.Levels)
        {
            if (scale.FractionOf(level) is >= 0 and <= 1 and var fraction && cells.Height > 1)
            {
                cells.Fill(new Rect(0, Math.Min(cells.Height - 1, (int)((1 - fraction) * cells.Height)), cells.Width, 1), '-');
            }
        }
    }

    public void PaintSeries(CellCanvas cells, Scale x, bool sweeps, LineShape shape)
    {
        if (chart.Traces is [var only])
        {
            var reading = only.Live is not null && ShowsLegend && Cursor is null ? only : null;
            var area = PaintTitle(cells, reading);
            var needsReading = ShowsLegend && Cursor is null
                && area.Height == cells.Height && (reading is not null || area.Height == 1);
            var y = ScaleFor(only.Extent);
            area = needsReading ? PaintReading(area, only, ReadingColumns(only)) : area;
            PaintBars(PaintRange(area, y), only, (x, y), sweeps, shape);
            return;
        }

        // Bars cannot overlap, so each series has a band and a scale of its own.
        cells = cells.Height > chart.Traces.Length ? PaintTitle(cells, null) : cells;
        var bands = Math.Min(chart.Traces.Length, cells.Height);
        var rows = cells.Height / Math.Max(1, bands);
        foreach (var trace in chart.Traces.AsSpan(0, bands))
        {
            var band = cells.Slice(new Rect(0, trace.Index * rows, cells.Width, rows));
            var y = ScaleFor(trace.Extent, trace.Side);
            PaintBars(ShowsLegend ? PaintBandLabels(band, trace) : band, trace, (x, y), sweeps, shape);
        }
    }

    public void PaintSparkline(CellCanvas cells, Scale x, bool showsReading)
    {
        var trace = chart.Traces[0];
        if (cells.Height >= LeastRowsForTitle)
        {
            cells = PaintTitle(cells, showsReading ? trace : null);
        }
        else
        {
            cells = showsReading ? PaintReading(cells, trace, ReadingColumns(trace)) : cells;
            cells = PaintName(cells, chart.Heading, Math.Min(CellText.Measure(chart.Heading), cells.Width / 2));
        }

        var y = Scale.Tight(trace.Extent.With(Extent.Of(chart.Levels)), chart.YSettings);
        PaintBars(cells, trace, (x, y), sweeps: false, LineShape.Line);
    }

    private static CellCanvas PaintName(CellCanvas cells, string name, int room)
    {
        if (room == 0 || room + 1 + LeastBarColumns > cells.Width)
        {
            return cells;
        }

        WriteFitted(cells, 0, 0, name, room);
        return Columns(cells, room + 1, cells.Width);
    }

    private CellCanvas PaintBandLabels(CellCanvas band, Trace trace)
    {
        var (name, reading) = (0, 0);
        foreach (var other in chart.Traces)
        {
            (name, reading) = (Math.Max(name, CellText.Measure(other.Name)), Math.Max(reading, ReadingColumns(other)));
        }

        if (band.Height == 1)
        {
            return PaintBandName(PaintReading(band, trace, reading), trace, Math.Min(name, band.Width / 4));
        }

        var bars = PaintBandName(band, trace, Math.Max(reading, Math.Min(name, band.Width * 2 / 5)));
        if (bars.Width < band.Width)
        {
            band.Write(0, 1, chart.Reading(SampleShown(trace), trace));
        }

        return bars;
    }

    private CellCanvas PaintBandName(CellCanvas band, Trace trace, int room) =>
        PaintName(band, _names.Value.For(room, static (name, columns) => CellText.Fit(name, columns))[trace.Index], room);

    private int ReadingColumns(Trace trace)
    {
        int Columns(double number) => CellText.Measure(chart.Reading(number, trace));
        var longest = trace.Extent.IsEmpty ? 0 : Math.Max(Columns(trace.Extent.Low), Columns(trace.Extent.High));
        return Math.Max(Columns(SampleShown(trace)), longest);
    }

    private CellCanvas PaintReading(CellCanvas cells, Trace trace, int room)
    {
        var hasRoom = room + 1 + LeastBarColumns <= cells.Width;
        var text = hasRoom ? ReadingWithin(cells, trace) : chart.Reading(SampleShown(trace), trace.Decimals, "");
        text = hasRoom ? text : chart.ReadingWithin(cells.Width, default, cells.Faults);
        WriteRight(cells, cells.Width, 0, text);
        return Columns(cells, 0, cells.Width - (hasRoom ? room : CellText.Measure(text)) - 1);
    }

    private double SampleShown(Trace trace) => Cursor?.SampleOf(trace) ?? trace.Latest;

    private ReadOnlySpan<char> ReadingWithin(CellCanvas cells, Trace trace)
    {
        chart.Reading(SampleShown(trace), trace);
        return chart.ReadingWithin(cells.Width, default, cells.Faults);
    }

    private void PaintBars(CellCanvas cells, Trace trace, (Scale X, Scale Y) scales, bool sweeps, LineShape shape)
    {
        var places = new SampleColumns(trace, scales.X, cells.Width, sweeps);
        _columns.Gather(trace, places, shape, cells.Width);
        if (trace.Side == AxisSide.Left)
        {
            PaintThresholds(cells, scales.Y);
        }

        for (var column = 0; column < cells.Width; column++)
        {
            PaintColumn(cells, column, scales.Y.FractionOf(_columns.LevelOf(column, trace)));
        }

        if (sweeps && trace is { Live: not null, Samples.Length: > 0 and var count })
        {
            cells.Fill(new Rect(places[count - 1] + 1, 0, 1, cells.Height), Cell.Blank);
        }

        if (Cursor?.IndexIn(trace) is >= 0 and var index)
        {
            PaintCursor(cells, places[index]);
        }
    }
}
