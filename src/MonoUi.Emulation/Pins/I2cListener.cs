using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;

namespace MonoUi.Emulation.Pins;

/// <summary>The SCL and SDA pins of one device. Traffic for other devices on the bus is passed over.</summary>
/// <param name="device">Takes the bytes.</param>
/// <param name="clock">Times the pulses of SCL, to tell a spike from a bit.</param>
/// <param name="violations">Told of bytes that nobody acknowledged; null where that breaks no rule or cannot be seen.</param>
/// <param name="address">The device's address, or null for the first that it can have and that is written to.</param>
internal sealed class I2cListener(II2cTarget device, VirtualClock clock, ViolationLog? violations, int? address) : IPinListener
{
    // A byte and its acknowledge bit.
    public const int ClocksInByte = 9;

    private bool _inTransfer;
    private bool _isFree;
    private int? _header;
    private int _shifted;
    private int _bits;
    private long _fellAt = Nanoseconds.LongAgo;
    private long _shortestLow;
    private bool _startIsInDoubt;

    public int Levels { get; private set; } = Pinout.SerialLines;

    public int? Address { get; private set; } = address;

    /// <summary>Whether any byte for the device was acknowledged.</summary>
    public bool WasAcknowledged { get; private set; }

    public void Preset(int levels) => Levels = levels & Pinout.SerialLines;

    // Inside a transfer, SDA that changes together with SCL is taken to change while SCL is low, so it is data.
    public void Change(int levels)
    {
        var changed = (Levels ^ levels) & Pinout.SerialLines;
        Levels ^= changed;
        var (scl, sda) = (Signal.Clock.IsHighIn(Levels), Signal.SerialData.IsHighIn(Levels));
        if (!Signal.Clock.IsHighIn(changed))
        {
            if (changed != 0 && scl)
            {
                StartOrStop(isStart: !sda);
            }
        }
        else if (scl)
        {
            TakeBit(sda);
        }
        else
        {
            _fellAt = clock.Now;
            if (_isFree && Signal.SerialData.IsHighIn(changed))
            {
                StartOrStop(isStart: true);
                _startIsInDoubt = true;
            }
        }
    }

    private void StartOrStop(bool isStart) =>
        (_inTransfer, _isFree, _header, _bits, _startIsInDoubt) = (isStart, !isStart, null, 0, false);

    // When both lines fall at once on a free bus, either the first bit has begun or the fall of SDA has dragged SCL down for a
    // moment. A low time of under half the shortest so far is the latter.
    private void TakeBit(bool bit)
    {
        var low = clock.Now - _fellAt;
        var isSpike = _startIsInDoubt && 2 * low < _shortestLow;
        _startIsInDoubt = false;
        if (!_inTransfer || isSpike)
        {
            return;
        }

        _shortestLow = _shortestLow == 0 ? low : Math.Min(_shortestLow, low);
        _shifted = (_shifted << 1) | (bit ? 1 : 0);
        _bits = (_bits + 1) % ClocksInByte;
        if (_bits == 0)
        {
            TakeByte((byte)(_shifted >> 1), isAcknowledged: !bit);
        }
    }

    private void TakeByte(byte value, bool isAcknowledged)
    {
        var isHeader = _header is null;
        _header ??= value;
        var (target, isRead) = (_header.Value >> 1, (_header & 1) != 0);
        if (!isHeader && !isRead && device.CanHaveAddress(target))
        {
            Address ??= target;
        }

        if (target != Address || isRead)
        {
            return;
        }

        WasAcknowledged |= isAcknowledged;
        if (!isAcknowledged)
        {
            violations?.Report("I2C byte not acknowledged by address", target, "a powered backpack at that address");
        }

        if (isHeader)
        {
            device.StartWrite();
        }
        else
        {
            device.Write(value);
        }
    }
}
