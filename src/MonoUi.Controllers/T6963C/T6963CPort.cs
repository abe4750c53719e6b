using MonoUi.Controllers.Buses;

namespace MonoUi.Controllers.T6963C;

/// <summary>Sends commands with their operands, each byte after the status handshake where the bus can read.</summary>
/// <remarks>Each byte is given its usual time either way, so that one status read is the rule.</remarks>
/// <param name="bus">The wires.</param>
/// <param name="slowed">Stretches a time for a slow clone.</param>
/// <param name="awaitStatus">Polls until the status bits of a mask have a value.</param>
internal sealed class T6963CPort(IBus bus, Func<TimeSpan, TimeSpan> slowed, Action<byte, byte> awaitStatus)
{
    private const byte CommandAndDataReady = 0x03;
    private const byte AutoWriteReady = 0x08;

    private readonly TimeSpan _resetTime = slowed(TimeSpan.FromMilliseconds(6));

    /// <summary>16 clocks at 1.97 MHz, the clock of 32 columns by 8 lines at 60 Hz. Larger glass has a faster one.</summary>
    public TimeSpan DataTime { get; } = slowed(TimeSpan.FromMicroseconds(8.2));

    /// <summary>32 such clocks.</summary>
    public TimeSpan CommandTime { get; } = slowed(TimeSpan.FromMicroseconds(16.3));

    public void Reset()
    {
        bus.Reset();
        bus.Wait(_resetTime);
    }

    /// <summary>Ends any auto mode. Which status bit would say "ready" depends on that mode, so this waits instead.</summary>
    public void LeaveUnknownMode()
    {
        bus.Wait(CommandTime);
        if (bus.CanRead)
        {
            bus.Read(Register.Command);
        }

        bus.Write(Register.Command, [(byte)T6963CCommand.AutoReset], CommandTime);
    }

    public void Send(T6963CCommand command) => Write(Register.Command, [(byte)command], CommandAndDataReady);

    /// <summary>Sends a command that takes two operands: the low and the high byte of <paramref name="value"/>.</summary>
    public void Send(T6963CCommand command, int value)
    {
        Write(Register.Data, [(byte)value, (byte)(value >> 8)], CommandAndDataReady);
        Send(command);
    }

    public void WriteByte(byte value)
    {
        Write(Register.Data, [value], CommandAndDataReady);
        Send(T6963CCommand.WriteAndIncrement);
    }

    public void WriteRun(ReadOnlySpan<byte> values)
    {
        Send(T6963CCommand.AutoWrite);
        Write(Register.Data, values, AutoWriteReady);
        Write(Register.Command, [(byte)T6963CCommand.AutoReset], AutoWriteReady);
    }

    private void Write(Register register, ReadOnlySpan<byte> values, byte ready)
    {
        var pause = register == Register.Data ? DataTime : CommandTime;
        if (!bus.CanRead)
        {
            bus.Write(register, values, pause);
            return;
        }

        foreach (var value in values)
        {
            awaitStatus(ready, ready);
            bus.Write(register, [value], pause);
        }
    }
}
