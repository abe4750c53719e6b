using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Signals;

namespace MonoUi.Emulation.Traces;

/// <summary>Writes the waveform that the quickest lawful host would make of the traffic, as a value change dump.</summary>
internal sealed class VcdTraceWriter : TraceWriter
{
    private readonly Pinout _pinout;
    private readonly BusTiming _timing;
    private readonly I2cWave? _i2c;
    private Register? _openTransfer;
    private int _levels;
    private int _chips = 1;
    private long _now;
    private long _stamped;

    public VcdTraceWriter(LcdModule module, TextWriter output)
        : base(module, output)
    {
        _pinout = new Pinout(module);
        (_timing, _levels) = (_pinout.Timing, _pinout.RestingLevels);
        _i2c = _pinout.Kind == BusKind.I2c
            ? new I2cWave(_timing.Cycle, (levels, lasting) => Set(Pinout.SerialLines, levels, lasting))
            : null;
        output.Write($"$version MonoUi $end\n$comment {Describe(module).Replace('$', '?')} $end\n");
        output.Write("$timescale 1 ns $end\n$scope module lcd $end\n");
        foreach (var signal in _pinout.Signals)
        {
            output.Write($"$var wire 1 {IdentifierOf(signal)} {_pinout.NameOf(signal).Replace("/", "")} $end\n");
        }

        output.Write("$upscope $end\n$enddefinitions $end\n#0\n$dumpvars\n");
        WriteLevels(_pinout.Wired);
        output.Write("$end\n");
        _now = Cycle;
    }

    public override void Select(int chips) => _chips = chips;

    public override void Write(Register register, ReadOnlySpan<byte> values)
    {
        foreach (var value in values)
        {
            if (_pinout.Bus.Framing is { } framing)
            {
                Frame(register, value, framing);
            }
            else if (!_pinout.Bus.IsParallel)
            {
                Shift(register, value);
            }
            else
            {
                Strobe(register, value, isRead: false);
            }
        }
    }

    public override void Read(Register register, byte value)
    {
        if (_pinout.Bus.IsParallel)
        {
            Strobe(register, value, isRead: true);
        }
    }

    public override void Reset()
    {
        EndTransfer();
        Set(Signal.Reset.Mask, 0, lasting: _timing.ResetPulse);
        Set(Signal.Reset.Mask, ~0, lasting: Cycle);
    }

    public override void Wait(long nanoseconds)
    {
        if (nanoseconds > 0)
        {
            EndTransfer();
            _now += nanoseconds;
        }
    }

    public override void EndFrame()
    {
        EndTransfer();
        Stamp();
        Output.Flush();
    }

    private void Strobe(Register register, byte value, bool isRead)
    {
        // Reads and writes are equally long, so that the time between two latching edges is never cut.
        var active = Math.Max(_timing.StrobeActive, Math.Max(_timing.DataSetup, _timing.ReadDelay));
        var hold = Math.Max(1, Math.Max(_timing.AddressHold, _timing.DataHold));
        var rest = Math.Max(hold, Math.Max(Cycle - active, _timing.StrobeIdle) - _timing.AddressSetup);
        var strobe = _pinout.StrobesFor(_chips, isRead);

        SetAddress(register, isRead, lasting: _timing.AddressSetup);
        Set(strobe | Pinout.DataLines, ((_levels & strobe) ^ strobe) | value, lasting: active);
        Set(strobe, ~_levels, lasting: rest);
    }

    private void Frame(Register register, byte value, SerialFraming framing)
    {
        Span<byte> wire = stackalloc byte[1 + framing.BytesPerValue];
        wire[0] = framing.HeaderOf(register);
        framing.Encode([value], wire[1..]);
        if (_openTransfer == register)
        {
            wire = wire[1..];
        }
        else
        {
            EndTransfer();
            _i2c?.Start(_pinout.Bus.Addresses[0]);
            _openTransfer = register;
        }

        foreach (var part in wire)
        {
            if (_i2c is null)
            {
                Shift(register, part);
            }
            else
            {
                _i2c.Value.Write(part);
            }
        }
    }

    private void EndTransfer()
    {
        if (_openTransfer is not null)
        {
            _i2c?.Stop();
            _openTransfer = null;
        }
    }

    /// <summary>SPI mode 3: data changes as the clock falls, and is sampled as it rises.</summary>
    private void Shift(Register register, byte value)
    {
        var half = ((Cycle / (_pinout.Bus.Framing?.BytesPerValue ?? 1)) + 15) / 16;
        var movesRegisterLine = Signal.RegisterSelect.IsHighIn((_levels ^ _pinout.LevelsFor(register)) & _pinout.Wired);
        _now += movesRegisterLine ? Math.Max(0, _timing.AddressHold - half) : 0;
        SetAddress(register, isRead: false, lasting: 0);
        for (var bit = 7; bit >= 0; bit--)
        {
            Set(Signal.Clock.Mask | Signal.SerialData.Mask, ((value >> bit) & 1) * Signal.SerialData.Mask, lasting: half);
            Set(Signal.Clock.Mask, ~0, lasting: half);
        }
    }

    private void SetAddress(Register register, bool isRead, int lasting) => Set(
        Signal.RegisterSelect.Mask | Signal.ReadWrite.Mask | Pinout.SelectLines,
        _pinout.LevelsFor(register) | (isRead ? Signal.ReadWrite.Mask : 0) | _pinout.LevelsFor(_chips),
        lasting);

    private void Set(int lines, int levels, long lasting)
    {
        var changed = (_levels ^ levels) & lines & _pinout.Wired;
        if (changed != 0)
        {
            _levels ^= changed;
            Stamp();
            WriteLevels(changed);
        }

        _now += lasting;
    }

    private void Stamp()
    {
        if (_now > _stamped)
        {
            _stamped = _now;
            WriteLine("#", _now);
        }
    }

    private void WriteLevels(int lines)
    {
        for (var rest = lines; rest != 0; rest &= rest - 1)
        {
            var signal = (Signal)int.TrailingZeroCount(rest);
            Output.Write([signal.IsHighIn(_levels) ? '1' : '0', IdentifierOf(signal), '\n']);
        }
    }

    private static char IdentifierOf(Signal signal) => (char)('A' + (int)signal);
}
