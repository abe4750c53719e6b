namespace MonoUi.Values;

/// <summary>Makes the action that takes back the steps of a live edit.</summary>
internal static class LiveEdit
{
    /// <summary>Notes what the value holds now. The result commits that again, if the value has changed since.</summary>
    public static Action UndoOf<T>(Value<T> value, Action<T> commit)
        where T : notnull
    {
        var first = value.Current;
        return () =>
        {
            if (!EqualityComparer<T>.Default.Equals(value.Current, first))
            {
                commit(first);
            }
        };
    }
}
