using System.Globalization;
using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;

namespace MonoUi.Charts;

/// <summary>The row that says where a cursor is, and what each series reads there.</summary>
/// <remarks>Short of room the keys of the series go, then the units, then the place, and then the last series.</remarks>
internal sealed class CursorReadout(AxisChart chart, ChartCursor cursor)
{
    private const int GapDots = 4;
    private const int KeyDots = 7;

    private readonly CategoryNames _names = new(chart.XNames);
    private readonly char[] _place = new char[NumberStyle.LongestText];

    private enum Detail
    {
        Numbers,
        Units,
        Keys,
    }

    /// <summary>Takes the top row of the cells, and returns the rest.</summary>
    public CellCanvas Paint(CellCanvas cells)
    {
        var row = new Surface(cells).Rows(0, 1);
        if (chart.IsFocused && !chart.IsOnlyFocus)
        {
            cells.Put(0, 0, chart.HoldsCursor ? '*' : '>');
            row = row.Columns(1, row.Width - 1);
        }

        Paint(row, default);
        return cells.Slice(new Rect(0, 1, cells.Width, cells.Height - 1));
    }

    /// <summary>Fills the canvas, which is inverted while the chart has the focus among others.</summary>
    public void Paint(Canvas canvas, Font font)
    {
        var row = new Surface(canvas);
        Paint(row.Columns(1, row.Width - 1), new Typeface(font));
        if (chart.IsFocused && !chart.IsOnlyFocus)
        {
            row.Invert();
        }
    }

    private void Paint(Surface row, Typeface face)
    {
        var gap = row.IsCells ? 1 : GapDots;
        var place = DescribePlace(isShort: false);
        place = face.Measure(place) + gap + WidthOf(chart.Traces.Length, Detail.Units, face, gap) <= row.Width
            ? place
            : DescribePlace(isShort: true);
        var (count, detail) = (chart.Traces.Length, row.IsCells || chart.Traces.Length == 1 ? Detail.Units : Detail.Keys);
        while (detail > Detail.Numbers && face.Measure(place) + gap + WidthOf(count, detail, face, gap) > row.Width)
        {
            detail--;
        }

        while (count > 1 && WidthOf(count, detail, face, gap) > row.Width)
        {
            count--;
        }

        var x = Math.Max(0, row.Width - WidthOf(count, detail, face, gap));
        var kept = place[..face.FitWholeNumbers(place, x - gap)];
        if (kept.Length < place.Length || count < chart.Traces.Length)
        {
            row.Faults?.Record(TextFaultKind.Cut, place);
        }

        row.Write(kept.Length == place.Length || !CategoryNames.HasDigits(place) ? kept : "", 0, face);
        foreach (var trace in chart.Traces.AsSpan(0, count))
        {
            if (detail == Detail.Keys)
            {
                var keyHeight = face.Font!.CapHeight;
                chart.PaintKey(row.Dots.Slice(new Rect(x, (row.Height - keyHeight) / 2, KeyDots, keyHeight)), trace);
                x += KeyDots + 2;
            }

            ReadingOf(trace, detail);
            x += row.Write(chart.ReadingWithin(row.Width - x, face, row.Faults), x, face) + gap;
        }
    }

    private int WidthOf(int count, Detail detail, Typeface face, int gap)
    {
        var width = -gap;
        foreach (var trace in chart.Traces.AsSpan(0, count))
        {
            width += face.Measure(ReadingOf(trace, detail)) + gap + (detail == Detail.Keys ? KeyDots + 2 : 0);
        }

        return width;
    }

    private ReadOnlySpan<char> ReadingOf(Trace trace, Detail detail) =>
        chart.Reading(cursor.SampleOf(trace), trace.Decimals, detail == Detail.Numbers ? "" : chart.UnitOf(trace.Side));

    private ReadOnlySpan<char> DescribePlace(bool isShort)
    {
        var (lead, index) = (cursor.Lead, cursor.Index);
        var axis = chart.AxisFor(chart.Bounds.Width);
        if (axis.Labels == XLabels.Categories && index < chart.XNames.Count)
        {
            return _names[index];
        }

        if (lead.Live?.Interval is { } interval)
        {
            var age = (lead.Samples.Length - 1 - index) * interval.TotalSeconds;
            return TimeTicks.DescribeAge(age, interval.TotalSeconds, _place);
        }

        if (lead.Series.X.IsEmpty || chart is BarChart)
        {
            _place.AsSpan().TryWrite(CultureInfo.InvariantCulture, $"[{index + 1}]", out var length);
            return _place.AsSpan(0, length);
        }

        var x = lead.Series.X.Span[index];
        var grain = axis.Scale.IsLog ? x / 10 : (lead.XExtent.High - lead.XExtent.Low) / Math.Max(1, lead.Samples.Length - 1);
        return axis.Labels == XLabels.Times && TimeTicks.CanLabel(new Scale(x, x, 1))
            ? TimeTicks.Describe(x, axis.Scale, Math.Max(lead.XGrain, grain), lead.XGrain, isShort, _place)
            : NumberStyle.ForPlace(x, grain).Write(x, _place);
    }
}
