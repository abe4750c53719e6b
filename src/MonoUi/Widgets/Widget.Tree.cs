namespace MonoUi.Widgets;

// Parents, children, and joining and leaving a screen.
public abstract partial class Widget
{
    private Widget[] _children = [];

    internal Widget? Parent { get; private set; }

    internal IWidgetHost? Host { get; private set; }

    /// <summary>Its children, in order. Adding or removing one does not disturb a loop over them.</summary>
    protected internal ReadOnlySpan<Widget> Children => _children;

    private protected IWidgetHost RequiredHost =>
        Host ?? throw new InvalidOperationException($"This {GetType().Name} is not on a screen yet.");

    internal bool IsWithin(Widget ancestor) => this == ancestor || (Parent?.IsWithin(ancestor) ?? false);

    /// <summary>The first descendant that can take the focus, or that scrolls and so is sure to offer a stop.</summary>
    internal Widget? FindFocusableDescendant()
    {
        foreach (var child in _children)
        {
            if (!child.IsVisible || !child.IsEnabled)
            {
                continue;
            }

            if ((child.IsScrolling || child.IsFocusable ? child : child.FindFocusableDescendant()) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    internal void ThrowIfPlaced(string parameterName)
    {
        if (Parent is not null || Host is not null)
        {
            throw new ArgumentException(
                $"This {GetType().Name} is in use already; a widget has one place at a time.", parameterName);
        }
    }

    internal void Attach(IWidgetHost host)
    {
        Host = host;
        ClearLayout();
        Bounds = default;
        (_tickAt, _repaintAt) = (TimeSpan.MaxValue, TimeSpan.MaxValue);
        foreach (var subscription in _subscriptions)
        {
            subscription.Start(host);
        }

        foreach (var child in _children)
        {
            child.Attach(host);
        }

        OnAttached();
    }

    /// <summary>The theme has changed: has it and its children read their values, and be laid out, again.</summary>
    internal void Restyle()
    {
        ForgetLayout();
        foreach (var subscription in _subscriptions)
        {
            subscription.OnChanged();
        }

        foreach (var child in _children)
        {
            child.Restyle();
        }
    }

    internal void Detach()
    {
        var host = Host;
        Host = null;
        foreach (var subscription in _subscriptions)
        {
            subscription.Stop();
        }

        foreach (var child in _children)
        {
            child.Detach();
        }

        try
        {
            if (host is not null)
            {
                OnDetached();
            }
        }
        catch (Exception error)
        {
            // Its siblings must still be detached.
            host!.ReportFailure(error);
        }
    }

    /// <summary>Called when it joins a screen, from when on <see cref="Panel"/> and <see cref="Theme"/> are available.</summary>
    protected virtual void OnAttached()
    {
    }

    /// <summary>Called after it has left its screen. Release here what <see cref="OnAttached"/> took.</summary>
    protected virtual void OnDetached()
    {
    }

    /// <summary>Adds a child after the others. Children are painted over their parent, and can take the focus.</summary>
    /// <exception cref="ArgumentException">The child has a parent already, or contains this widget.</exception>
    protected void AddChild(Widget child)
    {
        ArgumentNullException.ThrowIfNull(child);
        child.ThrowIfPlaced(nameof(child));
        if (IsWithin(child))
        {
            throw new ArgumentException("A widget cannot contain itself.", nameof(child));
        }

        _children = [.. _children, child];
        child.Parent = this;
        if (Host is not null)
        {
            child.Attach(Host);
        }

        ForgetLayout();
    }

    /// <summary>Removes a child, which ends its bindings; false when it is not a child.</summary>
    protected bool RemoveChild(Widget child)
    {
        if (child.Parent != this)
        {
            return false;
        }

        child.Invalidate();
        child.Detach();
        child.Parent = null;
        _children = Array.FindAll(_children, other => other != child);
        ForgetLayout();
        return true;
    }
}
