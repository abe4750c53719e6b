using MonoUi.Cli.Benchmarking.Workloads;
using MonoUi.Cli.Wiring;
using MonoUi.Hardware.Boards;
using MonoUi.Wiring;

namespace MonoUi.Cli.Benchmarking;

/// <summary>Times frames on a real module, each from its change to its last byte, by the board's clock.</summary>
internal sealed class RealFrames(WiringFile file, Board board, CancellationToken cancellation)
{
    /// <summary>Plays a workload on a freshly started module, as the counted runs do, and gives each frame's time.</summary>
    public List<TimeSpan> Measure(Workload workload)
    {
        using var panel = new WiredPanel(file, board);
        List<long> ends = [];
        workload.Play(panel.Lcd.Display, () =>
        {
            ends.Add(board.Clock.Now);
            cancellation.ThrowIfCancellationRequested();
        });
        return [.. ends.Zip(ends.Skip(1), (start, end) => TimeSpan.FromTicks((end - start) / TimeSpan.NanosecondsPerTick))];
    }
}
