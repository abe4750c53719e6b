using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Charts;

/// <summary>A bar for each sample, with a mark that holds its peak: a spectrum, or the levels of some channels.</summary>
/// <remarks>An end of the range that is not fixed grows to take in all that has been shown, and never shrinks.</remarks>
/// <example><code>
/// var bands = new Value&lt;double[]&gt;([-40, -12, -20, -33]);
/// var spectrum = new LevelMeter(bands) { Minimum = -60, Maximum = 0 };
/// </code></example>
/// <param name="series">One sample for each bar.</param>
public sealed class LevelMeter(Series series) : Chart([series])
{
    private const int PreferredDots = 32;
    private const int PreferredRows = 2;
    private const int RangeIntervals = 10;

    private Band[] _bands = [];
    private Extent _seen = Extent.None.With(0);

    /// <summary>Creates a meter that follows an array, as an <see cref="ArraySeries"/> does.</summary>
    public LevelMeter(Value<double[]> levels)
        : this(new ArraySeries("", levels))
    {
    }

    /// <summary>Whether each bar is a row, with its name and its reading. Bars that have no row each stand upright.</summary>
    public bool Horizontal { get; init; }

    /// <summary>A label for each bar.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>How long a peak stays marked; zero for no marks.</summary>
    public TimeSpan PeakHold
    {
        get;
        init => field = value >= TimeSpan.Zero && value <= TimeSpan.FromDays(365)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(PeakHold), value, "A peak is held for no time to a year.");
    } = TimeSpan.FromSeconds(1);

    internal int Count => Traces[0].Samples.Length;

    internal Scale Scale => Scale.Rounded(
        (_seen is { Low: 0, High: 0 } ? _seen.With(1) : _seen).With(Extent.Of(Levels)), RangeIntervals, YSettings);

    /// <inheritdoc/>
    protected override Axes Growth => Horizontal ? Axes.Horizontal : Axes.Both;

    private protected override bool KeepsSpacing => true;

    private LevelMeterPainter Painter => field ??= new LevelMeterPainter(this);

    /// <summary>The bar's peak while it is held above the bar, else NaN. The meter is repainted when it drops.</summary>
    internal double PeakOf(int bar)
    {
        if (!IsHeld(_bands[bar]))
        {
            return double.NaN;
        }

        AnimationStep(PeakHold, _bands[bar].PeakAt);
        return _bands[bar].Peak;
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        base.OnAttached();
        _bands = [];
        Refresh();
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(
        available.Width,
        Horizontal ? (Math.Max(1, Count) + (Heading.Length > 0 ? 1 : 0)) * RowHeight
        : Panel.IsCharacter ? PreferredRows
        : PreferredDots);

    private protected override void Paint(Surface surface) => Painter.Paint(surface, Face, RowHeight);

    private protected override void Refresh()
    {
        base.Refresh();
        _seen = _seen.With(Traces[0].Extent);
        if (_bands.Length != Count)
        {
            _bands = new Band[Count];
            Array.Fill(_bands, new Band(double.NaN, double.NaN, Now));
            InvalidateLayout();
        }

        for (var bar = 0; bar < _bands.Length; bar++)
        {
            // The level that ends now becomes the peak, unless a higher one is still held.
            var band = _bands[bar];
            _bands[bar] = IsHeld(band) ? band with { Level = Traces[0][bar] } : new Band(Traces[0][bar], band.Level, Now);
        }
    }

    private bool IsHeld(Band band) => band.Peak > band.Level && Now - band.PeakAt < PeakHold;

    private readonly record struct Band(double Level, double Peak, TimeSpan PeakAt);
}
