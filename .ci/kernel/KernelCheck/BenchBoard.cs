using System.Text;

namespace MonoUi.KernelCheck;

/// <summary>The outside of the pins: the commands of <c>bench_board.c</c>.</summary>
internal static class BenchBoard
{
    private const string Folder = "/sys/kernel/debug/bench";
    private const int Floating = 2;

    public static void Boot() => Send("boot");

    public static void Mark(int number) => Send($"mark {number}");

    /// <summary>Drives a pin more weakly than an output does; null lets go.</summary>
    public static void Drive(int pin, bool? level) => Send($"drive {pin} {level switch { null => Floating, true => 1, _ => 0 }}");

    public static void Join(int first, int second, bool isClosed) => Send($"join {first} {second} {(isClosed ? 1 : 0)}");

    /// <summary>Starts to turn an encoder from A towards B.</summary>
    public static void Turn(int a, int b, int detents, int perSecond) =>
        Send($"turn {a} {b} {4 * detents} {1_000_000_000 / (4 * perSecond)}");

    public static void DelayEachCall(TimeSpan time) => Send($"delay {(long)time.TotalNanoseconds}");

    public static WireLog ReadLog() => WireLog.Load($"{Folder}/log");

    public static void SaveLog(string path) => File.WriteAllBytes(path, File.ReadAllBytes($"{Folder}/log"));

    private static void Send(string command)
    {
        using var control = new FileStream($"{Folder}/control", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0);
        control.Write(Encoding.ASCII.GetBytes(command));
    }
}
