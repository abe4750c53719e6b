using System.Diagnostics;
using MonoUi.Emulation;
using MonoUi.Wiring;

namespace MonoUi.KernelCheck;

/// <summary>Something to do on the board, and what its wires must have done. Both halves may check things.</summary>
internal abstract class Scenario(string name)
{
    // The emulated processor may be very slow, so only a hang runs into this.
    protected static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly List<Finding> _findings = [];

    public string Name => name;

    public void RecordTo(string folder)
    {
        var watch = Stopwatch.StartNew();
        BenchBoard.Boot();
        Attempt(Record);
        BenchBoard.SaveLog(Path.Combine(folder, $"{name}.log"));
        File.WriteAllLines(Path.Combine(folder, $"{name}.txt"), _findings.Select(finding => finding.ToString()));
        Console.WriteLine($"Recorded {name} in {watch.Elapsed.TotalSeconds:0} s");
    }

    public IReadOnlyList<Finding> JudgeFrom(string folder)
    {
        Attempt(() =>
        {
            _findings.AddRange(File.ReadLines(Path.Combine(folder, $"{name}.txt")).Select(Finding.Parse));
            Judge(WireLog.Load(Path.Combine(folder, $"{name}.log")));
        });
        return _findings;
    }

    protected static string PathOf(string file) => Path.Combine(AppContext.BaseDirectory, "Files", $"{file}.yaml");

    protected static WiringFile LoadWiring(string file) => WiringFile.Load(PathOf(file));

    protected static void Await(string what, Func<bool> isDone)
    {
        for (var start = Stopwatch.GetTimestamp(); !isDone(); Thread.Sleep(20))
        {
            if (Stopwatch.GetElapsedTime(start) > Patience)
            {
                throw new TimeoutException($"Waited in vain for {what}.");
            }
        }
    }

    /// <summary>The bytes that all threads allocate. The runtime may allocate in one round, but not in each.</summary>
    protected static long LeastAllocated(Action round)
    {
        var least = long.MaxValue;
        for (var left = 6; left > 0 && least > 0; left--)
        {
            var before = GC.GetTotalAllocatedBytes(precise: true);
            round();
            least = Math.Min(least, GC.GetTotalAllocatedBytes(precise: true) - before);
        }

        return least;
    }

    /// <summary>Runs in the virtual machine.</summary>
    protected abstract void Record();

    /// <summary>Runs outside it.</summary>
    protected virtual void Judge(WireLog log)
    {
    }

    protected void Check(bool isMet, string text) => _findings.Add(new Finding(isMet, $"{name}: {text}"));

    protected void CheckEqual<T>(string what, T expected, T found) =>
        Check(Equals(expected, found), $"{what}: {found}{(Equals(expected, found) ? "" : $", but expected {expected}")}");

    protected void CheckAtMost(string what, double limit, double found) =>
        Check(found <= limit, $"{what}: {found:0.##} (at most {limit})");

    protected void CheckRules(EmulatedModule lcd) =>
        CheckEqual("datasheet rules broken", "none", lcd.Violations.Count > 0 ? string.Join("; ", lcd.Violations) : "none");

    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Check(false, error.ToString());
        }
    }
}
