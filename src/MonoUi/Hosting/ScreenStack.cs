using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>The open screens and dialogs, the home screen first, and the toast and the screen saver above them.</summary>
internal sealed class ScreenStack(Panel panel, Clock clock, ActionRunner actions, Action<Value> reportEdit)
{
    private static readonly TimeSpan UsualToastTime = TimeSpan.FromSeconds(2);

    // Replaced, never changed, so a handler may open a screen during a walk, and any thread may look.
    private volatile Layer[] _layers = [];
    private (Layer Layer, TimeSpan Until)? _toast;
    private bool _toastTakesKey;
    private Layer? _saver;
    private bool _isSettled;

    /// <summary>Raised as a screen, but not a dialog, closes.</summary>
    public event Action<Widget>? ScreenClosed;

    public Panel Panel => panel;

    public Clock Clock => clock;

    public ActionRunner Actions => actions;

    public Theme Theme
    {
        get;
        set
        {
            (field, TightTheme) = (value, SmallPanel.Tighten(value, panel));
            foreach (var layer in (Layer?[])[.. _layers, _toast?.Layer, _saver])
            {
                layer?.Restyle();
            }

            Redraw();
        }
    } = Theme.Default;

    /// <summary>The theme of dialogs, and of screens that do not fit otherwise; null unless the panel is small.</summary>
    public Theme? TightTheme { get; private set; }

    public Theme DialogTheme => TightTheme ?? Theme;

    public DirtyRegions Dirty { get; } = new(panel.Size);

    /// <summary>Whether the selection has moved by itself since the last frame, so enter would hit an unseen row.</summary>
    public bool HasUnseenJump { get; set; }

    /// <summary>Whether the application has switched the display off itself.</summary>
    public bool IsSwitchedOff { get; set; }

    /// <summary>Whether a check is opening and closing screens, of which the application must not hear.</summary>
    public bool IsBeingChecked { get; set; }

    public bool IsEmpty => _layers.Length == 0;

    public bool IsSettled => _isSettled;

    /// <summary>Whether something is open that only its owner closes, such as a busy dialog.</summary>
    public bool HasPinnedLayer => Array.Exists(_layers, static layer => layer.IsPinned);

    public Layer Home => _layers[0];

    public Layer Top => _layers[^1];

    /// <summary>The topmost layer that is not a dialog.</summary>
    public Layer Screen => Array.FindLast(_layers, static layer => !layer.IsDialog)!;

    public void ReportEdit(Value value) => reportEdit(value);

    public void Redraw()
    {
        Dirty.AddAll();
        clock.Wake();
    }

    public void Unsettle() => _isSettled = false;

    public bool IsTop(Layer layer) => _layers is [.., var top] && top == layer;

    public bool IsInView(Layer layer) => _saver is null ? IsTop(layer) || layer == _toast?.Layer : layer == _saver;

    /// <summary>The topmost layer that matches.</summary>
    public Layer? Find(Predicate<Layer> matches) => Array.FindLast(_layers, matches);

    public void Push(Layer layer)
    {
        layer.CanClose = !IsEmpty;
        Open(layer);
        _layers = [.. _layers, layer];
    }

    /// <summary>Closes one layer, wherever it lies. The home screen stays.</summary>
    public bool Close(Layer? layer)
    {
        if (layer is null || Array.IndexOf(_layers, layer) <= 0)
        {
            return false;
        }

        _layers = Array.FindAll(_layers, other => other != layer);
        Retire(layer);
        if (!layer.IsDialog && !IsBeingChecked)
        {
            ScreenClosed?.Invoke(layer.Root);
        }

        return true;
    }

    public void CloseAbove(Layer layer)
    {
        var layers = _layers;
        for (var index = layers.Length - 1; index > 0 && layers[index] != layer; index--)
        {
            Close(layers[index].IsPinned ? null : layers[index]);
        }
    }

    /// <summary>Returns to the top of the home screen, or as far as a layer that only its owner closes.</summary>
    public void GoHome() => ReturnTo(Find(static layer => layer.IsPinned));

    /// <summary>Closes what may time out. A screen that may not is left just as it is.</summary>
    public void TimeOut() => ReturnTo(Find(static layer => !layer.TimesOut));

    public void Toast(LiveText message, TimeSpan? duration, bool takesKey = false)
    {
        DismissToast();
        var toast = new Layer(this, Popup.Message(message)) { IsDialog = true };
        _toast = (Open(toast), clock.Elapsed.After(duration ?? UsualToastTime));

        // A toast that waits for a key has asked for that key.
        _toastTakesKey = takesKey || _toast.Value.Until == TimeSpan.MaxValue;
    }

    public void DismissToast()
    {
        if (_toast is var (toast, _))
        {
            _toast = null;
            Retire(toast);
        }
    }

    /// <summary>Shows a widget in place of everything else; null ends that. Says whether this is a change.</summary>
    public bool ShowSaver(Widget? saver)
    {
        if (saver == _saver?.Root)
        {
            return false;
        }

        if (_saver is { } shown)
        {
            _saver = null;
            Retire(shown);
        }

        _saver = saver is null ? null : Open(new Layer(this, saver));
        return true;
    }

    /// <summary>
    /// Brings every layer up to date with its values and the time; covered ones too, so that a live chart misses nothing.
    /// </summary>
    public void CatchUp()
    {
        if (_toast?.Until <= clock.Now)
        {
            DismissToast();
        }

        // A handler may open another screen, which then needs its values too.
        for (Layer[]? layers = null; layers != _layers;)
        {
            foreach (var layer in layers = _layers)
            {
                layer.Root.CatchUp();
            }
        }

        _saver?.Root.CatchUp();
    }

    /// <summary>Lays out what is in view.</summary>
    public void Settle()
    {
        Top.Settle();
        _saver?.Settle();
        if (_toast is var (toast, until))
        {
            toast.Settle();
            clock.WakeAt(until);
        }

        _isSettled = true;
    }

    public bool Route(KeyPress press)
    {
        var isForToast = _toast is not null && _toastTakesKey;
        DismissToast();
        if (isForToast)
        {
            return true;
        }

        if (press.Key == Key.Home)
        {
            GoHome();
            return true;
        }

        // Enter closes a screen on which it means nothing else, so an encoder alone can always get back.
        var top = Top;
        return top.Focus.Route(press) || (press.Key is Key.Back or Key.Enter && Leave(top));
    }

    public void Paint(Surface frame, Rect region)
    {
        var (surface, origin) = (frame.Clip(region), default(Point));
        surface.Clear();
        if (_saver is not null)
        {
            _saver.Root.Render(surface, origin);
            return;
        }

        Top.Focus.HasBeenShown = true;
        Top.Root.Render(surface, origin);
        _toast?.Layer.Root.Render(surface, origin);
    }

    /// <summary>Lets go of every widget, which ends its bindings.</summary>
    public void Clear()
    {
        DismissToast();
        ShowSaver(null);
        var layers = _layers;
        _layers = [.. layers.Take(1)];
        for (var index = layers.Length - 1; index >= 0; index--)
        {
            Retire(layers[index]);
        }
    }

    private static void SendHome(Widget widget)
    {
        widget.OnHome();
        foreach (var child in widget.Children)
        {
            SendHome(child);
        }
    }

    private bool Leave(Layer layer)
    {
        layer.LeaveRefused?.Invoke();
        return layer.IsPinned || Close(layer);
    }

    /// <summary>Closes all above a layer that stays as it is. With none, returns to the top of the home screen.</summary>
    private void ReturnTo(Layer? staying)
    {
        CloseAbove(staying ?? Home);
        if (staying is null)
        {
            SendHome(Home.Root);
            Home.Focus.Reset();
        }
    }

    private Layer Open(Layer layer)
    {
        var root = layer.Root;
        root.ThrowIfPlaced(nameof(root));
        try
        {
            root.Attach(layer);
        }
        catch
        {
            root.Detach();
            throw;
        }

        Redraw();
        return layer;
    }

    private void Retire(Layer layer)
    {
        layer.Focus.Reset();
        layer.Root.Detach();
        layer.Closed?.Invoke();
        Redraw();
    }
}
