using System.Diagnostics;
using MonoUi.Cli.Benchmarking.Buses;
using MonoUi.Cli.Benchmarking.Workloads;

namespace MonoUi.Cli.Benchmarking;

/// <summary>One workload on one bus. Its traffic is counted once; its CPU time is the best of many runs.</summary>
internal sealed class Trial
{
    private readonly Link _link;
    private readonly Workload _workload;
    private readonly TimeSpan _callTime;
    private readonly List<Traffic> _totals = [];
    private readonly List<Traffic> _gpioTotals = [];
    private readonly long[] _leastTicks;
    private List<TimeSpan>? _realTimes;

    public Trial(Link link, Workload workload, TimeSpan callTime)
    {
        (_link, _workload, _callTime) = (link, workload, callTime);
        link.Use(TimeSpan.Zero, (display, traffic) => workload.Play(display, () => _totals.Add(traffic())));

        // Played again, as a planner may choose otherwise on slower pins.
        link.Use(callTime, (display, traffic) => workload.Play(display, () => _gpioTotals.Add(traffic())));
        _leastTicks = [.. Enumerable.Repeat(long.MaxValue, Frames)];
    }

    public int Frames => _totals.Count - 1;

    public double BusMs => Total.Time.TotalMilliseconds / Frames;

    private Traffic Total => _totals[^1].Since(_totals[0]);

    private IEnumerable<double> CpuUs =>
        _leastTicks.Where(ticks => ticks != long.MaxValue).Select(ticks => ticks * 1e6 / Stopwatch.Frequency);

    /// <summary>Plays it again on a null bus. Each frame keeps its least time, which no other work has hit.</summary>
    public void Time()
    {
        var (frame, start) = (-1, 0L);
        _workload.Play(_link.Module.CreateDisplay(_link.CreateNullBus()), () =>
        {
            if (frame >= 0 && frame < Frames)
            {
                _leastTicks[frame] = Math.Clamp(Stopwatch.GetTimestamp() - start, 1, _leastTicks[frame]);
            }

            frame++;
            start = Stopwatch.GetTimestamp();
        });
    }

    public void Measure(RealFrames real) => _realTimes = real.Measure(_workload);

    public Result ToResult(Trial fullRedraw) => new()
    {
        Bus = _link.Name,
        Workload = _workload.Name,
        Frames = Frames,
        Writes = (double)Total.Writes / Frames,
        Bytes = (double)Total.Bytes / Frames,
        Transfers = (double)Total.Transfers / Frames,
        Reads = (double)Total.Reads / Frames,
        BusMs = BusMs,
        WorstBusMs = FrameMsOf(_totals).Max(),
        CpuUs = CpuUs.Average(),
        WorstCpuUs = CpuUs.Max(),
        FullRedrawBusMs = fullRedraw.BusMs,
        GpioCallUs = _callTime.TotalMicroseconds,
        GpioBusMs = FrameMsOf(_gpioTotals).Average(),
        GpioWorstBusMs = FrameMsOf(_gpioTotals).Max(),
        RealFrameMs = _realTimes?.Average(time => time.TotalMilliseconds),
        RealWorstFrameMs = _realTimes?.Max().TotalMilliseconds,
    };

    private static IEnumerable<double> FrameMsOf(List<Traffic> totals) =>
        totals.Zip(totals.Skip(1), (before, after) => after.Since(before).Time.TotalMilliseconds);
}
