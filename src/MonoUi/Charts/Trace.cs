using MonoUi.Charts.Plotting;
using MonoUi.Themes;

namespace MonoUi.Charts;

/// <summary>One chart's copy of a series. It changes only between frames, so all parts of a frame agree.</summary>
internal sealed class Trace
{
    private double[] _buffer = [];
    private ReadOnlyMemory<double> _samples;

    public Trace(Series series, int index, AxisSide side)
    {
        (Series, Index, Side) = (series, index, side);
        XExtent = Extent.Of(series.X.Span);
        XGrain = series.XIsTime && AreMultiples(series.X.Span, TimeTicks.Day) ? TimeTicks.Day
            : AreMultiples(series.X.Span, 1) ? 1
            : 0;
        Refresh();
    }

    public Series Series { get; }

    /// <summary>Its place among the chart's series, which picks its pen and pattern.</summary>
    public int Index { get; }

    /// <summary>The name of its series, in the active language.</summary>
    public string Name => ActiveTheme.Translate(Series.Name);

    public AxisSide Side { get; }

    public LiveSeries? Live => Series as LiveSeries;

    public ReadOnlySpan<double> Samples => _samples.Span;

    /// <summary>How many samples came before the first that is kept.</summary>
    public long Dropped { get; private set; }

    public Extent Extent { get; private set; }

    public Extent XExtent { get; }

    /// <summary>A day or 1 when every x is a multiple of that, so that ticks between would mean nothing; else 0.</summary>
    public double XGrain { get; }

    public bool IsWhole => Decimals == 0;

    /// <summary>The decimals that write every sample exactly; null when they are too many, or may change.</summary>
    public int? Decimals { get; private set; }

    /// <summary>Whether it has nothing but gaps.</summary>
    public bool IsEmpty => Extent.IsEmpty && !Samples.ContainsAnyExcept(double.NaN);

    /// <summary>Of the finite samples; 0 when there are none.</summary>
    public double Mean { get; private set; }

    public double Latest => _samples.IsEmpty ? double.NaN : Samples[^1];

    /// <summary>The sample, or NaN past the end.</summary>
    public double this[int index] => index < _samples.Length ? Samples[index] : double.NaN;

    public void Refresh()
    {
        _buffer = Series.BufferLength is var length && length > _buffer.Length ? new double[length] : _buffer;
        (_samples, Dropped) = Series.Read(_buffer);
        var (sum, count) = (0.0, 0);
        foreach (var sample in Samples)
        {
            if (double.IsFinite(sample))
            {
                (sum, count) = (sum + sample, count + 1);
            }
        }

        (Extent, Mean) = (Extent.Of(Samples), sum / Math.Max(1, count));
        Decimals = AreMultiples(Samples, 1) ? 0
            : _buffer.Length > 0 ? null
            : AreMultiples(Samples, 0.1) ? 1
            : AreMultiples(Samples, 0.01) ? 2
            : null;
    }

    private static bool AreMultiples(ReadOnlySpan<double> numbers, double grain)
    {
        const double RoundingError = 1e-13;
        foreach (var number in numbers)
        {
            var multiple = number / grain;
            if (Math.Abs(multiple - Math.Round(multiple)) > (grain < 1 ? Math.Abs(multiple) * RoundingError : 0))
            {
                return false;
            }
        }

        return true;
    }
}
