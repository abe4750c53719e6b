using System.Diagnostics;
using MonoUi.Common.Playback;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Themes;
using MonoUi.Widgets;

namespace MonoUi.Testing;

/// <summary>
/// A screen on an emulated module, behind the real driver and on a virtual clock. Every check first runs any update that is due,
/// and looks at the emulator's glass.
/// </summary>
public sealed partial class TestRig : IGlassSource, IDisposable
{
    private const int MostUpdatesAtOnce = 16;

    private static readonly TimeSpan FastDetent = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(30);

    private readonly VirtualTime _time = new();
    private readonly CountingBus _bus;

    /// <summary>Shows a screen on a module.</summary>
    public TestRig(LcdModule module, Widget screen, Theme? theme = null)
        : this(module, (display, time) => new Ui(display, screen, theme, time))
    {
    }

    /// <summary>Runs the loop that <paramref name="show"/> makes, such as a screen file's <c>Show</c> method.</summary>
    public TestRig(LcdModule module, Func<IDisplay, TimeProvider, Ui> show, EmulationOptions? options = null)
    {
        Lcd = new EmulatedModule(module, options);
        _bus = new CountingBus(Lcd.Bus);
        Ui = show(module.CreateDisplay(_bus), _time);
        Ui.Update();
    }

    /// <summary>The loop under test.</summary>
    public Ui Ui { get; }

    /// <summary>The virtual clock. Give it to the code under test, as in <c>Task.Delay(time, rig.Time)</c>.</summary>
    public TimeProvider Time => _time;

    /// <summary>The emulator, with its violations.</summary>
    public EmulatedModule Lcd { get; }

    /// <inheritdoc/>
    public LcdModule Module => Lcd.Module;

    /// <summary>The traffic that the latest press, turn, advance or update caused.</summary>
    public BusCounts Traffic
    {
        get
        {
            UpdateIfDue();
            return _bus.Total;
        }
    }

    /// <summary>Shows a screen on an HD44780 module of this size.</summary>
    public static TestRig Characters(int columns, int rows, Widget screen, Theme? theme = null) =>
        new(ModuleCatalog.Hd44780 with { Size = new Size(columns, rows) }, screen, theme);

    /// <summary>Shows a screen on a T6963C module of this size, with square dots.</summary>
    public static TestRig Dots(int width, int height, Widget screen, Theme? theme = null) =>
        new(
            ModuleCatalog.T6963C.WithOption("ram", "32k") with { Size = new Size(width, height), Glass = new Glass() },
            screen,
            theme);

    /// <summary>Presses keys one after another, 200 ms apart, which is too slow for acceleration.</summary>
    public void Press(params IEnumerable<Key> keys) => Play(keys.Select(key => new KeyScript.Step(key, TimeSpan.Zero)));

    /// <summary>Takes the keys as an array, so that C# 12 can list them too.</summary>
    public void Press(params Key[] keys) => Press(keys.AsEnumerable());

    /// <summary>Plays keys as <c>monoui render --keys</c> takes them: <c>cw*2,enter,wait:30s,hold:enter</c>.</summary>
    /// <exception cref="Diagnostics.InvalidInputException">The script is misspelt.</exception>
    public void Play(string script) => Play(KeyScript.Parse([script]));

    /// <summary>Turns the encoder by that many detents; negative is counter-clockwise.</summary>
    public void Turn(int detents) =>
        Press(Enumerable.Repeat(detents < 0 ? Key.CounterClockwise : Key.Clockwise, Math.Abs(detents)));

    /// <summary>Turns the encoder at 20 detents a second, which is fast enough for acceleration.</summary>
    public void Spin(int detents)
    {
        Play([]);
        for (var left = Math.Abs(detents); left > 0; left--)
        {
            Ui.Pass(_time, FastDetent, Lcd.Advance);
            Ui.Press(detents < 0 ? Key.CounterClockwise : Key.Clockwise);
            Ui.Update();
        }
    }

    /// <summary>Runs updates until the condition holds, for work on real threads. The virtual clock stands still.</summary>
    /// <param name="condition">What to wait for, such as <c>() => rig.Shows("Done")</c>.</param>
    /// <param name="patience">How long to wait in real time; 30 seconds by default.</param>
    /// <exception cref="ScreenAssertionException">It still does not hold after that.</exception>
    public void WaitUntil(Func<bool> condition, TimeSpan? patience = null)
    {
        ArgumentNullException.ThrowIfNull(condition);
        var start = Stopwatch.GetTimestamp();
        for (UpdateIfDue(); !condition(); UpdateIfDue())
        {
            if (Stopwatch.GetElapsedTime(start) > (patience ?? UsualPatience))
            {
                throw new ScreenAssertionException("The condition did not come to hold in time.");
            }

            Thread.Sleep(1);
        }
    }

    /// <summary>Holds a key down for that long, with its repeats or its long press.</summary>
    public void Hold(Key key, TimeSpan duration) => Play([new KeyScript.Step(key, duration)]);

    /// <summary>Lets time pass, with every timer and animation frame on the way.</summary>
    public void Advance(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        Update();
        Ui.Pass(_time, duration, Lcd.Advance);
    }

    /// <summary>Runs one update, whether or not one is due.</summary>
    public void Update()
    {
        _bus.Clear();
        Ui.Update();
    }

    /// <inheritdoc/>
    public Bitmap CaptureGlass()
    {
        UpdateIfDue();
        return Lcd.CaptureGlass();
    }

    /// <summary>Ends the screen's bindings.</summary>
    public void Dispose() => Ui.Dispose();

    private void Play(IEnumerable<KeyScript.Step> steps)
    {
        UpdateIfDue();
        _bus.Clear();
        foreach (var step in steps)
        {
            step.Play(Ui, _time, Lcd.Advance);
        }
    }

    private void UpdateIfDue()
    {
        if (Ui.TimeUntilUpdate == TimeSpan.Zero)
        {
            Update();
        }

        // One update can make another due, as when an action fails or posts.
        for (var more = MostUpdatesAtOnce; more > 0 && Ui.TimeUntilUpdate == TimeSpan.Zero; more--)
        {
            Ui.Update();
        }
    }
}
