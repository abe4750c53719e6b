using MonoUi.Controllers.Buses;

namespace MonoUi.Controllers.St7586S;

/// <summary>What the commands around a stream cost, in bytes of data.</summary>
/// <param name="Address">Setting the column window, or the row window: a command and four parameters.</param>
/// <param name="Open">Starting a stream: one command.</param>
internal readonly record struct WindowCosts(int Address, int Open)
{
    /// <summary>Starting a stream in a window that differs from the last in its columns or its rows, but not both.</summary>
    public int Step => Address + Open;

    /// <summary>Starting a stream with both addresses.</summary>
    public int Whole => Address + Step;

    public static WindowCosts On(BusCost bus)
    {
        // Each command and the bytes after it are a transfer apiece. Beyond a RAM's worth, a higher price changes no plan.
        const int RamBytes = St7586SController.RamColumns * St7586SController.RamRows;
        var transfers = (int)Math.Clamp(Math.Round(2.0 * bus.Transfer / Math.Max(bus.Strobe, 1)), 0, RamBytes);
        return new(5 + transfers, 1 + transfers);
    }
}
