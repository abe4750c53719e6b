using MonoUi.Input;
using MonoUi.Values;

namespace MonoUi.Widgets;

// What changes a widget between keys: its values, and time.
public abstract partial class Widget
{
    private static readonly TimeSpan PauseWhileOff = TimeSpan.FromMilliseconds(250);

    private Subscription[] _subscriptions = [];
    private TimeSpan _tickAt = TimeSpan.MaxValue;
    private TimeSpan _repaintAt = TimeSpan.MaxValue;

    /// <summary>The time of the current update, counted from the start of the loop.</summary>
    protected TimeSpan Now => RequiredHost.Now;

    /// <summary>Delivers the changes and ticks that are due to it and its children.</summary>
    internal void CatchUp()
    {
        foreach (var subscription in _subscriptions)
        {
            if (subscription.TakeChange() && Host is not null)
            {
                Deliver(subscription);
            }
        }

        if (TakeIfDue(ref _repaintAt))
        {
            Animate();
        }

        if (TakeIfDue(ref _tickAt))
        {
            OnTick();
        }

        foreach (var child in _children)
        {
            child.CatchUp();
        }
    }

    /// <summary>
    /// Calls <see cref="OnValueChanged"/> in the update after each change, for as long as the widget is on a screen.
    /// </summary>
    protected internal void Watch(Value value)
    {
        ArgumentNullException.ThrowIfNull(value);
        Subscribe(new Subscription(value));
    }

    /// <summary>
    /// Called once in an update, however often the value changed, and on joining a screen. The default repaints.
    /// </summary>
    protected virtual void OnValueChanged(Value value) => Invalidate();

    /// <summary>Calls <see cref="OnTick"/> once after the delay, in place of any tick that is pending.</summary>
    protected void ScheduleTick(TimeSpan delay)
    {
        _tickAt = Now.After(delay);
        RequiredHost.WakeAt(_tickAt);
    }

    /// <summary>The delay given to <see cref="ScheduleTick"/> has passed.</summary>
    protected virtual void OnTick()
    {
    }

    /// <summary>
    /// Counts the whole periods since <paramref name="start"/> and has the widget repainted when the next one begins.
    /// Call it while painting: an animation that is not shown then costs nothing.
    /// </summary>
    protected internal long AnimationStep(TimeSpan period, TimeSpan start = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(period, TimeSpan.Zero);
        var step = Math.Max(0, (Now - start).Ticks) / period.Ticks;
        var next = start + TimeSpan.FromTicks((step + 1) * period.Ticks);
        _repaintAt = next < _repaintAt ? next : _repaintAt;
        RequiredHost.WakeAt(_repaintAt);
        return step;
    }

    /// <summary>Tells a check what its values can be. By default, each switch that it watches can be on or off.</summary>
    internal virtual void AddCases(ValueCases cases)
    {
        foreach (var value in _subscriptions.Select(subscription => subscription.Value))
        {
            if (value is Value<bool> { IsDerived: false } isOn)
            {
                cases.Add(isOn, [false, true]);
            }
        }
    }

    /// <summary>Watches the values in a text. Refresh the snapshot in <see cref="OnValueChanged"/>.</summary>
    internal TextSnapshot Follow(LiveText text)
    {
        var snapshot = new TextSnapshot(text);
        foreach (var value in text.Values)
        {
            Watch(value);
        }

        return snapshot;
    }

    /// <summary>Undoes one <see cref="Watch"/>.</summary>
    protected internal void Unwatch(Value value) => Unsubscribe(value, isCondition: false);

    /// <summary>Watches a value that may be absent, for a property that takes one.</summary>
    private protected Value<T>? Watched<T>(Value<T>? value)
        where T : notnull
    {
        if (value is not null)
        {
            Watch(value);
        }

        return value;
    }

    private void Unsubscribe(Value value, bool isCondition)
    {
        if (Array.Find(_subscriptions, other => other.Value == value && other.IsCondition == isCondition) is { } subscription)
        {
            subscription.Stop();
            _subscriptions = Array.FindAll(_subscriptions, other => other != subscription);
        }
    }

    private void Subscribe(Subscription subscription)
    {
        _subscriptions = [.. _subscriptions, subscription];
        if (Host is not null)
        {
            subscription.Start(Host);
        }
    }

    private void Rewatch(Value? oldCondition, Value? newCondition)
    {
        if (oldCondition is not null)
        {
            Unsubscribe(oldCondition, isCondition: true);
        }

        if (newCondition is not null)
        {
            Subscribe(new Subscription(newCondition) { IsCondition = true });
        }
    }

    // Nothing tells the loop when the display is switched on again, so it looks from time to time.
    private void Animate()
    {
        if (RequiredHost.IsSwitchedOff)
        {
            RequiredHost.WakeAt(_repaintAt = Now + PauseWhileOff);
        }
        else
        {
            Invalidate();
        }
    }

    private void Deliver(Subscription subscription)
    {
        if (subscription.IsCondition)
        {
            RefreshConditions();
        }
        else
        {
            OnValueChanged(subscription.Value);
        }
    }

    private bool TakeIfDue(ref TimeSpan time)
    {
        if (time == TimeSpan.MaxValue || Host is null)
        {
            return false;
        }

        if (time > Host.Now)
        {
            Host.WakeAt(time);
            return false;
        }

        time = TimeSpan.MaxValue;
        return true;
    }
}
