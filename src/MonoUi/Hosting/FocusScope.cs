using MonoUi.Input;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>
/// The focus of one screen. Keys go to the focused widget, then up through its ancestors; what is left moves the focus.
/// </summary>
internal sealed class FocusScope(Widget root, Action<Exception> reportFailure)
{
    private readonly List<Widget> _stops = [];
    private bool _hasRunAction;

    public Widget? Focused { get; private set; }

    /// <summary>Whether the user has seen where the focus is.</summary>
    public bool HasBeenShown { get; set; }

    /// <summary>
    /// Moves the focus off a widget that can no longer hold it, or gives it to the first that can. It waits on a button that was
    /// pressed and is now disabled, so that a second press cannot land on the neighbour.
    /// </summary>
    /// <returns>Whether it has left a widget on which the user saw it.</returns>
    public bool Repair()
    {
        var before = Focused;
        if (before is null || !before.IsWithin(root) || !(before.CanTakeFocus || (_hasRunAction && before.CanKeepFocus)))
        {
            MoveTo(Next(1), 0);
            return before is not null && HasBeenShown;
        }

        if (!before.IsEnabled)
        {
            Blur(before);
        }

        return false;
    }

    public void Reset() => MoveTo(null, 0);

    /// <summary>Lists the stops, and says how many come before the focused widget; -1 when there is none.</summary>
    public List<Widget> CollectStops(out int placeOfFocused)
    {
        _stops.Clear();
        placeOfFocused = -1;
        CollectStops(root, ref placeOfFocused);
        return _stops;
    }

    /// <summary>Where the focus goes next (1) or before (-1), wrapping round.</summary>
    public Widget? Next(int direction)
    {
        if (CollectStops(out var place).Count == 0)
        {
            return null;
        }

        var next = place < 0 ? 0 : Beside(place, direction);
        return _stops[(next + _stops.Count) % _stops.Count];
    }

    /// <summary>
    /// The nearest stop that way, inside the scope if there is one, and outside any view that has scrolled to its end.
    /// </summary>
    public Widget? FindStopBeyondFocus(Widget? scope, int direction)
    {
        Widget? finished = null;
        for (var widget = Focused; widget is not null && widget != scope; widget = widget.Parent)
        {
            finished = widget.IsScrolling ? widget : finished;
        }

        CollectStops(out var place);
        for (var index = Beside(place, direction); index >= 0 && index < _stops.Count; index += direction)
        {
            var stop = _stops[index];
            if (stop != scope && stop.IsWithin(scope ?? root) && (finished is null || !stop.IsWithin(finished)))
            {
                return stop;
            }
        }

        return null;
    }

    public void MoveTo(Widget? widget, int direction)
    {
        if (widget != Focused)
        {
            var left = Focused;
            (Focused, _hasRunAction) = (widget, false);
            left?.Invalidate();
            widget?.Invalidate();
            Blur(left);
        }

        widget?.OnFocus(direction);
        Reveal(hasArrived: true);
    }

    /// <summary>Has the ancestors of the focused widget keep it in view.</summary>
    public void Reveal(bool hasArrived)
    {
        for (var ancestor = Focused?.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            ancestor.KeepInView(Focused!, hasArrived);
        }
    }

    public bool Route(KeyPress press)
    {
        if (press.Key == Key.Enter && Focused is { IsEnabled: false })
        {
            return true;
        }

        _hasRunAction |= press.Key == Key.Enter && Focused is { RunsActions: true };
        for (var widget = Focused; widget is not null; widget = widget.Parent)
        {
            if (widget.IsEnabled && widget.Offer(press))
            {
                return true;
            }
        }

        if (press.Key is >= Key.F1 and <= Key.F4)
        {
            return OfferShortcut(root, press.Key);
        }

        var next = press switch
        {
            { Movement: not 0 and var direction } => FindStopBeyondFocus(scope: null, direction) ?? FirstStop(direction),
            { Sideways: not 0 and var direction } when Next(direction) is var beside && beside != Focused => beside,
            _ => null,
        };
        if (next is not null)
        {
            MoveTo(next, press.Movement + press.Sideways);
        }

        return next is not null;
    }

    private static bool OfferShortcut(Widget widget, Key key)
    {
        if (!widget.IsVisible || !widget.IsEnabled)
        {
            return false;
        }

        foreach (var child in widget.Children)
        {
            if (OfferShortcut(child, key))
            {
                return true;
            }
        }

        return widget.OnShortcut(key);
    }

    // Cancelling a live edit calls the application, which must not leave the focus or a layout half done.
    private void Blur(Widget? widget)
    {
        try
        {
            widget?.OnBlur();
        }
        catch (Exception error)
        {
            reportFailure(error);
        }
    }

    // A focused widget that is no stop any more lies just before the stop that now has its index.
    private int Beside(int place, int direction) =>
        direction > 0 && place >= 0 && (place == _stops.Count || _stops[place] != Focused) ? place : place + direction;

    private Widget? FirstStop(int direction) =>
        CollectStops(out _) is { Count: > 0 } stops ? stops[direction > 0 ? 0 : ^1] : null;

    private void CollectStops(Widget widget, ref int placeOfFocused)
    {
        placeOfFocused = widget == Focused ? _stops.Count : placeOfFocused;
        if (widget.CanTakeFocus)
        {
            _stops.Add(widget);
        }

        foreach (var child in widget.Children)
        {
            CollectStops(child, ref placeOfFocused);
        }
    }
}
