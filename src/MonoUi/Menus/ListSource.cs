using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>
/// The rows of a long list, such as files or log entries. Only rows that come into view are asked for, each once and on the
/// loop's thread, so the length makes no difference to the cost of a frame. For objects, see <see cref="LiveList{T}"/>.
/// </summary>
/// <remarks>After a change, the selection follows its label. A row that is out of range counts as gone.</remarks>
/// <param name="Count">How many rows there are. A change of it has the rows in view asked for again.</param>
/// <param name="Label">Gives the text of the row with that index.</param>
public sealed record ListSource(Value<int> Count, Func<int, string> Label)
{
    /// <summary>A list that never changes.</summary>
    public ListSource(IReadOnlyList<string> labels)
        : this(new Value<int>(labels.Count), index => labels[index])
    {
    }

    /// <summary>Gives the text on the right of the row with that index.</summary>
    public Func<int, string>? Detail { get; init; }

    /// <summary>Called with the index of the row on which the user pressed enter.</summary>
    public Action<int>? Chosen { get; init; }

    /// <summary>Whether a fast turn, or a held key, takes ever longer strides through a list of 64 rows or more.</summary>
    public bool Accelerates { get; init; }

    internal Signal Refreshed { get; } = new();

    /// <summary>
    /// Has the rows in view asked for again, after their texts changed. Any thread may call this; copies hear of it too.
    /// </summary>
    public void Refresh() => Refreshed.Raise();
}
