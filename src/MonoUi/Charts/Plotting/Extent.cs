namespace MonoUi.Charts.Plotting;

/// <summary>The least and the greatest of some finite numbers.</summary>
internal readonly record struct Extent(double Low, double High)
{
    /// <summary>Numbers are clamped to this, so that no difference or rounding of them overflows.</summary>
    public const double Largest = 1e300;

    public static Extent None => new(double.PositiveInfinity, double.NegativeInfinity);

    /// <summary>Where a logarithmic axis starts; infinite when no number is above zero.</summary>
    public double LeastPositive { get; private init; } = Low > 0 ? Low : double.PositiveInfinity;

    public bool IsEmpty => Low > High;

    public static Extent Of(ReadOnlySpan<double> numbers)
    {
        var extent = None;
        foreach (var number in numbers)
        {
            var isNew = number < extent.Low || number > extent.High || (number > 0 && number < extent.LeastPositive);
            extent = isNew ? extent.With(number) : extent;
        }

        return extent;
    }

    public Extent With(double number)
    {
        var clamped = Math.Clamp(number, -Largest, Largest);
        var least = clamped > 0 ? Math.Min(LeastPositive, clamped) : LeastPositive;
        return double.IsFinite(number) ? new(Math.Min(Low, clamped), Math.Max(High, clamped)) { LeastPositive = least } : this;
    }

    public Extent With(Extent other) => With(other.Low).With(other.High).With(other.LeastPositive);
}
