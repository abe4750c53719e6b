using System.Device.Gpio;
using MonoUi.Diagnostics;
using MonoUi.Hardware.Pins;

namespace MonoUi.Hardware.Boards;

/// <summary>The GPIO pins that one part has opened. It keeps other parts off them, and disposing releases them.</summary>
internal sealed class PinLease(Board board) : IDisposable
{
    private readonly GpioController _gpio = board.OpenGpio();
    private readonly List<int> _pins = [];
    private readonly List<PinGroup> _groups = [];

    /// <summary>Builds something on a new lease, and releases the pins if that fails half-way.</summary>
    public static T Use<T>(Board board, Func<PinLease, T> build)
    {
        var lease = new PinLease(board);
        try
        {
            return build(lease);
        }
        catch
        {
            lease.Dispose();
            throw;
        }
    }

    /// <summary>Opens from 1 to 31 pins in order. With <paramref name="watch"/>, a chip that can queues their edges.</summary>
    public PinGroup Open(IReadOnlyList<Pin> pins, bool watch = false)
    {
        foreach (var pin in pins)
        {
            Claim(pin.Number, pin.Role);
        }

        _groups.Add(_gpio is IPinGroupSource source ? source.Open(pins, watch) : new ControllerPins(_gpio, pins).Open());
        return _groups[^1];
    }

    public void Dispose()
    {
        _groups.ForEach(group => (group as IDisposable)?.Dispose());
        _gpio.Dispose();
        lock (board.PinRoles)
        {
            _pins.ForEach(pin => board.PinRoles.Remove(pin));
            _pins.Clear();
        }
    }

    private void Claim(int pin, string role)
    {
        if (pin < 0 || pin >= CountPins())
        {
            throw new InvalidInputException(FormattableString.Invariant(
                $"The GPIO chip has no pin {pin}, which is given for {role}. Use GPIO numbers, and check the choice of chip."));
        }

        lock (board.PinRoles)
        {
            if (!board.PinRoles.TryAdd(pin, role))
            {
                throw new InvalidInputException(
                    $"GPIO {pin} is used for both {board.PinRoles[pin]} and {role}. Move one to a free pin.");
            }
        }

        _pins.Add(pin);
    }

    private int CountPins()
    {
        try
        {
            return _gpio.PinCount;
        }
        catch (NotSupportedException)
        {
            // Generic drivers do not know.
            return int.MaxValue;
        }
    }
}
