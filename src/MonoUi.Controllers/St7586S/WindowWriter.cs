using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Packing;

namespace MonoUi.Controllers.St7586S;

/// <summary>Sends windows of a packed frame, leaving out the addresses that the controller already has.</summary>
internal sealed class WindowWriter(IBus bus, PackedLayout layout, int columnOffset)
{
    private static readonly Window Unknown = new(-1, -1, -1, -1, -1);

    private readonly int _runCost = WindowCosts.On(bus.Cost).Whole;
    private readonly byte[] _stream = new byte[layout.Length];

    /// <summary>The window whose addresses were sent last.</summary>
    public Window Held { get; private set; }

    /// <summary>Sets both addresses to the full width from a row on, trusting neither of those that are held.</summary>
    public void AddressRows(int top)
    {
        Held = Unknown;
        Address(Rows(top, layout.Rows - 1));
    }

    public void SendRows(ReadOnlySpan<byte> frame, int top, int bottom) => Send(frame, Rows(top, bottom));

    /// <summary>Sends each changed run as a window of its own with both addresses, or all rows where that is cheaper.</summary>
    public void SendChangedRuns(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        var cost = 0;
        for (var row = 0; row < layout.Rows; row++)
        {
            foreach (var run in RunsOf(row, frame, shown))
            {
                cost += _runCost + run.Length;
            }
        }

        if (cost > _runCost + layout.Length)
        {
            SendAddressed(frame, Rows(0, layout.Rows - 1));
            return;
        }

        for (var row = 0; row < layout.Rows; row++)
        {
            foreach (var (left, length) in RunsOf(row, frame, shown))
            {
                SendAddressed(frame, new Window(left, left + length - 1, row, row, left + length - 1));
            }
        }
    }

    public void Send(ReadOnlySpan<byte> frame, in Window window)
    {
        Address(window);
        for (var row = window.Top; row <= window.Bottom; row++)
        {
            var bytes = frame.Slice((row * layout.RowBytes) + window.Left, window.Width);
            bytes.CopyTo(_stream.AsSpan((row - window.Top) * window.Width));
        }

        bus.Send(St7586SCommand.WriteRam, _stream.AsSpan(0, window.Length));
    }

    private void SendAddressed(ReadOnlySpan<byte> frame, in Window window)
    {
        Held = Unknown;
        Send(frame, window);
    }

    private ChangedRuns RunsOf(int row, ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown) =>
        new(frame.Slice(row * layout.RowBytes, layout.RowBytes), shown.Slice(row * layout.RowBytes, layout.RowBytes), _runCost);

    private Window Rows(int top, int bottom) => new(0, layout.RowBytes - 1, top, bottom, layout.RowBytes - 1);

    // Any command ends a stream, so the row window always reaches to the bottom and only its top ever changes.
    private void Address(in Window window)
    {
        if (window.Left != Held.Left || window.Right != Held.Right)
        {
            bus.SendRange(St7586SCommand.ColumnWindow, columnOffset + window.Left, columnOffset + window.Right);
        }

        if (window.Top != Held.Top)
        {
            bus.SendRange(St7586SCommand.RowWindow, window.Top, layout.Rows - 1);
        }

        Held = window;
    }
}
