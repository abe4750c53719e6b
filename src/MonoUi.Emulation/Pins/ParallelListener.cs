using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>The pins of a 6800-style or an 8080-style bus.</summary>
internal sealed class ParallelListener : ModuleListener
{
    private static readonly int StrobeLines8080 = Signal.Write.Mask | Signal.Read.Mask;

    private readonly bool _is6800;
    private readonly int _addressLines;
    private readonly string[] _movedRules;
    private long _startedAt = Nanoseconds.LongAgo;
    private long _endedAt = Nanoseconds.LongAgo;
    private long _wroteAt = Nanoseconds.LongAgo;
    private bool _contends;

    // A strobe that was under way from the start, or that selected no chip as it began, has no timing to judge.
    private bool _isTimed;

    public ParallelListener(StrobePort port, Pinout pinout)
        : base(port, pinout)
    {
        _is6800 = pinout.Kind == BusKind.Parallel6800;
        _addressLines = Signal.RegisterSelect.Mask | (_is6800 ? Signal.ReadWrite.Mask | Pinout.SelectLines : 0);
        _movedRules = RulesFor("during a strobe");
    }

    /// <summary>Whether the data lines show what a real chip answered to a read, as in a capture.</summary>
    public bool SeesAnswers { get; init; }

    /// <summary>The data lines that the host drives.</summary>
    public int HostDrives
    {
        get;
        set
        {
            field = value & Pinout.DataLines & Pinout.Wired;
            CheckContention();
        }
    }

    private int Chips => Port.Emulator.Present(Pinout.ChipsAt(Levels));

    private bool IsRead => _is6800 ? Signal.ReadWrite.IsHighIn(Levels) : !Signal.Read.IsHighIn(Levels);

    private bool ModuleDrives => IsActive(Levels) && IsRead && Chips != 0;

    /// <summary>The levels that the host finds on the data lines now.</summary>
    public int SampleData()
    {
        if (!ModuleDrives)
        {
            return (Levels | ~HostDrives) & Pinout.DataLines;
        }

        Require("Read delay before sampling", _isTimed ? _startedAt : Nanoseconds.LongAgo, Timing.ReadDelay);
        return Port.Emulator.Output(Chips, Pinout.RegisterAt(Levels));
    }

    // A strobe ends on the levels from before this instant, and starts on those from after it.
    protected override void Take(int changed)
    {
        var (wasActive, isActive) = (IsActive(Levels), IsActive(Levels ^ changed));
        if (wasActive && !isActive)
        {
            EndStrobe();
        }
        else if (Pinout.HasTwoEnables && Pinout.ChipsAt(Levels & changed) is not 0 and var early)
        {
            // One E line falls while the other is still high.
            Latch(early);
        }

        RequireHold(changed & _addressLines, _endedAt, Timing.AddressHold);
        RequireHold(changed & Pinout.DataLines, _wroteAt, Timing.DataHold);
        for (var moved = _isTimed ? changed & _addressLines : 0; moved != 0; moved &= moved - 1)
        {
            Violations.Report(_movedRules[int.TrailingZeroCount(moved)], "it changed", "a steady level");
        }

        Apply(changed);
        if (isActive && !wasActive)
        {
            StartStrobe();
        }

        if (isActive && (Levels & StrobeLines8080) == 0 && (changed & StrobeLines8080) != 0)
        {
            Violations.Report("WR and RD", "both low", "one at a time");
        }

        CheckContention();
    }

    private bool IsActive(int levels) => _is6800
        ? (levels & Pinout.EnableLines) != 0
        : Pinout.ChipsAt(levels) != 0 && (~levels & StrobeLines8080) != 0;

    private void StartStrobe()
    {
        _isTimed = Chips != 0;
        if (_isTimed)
        {
            RequireSetup(_addressLines, Timing.AddressSetup);
            Require(_is6800 ? "E low time" : "Time between strobes", _endedAt, Timing.StrobeIdle);
            Require(_is6800 ? "E cycle time" : "Cycle time", _startedAt, Timing.Cycle);
            _startedAt = Now;
        }
    }

    private void EndStrobe()
    {
        if (_isTimed)
        {
            Require(_is6800 ? "E high time" : IsRead ? "RD low time" : "WR low time", _startedAt, Timing.StrobeActive);
            RequireSetup(IsRead ? 0 : Pinout.DataLines, Timing.DataSetup);
            (_endedAt, _wroteAt, _isTimed) = (Now, IsRead ? _wroteAt : Now, false);
        }

        Latch(Chips);
    }

    private void Latch(int chips)
    {
        if (IsRead)
        {
            Port.EndRead(chips, Pinout.RegisterAt(Levels), SeesAnswers ? (byte)Levels : null);
        }
        else
        {
            Port.Write(chips, Pinout.RegisterAt(Levels), (byte)Levels);
        }
    }

    private void CheckContention()
    {
        var contends = HostDrives != 0 && _isTimed && ModuleDrives;
        if (contends && !_contends)
        {
            Violations.Report("Bus contention", "the host drives data lines during a read", "inputs");
        }

        _contends = contends;
    }
}
