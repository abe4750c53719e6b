using MonoUi.Controllers.PinMaps;

namespace MonoUi.Emulation.Replays;

/// <summary>What a file does not say about itself. Most of it concerns captures alone.</summary>
public sealed record ReplayOptions
{
    /// <summary>The channel of each signal that does not go by its usual name, such as <c>["RS"] = "Channel 3"</c>.</summary>
    public IReadOnlyDictionary<string, string> Pins { get; init; } = new Dictionary<string, string>();

    /// <summary>The board behind SCL and SDA. By default it is the usual PCF8574 board.</summary>
    public Backpack? Backpack { get; init; }

    /// <summary>The I2C address of the backpack or chip. By default, the first that it can have and that is written to.</summary>
    public int? Address { get; init; }

    /// <summary>How the board decodes its select lines, if not as the module's options say.</summary>
    public ChipSelectTable? Selects { get; init; }

    /// <summary>The analyser's samples a second, where the file does not state them.</summary>
    public double? SampleRate { get; init; }

    /// <summary>Whether the capture begins after the firmware set the module up. MonoUi's driver then does that first.</summary>
    public bool StartsInitialized { get; init; }

    /// <summary>Called while each frame is on the glass, with the time for which the bus stays quiet after it.</summary>
    /// <remarks>A frame ends at each <c>frame</c> of a trace, and wherever the bus of a capture is quiet for 20 ms.</remarks>
    public Action<TimeSpan>? FrameShown { get; init; }
}
