using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Themes;
using MonoUi.Widgets;

namespace MonoUi.Charts;

/// <summary>A chart with axes and a legend. It takes the room that is left, and drops the parts that do not fit.</summary>
public abstract class AxisChart : Chart
{
    private const int PreferredDots = 40;
    private const int PreferredRows = 2;

    private bool _hasTakenCursor;

    private protected AxisChart(IEnumerable<Series> series)
        : base(series)
    {
    }

    /// <summary>The distance between ticks up the side, to which an automatic range is rounded outwards.</summary>
    public double? Step { get; set => field = Restyle(value); }

    /// <summary>Whether the axes and their labels show.</summary>
    public bool ShowAxes { get; set => field = Restyle(value); } = true;

    /// <summary>Whether dotted lines lead across from the ticks.</summary>
    public bool ShowGrid { get; set => field = Restyle(value); } = true;

    /// <summary>Whether the names of the series show, and the latest sample of a single live one.</summary>
    public bool ShowLegend { get; set => field = Restyle(value); } = true;

    /// <summary>The number at the bottom of the right axis, which a series takes by its <see cref="Series.Axis"/>.</summary>
    public double? RightMinimum { get; set => field = Restyle(value); }

    /// <summary>The number at the top of the right axis.</summary>
    public double? RightMaximum { get; set => field = Restyle(value); }

    /// <summary>The unit of the series on the right axis.</summary>
    public string RightUnit { get; set => field = Restyle(value); } = "";

    /// <summary>Whether the right axis is logarithmic.</summary>
    public AxisScale RightScale { get; set => field = Restyle(value); }

    /// <summary>Whether it takes the focus, and has a cursor that keys move to read samples. A histogram has none.</summary>
    /// <remarks>Where other widgets take the focus too, enter takes hold of the cursor, and enter or back lets go.</remarks>
    public bool ShowCursor { get => Cursor is not null; init => Cursor = value ? new ChartCursor(this) : null; }

    internal ChartCursor? Cursor { get; private init; }

    /// <summary>Whether a turn of the encoder moves the cursor, rather than the focus.</summary>
    internal bool HoldsCursor => _hasTakenCursor || IsOnlyFocus;

    internal override AxisSettings YSettings => base.YSettings with { Step = Step };

    /// <summary>The trace whose latest sample is shown as a number.</summary>
    internal virtual Trace? ReadingTrace => null;

    /// <summary>Whether the series cover an area, and so go under the thresholds.</summary>
    internal virtual bool IsFilled => true;

    internal virtual bool JoinsSamples => false;

    internal virtual IReadOnlyList<string> XNames => [];

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    /// <inheritdoc/>
    protected override bool IsFocusable => ShowCursor;

    private protected override bool KeepsSpacing => ShowAxes;

    internal override AxisSettings SettingsOf(AxisSide side) =>
        side == AxisSide.Left ? YSettings : new(RightMinimum, RightMaximum) { IsLog = RightScale == AxisScale.Log };

    internal override string UnitOf(AxisSide side) => ActiveTheme.TranslateIfListed(side == AxisSide.Left ? Unit : RightUnit);

    /// <inheritdoc/>
    protected internal override void OnBlur() => _hasTakenCursor = false;

    /// <summary>Draws what stands for a series in the legend, filling the canvas.</summary>
    internal abstract void PaintKey(Canvas key, Trace trace);

    /// <summary>The x axis for a plot of this width.</summary>
    internal abstract XAxis AxisFor(int width);

    /// <summary>What a y axis must take in.</summary>
    internal virtual Extent ExtentFor(int width, AxisSide side) => ExtentOn(side);

    /// <summary>Where a trace's samples fall.</summary>
    internal virtual SampleColumns ColumnsOf(Trace trace, Plot plot) => new(trace, plot.X, plot.Canvas.Width, sweeps: false);

    /// <summary>The column of one sample.</summary>
    internal virtual int ColumnOf(Trace trace, int index, Plot plot) => ColumnsOf(trace, plot)[index];

    /// <summary>Whether samples show as single dots, which those of a grid would pass for.</summary>
    internal virtual bool DrawsLoneDots(Plot plot) => false;

    internal abstract void PaintPlot(Plot plot);

    private protected abstract void PaintCells(CellCanvas cells);

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        SettingsOf(AxisSide.Right).ThrowIfInvalid($"{GetType().Name}, right axis");
        base.OnAttached();
    }

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        if (HoldsCursor && press.Movement + press.Sideways is not 0 and var direction)
        {
            Cursor?.Move(direction, press.Streak, Bounds.Width);
        }
        else if ((press.Key == Key.Enter && !IsOnlyFocus) || (press.Key == Key.Back && _hasTakenCursor))
        {
            _hasTakenCursor = !_hasTakenCursor;
        }
        else
        {
            return false;
        }

        Invalidate();
        return true;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(available.Width, Panel.IsCharacter ? PreferredRows : PreferredDots);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        Frame = ReferenceEquals(Frame?.Theme, Theme) ? Frame : new ChartFrame(this, Theme);
        Frame!.Paint(canvas);
    }

    /// <inheritdoc/>
    protected override void Paint(CellCanvas cells)
    {
        if (IsEmpty)
        {
            CellChart.WriteFitted(cells, 0, 0, cells.Height > 1 ? Heading : "", cells.Width);
            var left = Math.Max(0, cells.Width - CellText.Measure(NoData)) / 2;
            CellChart.WriteFitted(cells, left, cells.Height / 2, NoData, cells.Width);
        }
        else
        {
            PaintCells(Cursor?.Readout.Paint(cells) ?? cells);
        }
    }
}
