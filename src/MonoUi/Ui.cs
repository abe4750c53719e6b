using System.Text;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Hosting;
using MonoUi.Input;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi;

/// <summary>Runs screens on a display: takes keys and changed values, repaints what they touched, and shows the frame.</summary>
/// <remarks>
/// One thread at a time calls <see cref="Update"/>, directly or through <see cref="RunAsync"/>, and owns the widgets. Any thread
/// may set values and use the other members. A call that comes during an update takes effect, in order, in the next.
/// </remarks>
/// <example>
/// <code>
/// var lcd = new EmulatedModule(ModuleCatalog.Ks0108);
/// using var ui = new Ui(lcd.Display, loop => new Button("Save", () => loop.Toast("Saved")));
/// await ui.RunAsync();
/// </code>
/// </example>
public sealed partial class Ui : IKeySink, IDisposable
{
    private readonly Clock _clock;
    private readonly ScreenStack _screens;
    private readonly FrameBuffer _frame;
    private readonly Scheduler _scheduler;
    private readonly ActionRunner _actions;
    private readonly KeyQueue _keys = new();
    private readonly List<Rect> _repainted = new(8);
    private RecoverySchedule? _recovery;
    private Action? _redraw;
    private TimeSpan? _latestKey;
    private volatile bool _isDisposed;

    /// <summary>Puts a screen on a display. Nothing is sent until the first update.</summary>
    /// <param name="display">A driver, on hardware or on an emulator.</param>
    /// <param name="home">The first screen, which is never closed.</param>
    /// <param name="theme">The look; <see cref="Theme.Default"/> by default.</param>
    /// <param name="time">The clock for timers, animation and key repeat; the system's by default.</param>
    public Ui(IDisplay display, Widget home, Theme? theme = null, TimeProvider? time = null)
        : this(display, _ => home, theme, time)
    {
    }

    /// <summary>Builds the home screen with the loop at hand, so that its actions can open screens and show toasts.</summary>
    /// <inheritdoc cref="Ui(IDisplay, Widget, Theme, TimeProvider)" path="/param"/>
    public Ui(IDisplay display, Func<Ui, Widget> home, Theme? theme = null, TimeProvider? time = null)
    {
        ArgumentNullException.ThrowIfNull(display);
        Display = display;
        _clock = new Clock(time ?? TimeProvider.System);
        _scheduler = new Scheduler(_clock);
        _actions = new ActionRunner(_clock, _scheduler);
        _sleep = new SleepTimer(_clock);
        _theme = theme ?? Theme.Default;
        _screens = new ScreenStack(new Panel(display), _clock, _actions, value => Edited?.Invoke(value)) { Theme = _theme };
        _screens.ScreenClosed += screen => _actions.Soon(() => ScreenClosed?.Invoke(screen));
        _frame = new FrameBuffer(display);
        Brightness.Changed += _clock.Wake;
        _screens.Push(new Layer(_screens, home(this) ?? throw new ArgumentNullException(nameof(home))));
    }

    /// <summary>Raised when the user commits a value in a widget, also an unchanged one.</summary>
    public event Action<Value>? Edited;

    /// <summary>
    /// Raised on the loop when an action, a timer or a handler throws, before or after an await. With a handler the loop runs
    /// on; without one, <see cref="Update"/> and <see cref="RunAsync"/> throw the exception.
    /// </summary>
    public event Action<Exception>? ActionFailed
    {
        add => _actions.Failed += value;
        remove => _actions.Failed -= value;
    }

    /// <summary>Raised once it has been disposed and has let go of its widgets.</summary>
    public event Action? Disposed;

    /// <summary>Raised for a key that no widget took.</summary>
    public event Action<Key>? KeyUnhandled;

    /// <summary>Raised after each update that repainted something and showed it.</summary>
    public event Action? FrameShown;

    /// <summary>Raised once for each character that shows as a box on a dot panel, because the font lacks it.</summary>
    /// <remarks>A character panel raises <see cref="ICharacterDisplay.CharacterSubstituted"/> instead.</remarks>
    public event Action<Rune>? GlyphMissing;

    /// <summary>What it draws on.</summary>
    public IDisplay Display { get; }

    /// <summary>The regions that the latest update repainted, in the panel's units.</summary>
    public IReadOnlyList<Rect> Repainted => _repainted;

    /// <summary>What holding a key does.</summary>
    public KeyTiming KeyTiming { get => _keys.Timing; set => _keys.Timing = value; }

    /// <summary>
    /// How long after the last key it returns home, or to the topmost screen that does not time out; null for never.
    /// </summary>
    public TimeSpan? IdleTimeout
    {
        get;
        set
        {
            if (value is { } timeout)
            {
                ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(timeout, TimeSpan.Zero, nameof(value));
            }

            field = value;
            _clock.Wake();
        }
    }

    /// <summary>The background refresh; null for none.</summary>
    /// <exception cref="InvalidInputException">The interval cannot be kept within the share of this bus.</exception>
    public Recovery? Recovery
    {
        get;
        set
        {
            _recovery = value is null ? null : new RecoverySchedule(Display, value);
            field = value;
            _clock.Wake();
        }
    }

    /// <summary>How long until an update has something to do, for a loop of one's own; null while nothing is pending.</summary>
    public TimeSpan? TimeUntilUpdate
    {
        get
        {
            var hasNothingToPaint = _screens.Dirty.Regions.IsEmpty || _sleepState == SleepState.Asleep;
            var due = _screens.IsSettled && hasNothingToPaint ? _clock.Due : TimeSpan.Zero;
            return due == TimeSpan.MaxValue || _isDisposed ? null : TimeSpan.FromTicks(Math.Max(0, (due - _clock.Elapsed).Ticks));
        }
    }

    internal ScreenStack Screens => _screens;

    internal TextFaultLog TextFaults => _frame.Faults;

    /// <inheritdoc/>
    public void Press(Key key)
    {
        _keys.Press(key, _clock.Elapsed);
        _clock.Wake();
    }

    /// <inheritdoc/>
    public void Hold(Key key)
    {
        _keys.Hold(key, _clock.Elapsed);
        _clock.Wake();
    }

    /// <inheritdoc/>
    public void Release(Key key)
    {
        _keys.Release(key, _clock.Elapsed);
        _clock.Wake();
    }

    /// <summary>
    /// Sets a value from text on the user's behalf, raising <see cref="Edited"/>; false when the text does not suit it.
    /// </summary>
    public bool Edit(Value value, string text)
    {
        // A handler may throw after the value has been stored.
        var isSet = true;
        try
        {
            return isSet = value.TrySet(text);
        }
        finally
        {
            if (isSet)
            {
                var isInUpdate = Monitor.IsEntered(_widgets);
                OnLoop(() => RaiseEdited(value, isInUpdate));
            }
        }
    }

    /// <summary>Starts an async action on the loop, before the next key. It resumes there after each await.</summary>
    /// <param name="action">Its token is cancelled when the loop ends. A failure goes to <see cref="ActionFailed"/>.</param>
    public void Start(Func<CancellationToken, Task> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        _actions.Soon(() => _actions.Start(action));
    }

    /// <summary>Runs an action in the next update, on the loop's thread.</summary>
    public void Post(Action action) => _scheduler.Add(action, TimeSpan.Zero, period: null);

    /// <summary>Runs an action once after a delay, on the loop's thread. Dispose the result to cancel.</summary>
    public IDisposable After(TimeSpan delay, Action action) => _scheduler.Add(action, delay, period: null);

    /// <summary>Runs an action once in each period, on the loop's thread. Dispose the result to stop.</summary>
    public IDisposable Every(TimeSpan period, Action action)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        return _scheduler.Add(action, period, period);
    }

    /// <summary>Has everything repainted in the next update. The driver still sends only what differs.</summary>
    public void Invalidate() => OnLoop(_redraw ??= _screens.Redraw);

    /// <summary>Ends the widgets' bindings and <see cref="RunAsync"/>, and cancels async actions.</summary>
    /// <remarks>An action or any thread may call this; an update under way finishes first. The display stays as it is.</remarks>
    public void Dispose()
    {
        _isDisposed = true;
        _clock.Wake();
        ReleaseIfDisposed();
    }

    // Between updates, a handler still runs as an action does, so that an async one resumes on the loop.
    private void RaiseEdited(Value value, bool isInUpdate)
    {
        if (isInUpdate)
        {
            Edited?.Invoke(value);
        }
        else
        {
            _actions.Run((Ui: this, Value: value), static edit => edit.Ui.Edited?.Invoke(edit.Value));
        }
    }
}
