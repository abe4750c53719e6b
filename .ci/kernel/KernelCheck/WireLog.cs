using System.Runtime.InteropServices;

namespace MonoUi.KernelCheck;

/// <summary>What the kernel recorded, or a stretch of it: changes of wires, GPIO calls and marks, in order.</summary>
internal sealed class WireLog(WireLog.Entry[] entries, int start, int end)
{
    public enum Kind : ushort
    {
        Resting,
        Driven,
        Call,
        Mark,
    }

    public IEnumerable<Entry> Entries => new ArraySegment<Entry>(entries, start, end - start);

    public int Calls => Entries.Count(entry => entry.Kind == Kind.Call);

    public static WireLog Load(string path)
    {
        var entries = MemoryMarshal.Cast<byte, Entry>(File.ReadAllBytes(path)).ToArray();
        return new WireLog(entries, 0, entries.Length);
    }

    public WireLog After(int mark) => new(entries, IndexOf(mark), end);

    public WireLog Before(int mark) => new(entries, start, IndexOf(mark));

    public bool LevelAtEnd(int pin) => entries.Take(end).Last(entry => entry.IsOf(pin)).IsHigh;

    /// <summary>How often a pin goes to a level.</summary>
    public int CountEdges(int pin, bool level)
    {
        var (count, last) = (0, entries.Take(start).LastOrDefault(entry => entry.IsOf(pin)).IsHigh);
        foreach (var entry in Entries.Where(entry => entry.IsOf(pin)))
        {
            count += entry.IsHigh == level && last != level ? 1 : 0;
            last = entry.IsHigh;
        }

        return count;
    }

    /// <summary>Writes a capture as a logic analyser on these pins would.</summary>
    public void SaveVcd(string path, IReadOnlyDictionary<int, string> channels)
    {
        using var file = new StreamWriter(path);
        file.WriteLine("$timescale 1ns $end");
        foreach (var (pin, name) in channels)
        {
            file.WriteLine($"$var wire 1 p{pin} {name} $end");
        }

        file.WriteLine("$enddefinitions $end\n#0");
        foreach (var pin in channels.Keys)
        {
            file.WriteLine($"{entries.Take(start + 1).Last(entry => entry.IsOf(pin)).Value}p{pin}");
        }

        foreach (var entry in Entries.Where(entry => entry.Kind <= Kind.Driven && channels.ContainsKey(entry.Pin)))
        {
            file.WriteLine($"#{entry.Time - entries[start].Time}\n{entry.Value}p{entry.Pin}");
        }

        file.WriteLine($"#{entries[end - 1].Time - entries[start].Time + 1}");
    }

    private int IndexOf(int mark) =>
        Array.FindIndex(entries, entry => entry.Kind == Kind.Mark && entry.Value == mark) is >= 0 and var index
            ? index
            : throw new InvalidDataException($"The recording ends before mark {mark}.");

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Entry(long Time, Kind Kind, ushort Pin, int Value)
    {
        public bool IsHigh => Value != 0;

        public bool IsOf(int pin) => Kind <= Kind.Driven && Pin == pin;

        public bool IsDriven(int pin, bool level) => Kind == Kind.Driven && Pin == pin && IsHigh == level;
    }
}
