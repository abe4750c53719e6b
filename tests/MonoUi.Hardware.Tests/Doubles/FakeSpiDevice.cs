using System.Device.Spi;
using MonoUi.Emulation.Pins;

namespace MonoUi.Hardware.Tests.Doubles;

/// <summary>spidev, which refuses a transfer that is over its buffer.</summary>
internal sealed class FakeSpiDevice(FakeBoard board) : SpiDevice
{
    private const int BufferSize = 4096;

    private SpiConnectionSettings _settings = new(0);

    public override SpiConnectionSettings ConnectionSettings => _settings;

    public bool IsOpen { get; private set; }

    public List<int> TransferLengths { get; } = new(capacity: 1 << 16);

    public EmulatedPins? Pins { get; set; }

    public FakeSpiDevice Open(SpiConnectionSettings settings)
    {
        Assert.True(settings is { Mode: SpiMode.Mode0 or SpiMode.Mode3, DataFlow: DataFlow.MsbFirst, DataBitLength: 8 });
        (IsOpen, _settings) = (true, settings);
        return this;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var done = buffer.Length > BufferSize ? 0 : board.Attempt(buffer.Length);
        TransferLengths.Add(done);
        board.Clock.WaitUntil(Pins?.Transfer(board.Clock.Now, buffer[..done], _settings.ClockFrequency) ?? 0);
        if (done == 0 || done < buffer.Length)
        {
            throw new IOException("Error performing SPI data transfer.");
        }
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
        throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        IsOpen = false;
        base.Dispose(disposing);
    }
}
