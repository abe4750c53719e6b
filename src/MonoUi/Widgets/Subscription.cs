using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>
/// Notes on any thread that a value changed, for the loop to pick up. It holds on to the value only while on a screen.
/// </summary>
internal sealed class Subscription(Value value)
{
    private volatile IWidgetHost? _host;
    private int _hasChanged;

    public Value Value => value;

    /// <summary>Whether the value decides if the widget is visible or enabled, rather than what it shows.</summary>
    public bool IsCondition { get; init; }

    public void Start(IWidgetHost host)
    {
        _host = host;
        value.Changed += OnChanged;

        // The value may have moved on while nobody was listening.
        OnChanged();
    }

    public void Stop()
    {
        value.Changed -= OnChanged;
        _host = null;
    }

    public bool TakeChange() => Volatile.Read(ref _hasChanged) != 0 && Interlocked.Exchange(ref _hasChanged, 0) != 0;

    public void OnChanged()
    {
        Volatile.Write(ref _hasChanged, 1);
        _host?.Wake();
    }
}
