using MonoUi.Hardware.Pins;

namespace MonoUi.Hardware.Inputs;

/// <summary>A button, encoder or keypad that turns the levels of its pins into keys.</summary>
internal interface IControl
{
    /// <summary>The pins whose edges call for a <see cref="Sample"/>.</summary>
    PinGroup Inputs { get; }

    /// <summary>On a chip that reports no edges, the longest time between samples at which it misses nothing.</summary>
    TimeSpan SamplePeriod { get; }

    /// <summary>When it needs a sample even if no edge comes, as to end a debounce. Null while it rests.</summary>
    long? Due { get; }

    void Sample(long now);

    /// <summary>Releases the keys that it holds, so that none repeats for ever.</summary>
    void ReleaseKeys();
}
