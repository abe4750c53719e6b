using System.Device.Gpio;

namespace MonoUi.Hardware.Pins;

/// <summary>A GPIO pin as it is to be opened.</summary>
/// <param name="Number">The line of the chip.</param>
/// <param name="Role">What it is used for, as an error names it.</param>
/// <param name="Mode">Its direction and pull.</param>
/// <param name="IsHigh">An output's first level.</param>
internal sealed record Pin(int Number, string Role, PinMode Mode, bool IsHigh = false)
{
    public static int LevelsOf(IEnumerable<Pin> pins) => pins.Select((pin, index) => pin.IsHigh ? 1 << index : 0).Sum();

    public static IOException CannotOpen(IEnumerable<Pin> pins, IOException error) =>
        new($"GPIO {string.Join(", ", pins)} cannot be opened. Run 'gpioinfo' to see what holds it. {error.Message}", error);

    public override string ToString() => $"{Number} ({Role})";
}
