using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Hardware.Boards;

namespace MonoUi.Hardware.Buses;

/// <summary>A write-only bus to one chip. Consecutive writes to one register share a transfer, in the chip's framing.</summary>
internal abstract class SerialBus : IHardwareBus
{
    /// <summary>The modelled nanoseconds of starting a transfer through spidev or i2c-dev.</summary>
    protected const int CallCost = 20_000;

    private readonly PinLease? _lease;
    private readonly OutputPins? _reset;
    private readonly SerialFraming? _framing;
    private readonly byte[] _pending;
    private readonly int _headerBytes;
    private readonly int _bytesPerValue;
    private int _count;
    private Register _register;

    /// <param name="lease">The pins beside the bus; null where there are none.</param>
    /// <param name="clock">Times the pauses.</param>
    /// <param name="module">What is connected.</param>
    /// <param name="resetPin">The pin of the reset line, if it is wired.</param>
    /// <param name="longestTransfer">The most bytes that a transfer may hold.</param>
    protected SerialBus(PinLease? lease, BusClock clock, LcdModule module, int? resetPin, int longestTransfer)
    {
        (_lease, Timer, _framing) = (lease, new StrobeTimer(clock, module), module.Controller.Interface.Framing);
        (_headerBytes, _bytesPerValue) = (_framing is null ? 0 : 1, _framing?.BytesPerValue ?? 1);
        _pending = new byte[Math.Max(longestTransfer, _headerBytes + _bytesPerValue)];
        _reset = lease is null ? null : new(lease, [(resetPin, "reset")], levels: 1);
    }

    public abstract BusCost Cost { get; }

    public bool CanRead => false;

    public bool CanSelectMany => false;

    protected StrobeTimer Timer { get; }

    private int Room => (_pending.Length - _headerBytes - _count) / _bytesPerValue;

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
            var length = mustPause ? 1 : Math.Min(values.Length, Room);
            Queue(values[..length]);
            values = values[length..];
            if (mustPause || Room == 0)
            {
                Flush(pause);
            }
        }
    }

    public byte Read(Register register) => throw new InvalidOperationException("This serial bus is write-only.");

    public void Reset()
    {
        Flush();
        if (_reset is not null)
        {
            Timer.PulseReset(_reset);
        }
    }

    public void Wait(TimeSpan duration)
    {
        Flush();
        Timer.Postpone(duration);
    }

    public void EndFrame() => Flush();

    public void Dispose()
    {
        Timer.AwaitStart();
        Close();
        _lease?.Dispose();
    }

    /// <summary>Makes one transfer, no sooner than <see cref="Timer"/> allows.</summary>
    protected abstract void Transfer(Register register, ReadOnlySpan<byte> bytes);

    protected abstract void Close();

    private void Queue(ReadOnlySpan<byte> values)
    {
        var free = _pending.AsSpan(_headerBytes + _count);
        _count += values.Length * _bytesPerValue;
        if (_framing is null)
        {
            values.CopyTo(free);
            return;
        }

        _pending[0] = _framing.HeaderOf(_register);
        _framing.Encode(values, free);
    }

    private void Flush(TimeSpan pause = default)
    {
        // Bytes that fail are dropped: the driver sends all again.
        (var count, _count) = (_count, 0);
        if (count > 0)
        {
            Transfer(_register, _pending.AsSpan(0, _headerBytes + count));
            Timer.Ended(pause);
        }
    }
}
