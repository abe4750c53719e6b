using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>What the screen that a widget is on does for it.</summary>
internal interface IWidgetHost
{
    Panel Panel { get; }

    Theme Theme { get; }

    /// <summary>The time of the current update, counted from the start of the loop.</summary>
    TimeSpan Now { get; }

    /// <summary>Whether the application has switched the display off, so that animation would be wasted.</summary>
    bool IsSwitchedOff { get; }

    Widget? Focused { get; }

    /// <summary>Whether back would close this screen.</summary>
    bool CanClose { get; }

    /// <summary>The widgets that can take the focus now, in order. The list is reused by the next call.</summary>
    List<Widget> Stops { get; }

    /// <summary>The stop inside the scope that lies after (1) or before (-1) the focus, without wrapping round.</summary>
    Widget? FindStopBeyondFocus(Widget scope, int direction);

    /// <summary>Moves the focus, as if it came from above (1), from below (-1) or from nowhere (0).</summary>
    void Focus(Widget widget, int direction);

    void Invalidate(Rect area);

    void InvalidateLayout();

    /// <summary>Asks for an update soon. The only member that any thread may call.</summary>
    void Wake();

    void WakeAt(TimeSpan time);

    void ReportEdit(Value value);

    /// <summary>Passes on an exception that must not interrupt what the toolkit is doing.</summary>
    void ReportFailure(Exception error);

    /// <summary>The selection has moved by itself, so an enter that is already waiting was meant for something else.</summary>
    void ReportSelectionJump();

    /// <summary>Calls the application once the toolkit has finished what it is doing.</summary>
    void Soon(Action action);

    /// <summary>Starts an async action, which resumes on the loop.</summary>
    void Start(Func<CancellationToken, Task> action);

    void Close();

    void OpenDialog(Widget dialog);

    void Confirm(string question, Action confirmed);

    void Toast(string message);

    /// <summary>Runs what the user agreed to in a dialog, or says that it was withdrawn while the dialog was open.</summary>
    void IfOnOffer(IOffer offer, Action action);
}
