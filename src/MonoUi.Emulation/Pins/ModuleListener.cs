using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>What all of a module's own buses share: the reset pin, and the time for which each line has been stable.</summary>
internal abstract class ModuleListener : IPinListener
{
    private readonly long[] _changedAt = new long[SignalMasks.Count];
    private readonly string[] _setupRules;
    private readonly string[] _holdRules;

    protected ModuleListener(StrobePort port, Pinout pinout)
    {
        (Port, Pinout, Levels) = (port, pinout, pinout.RestingLevels);
        (_setupRules, _holdRules) = (RulesFor("setup time"), RulesFor("hold time"));
        Array.Fill(_changedAt, Nanoseconds.LongAgo);
    }

    public int Levels { get; private set; }

    public Pinout Pinout { get; }

    /// <summary>Whether lines that change together really do, as an expander's do, rather than within one sample.</summary>
    public bool HasExactEdges { get; init; }

    protected StrobePort Port { get; }

    protected BusTiming Timing => Pinout.Timing;

    protected ViolationLog Violations => Port.Emulator.Violations;

    protected long Now => Port.Emulator.Clock.Now;

    /// <param name="port">Takes the strobes.</param>
    /// <param name="pinout">The module's pins.</param>
    /// <param name="seesAnswers">Whether the lines show what a real chip answered, as in a capture.</param>
    /// <param name="address">The chip's I2C address, or null for the first of its addresses that is written to.</param>
    public static ModuleListener Create(StrobePort port, Pinout pinout, bool seesAnswers, int? address = null) =>
        pinout.Kind switch
        {
            BusKind.I2c => new ChipI2cListener(port, pinout, address),
            BusKind.Spi or BusKind.ThreeWire => new SpiListener(port, pinout),
            _ => new ParallelListener(port, pinout) { SeesAnswers = seesAnswers },
        };

    public virtual void Preset(int levels)
    {
        Levels ^= (Levels ^ levels) & Pinout.Wired;
        Port.Emulator.IsHeldInReset = !Signal.Reset.IsHighIn(Levels);
    }

    public void Change(int levels)
    {
        var changed = (Levels ^ levels) & Pinout.Wired;
        if (Signal.Reset.IsHighIn(changed & levels))
        {
            Require("RST low time", _changedAt[(int)Signal.Reset], Timing.ResetPulse);
            Port.Reset();
        }

        Apply(changed & Signal.Reset.Mask);
        Port.Emulator.IsHeldInReset = !Signal.Reset.IsHighIn(Levels);
        Take(changed & ~Signal.Reset.Mask);
    }

    /// <summary>Handles lines that change, passing every one of them to <see cref="Apply"/>.</summary>
    protected abstract void Take(int changed);

    /// <summary>Toggles lines.</summary>
    protected void Apply(int lines)
    {
        Levels ^= lines;
        for (var rest = lines; rest != 0; rest &= rest - 1)
        {
            _changedAt[int.TrailingZeroCount(rest)] = Now;
        }
    }

    /// <summary>Checks that these lines have been stable for long enough. The data lines count as one.</summary>
    protected void RequireSetup(int lines, int least)
    {
        var dataChangedAt = Nanoseconds.LongAgo;
        for (var rest = lines; rest != 0; rest &= rest - 1)
        {
            var line = int.TrailingZeroCount(rest);
            if (line <= (int)Signal.D7)
            {
                dataChangedAt = Math.Max(dataChangedAt, _changedAt[line]);
            }
            else
            {
                Require(_setupRules[line], _changedAt[line], least);
            }
        }

        Require(_setupRules[(int)Signal.D0], dataChangedAt, least);
    }

    /// <summary>Checks that these lines, which change now, have outlasted a latching edge. The data lines count as one.</summary>
    protected void RequireHold(int lines, long edge, int least)
    {
        var distinct = (lines & Pinout.DataLines) == 0 ? lines : (lines & ~Pinout.DataLines) | Signal.D0.Mask;
        for (var rest = distinct; rest != 0; rest &= rest - 1)
        {
            Require(_holdRules[int.TrailingZeroCount(rest)], edge, least);
        }
    }

    protected void Require(string rule, long since, int least)
    {
        if (HasExactEdges && since == Now && least > 0)
        {
            Violations.ReportTooShort(rule, 0, least);
        }
        else
        {
            Violations.RequireAtLeast(rule, Now - since, least);
        }
    }

    protected string[] RulesFor(string rule) =>
    [
        .. Enumerable.Range(0, SignalMasks.Count)
            .Select(line => $"{(line <= (int)Signal.D7 ? "Data" : Pinout.NameOf((Signal)line))} {rule}"),
    ];
}
