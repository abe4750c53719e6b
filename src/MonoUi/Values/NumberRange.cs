using MonoUi.Themes;

namespace MonoUi.Values;

/// <summary>The limits and step of a number that is shown or edited.</summary>
internal readonly record struct NumberRange(double Minimum, double Maximum, double Step = 1)
{
    private const int MostDecimals = 9;

    private static readonly string[] Formats = [.. Enumerable.Range(0, MostDecimals + 1).Select(decimals => $"F{decimals}")];

    private double Origin => double.IsFinite(Minimum) ? Minimum : 0;

    /// <summary>With live limits. One that is NaN is ignored, and two that cross meet at the minimum.</summary>
    public NumberRange With(Value<double>? minimum, Value<double>? maximum)
    {
        if (minimum is null && maximum is null)
        {
            return this;
        }

        var lowest = minimum?.Current is { } low and not double.NaN ? low : Minimum;
        var highest = maximum?.Current is { } high and not double.NaN ? high : Maximum;
        return this with { Minimum = lowest, Maximum = Math.Max(lowest, highest) };
    }

    public void ThrowIfInvalid(string owner)
    {
        if (!(Minimum <= Maximum))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"{owner}: the minimum {Minimum} is above the maximum {Maximum}."));
        }

        if (!(Step > 0 && double.IsFinite(Step)))
        {
            throw new ArgumentException(FormattableString.Invariant($"{owner}: the step {Step} is not above 0."));
        }
    }

    public double Clamp(double number)
    {
        var clamped = Math.Clamp(double.IsNaN(number) ? Origin : number, Minimum, Maximum);
        return double.IsFinite(clamped) ? clamped : Math.Clamp(0, Minimum, Maximum);
    }

    /// <summary>Where the number lies, from 0 at the minimum to 1 at the maximum.</summary>
    public double FractionOf(double number) =>
        Maximum - Minimum is > 0 and < double.PositiveInfinity and var span ? (Clamp(number) - Minimum) / span : 0;

    /// <summary>Moves by whole steps to just the number that then shows, with none of the error that adding 0.1 leaves.</summary>
    /// <remarks>From outside the range, the first step goes to its nearer end.</remarks>
    public double Move(double number, int steps)
    {
        var start = Clamp(number);
        var isOutside = start != number && double.IsFinite(number);
        return steps == 0 && isOutside ? number
            : isOutside ? start
            : Clamp(Math.Round(start + (steps * Step), DecimalsShown(start)));
    }

    /// <summary>What an edit starts from: the number as it is stored, even out of range, unless there is no reading.</summary>
    public double DraftOf(double number) => double.IsFinite(number) ? number : Clamp(number);

    /// <summary>Writes the number, in range or not, and its unit, with a space before a unit that starts with a letter.</summary>
    public bool TryFormat(double number, string? format, string unit, Span<char> destination, out int length)
    {
        unit = ActiveTheme.TranslateIfListed(unit);
        var gap = unit is [var first, ..] && char.IsLetter(first) ? " " : "";
        if (!ValueFormatter.TryFormatNumber(number, destination, out length, format ?? Formats[DecimalsShown(number)])
            || !destination[length..].TryWrite($"{gap}{unit}", out var suffix))
        {
            return false;
        }

        length += suffix;
        return true;
    }

    // 21.5 in steps of 1 shows as 21.5, but a noisy 21.4999 gets at most two decimals more than the step has.
    private int DecimalsShown(double number)
    {
        var (usual, own) = (DecimalsOf(Step), DecimalsOf(number));
        return own > usual && own <= usual + 2 ? own : usual;
    }

    private static int DecimalsOf(double number)
    {
        var decimals = 0;
        while (decimals < MostDecimals && Math.Abs(Math.Round(number, decimals) - number) > 1e-12)
        {
            decimals++;
        }

        return decimals;
    }
}
