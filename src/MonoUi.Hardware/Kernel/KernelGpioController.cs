using System.Device.Gpio;
using MonoUi.Hardware.Pins;

namespace MonoUi.Hardware.Kernel;

/// <summary>A chip as an ordinary <see cref="GpioController"/>, from which buses and controls take groups of lines.</summary>
internal sealed class KernelGpioController(ChipDevice chip) : GpioController(new KernelGpioDriver(chip)), IPinGroupSource
{
    public PinGroup Open(IReadOnlyList<Pin> pins, bool watch) => new KernelPins(chip, pins, watch);
}
