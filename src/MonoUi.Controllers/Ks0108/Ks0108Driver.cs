using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;
using static MonoUi.Controllers.Ks0108.Ks0108Commands;

namespace MonoUi.Controllers.Ks0108;

/// <summary>Drives one to three KS0108 chips. It polls their busy flags where the bus can read, and pauses otherwise.</summary>
internal sealed class Ks0108Driver : DotDriver
{
    // Three periods of a 250 kHz row clock.
    private static readonly TimeSpan BusyTime = TimeSpan.FromMicroseconds(12);

    // On a slowly rising reset line the flag clears before the chip is ready.
    private static readonly TimeSpan ResetTime = TimeSpan.FromMilliseconds(6);

    private readonly IKs0108Planner _planner;
    private readonly int _chipCount;
    private readonly byte[] _values;
    private readonly TimeSpan _pause;
    private readonly bool _polls;

    public Ks0108Driver(LcdModule module, IBus bus)
        : base(module, bus, PagePacker.LayoutOf(module.Size))
    {
        (_pause, _polls) = (Slowed(BusyTime), bus.CanRead);
        var transferCost = bus.Cost.Transfer / Math.Max(bus.Cost.Strobe, _pause.TotalNanoseconds);
        _chipCount = (module.Size.Width + ChipRam.Columns - 1) / ChipRam.Columns;
        _planner = module.Planner == PlannerMode.Plain
            ? new PlainPlanner(Layout, _chipCount)
            : new Ks0108Planner(module.Size, transferCost, bus.CanSelectMany, new GlitchLimit(module, bus), _pause);
        _values = new byte[_chipCount * WriteStream.MostWritesPerChip];
    }

    public override int RecoverySteps => ChipRam.Pages;

    private int AllChips => (1 << _chipCount) - 1;

    protected override void Pack(Bitmap glass, Span<byte> packed) => PagePacker.Pack(glass, packed);

    protected override void Initialize()
    {
        _planner.AlignWith(Frame);
        Bus.Reset();
        Bus.Wait(Slowed(ResetTime));
        SendPower(false);
        if (_polls)
        {
            // Data lines that nothing drives can read as "not busy"; only a chip that listens reports that it is off.
            AwaitEach(AllChips, BusyFlag | OffFlag | ResetFlag, OffFlag);
        }
    }

    // The whole picture that follows sets every register. The write that failed may have left a chip busy.
    protected override void Resynchronize() => Bus.Wait(_pause);

    protected override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown) =>
        Send(shown.IsEmpty ? _planner.PlanWhole(frame) : _planner.PlanChanges(frame, shown));

    protected override void SendPower(bool on)
    {
        var chips = Bus.CanSelectMany && Module.Planner == PlannerMode.Fast ? AllChips : 1;
        for (; chips <= AllChips; chips <<= 1)
        {
            Write(chips, Register.Command, [on ? DisplayOn : DisplayOff]);
        }
    }

    protected override void SendRecoveryStep(int step)
    {
        Send(_planner.PlanRefresh(Frame, step));
        SendPower(IsOn);
    }

    private void Send(WriteStream stream)
    {
        var writes = stream.Writes;
        var values = _values.AsSpan(0, writes.Length);
        for (int start = 0, end = 0; start < writes.Length; start = end)
        {
            var first = writes[start];
            for (; end < writes.Length && WriteStream.HaveSameTarget(first, writes[end]); end++)
            {
                values[end] = (byte)writes[end];
            }

            Write(WriteStream.ChipsOf(first), WriteStream.RegisterOf(first), values[start..end]);
        }
    }

    private void Write(int chips, Register register, ReadOnlySpan<byte> values)
    {
        if (!_polls)
        {
            Bus.Select(chips);
            Bus.Write(register, values, _pause);
            return;
        }

        foreach (ref readonly var value in values)
        {
            AwaitEach(chips, BusyFlag | ResetFlag, 0);
            Bus.Select(chips);
            Bus.Write(register, new ReadOnlySpan<byte>(in value));
        }
    }

    // Two chips that are read together would fight over the data lines.
    private void AwaitEach(int chips, byte mask, byte expected)
    {
        for (; chips != 0; chips &= chips - 1)
        {
            Bus.Select(chips & -chips);
            AwaitStatus(mask, expected);
        }
    }
}
