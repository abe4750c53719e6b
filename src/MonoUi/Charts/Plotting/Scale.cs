namespace MonoUi.Charts.Plotting;

/// <summary>The range of an axis, never empty, and the distance between its ticks.</summary>
internal readonly record struct Scale(double Minimum, double Maximum, double Step)
{
    // A quotient this near a whole number is that number: 0.3 / 0.1 is not 2.9999999999999996 steps.
    private const double Tolerance = 1e-9;
    private const double Smallest = 1e-280;
    private const double Resolution = 1e-12;

    /// <summary>Whether it is logarithmic. Its ends are then above zero, and its step means nothing.</summary>
    public bool IsLog { get; init; }

    public double Length => Maximum - Minimum;

    /// <summary>The first of 1, 2 and 5 times a power of ten that is at least this.</summary>
    public static double RoundStep(double atLeast)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(atLeast)));
        return power * ((atLeast / power) - Tolerance) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    public static double NextStep(double step) => RoundStep(step * 1.5);

    public static double Floor(double number, double step) => Math.Floor((number / step) + Tolerance) * step;

    public static double Ceiling(double number, double step) => Math.Ceiling((number / step) - Tolerance) * step;

    /// <summary>Whether the numbers are too near each other for ticks to lie between them.</summary>
    public static bool IsFlat(double low, double high) => high - low <= Math.Max(Smallest, Math.Abs(high) * Resolution);

    /// <summary>Just the data, or the given ends. Flat data lies in the middle.</summary>
    public static Scale Tight(Extent data, double? minimum = null, double? maximum = null)
    {
        var (low, high) = Ends(data, minimum, maximum);
        if (!IsFlat(low, high))
        {
            return new Scale(low, high, RoundStep(high - low));
        }

        var margin = Math.Abs(low) < Smallest ? 1 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(low) / 5)));
        var isPinned = minimum.HasValue != maximum.HasValue;
        var (below, above) = !isPinned ? (margin, margin) : minimum.HasValue ? (0, margin) : (margin, 0.0);
        return new Scale(low - below, high + above, margin);
    }

    /// <summary>The same on an axis that may be logarithmic.</summary>
    public static Scale Tight(Extent data, AxisSettings axis) =>
        axis.IsLog ? LogScales.Over(data, axis, isRounded: false) : Tight(data, axis.Minimum, axis.Maximum);

    /// <summary>The data rounded outwards to the finest round step that gives at most so many intervals (2 or more).</summary>
    public static Scale Rounded(Extent data, int intervals, AxisSettings axis)
    {
        if (axis.IsLog)
        {
            return LogScales.Over(data, axis, isRounded: true);
        }

        var tight = Tight(data, axis.Minimum, axis.Maximum);
        var (low, high) = Ends(data, axis.Minimum, axis.Maximum);
        var step = axis.Step is > 0 and <= Extent.Largest && axis.Step > tight.Length * Resolution ? axis.Step : null;
        if (IsFlat(low, high))
        {
            return tight with { Step = step ?? Math.Max(tight.Step, axis.LeastStep) };
        }

        for (var round = Math.Max(axis.LeastStep, RoundStep(tight.Length / intervals)); ; round = NextStep(round))
        {
            var tried = step ?? round;
            var bottom = axis.Minimum is null ? Floor(low, tried) : low;
            var scale = new Scale(bottom, axis.Maximum is null ? Ceiling(high, tried) : high, tried);
            if (step is not null || scale.Length / tried < intervals + 0.5)
            {
                return scale.Length > 0 ? scale : tight;
            }
        }
    }

    /// <summary>0 at the minimum and 1 at the maximum; not clamped.</summary>
    public double FractionOf(double number) => IsLog
        ? (Math.Log10(Math.Max(0, number)) - Math.Log10(Minimum)) / (Math.Log10(Maximum) - Math.Log10(Minimum))
        : (number - Minimum) / Length;

    /// <summary>The nearest of so many dots, counted from the minimum's, clamped. The number is not NaN.</summary>
    public int DotOf(double number, int dots) => (int)((Math.Clamp(FractionOf(number), 0, 1) * Math.Max(0, dots - 1)) + 0.5);

    private static (double Low, double High) Ends(Extent data, double? minimum, double? maximum)
    {
        data = data.IsEmpty ? Extent.None.With(minimum ?? maximum ?? 0).With(minimum ?? maximum ?? 1) : data;
        var low = minimum ?? Math.Min(data.Low, maximum ?? data.Low);
        var high = Math.Max(low, maximum ?? data.High);
        return (Math.Clamp(low, -Extent.Largest, Extent.Largest), Math.Clamp(high, -Extent.Largest, Extent.Largest));
    }
}
