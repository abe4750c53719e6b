using MonoUi.Charts.Plotting;

namespace MonoUi.Charts;

/// <summary>Says in which column each sample of a trace falls. A column may lie outside the plot.</summary>
internal readonly ref struct SampleColumns
{
    /// <summary>The column of a sample that has no place.</summary>
    public const int Nowhere = int.MinValue;

    private const int Farthest = 1 << 20;

    // The share of a sweep that is kept blank ahead of the newest sample.
    private const int SweepGapDivisor = 16;

    private readonly ReadOnlySpan<double> _x;
    private readonly bool _isLog;
    private readonly double _origin;
    private readonly double _gain;
    private readonly double _offset;
    private readonly long _dropped;
    private readonly int _wrap;
    private readonly int _firstShown;

    public SampleColumns(Trace trace, Scale scale, int width, bool sweeps)
    {
        _x = trace.Series.X.Span;
        _isLog = scale.IsLog;
        _origin = _isLog ? Math.Log10(scale.Minimum) : scale.Minimum;
        _gain = (width - 1) / (_isLog ? Math.Log10(scale.Maximum) - _origin : scale.Length);
        if (trace.Live is not { } live)
        {
            return;
        }

        (_origin, _dropped) = (0, trace.Dropped);
        if (sweeps)
        {
            _wrap = live.Capacity;
            _gain = (width - 1.0) / (_wrap - 1);
            _firstShown = trace.Samples.Length - _wrap + Math.Max(1, _wrap / SweepGapDivisor);
            return;
        }

        // Samples keep the neighbours that share their column, so the trace scrolls by whole dots and does not shimmer.
        _gain *= live.Interval?.TotalSeconds ?? 1;
        _offset = width - 1 - Math.Floor(((_dropped + trace.Samples.Length - 1) * _gain) + 0.5);
    }

    public bool IsSweep => _wrap > 0;

    public int this[int index]
    {
        get
        {
            var position = !_x.IsEmpty ? _x[index] : IsSweep ? (_dropped + index) % _wrap : _dropped + index;
            position = _isLog ? Math.Log10(position) : position;
            return double.IsFinite(position) && index >= _firstShown
                ? (int)Math.Clamp(Math.Floor(((position - _origin) * _gain) + 0.5) + _offset, -Farthest, Farthest)
                : Nowhere;
        }
    }

    /// <summary>Whether the sample starts a new sweep, and so is not joined to the one before.</summary>
    public bool Restarts(int index) => IsSweep && (_dropped + index) % _wrap == 0;
}
