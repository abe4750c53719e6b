using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>The pins of SPI in mode 0 or 3, high bit first. A0 is sampled with the eighth; three wires have none.</summary>
internal sealed class SpiListener(StrobePort port, Pinout pinout) : ModuleListener(port, pinout)
{
    private readonly SerialDecoder? _decoder = pinout.Kind == BusKind.ThreeWire ? port.Emulator.CreateSerialDecoder() : null;
    private int _shifted;
    private int _bits;
    private long _roseAt = Nanoseconds.LongAgo;
    private long _fellAt = Nanoseconds.LongAgo;
    private long _byteAt = Nanoseconds.LongAgo;

    // Hosts set up select and data just before a rising edge, and move A0 and select just after the last one.
    protected override void Take(int changed)
    {
        var selecting = Pinout.ChipsAt(Levels ^ changed) != 0 ? changed & Pinout.SelectLines : 0;
        var deselecting = changed & Pinout.SelectLines & ~selecting;
        RequireHold(changed & Signal.SerialData.Mask, _roseAt, Timing.DataHold);
        Apply(selecting | (changed & (Signal.SerialData.Mask | Signal.Clock.Mask)));

        if (Signal.Clock.IsHighIn(changed) && Pinout.ChipsAt(Levels) != 0)
        {
            TakeClockEdge();
        }
        else if (Signal.Clock.IsHighIn(changed & Levels))
        {
            _decoder?.TakeWhileDeselected();
        }

        RequireHold(changed & Signal.RegisterSelect.Mask, _byteAt, Timing.AddressHold);
        RequireHold(deselecting, _roseAt, Timing.SelectMargin);
        Apply(deselecting | (changed & Signal.RegisterSelect.Mask));
        if (deselecting != 0)
        {
            _decoder?.Restart();
        }

        if (deselecting != 0 && _bits != 0)
        {
            Violations.Report("CS rose inside a byte", "fewer than 8 bits", "8 bits");
            _bits = 0;
        }
    }

    private void TakeClockEdge()
    {
        if (!Signal.Clock.IsHighIn(Levels))
        {
            Require("SCL high time", _roseAt, Timing.StrobeActive);
            _fellAt = Now;
            return;
        }

        Require("SCL low time", _fellAt, Timing.StrobeIdle);
        Require("SCL period", _roseAt, Timing.Cycle);
        RequireSetup(Signal.SerialData.Mask, Timing.DataSetup);
        RequireSetup(Signal.Select1.Mask, Timing.SelectMargin);
        (_roseAt, _shifted) = (Now, (_shifted << 1) | (Signal.SerialData.IsHighIn(Levels) ? 1 : 0));
        if (_decoder is not null)
        {
            if (_decoder.Take(Signal.SerialData.IsHighIn(Levels)) is var (register, value))
            {
                Port.Write(Pinout.ChipsAt(Levels), register, value);
            }
        }
        else if (++_bits == 8)
        {
            RequireSetup(Signal.RegisterSelect.Mask, Timing.AddressSetup);
            (_bits, _byteAt) = (0, Now);
            Port.Write(Pinout.ChipsAt(Levels), Pinout.RegisterAt(Levels), (byte)_shifted);
        }
    }
}
