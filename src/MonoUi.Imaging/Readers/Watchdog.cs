using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace MonoUi.Imaging.Readers;

/// <summary>Gives up on a decoder that does not end. .NET cannot stop a thread, so that one is left in the background.</summary>
internal static class Watchdog
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(250);

    /// <summary>Runs the work on a thread of its own. The allowance may grow as the work learns how large its file is.</summary>
    /// <exception cref="TimeoutException">Both the clock and the process's CPU time have passed the allowance.</exception>
    public static TResult Run<TResult>(Func<TResult> work, Func<TimeSpan> allowance)
    {
        var (result, failure) = (default(TResult), default(ExceptionDispatchInfo));
        var thread = new Thread(Attempt) { IsBackground = true, Name = "MonoUi image decoder" };
        thread.Start();

        // A busy or suspended machine uses up the time on the clock, but not that of the CPU.
        var (started, cpuAtStart) = (Stopwatch.GetTimestamp(), default(TimeSpan?));
        while (!thread.Join(Glance))
        {
            using var process = Process.GetCurrentProcess();
            cpuAtStart ??= process.TotalProcessorTime;
            if (Stopwatch.GetElapsedTime(started) > allowance() && process.TotalProcessorTime - cpuAtStart > allowance())
            {
                throw new TimeoutException("The decoder did not end.");
            }
        }

        failure?.Throw();
        return result!;

        void Attempt()
        {
            try
            {
                result = work();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
