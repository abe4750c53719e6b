using System.Globalization;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Charts.Plotting;

/// <summary>How numbers are written in few characters: 0.25, 12k, 3.5µ, 2e30.</summary>
/// <param name="Exponent">The power of ten that a prefix stands for; a multiple of 3.</param>
/// <param name="Decimals">The digits after the point.</param>
internal readonly record struct NumberStyle(int Exponent, int Decimals)
{
    public const int LongestText = 32;

    private const int MostDecimals = 14;
    private const string Prefixes = "pnµm kMGT";
    private const int SmallestPrefix = -12;

    private static readonly string[] Formats = [.. Enumerable.Range(0, MostDecimals + 1).Select(decimals => $"F{decimals}")];

    /// <summary>The shortest style that tells the ticks apart and shows each to a hundredth of their spacing.</summary>
    public static NumberStyle ForTicks(ReadOnlySpan<double> ticks)
    {
        var largest = ticks.IsEmpty ? 0 : Math.Max(Math.Abs(ticks[0]), Math.Abs(ticks[^1]));
        var tolerance = (ticks.Length > 1 ? ticks[1] - ticks[0] : largest) / 100;
        var prefixed = Exact(ticks, ExponentOf(largest), tolerance);
        return prefixed is { Exponent: 3 or 6, Decimals: > 2 } ? Exact(ticks, 0, tolerance) : prefixed;
    }

    /// <summary>For a tick of a logarithmic axis, which has a prefix of its own: 100, 1k, 10k.</summary>
    public static NumberStyle ForLoneTick(double tick)
    {
        var nudged = tick * (1 + 1e-9);
        return Exact([tick], nudged is >= 1e3 and < 1e4 ? 3 : ExponentOf(nudged), tick / 100);
    }

    /// <summary>For an x whose neighbours lie about this far away.</summary>
    public static NumberStyle ForPlace(double x, double spacing) =>
        Exact([x], Math.Abs(x) is >= 1e9 or < 1e-2 && double.IsFinite(x) ? ExponentOf(Math.Abs(x)) : 0, spacing / 100);

    /// <summary>For a reading on its own: the decimals that its series has, or else three digits or so.</summary>
    public static NumberStyle ForReading(double number, int? decimals)
    {
        var exponent = double.IsFinite(number) ? ExponentOf(Math.Abs(number)) : 0;
        var scaled = Math.Abs(number) / Math.Pow(10, exponent);
        var usual = scaled >= 99.95 ? 0 : scaled is >= 1 or 0 ? 1 : 2;
        return new NumberStyle(exponent, exponent == 0 && scaled < 99.95 ? decimals ?? usual : usual);
    }

    /// <summary>Writes to a buffer of <see cref="LongestText"/> characters, and returns the part that it used.</summary>
    public ReadOnlySpan<char> Write(double number, Span<char> buffer)
    {
        if (!double.IsFinite(number))
        {
            return double.IsNaN(number) ? "--" : number > 0 ? "+inf" : "-inf";
        }

        var scaled = Math.Round(number / Math.Pow(10, Exponent), Decimals);
        if (scaled == 0 && Exponent != 0)
        {
            return "0";
        }

        NumberFormatter.TryFormat(scaled, buffer, out var length, Formats[Decimals], ActiveTheme.Current.Culture);
        if (Math.Abs(Exponent) > -SmallestPrefix)
        {
            buffer[length++] = 'e';
            Exponent.TryFormat(buffer[length..], out var digits, default, CultureInfo.InvariantCulture);
            length += digits;
        }
        else if (Exponent != 0)
        {
            buffer[length++] = Prefixes[(Exponent - SmallestPrefix) / 3];
        }

        return buffer[..length];
    }

    private static int ExponentOf(double size) =>
        size is >= 1e4 or (> 1e-300 and < 1e-2) ? 3 * (int)Math.Floor(Math.Log10(size) / 3) : 0;

    private static NumberStyle Exact(ReadOnlySpan<double> ticks, int exponent, double tolerance)
    {
        var unit = Math.Pow(10, exponent);
        var decimals = 0;
        foreach (var tick in ticks)
        {
            while (decimals < MostDecimals && Math.Abs(Math.Round(tick / unit, decimals) - (tick / unit)) > tolerance / unit)
            {
                decimals++;
            }
        }

        return new NumberStyle(exponent, decimals);
    }
}
