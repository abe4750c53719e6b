namespace MonoUi.Values;

/// <summary>Tells widgets, from any thread, that something other than a value has changed.</summary>
internal sealed class Signal
{
    private readonly Value<long> _value = new(0);
    private long _count;

    /// <summary>What a widget watches.</summary>
    public Value Value => _value;

    public void Raise() => _value.Current = Interlocked.Increment(ref _count);
}
