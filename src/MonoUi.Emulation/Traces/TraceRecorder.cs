using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;

namespace MonoUi.Emulation.Traces;

/// <summary>Passes traffic on to another bus, real or emulated, and writes it down.</summary>
public sealed class TraceRecorder : IBus
{
    private readonly IBus _inner;

    /// <summary>Starts a trace with its header.</summary>
    /// <param name="inner">The bus that carries the traffic.</param>
    /// <param name="module">The module on it, whose shortest cycle each strobe of a trace stands for.</param>
    /// <param name="output">Flushed after each frame. The caller disposes of it.</param>
    /// <param name="format">The form to write.</param>
    public TraceRecorder(IBus inner, LcdModule module, TextWriter output, TraceFormat format = TraceFormat.Text)
    {
        ArgumentNullException.ThrowIfNull(inner);
        ArgumentNullException.ThrowIfNull(module);
        ArgumentNullException.ThrowIfNull(output);
        _inner = inner;
        Writer = format switch
        {
            TraceFormat.Text => new TextTraceWriter(module, output),
            TraceFormat.Vcd => new VcdTraceWriter(module, output),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
        };
    }

    /// <inheritdoc/>
    public BusCost Cost => _inner.Cost;

    /// <inheritdoc/>
    public bool CanRead => _inner.CanRead;

    /// <inheritdoc/>
    public bool CanSelectMany => _inner.CanSelectMany;

    TimeSpan? IBus.Now => _inner.Now;

    internal TraceWriter Writer { get; }

    /// <inheritdoc/>
    public void Select(int chips)
    {
        _inner.Select(chips);
        Writer.Select(chips);
    }

    /// <inheritdoc/>
    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        _inner.Write(register, values, pause);
        var rest = Nanoseconds.Of(pause) - Writer.Cycle;
        if (rest <= 0)
        {
            Writer.Write(register, values);
            return;
        }

        foreach (var value in values)
        {
            Writer.Write(register, [value]);
            Writer.Wait(rest);
        }
    }

    /// <inheritdoc/>
    public byte Read(Register register)
    {
        var value = _inner.Read(register);
        Writer.Read(register, value);
        return value;
    }

    /// <inheritdoc/>
    public void Reset()
    {
        _inner.Reset();
        Writer.Reset();
    }

    /// <inheritdoc/>
    public void Wait(TimeSpan duration)
    {
        _inner.Wait(duration);
        Writer.Wait(Nanoseconds.Of(duration));
    }

    /// <inheritdoc/>
    public void EndFrame()
    {
        _inner.EndFrame();
        Writer.EndFrame();
    }
}
