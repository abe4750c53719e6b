using System.Device.Gpio;
using MonoUi.Hardware.Pins;

namespace MonoUi.Hardware.Boards;

/// <summary>A controller on System.Device.Gpio's driver for libgpiod 2, which avoids two faults of that driver.</summary>
internal sealed class Libgpiod2Controller(GpioDriver driver) : GpioController(driver), IPinGroupSource
{
    public PinGroup Open(IReadOnlyList<Pin> pins, bool watch) => new Group(this, pins).Open();

    private sealed class Group(GpioController gpio, IReadOnlyList<Pin> pins) : ControllerPins(gpio, pins)
    {
        // Setting the mode would drive the line low first. A write makes it an output at its level in one step.
        protected override void OpenPin(int number, PinMode mode, PinValue level)
        {
            Gpio.OpenPin(number);
            if (mode == PinMode.Output)
            {
                Gpio.Write([new PinValuePair(number, level)]);
            }
            else
            {
                SetPinMode(number, mode);
            }
        }

        // A mode with a pull sets the pull alone, and would leave an output driving.
        protected override void SetPinMode(int number, PinMode mode)
        {
            if (mode is PinMode.InputPullUp or PinMode.InputPullDown)
            {
                Gpio.SetPinMode(number, PinMode.Input);
            }

            Gpio.SetPinMode(number, mode);
        }
    }
}
