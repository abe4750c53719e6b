using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>One screen, dialog, toast or screen saver: a tree of widgets with a focus of its own.</summary>
internal sealed class Layer(ScreenStack stack, Widget root) : IWidgetHost
{
    private bool _isCramped;

    public Widget Root => root;

    public FocusScope Focus { get; } = new(root, stack.Actions.Fail);

    public string? Name { get; set; }

    /// <summary>Whether the toolkit made it, as opposed to a screen of the application's.</summary>
    public bool IsDialog { get; init; }

    /// <summary>Whether the idle timeout may close it.</summary>
    public bool TimesOut { get; set; } = true;

    /// <summary>Set on a layer that only its owner closes. It is called when the user tries to leave.</summary>
    public Action? LeaveRefused { get; init; }

    public bool IsPinned => LeaveRefused is not null;

    /// <summary>Called as it closes, whatever closes it. It must not call the application.</summary>
    public Action? Closed { get; set; }

    public bool CanClose { get; set; }

    public Panel Panel => stack.Panel;

    public Theme Theme => IsDialog || _isCramped ? stack.DialogTheme : stack.Theme;

    public TimeSpan Now => stack.Clock.Now;

    public bool IsSwitchedOff => stack.IsSwitchedOff;

    /// <summary>None while a dialog or another screen has the keys, or while the focus waits on a disabled widget.</summary>
    public Widget? Focused => stack.IsTop(this) && Focus.Focused is { IsEnabled: true } focused ? focused : null;

    public List<Widget> Stops => Focus.CollectStops(out _);

    public Widget? FindStopBeyondFocus(Widget scope, int direction) => Focus.FindStopBeyondFocus(scope, direction);

    void IWidgetHost.Focus(Widget widget, int direction) => Focus.MoveTo(widget, direction);

    public void Invalidate(Rect area)
    {
        if (stack.IsInView(this))
        {
            stack.Dirty.Add(area);
        }
    }

    public void InvalidateLayout() => stack.Unsettle();

    public void Wake() => stack.Clock.Wake();

    public void WakeAt(TimeSpan time) => stack.Clock.WakeAt(time);

    public void ReportEdit(Value value) => stack.ReportEdit(value);

    public void ReportFailure(Exception error) => stack.Actions.Fail(error);

    public void ReportSelectionJump() => stack.HasUnseenJump |= stack.IsTop(this);

    public void Soon(Action action) => stack.Actions.Soon(action);

    public void Start(Func<CancellationToken, Task> action) => stack.Actions.Start(action);

    public void Close() => stack.Close(this);

    public void OpenDialog(Widget dialog) => stack.Push(new Layer(stack, dialog) { IsDialog = true });

    public void Confirm(string question, Action confirmed) =>
        OpenDialog(Popup.Question(LiveText.Verbatim(question), stack, confirmed, declined: null));

    public void Toast(string message) => stack.Toast(LiveText.Verbatim(message), duration: null);

    public void IfOnOffer(IOffer offer, Action action)
    {
        if (offer.IsOnOffer)
        {
            action();
        }
        else
        {
            // The selection may have moved on behind it, so the key that ends it must not act.
            stack.Toast(LiveText.OfWord(words => words.Unavailable), duration: null, takesKey: true);
        }
    }

    public void Restyle()
    {
        _isCramped = false;
        root.Restyle();
    }

    /// <summary>
    /// Lays the tree out and settles the focus, and brings it into view. Each step may call for another layout.
    /// </summary>
    public void Settle()
    {
        var area = new Rect(Panel.Size);
        root.ArrangeIn(area);
        if (stack.TightTheme is not null && !IsDialog && !_isCramped && SmallPanel.IsCramped(root))
        {
            // It stays so, or the font would jump back and forth as rows come and go.
            _isCramped = true;
            root.Restyle();
            stack.Redraw();
            root.ArrangeIn(area);
        }

        if (Focus.Repair())
        {
            ReportSelectionJump();
        }

        root.ArrangeIn(area);
        Focus.Reveal(hasArrived: false);
        root.ArrangeIn(area);
    }
}
