using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace MonoUi.KernelCheck.Scenarios;

/// <summary><c>monoui run</c> as a service: its controls work, it rests, and SIGTERM comes during a slow frame.</summary>
internal sealed class ToolScenario() : Scenario("tool")
{
    private const int Enable = 24;
    private const int Row = 9;
    private const int Column = 14;
    private const int Started = 0;
    private const int Signalled = 1;

    private static readonly TimeSpan RestTime = TimeSpan.FromSeconds(12);

    private readonly ConcurrentQueue<string> _events = [];

    protected override void Record()
    {
        string[] arguments = ["MonoUi.Cli.dll", "run", PathOf("screen"), "--wiring", PathOf("panel"), "--stay"];
        BenchBoard.Mark(Started);
        using var tool = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        tool.OutputDataReceived += (_, line) => _events.Enqueue(line.Data ?? "the end of the output");
        tool.BeginOutputReadLine();
        try
        {
            WorkControls(tool);
            CheckRest(tool);
            StopInMidFrame(tool);
        }
        finally
        {
            tool.Kill();
        }
    }

    protected override void Judge(WireLog log)
    {
        var lcd = Analyser.Replay(log.After(Started), LoadWiring("panel"));
        var after = log.After(Signalled).Entries.Where(entry => entry.Kind != WireLog.Kind.Resting).ToList();
        var seconds = (after[^1].Time - after[0].Time) / 1e9;
        Check(seconds > 2, $"the frame went on for {seconds:0.0} s after SIGTERM (over 2, or it proves nothing)");
        CheckEqual("the glass is on at the end", false, lcd.IsDisplayOn);
        CheckEqual("E is high at the end", false, log.LevelAtEnd(Enable));
        CheckRules(lcd);
    }

    private static string Chosen(string item) => $$"""{"event":"action","name":"{{item}}"}""";

    // The runtime's finalizer thread wakes every 10 s, whatever a program does.
    private static long CountWakeUps(Process process) => Directory.GetDirectories($"/proc/{process.Id}/task")
        .Select(ReadStatus)
        .SelectMany(status => status.Contains("Name:\t.NET Finalizer") ? [] : status)
        .Where(line => line.Contains("ctxt_switches", StringComparison.Ordinal))
        .Sum(line => long.Parse(line.Split('\t')[1], CultureInfo.InvariantCulture));

    private static string[] ReadStatus(string thread)
    {
        try
        {
            return File.ReadAllLines($"{thread}/status");
        }
        catch (IOException)
        {
            // The thread has just ended.
            return [];
        }
    }

    private void WorkControls(Process tool)
    {
        Await("the first frame", () => Choose(tool) == Chosen("first"));
        BenchBoard.Turn(17, 27, detents: 1, perSecond: 4);
        Await("a detent to reach the second item", () => Choose(tool) == Chosen("second"));

        // F1 does nothing here, but it starts the keypad's scanning, which has to stop again.
        var before = BenchBoard.ReadLog().CountEdges(Row, level: true);
        BenchBoard.Join(Row, Column, isClosed: true);
        Await("the keypad to be scanned", () => BenchBoard.ReadLog().CountEdges(Row, level: true) > before + 4);
        BenchBoard.Join(Row, Column, isClosed: false);
        CheckEqual("after a detent, Enter gives", Chosen("second"), Choose(tool));
    }

    // The runtime's compiler and thread pool wind down for some 20 s after the last work.
    private void CheckRest(Process tool)
    {
        var wakeUps = long.MaxValue;
        for (var attempt = 0; attempt < 12 && wakeUps != 0; attempt++)
        {
            var before = CountWakeUps(tool);
            Thread.Sleep(RestTime);
            wakeUps = CountWakeUps(tool) - before;
        }

        CheckEqual($"wake-ups in {RestTime.TotalSeconds} s of rest", 0, wakeUps);
    }

    private void StopInMidFrame(Process tool)
    {
        var before = BenchBoard.ReadLog().Calls;
        BenchBoard.DelayEachCall(TimeSpan.FromMilliseconds(50));
        tool.StandardInput.WriteLine(":keys down");
        Await("the frame to start", () => BenchBoard.ReadLog().Calls > before);
        Process.Start("kill", ["-TERM", $"{tool.Id}"]).WaitForExit();
        BenchBoard.Mark(Signalled);
        Thread.Sleep(TimeSpan.FromSeconds(5));
        BenchBoard.DelayEachCall(TimeSpan.Zero);
        Await("the tool to end", () => tool.HasExited);
        CheckEqual("status after SIGTERM", 0, tool.ExitCode);
    }

    private string? Choose(Process tool)
    {
        string? line = null;
        tool.StandardInput.WriteLine(":keys enter");
        Await("an event", () => _events.TryDequeue(out line));
        return line;
    }
}
