using System.Device.Gpio;
using System.Diagnostics;
using Microsoft.Win32.SafeHandles;
using MonoUi.Hardware.Pins;
using static MonoUi.Hardware.Kernel.GpioAbi;

namespace MonoUi.Hardware.Kernel;

/// <summary>Lines that the kernel holds as one request, so that one call sets, reads or turns any of them.</summary>
internal sealed class KernelPins : PinGroup, IDisposable
{
    // 128 detents of an encoder, or fewer with bounce. When the queue is full, the kernel drops the oldest edge.
    private const int EdgeCapacity = 512;

    private readonly SafeFileHandle _lines;
    private readonly int[] _numbers;
    private readonly LineSettings[] _settings;
    private readonly LineSettings _available;
    private readonly Edge[] _edges = [];
    private readonly PinSample[] _samples = [];
    private PinSample? _latest;

    public KernelPins(ChipDevice chip, IReadOnlyList<Pin> pins, bool watch)
        : base(pins.Count)
    {
        _numbers = [.. pins.Select(pin => pin.Number)];
        LineSettings[] wanted = [.. pins.Select(pin => SettingsOf(pin.Mode) | (watch ? LineSettings.Edges : RestingPull(pin)))];
        _settings = [.. wanted];
        _lines = chip.Take(pins, _settings, EdgeCapacity);
        _available = ~wanted.Zip(_settings, (asked, given) => asked & ~given).Aggregate((all, lost) => all | lost);
        if (watch && _available.HasFlag(LineSettings.Edges))
        {
            Libc.StopBlocking(_lines);
            (EdgeQueue, _edges, _samples) = (_lines, new Edge[EdgeCapacity], new PinSample[(2 * EdgeCapacity) + 2]);
        }
    }

    public override bool ChangesTogether => true;

    public override SafeFileHandle? EdgeQueue { get; }

    public override void Write(int mask, int levels)
    {
        var values = new LineValues { Mask = (uint)mask, Levels = (uint)levels };
        Libc.Control(_lines, SetValues, ref values);
    }

    public override int Read(int mask)
    {
        var values = new LineValues { Mask = (uint)mask };
        Libc.Control(_lines, GetValues, ref values);
        return (int)values.Levels & mask;
    }

    public override void SetMode(int mask, PinMode mode, int levels)
    {
        var config = default(Config);
        config.Add(AttributeKind.OutputLevels, (uint)levels, (uint)mask);
        for (var index = 0; index < _settings.Length; index++)
        {
            var isChanging = ((mask >> index) & 1) != 0;
            _settings[index] = isChanging ? SettingsOf(mode) & _available : _settings[index];

            // Other outputs are left as they are: naming one would drive it anew.
            if (isChanging || (_settings[index] & LineSettings.Output) == 0)
            {
                config.Add(AttributeKind.Settings, (ulong)_settings[index], 1UL << index);
            }
        }

        Libc.Control(_lines, SetConfig, ref config);
    }

    public override ReadOnlySpan<PinSample> TakeSamples(long now)
    {
        if (EdgeQueue is null)
        {
            return base.TakeSamples(now);
        }

        var count = 0;
        var latest = _latest ?? (_samples[count++] = new PinSample(Read(All), now));
        var edges = _edges.AsSpan(0, Libc.ReadWaiting(_lines, _edges.AsSpan()));

        // On Linux a Stopwatch counts the nanoseconds of the clock that stamps the edges.
        var clockOffset = now - Stopwatch.GetTimestamp();
        foreach (var edge in edges)
        {
            var bit = 1 << Array.IndexOf(_numbers, edge.Line);
            var time = Math.Max(latest.Time, Math.Min(edge.Time + clockOffset, now));
            _samples[count++] = latest with { Time = time };
            latest = _samples[count++] = new PinSample(edge.IsRising ? latest.Levels | bit : latest.Levels & ~bit, time);
        }

        // A full queue may have lost a line's last edge.
        _latest = _samples[count] = new PinSample(edges.Length == EdgeCapacity ? Read(All) : latest.Levels, now);
        return _samples.AsSpan(0, count + 1);
    }

    public void Dispose() => _lines.Dispose();

    // The pull outlasts the program, so a strobe stays idle on a kernel that turns released lines into inputs.
    private static LineSettings RestingPull(Pin pin) =>
        pin.Mode != PinMode.Output ? default : pin.IsHigh ? LineSettings.PullUp : LineSettings.PullDown;
}
