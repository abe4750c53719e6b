namespace MonoUi.Hardware.Pins;

/// <summary>The levels of a group of pins, with bit 0 for the first, at a time of the board's clock in nanoseconds.</summary>
internal readonly record struct PinSample(int Levels, long Time);
