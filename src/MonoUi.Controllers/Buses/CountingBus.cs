namespace MonoUi.Controllers.Buses;

/// <summary>Counts the traffic on its way to another bus. With no other bus it is a null bus that only counts.</summary>
/// <remarks>Read the counters on the thread that drives the display.</remarks>
public sealed class CountingBus : IBus
{
    private const int NoTransfer = -1;

    private readonly IBus? _inner;
    private Tally _total;
    private Tally _atFrameEnd;
    private Tally _atFrameStart;
    private int _openTransfer = NoTransfer;
    private int _selected = 1;

    /// <summary>Counts what passes to <paramref name="inner"/>.</summary>
    public CountingBus(IBus inner)
    {
        ArgumentNullException.ThrowIfNull(inner);
        (_inner, Cost, CanSelectMany) = (inner, inner.Cost, inner.CanSelectMany);
    }

    /// <summary>Creates a write-only null bus, on which traffic costs what it is told.</summary>
    public CountingBus(BusCost cost) => (Cost, CanSelectMany) = (cost, true);

    /// <summary>A null bus on which only pauses take time.</summary>
    public CountingBus()
        : this(default(BusCost))
    {
    }

    /// <inheritdoc/>
    public BusCost Cost { get; }

    /// <inheritdoc/>
    public bool CanRead => _inner is { CanRead: true };

    /// <inheritdoc/>
    public bool CanSelectMany { get; init; }

    /// <inheritdoc/>
    public TimeSpan? Now => _inner?.Now;

    /// <summary>How many updates have ended.</summary>
    public long Frames { get; private set; }

    /// <summary>The traffic of the update that ended last.</summary>
    public BusCounts LastFrame => _atFrameEnd.Since(_atFrameStart);

    /// <summary>All traffic since the bus was created or cleared.</summary>
    public BusCounts Total => _total.Since(default);

    /// <summary>Sets every counter to zero.</summary>
    public void Clear() => (_total, _atFrameEnd, _atFrameStart, Frames) = (default, default, default, 0);

    /// <inheritdoc/>
    public void Select(int chips)
    {
        _inner?.Select(chips);
        (_openTransfer, _selected) = (chips == _selected ? _openTransfer : NoTransfer, chips);
    }

    /// <inheritdoc/>
    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        _inner?.Write(register, values, pause);
        if (_openTransfer != (int)register && !values.IsEmpty)
        {
            _openTransfer = (int)register;
            _total.Transfers++;
            _total.Nanoseconds += Cost.Transfer;
        }

        (register == Register.Command ? ref _total.Commands : ref _total.Data) += values.Length;
        _total.Nanoseconds += values.Length * Cost.OfWrite(pause);
    }

    /// <inheritdoc/>
    public byte Read(Register register)
    {
        var value = (_inner ?? throw new NotSupportedException("A null bus cannot be read.")).Read(register);
        _total.Reads++;
        _total.Nanoseconds += Cost.Strobe;
        _openTransfer = NoTransfer;
        return value;
    }

    /// <inheritdoc/>
    public void Reset()
    {
        _inner?.Reset();
        _openTransfer = NoTransfer;
    }

    /// <inheritdoc/>
    public void Wait(TimeSpan duration)
    {
        _inner?.Wait(duration);
        _total.Nanoseconds += duration.Ticks * TimeSpan.NanosecondsPerTick;
        _openTransfer = NoTransfer;
    }

    /// <inheritdoc/>
    public void EndFrame()
    {
        _inner?.EndFrame();
        (_atFrameStart, _atFrameEnd, _openTransfer) = (_atFrameEnd, _total, NoTransfer);
        Frames++;
    }

    private struct Tally
    {
        public long Commands;
        public long Data;
        public long Reads;
        public long Transfers;
        public long Nanoseconds;

        public readonly BusCounts Since(in Tally start) => new(
            Commands - start.Commands,
            Data - start.Data,
            Reads - start.Reads,
            Transfers - start.Transfers,
            TimeSpan.FromTicks((Nanoseconds - start.Nanoseconds) / TimeSpan.NanosecondsPerTick));
    }
}
