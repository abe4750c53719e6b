using System.Device.I2c;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Buses;

/// <summary>I2C to the controller itself.</summary>
internal sealed class ChipI2cBus : SerialBus
{
    // A header and a 128x64 frame. At 100 kHz that is a tenth of the one-second timeout that adapters have by default.
    private const int LongestTransfer = 1 + 1024;
    private const int ClocksInByte = 9;

    // The start, the address, the header and the stop.
    private const int ClocksInFraming = 1 + (2 * ClocksInByte) + 1;

    private readonly I2cDevice _device;
    private readonly IReadOnlyList<int> _addresses;

    public ChipI2cBus(PinLease? lease, Board board, LcdModule module, I2cWiring wiring)
        : base(lease, board.Clock, module, wiring.Reset, LongestTransfer)
    {
        var bus = module.Controller.Interface;
        var clock = (int)Math.Ceiling(1e9 / (wiring.Frequency ?? board.GetI2cFrequency(wiring.Bus)));
        Cost = new BusCost(ClocksInByte * clock * (bus.Framing?.BytesPerValue ?? 1), CallCost + (ClocksInFraming * clock));
        _addresses = bus.Addresses;
        _device = board.OpenI2c(new I2cConnectionSettings(wiring.Bus, wiring.AddressFor(module)));
    }

    public override BusCost Cost { get; }

    protected override void Transfer(Register register, ReadOnlySpan<byte> bytes)
    {
        Timer.AwaitStart();
        try
        {
            _device.Write(bytes);
        }
        catch (IOException error)
        {
            throw Silence(error);
        }
    }

    protected override void Close() => _device.Dispose();

    private IOException Silence(IOException error)
    {
        var settings = _device.ConnectionSettings;
        return new IOException(
            $"The module at 0x{settings.DeviceAddress:X2} on I2C bus {settings.BusId} does not answer. Check its supply, SDA and "
            + $"SCL, and find its address with 'i2cdetect -y {settings.BusId}' ({I2cWiring.List(_addresses)}).",
            error);
    }
}
