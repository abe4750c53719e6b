using MonoUi.Charts.Plotting;
using MonoUi.Graphics;

namespace MonoUi.Charts;

/// <summary>The sample that the user is reading. It walks along the chart's longest series, in the order of x.</summary>
internal sealed class ChartCursor(AxisChart chart)
{
    // So many columns that samples share one only if they have all but the same x.
    private const int FineColumns = 1 << 19;
    private const int PressesPerExtraStep = 4;
    private const int MostSteps = 8;

    // On a live chart it counts back from the latest sample, so that the cursor stands still while the trace scrolls.
    private int? _place;

    public CursorReadout Readout => field ??= new CursorReadout(chart, this);

    /// <summary>The series that it walks along. The chart must have one.</summary>
    public Trace Lead
    {
        get
        {
            var lead = chart.Traces[0];
            foreach (var trace in chart.Traces)
            {
                lead = trace.Samples.Length > lead.Samples.Length ? trace : lead;
            }

            return lead;
        }
    }

    /// <summary>Its sample of <see cref="Lead"/>: at first the leftmost, or the latest of a live series.</summary>
    public int Index
    {
        get
        {
            var last = Math.Max(0, Lead.Samples.Length - 1);
            _place ??= Lead.Live is null ? Neighbour(from: null, direction: 1, FineColumns) : 0;
            var place = Math.Min(last, _place ?? 0);
            return Lead.Live is null ? place : last - place;
        }
    }

    /// <summary>Moves to the next sample, or where there are more samples than the width, to the next column.</summary>
    public void Move(int direction, int streak, int width)
    {
        for (var steps = Math.Min(MostSteps, 1 + (streak / PressesPerExtraStep)); steps > 0 && !chart.IsEmpty; steps--)
        {
            var (lead, index) = (Lead, Index);
            var isDense = lead.Samples.Length > Math.Max(width, LiveSeries.DefaultCapacity);
            if (lead.Live is not null)
            {
                var stride = isDense ? lead.Samples.Length / Math.Max(1, width) : 1;
                _place = Math.Max(0, lead.Samples.Length - 1 - Math.Max(0, index + (direction * stride)));
            }
            else
            {
                _place = (isDense ? Neighbour(index, direction, Math.Max(2, width), skipsOwnColumn: true) : null)
                    ?? (isDense ? Neighbour(from: null, -direction, FineColumns) : Neighbour(index, direction, FineColumns))
                    ?? index;
            }
        }
    }

    /// <summary>The trace's sample at the cursor, or the one nearest to it along x; -1 where the trace does not reach.</summary>
    public int IndexIn(Trace trace)
    {
        var (lead, index) = (Lead, Index);
        if (trace == lead || trace.Series.X.IsEmpty || lead.Series.X.IsEmpty || trace.Series.X.Equals(lead.Series.X))
        {
            index -= trace.Live is null || chart is BarChart ? 0 : lead.Samples.Length - trace.Samples.Length;
            return index >= 0 && index < trace.Samples.Length ? index : -1;
        }

        var positions = trace.Series.X.Span;
        var (x, nearest, least) = (lead.Series.X.Span[index], -1, double.PositiveInfinity);
        for (var other = 0; other < positions.Length && x >= trace.XExtent.Low && x <= trace.XExtent.High; other++)
        {
            var distance = Math.Abs(positions[other] - x);
            (nearest, least) = distance < least ? (other, distance) : (nearest, least);
        }

        return nearest;
    }

    public double SampleOf(Trace trace) => IndexIn(trace) is >= 0 and var index ? trace[index] : double.NaN;

    /// <summary>Draws a line that is solid while keys move it, with a ring round each sample that is read.</summary>
    public void Paint(Plot plot)
    {
        var column = chart.ColumnOf(Lead, Index, plot);
        if (column < 0)
        {
            return;
        }

        var pen = chart.HoldsCursor ? new Pen(Brush.Invert) : new Pen(Brush.Invert, 1, Dash.Dotted);
        plot.Canvas.DrawLine(column, 0, column, plot.Canvas.Height - 1, pen);
        foreach (var trace in chart is BarChart ? [] : chart.Traces)
        {
            var index = IndexIn(trace);
            if (index >= 0 && !double.IsNaN(trace[index]) && chart.ColumnOf(trace, index, plot) is >= 0 and var x)
            {
                var ring = new Rect(x - 1, plot.On(trace.Side).RowOf(trace[index]) - 1, 3, 3);
                plot.Canvas.FillRectangle(ring, Brush.On);
                plot.Canvas.FillRectangle(ring.Inset(1, 1), Brush.Off);
            }
        }
    }

    /// <summary>The nearest sample in view that way, by column and then by index. From null, the outermost behind.</summary>
    private int? Neighbour(int? from, int direction, int width, bool skipsOwnColumn = false)
    {
        var lead = Lead;
        var isBar = chart is BarChart;
        var scale = isBar ? new Scale(0, Math.Max(1, lead.Samples.Length - 1), 1) : chart.AxisFor(width).Scale;
        var columns = new SampleColumns(lead, scale, width, sweeps: false);
        var start = from is { } own ? direction * OrderOf(columns[own], own) : long.MinValue;
        var (best, bestOrder) = ((int?)null, long.MaxValue);
        for (var index = 0; index < lead.Samples.Length; index++)
        {
            var (column, order) = (columns[index], direction * OrderOf(columns[index], index));
            var isSkipped = column < 0 || column >= width || (skipsOwnColumn && column == columns[from ?? 0]);
            (best, bestOrder) = !isSkipped && order > start && order < bestOrder ? (index, order) : (best, bestOrder);
        }

        return best;

        static long OrderOf(int column, int index) => ((long)Math.Max(-1, column) << 32) + index;
    }
}
