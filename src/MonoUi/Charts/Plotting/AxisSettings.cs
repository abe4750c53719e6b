namespace MonoUi.Charts.Plotting;

/// <summary>What is fixed about an axis; the rest follows the data.</summary>
internal readonly record struct AxisSettings(double? Minimum = null, double? Maximum = null, double? Step = null)
{
    /// <summary>1 for an axis of counts, whose ticks are whole.</summary>
    public double LeastStep { get; init; }

    public bool IsLog { get; init; }

    public void ThrowIfInvalid(string owner)
    {
        FormattableString? fault =
            !double.IsFinite(Minimum ?? 0) || !double.IsFinite(Maximum ?? 0) ? $"the range {Minimum} to {Maximum} is not finite"
            : Minimum >= Maximum ? $"the minimum {Minimum} is not below the maximum {Maximum}"
            : IsLog && (Minimum <= 0 || Maximum <= 0) ? $"a logarithmic axis cannot end at {Minimum ?? Maximum}, only above 0"
            : Step is not (null or (> 0 and <= Extent.Largest)) ? (FormattableString)$"the step {Step} is not a number above 0"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"{owner}: {FormattableString.Invariant(fault)}.");
        }
    }
}
