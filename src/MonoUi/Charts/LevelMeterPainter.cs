using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Painting;

namespace MonoUi.Charts;

/// <summary>Paints a level meter on dots or cells: rows of bars, or upright ones. On dots the bars are segmented.</summary>
internal sealed class LevelMeterPainter(LevelMeter meter)
{
    private const int SegmentPitch = 3;
    private const int WidestBarDots = 16;
    private const int WidestBarCells = 3;
    private const int LeastUprightDots = 16;
    private const int LeastUprightRows = 2;

    private static readonly Pen ThresholdPen = new(Brush.Invert, 1, Dash.Dotted);

    private readonly CategoryNames _names = new(meter.Categories);
    private readonly CellChart _cells = new(meter);

    private Trace Trace => meter.Traces[0];

    public void Paint(Surface surface, Typeface face, int rowHeight)
    {
        var hasRows = meter.Horizontal && meter.Count * rowHeight <= surface.Height;
        var least = hasRows ? meter.Count * rowHeight : surface.IsCells ? LeastUprightRows : LeastUprightDots;
        if (meter.Heading.Length > 0 && surface.Height - rowHeight >= least)
        {
            surface.Rows(0, rowHeight).WriteFitted(meter.Heading, face);
            surface = surface.Rows(rowHeight, surface.Height - rowHeight);
        }

        if (meter.Count == 0)
        {
            surface.WriteFitted(meter.NoData, face, Alignment.Center);
        }
        else if (hasRows)
        {
            PaintRows(surface, face, rowHeight);
        }
        else if (surface.IsCells)
        {
            PaintUpright(surface.Cells);
        }
        else
        {
            PaintUpright(surface.Dots);
        }
    }

    // Only a level above the minimum lights a dot, and any such level does.
    private static int LengthOf(double fraction, int room) =>
        fraction > 0 ? Math.Min(room, Math.Max(1, (int)Math.Round(Math.Min(1, fraction) * room))) : 0;

    private void PaintRows(Surface surface, Typeface face, int rowHeight)
    {
        var (scale, gap) = (meter.Scale, surface.IsCells ? 1 : SegmentPitch);
        var (name, reading) = (0, Math.Max(WidthOf(scale.Minimum, face), WidthOf(scale.Maximum, face)));
        for (var bar = 0; bar < meter.Count; bar++)
        {
            (name, reading) = (Math.Max(name, face.Measure(NameOf(bar))), Math.Max(reading, WidthOf(Trace[bar], face)));
        }

        // The bars are what a meter is for, so readings show only where they leave them two fifths of the width.
        name = name == 0 ? 0 : Math.Min(name, surface.Width / 4) + gap;
        reading = name + gap + reading <= surface.Width * 3 / 5 ? gap + reading : 0;
        for (var bar = 0; bar < meter.Count; bar++)
        {
            var row = surface.Rows(bar * rowHeight, rowHeight);
            row.Columns(0, name - gap).WriteFitted(NameOf(bar), face);
            row.Columns(row.Width - reading, reading).WriteFitted(reading > 0 ? ReadingOf(Trace[bar]) : "", face, Alignment.End);
            PaintRowBar(row.Columns(name, row.Width - name - reading), scale, bar);
        }
    }

    private void PaintRowBar(Surface track, Scale scale, int bar)
    {
        var (length, peak) = (LengthOf(scale.FractionOf(Trace[bar]), track.Width), PeakOf(bar, scale, track.Width));
        if (track.IsCells)
        {
            CellBars.DrawHorizontal(track.Cells, scale.FractionOf(Trace[bar]));
            track.Cells.Fill(new Rect(peak - 1, 0, peak > length + 1 ? 1 : 0, 1), '|');
            return;
        }

        var (dots, margin) = (track.Dots, track.Height / 5);
        var height = track.Height - (2 * margin);
        for (var x = 0; x < track.Width; x += SegmentPitch)
        {
            dots.DrawDot(x, track.Height / 2, Brush.On);
            dots.FillRectangle(new Rect(x, margin, Math.Min(SegmentPitch - 1, length - x), height), Brush.On);
        }

        dots.FillRectangle(new Rect(peak - 1, margin, 1, height), Brush.On);
        foreach (var level in meter.Levels)
        {
            var x = LengthOf(scale.FractionOf(level), track.Width) - 1;
            dots.DrawLine(x, 0, x, track.Height - 1, ThresholdPen);
        }
    }

    private void PaintUpright(Canvas canvas)
    {
        var (scale, slots) = (meter.Scale, new BarSlots(canvas.Width, meter.Count, 1, WidestBarDots));
        var font = _names.Font;
        var labelRows = XAxisPainter.TickRows + font.LineHeight;
        var floor = canvas.Height - 1 - (_names.Count > 0 && canvas.Height - labelRows >= LeastUprightDots ? labelRows : 0);
        for (var bar = 0; bar < meter.Count; bar++)
        {
            var (left, length) = (slots.LeftOf(bar, 0), LengthOf(scale.FractionOf(Trace[bar]), floor));
            for (var rise = 1; rise < length + 1; rise += SegmentPitch)
            {
                // A bar of one or two dots across is too thin for segments.
                var rows = Math.Min(slots.BarWidth > 2 ? SegmentPitch - 1 : SegmentPitch, length + 1 - rise);
                canvas.FillRectangle(new Rect(left, floor + 1 - rise - rows, slots.BarWidth, rows), Brush.On);
            }

            canvas.FillRectangle(new Rect(left, floor - PeakOf(bar, scale, floor), slots.BarWidth, 1), Brush.On);
            canvas.FillRectangle(new Rect(left, floor, slots.BarWidth, 1), Brush.On);
        }

        foreach (var level in meter.Levels)
        {
            var row = floor - LengthOf(scale.FractionOf(level), floor);
            canvas.DrawLine(0, row, canvas.Width - 1, row, ThresholdPen);
        }

        if (floor < canvas.Height - 1)
        {
            var strip = canvas.Slice(new Rect(0, floor + 1, canvas.Width, labelRows));
            new CategoryPainter(strip, 0, canvas.Width, slots.Scale, _names, font).Paint();
        }
    }

    // Where bars share a column, it shows the highest.
    private void PaintUpright(CellCanvas cells)
    {
        var (scale, slots) = (meter.Scale, new BarSlots(cells.Width, meter.Count, 1, WidestBarCells));
        var hasLabels = _names.Count > 0 && cells.Height > LeastUprightRows;
        var bars = cells.Slice(new Rect(0, 0, cells.Width, cells.Height - (hasLabels ? 1 : 0)));
        _cells.PaintThresholds(bars, scale);
        for (var bar = 0; bar < meter.Count;)
        {
            var (left, fraction, peak) = (slots.LeftOf(bar, 0), 0.0, 0);
            for (; bar < meter.Count && slots.LeftOf(bar, 0) == left; bar++)
            {
                fraction = double.MaxNumber(fraction, scale.FractionOf(Trace[bar]));
                peak = Math.Max(peak, PeakOf(bar, scale, bars.Height));
            }

            for (var column = left; column < left + slots.BarWidth; column++)
            {
                bars.Put(column, bars.Height - peak, '-');
                CellChart.PaintColumn(bars, column, fraction);
            }
        }

        if (hasLabels)
        {
            CellChart.PaintNames(cells.Slice(new Rect(0, bars.Height, cells.Width, 1)), slots, _names);
        }
    }

    private int PeakOf(int bar, Scale scale, int room) => LengthOf(scale.FractionOf(meter.PeakOf(bar)), room);

    private string NameOf(int bar) => bar < _names.Count ? _names[bar] : "";

    private ReadOnlySpan<char> ReadingOf(double level) => meter.Reading(level, Trace);

    private int WidthOf(double level, Typeface face) => face.Measure(ReadingOf(level));
}
