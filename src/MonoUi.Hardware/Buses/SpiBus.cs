using System.Device.Gpio;
using System.Device.Spi;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Buses;

/// <summary>SPI with an A0 line, or three wires without one. A transfer holds up to the size of spidev's buffer.</summary>
internal sealed class SpiBus : SerialBus
{
    private const int LargestBuffer = 1 << 16;

    private readonly SpiDevice _device;
    private readonly OutputPins? _registerSelect;
    private readonly Register _highRegister;

    public SpiBus(PinLease? lease, Board board, LcdModule module, SpiWiring wiring)
        : base(lease, board.Clock, module, wiring.ResetPin, Math.Min(board.SpiBufferSize, LargestBuffer))
    {
        _registerSelect = lease is null ? null : new(lease, [(wiring.RegisterSelectPin, "A0")], levels: 0);
        var (bus, frequency) = (module.Controller.Interface, wiring.FrequencyFor(module));
        _highRegister = bus.CommandIsHigh ? Register.Command : Register.Data;
        var byteTime = (int)Math.Ceiling(8e9 / frequency);
        Cost = bus.Framing is { } framing
            ? new BusCost(framing.BytesPerValue * byteTime, CallCost + byteTime)
            : new BusCost(byteTime, CallCost + (int)BusClock.Nanoseconds(board.GpioCallTime));
        _device = board.OpenSpi(new SpiConnectionSettings(wiring.Bus, wiring.ChipSelect)
        {
            ClockFrequency = frequency,
            Mode = bus.ClockRestsLow ? SpiMode.Mode0 : SpiMode.Mode3,
            ChipSelectLineActiveState = ChipSelectTable.For(module).LevelsFor(1) == 0 ? PinValue.Low : PinValue.High,
        });
    }

    public override BusCost Cost { get; }

    protected override void Transfer(Register register, ReadOnlySpan<byte> bytes)
    {
        Timer.AwaitHold();
        if (_registerSelect?.Write(register == _highRegister ? 1 : 0) == true)
        {
            Timer.AddressChanged();
        }

        Timer.AwaitStart();
        _device.Write(bytes);
    }

    protected override void Close() => _device.Dispose();
}
