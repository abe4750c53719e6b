using System.Device.Spi;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Buses;

/// <summary>4-line SPI. Consecutive writes to one register share a transfer, up to the size of spidev's buffer.</summary>
internal sealed class SpiBus : IHardwareBus
{
    // Modelled: starting a transfer through spidev. The call that sets A0 comes on top.
    private const int TransferCost = 20_000;
    private const int LargestBuffer = 1 << 16;

    private readonly PinLease _lease;
    private readonly SpiDevice _device;
    private readonly StrobeTimer _timer;
    private readonly OutputPins _registerSelect;
    private readonly OutputPins _reset;
    private readonly byte[] _pending;
    private int _count;
    private Register _register;

    public SpiBus(PinLease lease, Board board, LcdModule module, SpiWiring wiring)
    {
        _lease = lease;
        _timer = new StrobeTimer(board.Clock, module);
        _pending = new byte[Math.Clamp(board.SpiBufferSize, 1, LargestBuffer)];
        _registerSelect = new(lease, [(wiring.RegisterSelect, "A0")], levels: 0);
        _reset = new(lease, [(wiring.Reset, "reset")], levels: 1);
        var frequency = wiring.FrequencyFor(module);
        Cost = new BusCost((int)Math.Ceiling(8e9 / frequency), TransferCost + (int)BusClock.Nanoseconds(board.GpioCallTime));
        _device = board.OpenSpi(
            new SpiConnectionSettings(wiring.Bus, wiring.ChipSelect) { ClockFrequency = frequency, Mode = SpiMode.Mode3 });
    }

    public BusCost Cost { get; }

    public bool CanRead => false;

    public bool CanSelectMany => false;

    public void Select(int chips) => ArgumentOutOfRangeException.ThrowIfNotEqual(chips, 1);

    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        if (register != _register)
        {
            Flush();
            _register = register;
        }

        var mustPause = BusClock.Nanoseconds(pause) > Cost.Strobe;
        while (!values.IsEmpty)
        {
            var length = mustPause ? 1 : Math.Min(values.Length, _pending.Length - _count);
            values[..length].CopyTo(_pending.AsSpan(_count));
            values = values[length..];
            _count += length;
            if (mustPause || _count == _pending.Length)
            {
                Flush(pause);
            }
        }
    }

    public byte Read(Register register) => throw new InvalidOperationException("4-line SPI has no line to read from.");

    public void Reset()
    {
        Flush();
        _timer.PulseReset(_reset);
    }

    public void Wait(TimeSpan duration)
    {
        Flush();
        _timer.Postpone(duration);
    }

    public void EndFrame() => Flush();

    public void Dispose()
    {
        _timer.AwaitStart();
        _device.Dispose();
        _lease.Dispose();
    }

    private void Flush(TimeSpan pause = default)
    {
        // Bytes that fail are dropped: the driver sends all again.
        var bytes = _pending.AsSpan(0, _count);
        _count = 0;
        if (bytes.IsEmpty)
        {
            return;
        }

        _timer.AwaitHold();
        if (_registerSelect.Write(_register == Register.Data ? 1 : 0))
        {
            _timer.AddressChanged();
        }

        _timer.AwaitStart();
        _device.Write(bytes);
        _timer.Ended(pause);
    }
}
