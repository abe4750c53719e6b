namespace MonoUi.Input;

/// <summary>A key as a widget receives it.</summary>
/// <param name="Key">Which key.</param>
/// <param name="Streak">How many presses of the same key came just before it, by key repeat or a fast turn.</param>
public readonly record struct KeyPress(Key Key, int Streak = 0)
{
    /// <summary>1 towards the next item, -1 towards the previous one, otherwise 0.</summary>
    public int Movement => Key switch
    {
        Key.Down or Key.Clockwise => 1,
        Key.Up or Key.CounterClockwise => -1,
        _ => 0,
    };

    /// <summary>1 to raise a value that is being edited, -1 to lower it, otherwise 0.</summary>
    public int Adjustment => Key switch
    {
        Key.Up or Key.Clockwise => 1,
        Key.Down or Key.CounterClockwise => -1,
        _ => 0,
    };

    /// <summary>1 for right, -1 for left, otherwise 0.</summary>
    public int Sideways => Key switch
    {
        Key.Right => 1,
        Key.Left => -1,
        _ => 0,
    };

    /// <summary>One step at first, so a slow turn is exact; after a few quick ones, doubling up to the limit.</summary>
    internal static int Stride(int streak, int limit) => Math.Clamp(1 << Math.Min(streak / 4, 30), 1, Math.Max(1, limit));
}
