using MonoUi.Common;
using MonoUi.Diagnostics;

namespace MonoUi.Emulation.Replays;

/// <summary>
/// Plays recorded traffic into an emulated module: a bus trace, a sigrok session, a VCD file, or an analyser's CSV.
/// </summary>
/// <remarks>The content tells the format. A file of any length is streamed.</remarks>
public static class ReplayExtensions
{
    /// <summary>Plays a file to its end. Its screen and its violations are then the module's.</summary>
    /// <exception cref="InvalidInputException">The file is malformed, or a signal has no channel.</exception>
    public static ReplaySummary Replay(this EmulatedModule lcd, string path, ReplayOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var stream = InputFile.Open(path);
        return lcd.Replay(stream, path, options);
    }

    /// <summary>Plays a stream to its end, and leaves it open. Errors call it <paramref name="name"/>.</summary>
    /// <exception cref="InvalidInputException">The content is malformed, or a signal has no channel.</exception>
    public static ReplaySummary Replay(this EmulatedModule lcd, Stream stream, string? name = null, ReplayOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(lcd);
        ArgumentNullException.ThrowIfNull(stream);
        if (options?.SampleRate is { } rate and not (>= 1 and <= 1e12))
        {
            throw new ArgumentOutOfRangeException(nameof(options), rate, "The sample rate is not between 1 Hz and 1 THz.");
        }

        try
        {
            return new Replayer(lcd, name, options ?? new()).Run(stream);
        }
        finally
        {
            var clock = lcd.Emulator.Clock;
            (clock.Origin, clock.Line, clock.Uncertainty) = (0, 0, 0);
        }
    }
}
