using MonoUi.Cells;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>A part of a screen. It measures and paints in its panel's own units: dots, or character cells.</summary>
/// <remarks>
/// To write one, override <see cref="Paint(Canvas)"/> and <see cref="Watch(Value)"/> the values that it shows. A widget belongs
/// to the thread that updates its screen; other threads reach it through values.
/// </remarks>
public abstract partial class Widget : IOffer
{
    private bool _isVisible = true;
    private bool _isEnabled = true;

    /// <summary>Whether it takes room and is painted.</summary>
    public Condition Visible
    {
        get;
        set
        {
            Rewatch(field.Source, value.Source);
            field = value;
            RefreshConditions();
        }
    } = true;

    /// <summary>Whether it and its children take input.</summary>
    public Condition Enabled
    {
        get;
        set
        {
            Rewatch(field.Source, value.Source);
            field = value;
            RefreshConditions();
        }
    } = true;

    /// <summary>Whether keys go to it first.</summary>
    public bool IsFocused => Host?.Focused == this;

    bool IOffer.IsOnOffer =>
        Visible.IsMet && !IsPassedOver && Enabled.IsMet && Available.IsMet && (((IOffer?)Parent)?.IsOnOffer ?? Host is not null);

    /// <summary>Whether it takes room in its parent, as of the latest update.</summary>
    public bool IsVisible => _isVisible && !IsPassedOver;

    /// <summary>Set by a parent that shows one child at a time.</summary>
    internal bool IsPassedOver
    {
        get;
        set
        {
            var wasVisible = IsVisible;
            field = value;
            OnVisibilityChanged(wasVisible);
        }
    }

    /// <summary>Whether it and all its ancestors are visible.</summary>
    internal bool IsShown => IsVisible && (Parent?.IsShown ?? Host is not null);

    internal bool CanTakeFocus => CanKeepFocus && IsEnabled;

    internal bool CanKeepFocus => IsFocusable && IsShown;

    /// <summary>Whether it has the focus, and a key that it passed on could neither move the focus nor scroll.</summary>
    internal bool IsOnlyFocus => IsFocused && !IsInScrollingView && RequiredHost.Stops.Count == 1;

    /// <summary>The part that must be in view while it has the focus, in screen coordinates.</summary>
    internal virtual Rect FocusArea => Bounds;

    /// <summary>Whether enter may start work of the application's, which may disable it for a while.</summary>
    internal virtual bool RunsActions => false;

    /// <summary>Whether it shows just a part of its children, and takes keys to show the rest.</summary>
    internal virtual bool IsScrolling => false;

    /// <summary>Whether it and all its ancestors are enabled.</summary>
    protected internal bool IsEnabled => _isEnabled && (Parent?.IsEnabled ?? true);

    /// <summary>Whether the focus stops here.</summary>
    protected virtual bool IsFocusable => false;

    /// <summary>The text that stands in on a character panel, unless <see cref="Paint(CellCanvas)"/> is overridden.</summary>
    protected virtual ReadOnlySpan<char> Substitute => [];

    /// <summary>The display that it is on. Not available before it is on a screen.</summary>
    protected Panel Panel => RequiredHost.Panel;

    /// <summary>The theme of its screen. Not available before it is on a screen.</summary>
    protected Theme Theme => RequiredHost.Theme;

    /// <summary>A condition of its own that disables it, beside the user's <see cref="Enabled"/>.</summary>
    private protected Condition Available
    {
        get;
        init
        {
            Rewatch(field.Source, value.Source);
            field = value;
            RefreshConditions();
        }
    } = true;

    /// <summary>The theme's text face, in the panel's units.</summary>
    private protected Typeface Face => FaceOf(Theme.Font);

    /// <summary>The height of one row of text, in the panel's units.</summary>
    protected int RowHeight => Panel.IsCharacter ? 1 : Theme.Font.LineHeight + Theme.LineGap;

    private bool IsInScrollingView => Parent is { } parent && (parent.IsScrolling || parent.IsInScrollingView);

    /// <summary>
    /// Paints itself and its children on its parent's surface, which starts at <paramref name="origin"/> of the screen.
    /// </summary>
    internal void Render(Surface parent, Point origin)
    {
        var area = Bounds.Offset(-origin.X, -origin.Y);
        if (!IsVisible || area.Intersect(parent.ClipBounds).IsEmpty)
        {
            return;
        }

        var surface = parent.Slice(area);
        surface.Faults?.Source = this;
        Paint(surface);
        foreach (var child in Children)
        {
            child.Render(surface, new Point(Bounds.X, Bounds.Y));
        }
    }

    internal bool Offer(KeyPress press) => OnKey(press);

    /// <summary>Called on every visible, enabled widget with a soft key that the focused one left.</summary>
    internal virtual bool OnShortcut(Key key) => false;

    /// <summary>It has gained the focus: from above (1), from below (-1), or without the user moving it (0).</summary>
    protected internal virtual void OnFocus(int direction)
    {
    }

    /// <summary>It has lost the focus. Cancel any edit here.</summary>
    protected internal virtual void OnBlur()
    {
    }

    /// <summary>Called on each ancestor of the focused widget: as the focus arrives, and then after every layout.</summary>
    internal virtual void KeepInView(Widget focused, bool hasArrived)
    {
    }

    /// <summary>The home key or the idle timeout has returned to its screen. Go back to the first page or row here.</summary>
    protected internal virtual void OnHome()
    {
    }

    /// <summary>
    /// Paints on a dot panel. The canvas covers just this widget, is blank, and may be clipped to a part of it.
    /// </summary>
    /// <remarks>The picture must depend only on state whose changes invalidate the widget.</remarks>
    protected virtual void Paint(Canvas canvas)
    {
    }

    /// <summary>Paints on a character panel. The cells cover just this widget, are blank, and may be clipped.</summary>
    protected virtual void Paint(CellCanvas cells) => new Surface(cells).WriteFitted(Substitute, default);

    /// <summary>Takes a key while it or a descendant has the focus; false passes the key on to the parent.</summary>
    protected virtual bool OnKey(KeyPress press) => false;

    /// <summary>Has the whole widget repainted in the next update.</summary>
    protected internal void Invalidate() => Invalidate(new Rect(Bounds.Size));

    /// <summary>Has a part repainted in the next update, given in the widget's own coordinates.</summary>
    protected void Invalidate(Rect area)
    {
        if (IsShown)
        {
            Host?.Invalidate(area.Offset(Bounds.X, Bounds.Y).Intersect(Bounds));
        }
    }

    /// <summary>Sets a value on the user's behalf, so that the application hears of the edit.</summary>
    protected internal void Commit<T>(Value<T> value, T edited)
        where T : notnull
    {
        // A handler may throw, or close the screen, after the value has been stored.
        var host = Host;
        try
        {
            value.Current = edited;
        }
        finally
        {
            host?.ReportEdit(value);
        }
    }

    /// <summary>For widgets that paint dots and cells with the same code.</summary>
    private protected virtual void Paint(Surface surface)
    {
        if (surface.IsCells)
        {
            Paint(surface.Cells);
        }
        else
        {
            Paint(surface.Dots);
        }
    }

    private protected Typeface FaceOf(Text.Font font) => new(Panel.IsCharacter ? null : font);

    private void RefreshConditions()
    {
        var (wasVisible, wasEnabled) = (IsVisible, _isEnabled);
        (_isVisible, _isEnabled) = (Visible.IsMet, Enabled.IsMet && Available.IsMet);
        OnVisibilityChanged(wasVisible);
        if (wasEnabled != _isEnabled)
        {
            Invalidate();
        }
    }
}
