using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;
using MonoUi.Hardware.Boards;

namespace MonoUi.Cli.Benchmarking.Buses;

/// <summary>A board with nothing connected, whose SPI and I2C transfers go to a <see cref="SerialWire"/>.</summary>
/// <param name="real">A board whose I2C clock and SPI buffer it takes over.</param>
internal sealed class CountingBoard(Board? real) : Board
{
    public SerialWire Wire { get; } = new();

    public override BusClock Clock => Wire;

    public override int SpiBufferSize => real?.SpiBufferSize ?? base.SpiBufferSize;

    public override int GetI2cFrequency(int bus) => real?.GetI2cFrequency(bus) ?? base.GetI2cFrequency(bus);

    public override GpioController OpenGpio() => new(new LoosePins());

    public override SpiDevice OpenSpi(SpiConnectionSettings settings) => new Spi(settings, Wire);

    public override I2cDevice OpenI2c(I2cConnectionSettings settings) => new I2c(settings, Wire);

    public override PwmChannel OpenPwm(int chip, int channel, int frequency) => throw new NotSupportedException();

    private sealed class Spi(SpiConnectionSettings settings, SerialWire wire) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings => settings;

        public override void Read(Span<byte> buffer) => wire.Transfer(buffer.Length);

        public override void Write(ReadOnlySpan<byte> buffer) => wire.Transfer(buffer.Length);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Write(writeBuffer);
    }

    private sealed class I2c(I2cConnectionSettings settings, SerialWire wire) : I2cDevice
    {
        private const int AddressBytes = 1;

        public override I2cConnectionSettings ConnectionSettings => settings;

        public override void Read(Span<byte> buffer) => wire.Transfer(AddressBytes + buffer.Length);

        public override void Write(ReadOnlySpan<byte> buffer) => wire.Transfer(AddressBytes + buffer.Length);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Write(writeBuffer);
            Read(readBuffer);
        }
    }
}
