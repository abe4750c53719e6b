using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Support;

/// <summary>Looks at the emulated glass of any graphic module after every strobe, on a bus that costs what it is told.</summary>
internal sealed class GlassWatch : IBus
{
    private readonly EmulatedModule _lcd;
    private readonly CountingBus _clock;
    private readonly IDotDisplay _display;
    private readonly List<(TimeSpan Time, Bitmap Glass)> _changes = [];
    private bool _isWatching;

    /// <param name="module">The module, with its options.</param>
    /// <param name="cost">What the bus takes. The driver is told so, and the time is kept by it.</param>
    /// <param name="polls">Whether the bus can read.</param>
    public GlassWatch(LcdModule module, BusCost cost, bool polls)
    {
        _lcd = new EmulatedModule(module, new EmulationOptions { CanRead = polls });
        _clock = new CountingBus(new FailingBus(_lcd.Bus) { Cost = cost });
        _display = (IDotDisplay)module.CreateDisplay(this);
    }

    public BusCost Cost => _clock.Cost;

    public bool CanRead => _clock.CanRead;

    public bool CanSelectMany => true;

    /// <summary>Shows a frame, and gives the longest that any dot was wrong which is equal in it and in the last.</summary>
    /// <remarks>A dot that goes wrong more than once in a frame counts from the first time to the last.</remarks>
    public TimeSpan Show(Bitmap frame)
    {
        var before = _lcd.CaptureGlass();
        _changes.Clear();
        _changes.Add((_clock.Total.BusTime, before));
        _display.Show(frame);
        _isWatching = true;

        var after = _lcd.CaptureGlass();
        Assert.True(frame.OnGlass(_lcd.Module.Rotation).ContentEquals(after), "The glass does not show the frame.");
        Assert.Empty(_lcd.Violations);
        return Enumerable.Range(0, after.Width * after.Height)
            .Select(dot => (X: dot % after.Width, Y: dot / after.Width))
            .Where(dot => before[dot.X, dot.Y] == after[dot.X, dot.Y])
            .Select(dot => TimeWrong(dot.X, dot.Y, after[dot.X, dot.Y]))
            .DefaultIfEmpty()
            .Max();
    }

    public Bitmap BlankFrame() => _display.BlankFrame();

    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        foreach (var value in values)
        {
            _clock.Write(register, [value], pause);
            if (_isWatching && _lcd.CaptureGlass() is var glass && !glass.ContentEquals(_changes[^1].Glass))
            {
                _changes.Add((_clock.Total.BusTime, glass));
            }
        }
    }

    // The emulator's own clock must keep up with a slow bus, or the chip would seem busy for more polls than it is.
    public byte Read(Register register)
    {
        _lcd.Advance(TimeSpan.FromTicks(Math.Max(0, (_clock.Total.BusTime - _lcd.Elapsed).Ticks)));
        return _clock.Read(register);
    }

    public void Select(int chips) => _clock.Select(chips);

    public void Reset() => _clock.Reset();

    public void Wait(TimeSpan duration) => _clock.Wait(duration);

    public void EndFrame() => _clock.EndFrame();

    private TimeSpan TimeWrong(int x, int y, Shade right)
    {
        var (first, last) = (-1, -1);
        for (var index = 0; index < _changes.Count; index++)
        {
            (first, last) = _changes[index].Glass[x, y] == right ? (first, last) : (first < 0 ? index : first, index);
        }

        return first < 0 ? TimeSpan.Zero : _changes[last + 1].Time - _changes[first].Time;
    }
}
