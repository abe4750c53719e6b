using MonoUi.Hosting;
using MonoUi.Widgets;

namespace MonoUi;

// Opening and closing screens.
public sealed partial class Ui
{
    /// <summary>Raised on the loop after a screen has closed, whether a key, the idle timeout or code closed it.</summary>
    public event Action<Widget>? ScreenClosed;

    /// <summary>The screen in view, beneath any dialog.</summary>
    public Widget Screen => OpenScreens.Screen.Root;

    private ScreenStack OpenScreens
    {
        get
        {
            ThrowIfNotOpen();
            return _screens;
        }
    }

    /// <summary>Opens a screen over the current one. If it is open already, the screens above it close.</summary>
    /// <param name="screen">The root of its widgets.</param>
    /// <param name="timesOut">False keeps it as it is past the <see cref="IdleTimeout"/>; the home screen too.</param>
    public void Push(Widget screen, bool timesOut = true) => Open(screen, name: null, timesOut, closed: null);

    /// <summary>Opens a screen as <see cref="Push"/> does, and completes when it has closed.</summary>
    /// <param name="screen">The root of its widgets.</param>
    /// <param name="name">A name for <see cref="Close(string)"/>.</param>
    /// <param name="timesOut">False keeps it as it is past the <see cref="IdleTimeout"/>.</param>
    /// <returns>A task that is cancelled if the loop ends first. There is no need to await it.</returns>
    public Task PushAsync(Widget screen, string? name = null, bool timesOut = true)
    {
        var closed = new Answer<bool>(cancelled: null, _actions.Stopping, CancellationToken.None);
        Open(screen, name, timesOut, closed);
        return closed.Task;
    }

    /// <summary>Closes the topmost screen or dialog, other than a busy one; false when there is none but home.</summary>
    public bool Pop() => CloseTopmost(static layer => !layer.IsPinned);

    /// <summary>Closes a screen wherever it lies, and leaves those above it; false when it is not open, or is home.</summary>
    public bool Close(Widget screen)
    {
        ArgumentNullException.ThrowIfNull(screen);
        return CloseTopmost(layer => layer.Root == screen);
    }

    /// <summary>Closes the topmost screen that was given this name; false when there is none.</summary>
    public bool Close(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return CloseTopmost(layer => layer.Name == name);
    }

    /// <summary>Gives the focus to a widget of the topmost screen; false when it cannot take it.</summary>
    public bool Focus(Widget widget)
    {
        ArgumentNullException.ThrowIfNull(widget);
        ThrowIfNotOpen();
        var canTakeIt = widget.CanTakeFocus;
        OnLoop(() =>
        {
            _screens.Top.Settle();
            canTakeIt = widget.CanTakeFocus && widget.IsWithin(_screens.Top.Root);
            if (canTakeIt)
            {
                _screens.Top.Focus.MoveTo(widget, 0);
                _clock.Wake();
            }
        });
        return canTakeIt;
    }

    private void ThrowIfNotOpen()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (_screens.IsEmpty)
        {
            throw new InvalidOperationException("The home screen is still being built. Use Post to do this once it is open.");
        }
    }

    private void Open(Widget screen, string? name, bool timesOut, Answer<bool>? closed)
    {
        ArgumentNullException.ThrowIfNull(screen);
        ThrowIfNotOpen();
        OnLoop(() =>
        {
            if (_screens.Find(layer => layer.Root == screen) is { } layer)
            {
                _screens.CloseAbove(layer);
            }
            else
            {
                _screens.Push(layer = new Layer(_screens, screen));
            }

            (layer.TimesOut, layer.Name) = (timesOut, name ?? layer.Name);
            layer.Closed += closed is null ? null : () => closed.Give(true);
            _latestKey = _clock.Elapsed;
        });
    }

    // A call that has to wait for the loop is answered by what is open now.
    private bool CloseTopmost(Predicate<Layer> matches)
    {
        var canClose = OpenScreens.Find(matches) is { CanClose: true };
        OnLoop(() => canClose = _screens.Close(_screens.Find(matches)));
        return canClose;
    }
}
