using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;

namespace MonoUi.Controllers.Paged;

/// <summary>The price of plans on one bus, in nanoseconds.</summary>
internal sealed class PageCosts
{
    // A command and two parameters set a window's columns, and as many its pages.
    private const int RangeBytes = 3;

    // Into window mode; then the whole RAM as the window again, back to page mode, and the page that was lost on the way.
    private const int ModeTripBytes = 2 + (2 * RangeBytes) + 2 + 1;

    // The address and the header of an I2C transfer, and its start and stop rounded up to a byte.
    private const int FramingBytes = 3;

    private readonly long _transfer;
    private readonly long _slowestTransfer;
    private readonly int _columnBytes;

    public PageCosts(LcdModule module, BusCost bus, int columnBytes)
    {
        (Byte, _transfer, _columnBytes) = (Math.Max(bus.Strobe, module.ShortestStrobe), bus.Transfer, columnBytes);
        _slowestTransfer = Math.Max(_transfer, module.Controller.Interface.Framing is null ? 0 : FramingBytes * Byte);
    }

    public long Byte { get; }

    /// <summary>How many unchanged bytes cost no more than a new column address.</summary>
    public int LongestGap => (int)Math.Min(byte.MaxValue, Address(_columnBytes) / Byte);

    /// <summary>What a further window costs besides its data.</summary>
    public long NewWindow => Address(2 * RangeBytes);

    /// <summary>What a spell in window mode costs besides its windows.</summary>
    public long ModeTrip => ModeTripBytes * Byte;

    public long OfRuns(ReadOnlySpan<Block> runs, RamPointer pointer)
    {
        var cost = 0L;
        foreach (var run in runs)
        {
            cost += Address((run.Page == pointer.Page ? 0 : 1) + (run.Column == pointer.Column ? 0 : _columnBytes));
            (cost, pointer) = (cost + (run.Bytes * Byte), RamPointer.After(run));
        }

        return cost;
    }

    public long OfWindows(ReadOnlySpan<Block> windows)
    {
        var (cost, last) = (0L, default(Block));
        foreach (var window in windows)
        {
            cost += Address((window.Page, window.Pages) == (last.Page, last.Pages) ? RangeBytes : 2 * RangeBytes);
            (cost, last) = (cost + (window.Bytes * Byte), window);
        }

        return cost;
    }

    /// <summary>How long runs of this cost take on the wire, also where the bus leaves its framing out of its costs.</summary>
    public long DurationOf(long cost, int runs) => cost + _slowestTransfer + (2 * runs * (_slowestTransfer - _transfer));

    // An address is a transfer of commands, after which the data needs one of its own.
    private long Address(int bytes) => bytes == 0 ? 0 : (bytes * Byte) + (2 * _transfer);
}
