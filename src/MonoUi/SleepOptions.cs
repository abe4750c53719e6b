using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi;

/// <summary>When an unused panel dims, shows a screen saver and switches off. Every time counts from the last key.</summary>
/// <example>
/// <code>
/// var sleep = new SleepOptions(TimeSpan.FromSeconds(30)) { Dim = (TimeSpan.FromSeconds(10), 0.2) };
/// </code>
/// </example>
/// <param name="After">When it switches off; <see cref="Timeout.InfiniteTimeSpan"/> for never.</param>
public sealed record SleepOptions(TimeSpan After)
{
    /// <summary>When the backlight dims, and to what share of <see cref="Ui.Brightness"/>, from 0 to 1.</summary>
    public (TimeSpan After, double Level)? Dim { get; init; }

    /// <summary>When a screen saver takes the panel, and what it shows.</summary>
    public (TimeSpan After, Widget Screen)? Saver { get; init; }

    /// <summary>Holds the panel awake while it is met, and wakes it as it becomes so.</summary>
    public Condition StayAwake { get; init; }

    internal void ThrowIfInvalid()
    {
        foreach (var time in (ReadOnlySpan<TimeSpan?>)[After, Dim?.After, Saver?.After])
        {
            if (time <= TimeSpan.Zero && time != Timeout.InfiniteTimeSpan)
            {
                throw new ArgumentException($"A time of {time} before sleep is not above zero.");
            }
        }

        if (Dim is { Level: not (>= 0 and <= 1) and var level })
        {
            throw new ArgumentException(FormattableString.Invariant($"The dim level {level} is not from 0 to 1."));
        }

        if (Saver is { Screen: null })
        {
            throw new ArgumentException("The screen saver has no widget.");
        }
    }
}
