using System.Device.I2c;
using MonoUi.Emulation.Pins;

namespace MonoUi.Hardware.Tests.Doubles;

/// <summary>i2c-dev, with at most one backpack or controller on its bus.</summary>
internal sealed class FakeI2cDevice(FakeBoard board) : I2cDevice
{
    private const int LongestMessage = 8192;

    private I2cConnectionSettings _settings = new(1, 0);
    private int? _address;
    private EmulatedPins? _chip;

    public override I2cConnectionSettings ConnectionSettings => _settings;

    public bool IsOpen { get; private set; }

    public EmulatedBackpack? Backpack { get; private set; }

    /// <summary>The transfers, and the bytes in them with their address bytes.</summary>
    public (int Transfers, int Bytes) Traffic { get; set; }

    public Action? Written { get; set; }

    public void Solder(EmulatedBackpack backpack, int address) => (Backpack, _address) = (backpack, address);

    public void Connect(EmulatedPins chip, int address) => (_chip, _address) = (chip, address);

    public FakeI2cDevice Open(I2cConnectionSettings settings)
    {
        (IsOpen, _settings) = (true, settings);
        return this;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var backpack = Address(buffer.Length);
        var done = board.Attempt(buffer.Length);
        board.Clock.WaitUntil(_chip?.TransferI2c(board.Clock.Now, _settings.DeviceAddress, buffer[..done], board.I2cFrequency)
            ?? backpack.Write(board.Clock.Now, buffer[..done], board.I2cFrequency));
        Written?.Invoke();
        if (done < buffer.Length)
        {
            throw NoAcknowledge();
        }
    }

    public override void Read(Span<byte> buffer) =>
        board.Clock.WaitUntil(Address(buffer.Length).Read(board.Clock.Now, buffer, board.I2cFrequency));

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Write(writeBuffer);
        Read(readBuffer);
    }

    protected override void Dispose(bool disposing)
    {
        IsOpen = false;
        base.Dispose(disposing);
    }

    private static IOException NoAcknowledge() => new("Error 121 (Remote I/O error) performing I2C data transfer.");

    private EmulatedBackpack Address(int length)
    {
        Traffic = (Traffic.Transfers + 1, Traffic.Bytes + 1 + length);
        return _settings.DeviceAddress == _address && length is > 0 and <= LongestMessage ? Backpack! : throw NoAcknowledge();
    }
}
