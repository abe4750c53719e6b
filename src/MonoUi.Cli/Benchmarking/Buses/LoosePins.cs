using System.Device.Gpio;

namespace MonoUi.Cli.Benchmarking.Buses;

/// <summary>Output pins that lead nowhere, for the A0 and reset lines beside SPI.</summary>
internal sealed class LoosePins : GpioDriver
{
    protected override int PinCount => int.MaxValue;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinMode GetPinMode(int pinNumber) => PinMode.Output;

    protected override PinValue Read(int pinNumber) => PinValue.Low;

    protected override void OpenPin(int pinNumber) { }

    protected override void ClosePin(int pinNumber) { }

    protected override void SetPinMode(int pinNumber, PinMode mode) { }

    protected override void Write(int pinNumber, PinValue value) { }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();
}
