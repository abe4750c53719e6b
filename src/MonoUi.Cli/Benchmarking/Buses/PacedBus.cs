using MonoUi.Controllers.Buses;

namespace MonoUi.Cli.Benchmarking.Buses;

/// <summary>Slows an emulator's wires to a cost, so that its chip is busy for as many polls as on pins of that cost.</summary>
internal sealed class PacedBus(IBus emulated, BusCost cost) : IBus
{
    public BusCost Cost => cost;

    public bool CanRead => true;

    public bool CanSelectMany => emulated.CanSelectMany;

    public void Select(int chips) => emulated.Select(chips);

    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        foreach (var value in values)
        {
            WaitForPins();
            emulated.Write(register, [value], pause);
        }
    }

    public byte Read(Register register)
    {
        WaitForPins();
        return emulated.Read(register);
    }

    public void Reset() => emulated.Reset();

    public void Wait(TimeSpan duration) => emulated.Wait(duration);

    public void EndFrame() => emulated.EndFrame();

    private void WaitForPins() =>
        emulated.Wait(TimeSpan.FromTicks((cost.Strobe - emulated.Cost.Strobe) / TimeSpan.NanosecondsPerTick));
}
