namespace MonoUi.Values.Sources;

/// <summary>Something that can be read at any time, and that raises an event when it may have changed.</summary>
/// <param name="read">Reads it.</param>
/// <param name="write">Writes it; null for a one-way binding.</param>
/// <param name="subscribe">Adds a handler to the event, and gives the action that removes it.</param>
internal sealed class EventSource<T>(Func<T> read, Action<T>? write, Func<Action, Action> subscribe) : ValueSource<T>
    where T : notnull
{
    public override T Read() => read();

    public override bool TryWrite(T value)
    {
        write?.Invoke(value);
        return write is not null;
    }

    protected override Action Subscribe(Action changed) => subscribe(changed);
}
