using System.Text;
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
/// One thread at a time calls <see cref="Update"/>, directly or through <see cref="RunAsync"/>, and owns the widgets. Other
/// threads may set values, press keys, and call <see cref="Post"/>, <see cref="After"/> and <see cref="Every"/>.
/// </remarks>
public sealed partial class Ui : IKeySink, IDisposable
{
    private readonly Clock _clock;
    private readonly ScreenStack _screens;
    private readonly FrameBuffer _frame;
    private readonly Scheduler _scheduler;
    private readonly KeyQueue _keys = new();
    private readonly List<Rect> _repainted = new(8);
    private RecoverySchedule? _recovery;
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
        _screens = new ScreenStack(new Panel(display), _clock, value => Edited?.Invoke(value)) { Theme = theme ?? Theme.Default };
        _frame = new FrameBuffer(display);
        _scheduler = new Scheduler(_clock);
        _screens.Push(home(this));
    }

    /// <summary>Raised when the user commits a value in a widget, also an unchanged one.</summary>
    public event Action<Value>? Edited;

    /// <summary>Raised for a key that no widget took.</summary>
    public event Action<Key>? KeyUnhandled;

    /// <summary>Raised after each update that repainted something and showed it.</summary>
    public event Action? FrameShown;

    /// <summary>Raised once for each character that shows as a box on a dot panel, because the font lacks it.</summary>
    /// <remarks>A character panel raises <see cref="ICharacterDisplay.CharacterSubstituted"/> instead.</remarks>
    public event Action<Rune>? GlyphMissing;

    /// <summary>What it draws on.</summary>
    public IDisplay Display { get; }

    /// <summary>The screen in view, beneath any dialog.</summary>
    public Widget Screen => OpenScreens.Screen.Root;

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
    /// <exception cref="Diagnostics.InvalidInputException">The interval cannot be kept within the share of this bus.</exception>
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
            var due = _screens.IsUpToDate ? _clock.Due : TimeSpan.Zero;
            return due == TimeSpan.MaxValue || _isDisposed ? null : TimeSpan.FromTicks(Math.Max(0, (due - _clock.Elapsed).Ticks));
        }
    }

    private ScreenStack OpenScreens
    {
        get
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            return _screens.IsEmpty
                ? throw new InvalidOperationException(
                    "The home screen is still being built. Use Post to do this once it is open.")
                : _screens;
        }
    }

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

    /// <summary>Opens a screen over the current one. If it is open already, the screens above it close.</summary>
    /// <param name="screen">The root of its widgets.</param>
    /// <param name="timesOut">False keeps it as it is past the <see cref="IdleTimeout"/>; the home screen too.</param>
    public void Push(Widget screen, bool timesOut = true)
    {
        if (OpenScreens.Find(screen) is { } open)
        {
            open.TimesOut = timesOut;
            _screens.CloseAbove(open);
        }
        else
        {
            _screens.Push(screen, timesOut);
        }

        _latestKey = _clock.Elapsed;
    }

    /// <summary>Closes the topmost screen or dialog; false when only the home screen is open.</summary>
    public bool Pop() => OpenScreens.Close(_screens.Top);

    /// <summary>Gives the focus to a widget of the topmost screen; false when it cannot take it.</summary>
    public bool Focus(Widget widget)
    {
        ArgumentNullException.ThrowIfNull(widget);
        OpenScreens.Top.Settle();
        if (!widget.CanTakeFocus || !widget.IsWithin(_screens.Top.Root))
        {
            return false;
        }

        _screens.Top.Focus.MoveTo(widget, 0);
        return true;
    }

    /// <summary>Asks a yes-or-no question in a dialog. Back counts as no; the idle timeout closes it unanswered.</summary>
    public void Confirm(string question, Action confirmed, Action? declined = null)
    {
        ArgumentNullException.ThrowIfNull(confirmed);
        OpenScreens.Confirm(question, confirmed, declined);
        _latestKey = _clock.Elapsed;
    }

    /// <summary>Shows a message until the next key, or for the duration: two seconds by default.</summary>
    /// <remarks>With <see cref="Timeout.InfiniteTimeSpan"/> it stays until the next key.</remarks>
    public void Toast(string message, TimeSpan? duration = null) => OpenScreens.Toast(message, duration);

    /// <summary>
    /// Sets a value from text on the user's behalf, raising <see cref="Edited"/>; false when the text does not suit it.
    /// </summary>
    public bool Edit(Value value, string text)
    {
        var isSet = value.TrySet(text);
        if (isSet)
        {
            Edited?.Invoke(value);
        }

        return isSet;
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
    public void Invalidate() => _screens.Dirty.AddAll();

    /// <summary>Ends the widgets' bindings and <see cref="RunAsync"/>. The display stays as it is.</summary>
    /// <remarks>An action or any thread may call this; an update that is under way finishes first.</remarks>
    public void Dispose()
    {
        _isDisposed = true;
        _clock.Wake();
        ReleaseIfDisposed();
    }
}
