using System.Collections.Concurrent;
using System.Device.Gpio;

namespace MonoUi.Hardware.Kernel;

/// <summary>One pin at a time, for a program that opens a board's pins for purposes of its own.</summary>
internal sealed class KernelGpioDriver(ChipDevice chip) : GpioDriver
{
    private readonly ConcurrentDictionary<int, KernelLine> _lines = new();

    protected override int PinCount => chip.Info.NumLines;

    public override GpioChipInfo GetChipInfo() => chip.Info;

    protected override void OpenPin(int pinNumber) => _lines[pinNumber] = new KernelLine(chip, pinNumber, this);

    protected override void ClosePin(int pinNumber)
    {
        if (_lines.TryRemove(pinNumber, out var line))
        {
            line.Dispose();
        }
    }

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => Enum.IsDefined(mode);

    protected override PinMode GetPinMode(int pinNumber) => Line(pinNumber).Mode;

    protected override void SetPinMode(int pinNumber, PinMode mode) => Line(pinNumber).SetMode(mode, isHigh: null);

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue) =>
        Line(pinNumber).SetMode(mode, initialValue == PinValue.High);

    protected override PinValue Read(int pinNumber) => Line(pinNumber).IsHigh;

    protected override void Write(int pinNumber, PinValue value) => Line(pinNumber).IsHigh = value == PinValue.High;

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        Line(pinNumber).Subscribe(eventTypes, callback);

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        Line(pinNumber).Unsubscribe(callback);

    protected override WaitForEventResult WaitForEvent(
        int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken)
    {
        var line = Line(pinNumber);
        var edge = new TaskCompletionSource<PinEventTypes>();
        PinChangeEventHandler notice = (_, change) => edge.TrySetResult(change.ChangeType);
        using var cancellation = cancellationToken.Register(() => edge.TrySetResult(PinEventTypes.None));
        line.Subscribe(eventTypes, notice);
        var seen = edge.Task.GetAwaiter().GetResult();
        line.Unsubscribe(notice);
        return new WaitForEventResult { EventTypes = seen, TimedOut = seen == PinEventTypes.None };
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Array.ForEach([.. _lines.Keys], ClosePin);
            chip.Dispose();
        }

        base.Dispose(disposing);
    }

    private KernelLine Line(int pinNumber) =>
        _lines.GetValueOrDefault(pinNumber) ?? throw new InvalidOperationException($"GPIO {pinNumber} is not open.");
}
