using MonoUi.Controllers.Buses;

namespace MonoUi.Controllers.Hd44780;

/// <summary>Carries whole bytes over DB7 to DB4, the high nibble first.</summary>
internal sealed class NibbleBus(IBus wires) : IBus
{
    private const int HighNibble = 0xF0;

    public BusCost Cost => wires.Cost;

    public bool CanRead => wires.CanRead;

    public bool CanSelectMany => wires.CanSelectMany;

    public TimeSpan? Now => wires.Now;

    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        foreach (var value in values)
        {
            wires.Write(register, [(byte)(value & HighNibble)]);
            wires.Write(register, [(byte)(value << 4)], pause);
        }
    }

    public byte Read(Register register) => (byte)((wires.Read(register) & HighNibble) | (wires.Read(register) >> 4));

    public void Select(int chips) => wires.Select(chips);

    public void Reset() => wires.Reset();

    public void Wait(TimeSpan duration) => wires.Wait(duration);

    public void EndFrame() => wires.EndFrame();
}
