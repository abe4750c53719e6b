using MonoUi.Cli.Benchmarking.Buses;
using MonoUi.Cli.Benchmarking.Workloads;
using MonoUi.Controllers.Modules;

namespace MonoUi.Cli.Benchmarking;

/// <summary>Runs workloads on buses.</summary>
/// <param name="callTime">What a Linux GPIO call is assumed to take.</param>
/// <param name="real">The module on which each workload is measured too, if there is one.</param>
internal sealed class Benchmark(TimeSpan callTime, RealFrames? real)
{
    private const double CountingShare = 0.25;

    private readonly List<(LcdModule Module, Link Link, IReadOnlyList<Workload> Workloads)> _plan = [];

    public void Add(LcdModule module, Link link, IReadOnlyList<Workload> workloads) => _plan.Add((module, link, workloads));

    /// <summary>Gives the results, less those of a workload in which no frame was painted.</summary>
    /// <param name="timing">How long to time the CPU, in at least one round; null for until the times are steady.</param>
    /// <param name="progress">Hears what is under way, and how much is done from 0 to 1.</param>
    public List<ModuleResults> Run(TimeSpan? timing, Action<string, double> progress)
    {
        var trials = Count(progress).Where(entry => entry.Trial.Frames > 0).ToList();

        // A first run finds a missing device early, and has the pin code optimised before it is timed.
        Measure("Warming up the module", CountingShare);

        // Rounds, rather than one trial at a time, give each trial runs after its code has been optimised.
        var watch = new RoundWatch(timing);
        do
        {
            progress("Timing the CPU", double.Lerp(CountingShare, 1, watch.Progress));
            trials.ForEach(entry => entry.Trial.Time());
        }
        while (watch.NeedsAnotherRound());

        Measure("Measuring on the module", 1);
        return
        [
            .. trials.GroupBy(entry => entry.Module, entry => entry.Trial.ToResult(entry.FullRedraw))
                .Select(results => new ModuleResults(results.Key, [.. results])),
        ];

        void Measure(string activity, double done)
        {
            if (real is not null)
            {
                progress(activity, done);
                trials.ForEach(entry => entry.Trial.Measure(real));
            }
        }
    }

    private IEnumerable<(LcdModule Module, Trial Trial, Trial FullRedraw)> Count(Action<string, double> progress)
    {
        foreach (var (index, (module, link, workloads)) in _plan.Index())
        {
            progress($"Counting {module} on {link.Name}", CountingShare * index / _plan.Count);
            var fullRedraw = new Trial(link, Workload.FullRedraw, callTime);
            foreach (var workload in workloads)
            {
                var trial = workload == Workload.FullRedraw ? fullRedraw : new Trial(link, workload, callTime);
                yield return (module, trial, fullRedraw);
            }
        }
    }
}
