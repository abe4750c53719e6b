namespace MonoUi.Charts.Plotting;

/// <summary>The ranges and ticks of logarithmic axes.</summary>
internal static class LogScales
{
    private const double Smallest = 1e-280;

    private static readonly double[] Multiples = [1, 2, 5];

    /// <summary>The powers of ten from one tick to the next, from fine to coarse. A third stands for 1, 2, 5, 10.</summary>
    public static double[] Steps { get; } = [1.0 / 3, 1, 2, 3, 6, 12, 30, 60, 150, 300];

    /// <summary>The data that is above zero, or the given ends. Rounding goes outwards to powers of ten.</summary>
    public static Scale Over(Extent data, AxisSettings axis, bool isRounded)
    {
        var hasData = data.High > 0;
        var low = Math.Log10(Bounded(axis.Minimum ?? Math.Min(hasData ? data.LeastPositive : 1, axis.Maximum ?? Extent.Largest)));
        var high = Math.Max(low, Math.Log10(Bounded(axis.Maximum ?? (hasData ? data.High : 10))));
        var isFlat = high - low < 1e-9;
        if (isRounded || isFlat)
        {
            // Zero lies on the edge, so the least number above it must not.
            low = axis.Minimum is null ? Scale.Floor(low - (hasData && data.Low <= 0 ? 0.01 : 0), 1) : low;
            high = axis.Maximum is null ? Scale.Ceiling(high, 1) : high;
        }

        if (high - low < 1e-9)
        {
            (low, high) = (axis.Minimum is null ? low - 1 : low, axis.Maximum is null || axis.Minimum > 0 ? high + 1 : high);
        }

        return new Scale(Math.Pow(10, low), Math.Pow(10, high), 1) { IsLog = true };
    }

    /// <summary>Holds the ticks on one of the <see cref="Steps"/>; false when they are too many.</summary>
    public static bool TryFill(TickList ticks, Scale scale, double step)
    {
        var multiples = Multiples.AsSpan(0, step < 1 ? Multiples.Length : 1);
        var stride = Math.Max(1, step);
        ticks.Clear();
        for (var power = Scale.Floor(Math.Log10(scale.Minimum), stride); power < Math.Log10(scale.Maximum) + 1; power += stride)
        {
            foreach (var multiple in multiples)
            {
                var value = multiple * Math.Pow(10, power);
                if (scale.FractionOf(value) is > -1e-9 and < 1 + 1e-9 && !ticks.TryAddAlone(value))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static double Bounded(double number) => Math.Clamp(number, Smallest, Extent.Largest);
}
