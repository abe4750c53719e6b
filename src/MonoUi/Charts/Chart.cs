using MonoUi.Charts.Plotting;
using MonoUi.Diagnostics;
using MonoUi.Painting;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Charts;

/// <summary>What all charts of series share. The range follows the data; where it is fixed, samples are clamped to it.</summary>
public abstract class Chart : Widget
{
    private readonly Readout _readout = new();
    private Threshold[] _thresholds = [];
    private double[] _levels = [];
    private bool _wasAway;

    private protected Chart(IEnumerable<Series> series)
    {
        Series[] all = [.. series.Select(one => one ?? throw new ArgumentNullException(nameof(series)))];
        HasRightAxis = all.DistinctBy(one => one.Axis).Count() > 1;
        Traces = [.. all.Select((one, index) => new Trace(one, index, HasRightAxis ? one.Axis : AxisSide.Left))];
        foreach (var signal in Traces.SelectMany(trace => trace.Series.Signals))
        {
            Watch(signal);
        }
    }

    /// <summary>The heading; null takes the name of a single series.</summary>
    public string? Title { get; set => field = Restyle(value); }

    /// <summary>Follows the heading and readings, such as "°C". One that starts with a letter gets a space.</summary>
    public string Unit { get; set => field = Restyle(value); } = "";

    /// <summary>The format of readings, such as "0.00", "X2" or "m:ss"; null gives about three digits.</summary>
    public string? Format { get; set => field = Restyle(Readout.Checked(value)); }

    /// <summary>The number at the bottom.</summary>
    public double? Minimum { get; set => field = Restyle(value); }

    /// <summary>The number at the top.</summary>
    public double? Maximum { get; set => field = Restyle(value); }

    /// <summary>Whether the y axis is logarithmic. Samples that are not above zero then lie on its lower edge.</summary>
    public AxisScale YScale { get; set => field = Restyle(value); }

    /// <summary>Lines across the chart.</summary>
    public IReadOnlyList<Threshold> Thresholds
    {
        get => _thresholds;
        set
        {
            Array.ForEach(_thresholds, threshold => Unwatch(threshold.Level));
            _thresholds = Restyle(value.ToArray());
            _levels = Array.ConvertAll(_thresholds, threshold => threshold.Level.Current);
            Array.ForEach(_thresholds, threshold => Watch(threshold.Level));
        }
    }

    internal Trace[] Traces { get; }

    internal bool HasRightAxis { get; }

    /// <summary>The levels of the thresholds as of this frame.</summary>
    internal ReadOnlySpan<double> Levels => _levels;

    internal virtual AxisSettings YSettings => new(Minimum, Maximum) { IsLog = YScale == AxisScale.Log };

    internal string Heading => Title is null && Traces is [var only] ? only.Name : ShownTitle;

    internal string ShownTitle => ActiveTheme.Translate(Title ?? "");

    /// <summary>Whether there is no sample to draw.</summary>
    internal bool IsEmpty => Array.TrueForAll(Traces, trace => trace.IsEmpty);

    internal string NoData => Theme.Wording.NoData;

    /// <summary>The measured text around the plot, until a setting changes.</summary>
    private protected ChartFrame? Frame { get; set; }

    /// <summary>What the samples of all series on one axis cover.</summary>
    internal Extent ExtentOn(AxisSide side)
    {
        var extent = Extent.None;
        foreach (var trace in Traces)
        {
            extent = trace.Side == side ? extent.With(trace.Extent) : extent;
        }

        return extent;
    }

    /// <summary>The levels that an axis takes in. Thresholds belong to the left one.</summary>
    internal ReadOnlySpan<double> LevelsOn(AxisSide side) => side == AxisSide.Left ? _levels : [];

    internal virtual AxisSettings SettingsOf(AxisSide side) => YSettings;

    internal virtual string UnitOf(AxisSide side) => ActiveTheme.TranslateIfListed(Unit);

    /// <summary>The number and its unit as text, valid until the next call.</summary>
    internal ReadOnlySpan<char> Reading(double number, int? decimals, ReadOnlySpan<char> unit) =>
        _readout.Write(number, Format, NumberStyle.ForReading(number, decimals), unit);

    /// <summary>The same for a sample of a trace.</summary>
    internal ReadOnlySpan<char> Reading(double number, Trace trace) => Reading(number, trace.Decimals, UnitOf(trace.Side));

    /// <summary>The text of the latest <c>Reading</c> as it fits the room: whole, without its unit, or as ###.</summary>
    internal ReadOnlySpan<char> ReadingWithin(int room, Typeface face, TextFaultLog? faults) =>
        _readout.Within(room, face, faults);

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        YSettings.ThrowIfInvalid(GetType().Name);
        _wasAway = true;
        ScheduleTick(TimeSpan.Zero);
    }

    /// <inheritdoc/>
    protected override void OnTick()
    {
        var wait = TimeSpan.MaxValue;
        foreach (var trace in Traces)
        {
            wait = trace.Live?.Sample(Now, _wasAway) is { } next && next < wait ? next : wait;
        }

        _wasAway = false;
        if (wait < TimeSpan.MaxValue)
        {
            ScheduleTick(wait);
            Refresh();
        }
    }

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value) => Refresh();

    /// <summary>The x axis of evenly spaced or live samples, or of points.</summary>
    private protected XAxis AxisOfSamples(bool sweeps, AxisSettings settings = default)
    {
        var (minimum, maximum, _) = settings;
        var (extent, labels, leastStep) = (Extent.None, XLabels.None, 0.0);
        foreach (var trace in Traces)
        {
            if (trace.Live is { } live)
            {
                leastStep = live.Interval?.TotalSeconds ?? 1;
                extent = extent.With(0).With(-leastStep * live.Capacity);
                (labels, minimum, maximum) = (live.Interval is null || sweeps ? XLabels.None : XLabels.Ages, null, null);
            }
            else if (trace.Series.X.IsEmpty)
            {
                extent = trace.Samples.IsEmpty ? extent : extent.With(0).With(trace.Samples.Length - 1);
            }
            else
            {
                (extent, labels) = (extent.With(trace.XExtent), trace.Series.XIsTime ? XLabels.Times : XLabels.Numbers);
                leastStep = trace.Index == 0 ? trace.XGrain : Math.Min(leastStep, trace.XGrain);
            }
        }

        if (settings.IsLog && labels == XLabels.Numbers)
        {
            return new XAxis(labels, Scale.Tight(extent, settings));
        }

        // One moment in time gets a minute on each side, not a share of the years since 1970.
        var isMoment = labels == XLabels.Times && !extent.IsEmpty && Scale.IsFlat(extent.Low, extent.High);
        extent = isMoment ? new Extent(extent.Low - TimeTicks.Minute, extent.High + TimeTicks.Minute) : extent;
        var scale = Scale.Tight(extent, minimum, maximum);
        return new XAxis(labels, scale) { LeastStep = scale.Length >= leastStep || (minimum ?? maximum) is null ? leastStep : 0 };
    }

    private protected T Restyle<T>(T setting)
    {
        Frame = null;
        InvalidateLayout();
        return setting;
    }

    /// <summary>Takes the latest samples and levels.</summary>
    private protected virtual void Refresh()
    {
        foreach (var trace in Traces)
        {
            if (trace.Series.BufferLength > 0)
            {
                trace.Refresh();
            }
        }

        for (var index = 0; index < _levels.Length; index++)
        {
            _levels[index] = _thresholds[index].Level.Current;
        }

        Invalidate();
    }
}
