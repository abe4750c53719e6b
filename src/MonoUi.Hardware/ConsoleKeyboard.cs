using MonoUi.Hardware.Pins;
using MonoUi.Input;

namespace MonoUi.Hardware;

/// <summary>Feeds a UI from the terminal's keyboard, to try a display before its buttons are wired.</summary>
public sealed class ConsoleKeyboard : IDisposable
{
    private readonly PinWatcher _thread;

    /// <summary>Starts to take the keys that are typed.</summary>
    /// <exception cref="InvalidOperationException">Standard input is not a terminal.</exception>
    public ConsoleKeyboard(IKeySink sink)
        : this(sink, OpenConsole())
    {
    }

    internal ConsoleKeyboard(IKeySink sink, Func<ConsoleKey?> read)
    {
        ArgumentNullException.ThrowIfNull(sink);
        _thread = new PinWatcher("MonoUi keyboard", edgeQueues: [], () =>
        {
            while (read() is { } typed)
            {
                if (KeyFor(typed) is { } key)
                {
                    sink.Press(key);
                }
            }

            return TimeSpan.FromMilliseconds(15);
        });
    }

    /// <summary>Keys of the same name, Space as Enter, Escape and Backspace as Back, Page Down and Up as the knob.</summary>
    public static Key? KeyFor(ConsoleKey key) => key switch
    {
        ConsoleKey.UpArrow => Key.Up,
        ConsoleKey.DownArrow => Key.Down,
        ConsoleKey.LeftArrow => Key.Left,
        ConsoleKey.RightArrow => Key.Right,
        ConsoleKey.Enter or ConsoleKey.Spacebar => Key.Enter,
        ConsoleKey.Escape or ConsoleKey.Backspace => Key.Back,
        ConsoleKey.Home => Key.Home,
        ConsoleKey.PageDown => Key.Clockwise,
        ConsoleKey.PageUp => Key.CounterClockwise,
        >= ConsoleKey.F1 and <= ConsoleKey.F4 => Key.F1 + (key - ConsoleKey.F1),
        _ => null,
    };

    /// <summary>Stops taking keys.</summary>
    public void Dispose() => _thread.Dispose();

    // ReadKey cannot be cancelled, so it is called only for a key that is waiting.
    private static Func<ConsoleKey?> OpenConsole() => Console.IsInputRedirected
        ? throw new InvalidOperationException("Standard input is not a terminal. Check Console.IsInputRedirected first.")
        : () => Console.KeyAvailable ? Console.ReadKey(intercept: true).Key : null;
}
