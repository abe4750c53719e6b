namespace MonoUi.Hardware.Pins;

/// <summary>A GPIO controller that has a better way to a group of pins than one call for each.</summary>
internal interface IPinGroupSource
{
    /// <summary>Opens the pins in order. The caller disposes of a group that is <see cref="IDisposable"/>.</summary>
    /// <param name="pins">From 1 to 31 pins.</param>
    /// <param name="watch">Whether to queue their edges, where the chip can.</param>
    PinGroup Open(IReadOnlyList<Pin> pins, bool watch);
}
