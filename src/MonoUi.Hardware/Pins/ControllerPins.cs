using System.Device.Gpio;

namespace MonoUi.Hardware.Pins;

/// <summary>A group of pins on any <see cref="GpioController"/>, whose drivers mostly take one call for each pin.</summary>
internal class ControllerPins(GpioController gpio, IReadOnlyList<Pin> pins) : PinGroup(pins.Count)
{
    private readonly int[] _numbers = [.. pins.Select(pin => pin.Number)];
    private readonly PinValuePair[] _changes = new PinValuePair[pins.Count];

    protected GpioController Gpio => gpio;

    /// <summary>Opens the pins in order. Disposing of the controller closes them.</summary>
    public ControllerPins Open()
    {
        foreach (var pin in pins)
        {
            try
            {
                OpenPin(pin.Number, Supported(pin.Number, pin.Mode), pin.IsHigh);
            }
            catch (IOException error)
            {
                throw Pin.CannotOpen([pin], error);
            }
        }

        return this;
    }

    public override void Write(int mask, int levels)
    {
        var count = 0;
        for (; mask != 0; mask &= mask - 1)
        {
            var index = int.TrailingZeroCount(mask);
            _changes[count++] = new PinValuePair(_numbers[index], (levels >> index) & 1);
        }

        // Unlike the overload for one pin, this one neither allocates nor asks the kernel for the pin's mode.
        gpio.Write(_changes.AsSpan(0, count));
    }

    public override int Read(int mask)
    {
        var levels = 0;
        for (; mask != 0; mask &= mask - 1)
        {
            var index = int.TrailingZeroCount(mask);
            levels |= gpio.Read(_numbers[index]) == PinValue.High ? 1 << index : 0;
        }

        return levels;
    }

    public override void SetMode(int mask, PinMode mode, int levels)
    {
        for (var left = mask; left != 0; left &= left - 1)
        {
            var number = _numbers[int.TrailingZeroCount(left)];
            SetPinMode(number, Supported(number, mode));
        }

        if (mode == PinMode.Output)
        {
            Write(mask, levels);
        }
    }

    protected virtual void OpenPin(int number, PinMode mode, PinValue level) => gpio.OpenPin(number, mode, level);

    protected virtual void SetPinMode(int number, PinMode mode) => gpio.SetPinMode(number, mode);

    // A driver that has no pull resistors gets a plain input.
    private PinMode Supported(int number, PinMode mode) =>
        mode == PinMode.Output || gpio.IsPinModeSupported(number, mode) ? mode : PinMode.Input;
}
