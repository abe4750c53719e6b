using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>
/// A window on something taller. It keeps the focus in view, and scrolls a row at a time through text between the stops.
/// </summary>
public sealed class ScrollView : Widget
{
    private readonly Widget _content;
    private ScrollPosition _scroll;
    private int _arrangedFirst;

    // While it holds the focus between two stops: the way it is going, and the stop that comes next.
    private (int Direction, Widget? Stop)? _heading;
    private (int Top, int Height, int Room) _revealed;

    /// <summary>Creates a window on the content.</summary>
    public ScrollView(Widget content) => AddChild(_content = content);

    internal override bool IsScrolling => _scroll.Overflows && !Bounds.IsEmpty;

    internal override bool IsCramped => _scroll.Overflows;

    internal override int ScrolledBy => _scroll.First;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    /// <inheritdoc/>
    protected override bool IsFocusable => IsScrolling && (_heading is not null || !StartsWithStopInView);

    private bool StartsWithStopInView =>
        FindFocusableDescendant() is { } first && TopOf(first.Bounds) + first.FocusArea.Height <= _scroll.Shown;

    /// <inheritdoc/>
    protected internal override void OnFocus(int direction)
    {
        _heading = null;
        Show(direction > 0 && _scroll.MoveTo(0));
    }

    /// <inheritdoc/>
    protected internal override void OnBlur() => _heading = null;

    // Only when the focus has moved in the content, or it would undo the user's scrolling through the text beside it.
    internal override void KeepInView(Widget focused, bool hasArrived)
    {
        var stretch = (Top: TopOf(focused.FocusArea), focused.FocusArea.Height, _scroll.Shown);
        if (hasArrived || stretch != _revealed)
        {
            _revealed = stretch;
            Show(_scroll.Reveal(stretch.Top, stretch.Height));
        }
    }

    /// <inheritdoc/>
    protected internal override void OnHome() => Show(_scroll.MoveTo(0));

    /// <inheritdoc/>
    protected override void OnAttached() => _scroll = default;

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureLayered(available with { Height = Bitmap.MaxSide });

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        var direction = press.Movement;
        if (direction == 0 || !IsScrolling)
        {
            return false;
        }

        var next = IsFocused ? FindStopAhead(direction) : RequiredHost.FindStopBeyondFocus(this, direction);
        if ((next is null || !IsNear(next, direction)) && _scroll.MoveTo(_scroll.First + (direction * RowHeight)))
        {
            InvalidateLayout();
            HoldFocusBetweenStops(direction, next);
            return true;
        }

        if (next is not null)
        {
            RequiredHost.Focus(next, direction);
        }

        return next is not null || IsOnlyFocus;
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var width = Bounds.Width;
        var height = Measure(Bounds.Size).Height;
        if (height > Bounds.Height)
        {
            width = Math.Max(0, width - Decorations.ScrollbarWidth(Panel.IsCharacter));
            height = Measure(new Size(width, 0)).Height;
        }

        height = Math.Max(height, Bounds.Height);
        if (height != _scroll.Total)
        {
            Invalidate();
        }

        _scroll.Resize(Bounds.Height, height);
        _arrangedFirst = _scroll.First;
        _content.ArrangeIn(new Rect(Bounds.X, Bounds.Y - _scroll.First, width, height));
    }

    private protected override void Paint(Surface surface)
    {
        if (_scroll.Overflows)
        {
            surface.DrawScrollbar(_scroll.First, _scroll.Shown, _scroll.Total);
        }
    }

    /// <summary>How far down the content an area of the screen starts.</summary>
    private int TopOf(Rect area) => area.Y - Bounds.Y + _arrangedFirst;

    private bool IsAboveView(Widget descendant, int margin = 0) =>
        TopOf(descendant.Bounds) + descendant.Bounds.Height <= _scroll.First - margin;

    private bool IsBelowView(Widget descendant, int margin = 0) =>
        TopOf(descendant.Bounds) >= _scroll.First + _scroll.Shown + margin;

    /// <summary>Whether scrolling that way would pass at most one row before the stop comes into view.</summary>
    private bool IsNear(Widget stop, int direction) =>
        direction > 0 ? !IsBelowView(stop, RowHeight) : !IsAboveView(stop, RowHeight);

    // Enter must never reach a widget that has gone out of view.
    private void HoldFocusBetweenStops(int direction, Widget? next)
    {
        var focused = RequiredHost.Focused!;
        if (focused != this && (IsAboveView(focused) || IsBelowView(focused)))
        {
            RequiredHost.Focus(this, 0);
        }

        _heading = IsFocused ? (direction, next) : null;
    }

    /// <summary>The stop that comes next while the view itself has the focus.</summary>
    private Widget? FindStopAhead(int direction)
    {
        if (_heading is var (heading, known) && heading == direction && (known is null || known.CanTakeFocus))
        {
            return known;
        }

        var stops = RequiredHost.Stops;
        for (var index = 0; index < stops.Count; index++)
        {
            var stop = stops[direction > 0 ? index : ^(index + 1)];
            if (stop != this && stop.IsWithin(this) && !(direction > 0 ? IsAboveView(stop) : IsBelowView(stop)))
            {
                return stop;
            }
        }

        return null;
    }

    private void Show(bool hasMoved)
    {
        if (hasMoved)
        {
            InvalidateLayout();
        }
    }
}
