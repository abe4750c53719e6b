using System.Collections.Immutable;
using System.Device.Gpio;
using Microsoft.Win32.SafeHandles;
using MonoUi.Hardware.Pins;
using static MonoUi.Hardware.Kernel.GpioAbi;

namespace MonoUi.Hardware.Kernel;

/// <summary>One pin of a <see cref="KernelGpioDriver"/>. It keeps its direction and level until it is given a mode.</summary>
internal sealed class KernelLine : IDisposable
{
    private readonly SafeFileHandle _line;
    private readonly int _number;
    private readonly object _sender;
    private ImmutableList<(PinEventTypes Edges, PinChangeEventHandler Handler)> _handlers = [];
    private PinWatcher? _watcher;

    public KernelLine(ChipDevice chip, int number, object sender)
    {
        (_number, _sender) = (number, sender);
        _line = chip.Take([new Pin(number, "the program's own", PinMode.Input)], [LineSettings.AsIs], eventCapacity: 0);
        Mode = chip.Describe(number).Settings.HasFlag(LineSettings.Output) ? PinMode.Output : PinMode.Input;
        Libc.StopBlocking(_line);
    }

    public PinMode Mode { get; private set; }

    public bool IsHigh
    {
        get
        {
            var values = new LineValues { Mask = 1 };
            Libc.Control(_line, GetValues, ref values);
            return values.Levels != 0;
        }

        set
        {
            var values = new LineValues { Mask = 1, Levels = value ? 1UL : 0 };
            Libc.Control(_line, SetValues, ref values);
        }
    }

    /// <summary>Without a level, an output keeps its own and an input becomes a low output.</summary>
    public void SetMode(PinMode mode, bool? isHigh) =>
        Configure(mode, isHigh ?? (Mode == PinMode.Output && IsHigh), watch: _watcher is not null && mode != PinMode.Output);

    public void Subscribe(PinEventTypes edges, PinChangeEventHandler handler)
    {
        lock (_line)
        {
            if (_watcher is null)
            {
                Configure(Mode == PinMode.Output ? PinMode.Input : Mode, isHigh: false, watch: true);
            }

            _handlers = _handlers.Add((edges, handler));
            _watcher ??= new PinWatcher($"GPIO {_number}", [_line], RaiseEdges);
        }
    }

    public void Unsubscribe(PinChangeEventHandler handler)
    {
        lock (_line)
        {
            _handlers = _handlers.RemoveAll(entry => entry.Handler == handler);
        }
    }

    public void Dispose()
    {
        _watcher?.Dispose();
        _line.Dispose();
    }

    private void Configure(PinMode mode, bool isHigh, bool watch)
    {
        var config = default(Config);
        config.Add(AttributeKind.OutputLevels, isHigh ? 1UL : 0, mask: 1);
        config.Add(AttributeKind.Settings, (ulong)(SettingsOf(mode) | (watch ? LineSettings.Edges : default)), mask: 1);
        Libc.Control(_line, SetConfig, ref config);
        Mode = mode;
    }

    private TimeSpan? RaiseEdges()
    {
        Span<Edge> edges = stackalloc Edge[16];
        try
        {
            edges = edges[..Libc.ReadWaiting(_line, edges)];
        }
        catch (IOException)
        {
            // The chip is gone, and a callback has no way to hear of that.
            _watcher?.Dispose();
            return null;
        }

        foreach (var edge in edges)
        {
            var kind = edge.IsRising ? PinEventTypes.Rising : PinEventTypes.Falling;
            foreach (var (_, handler) in _handlers.Where(entry => entry.Edges.HasFlag(kind)))
            {
                handler(_sender, new PinValueChangedEventArgs(kind, _number));
            }
        }

        return null;
    }
}
