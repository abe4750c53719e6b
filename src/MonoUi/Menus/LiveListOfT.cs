using MonoUi.Symbols;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>
/// Menu rows that follow a list of objects, which any thread may change. The selection stays on its object, and enter never
/// chooses one that the user has not seen.
/// </summary>
/// <remarks>Only rows in view are read, and again when their object raises <c>PropertyChanged</c>.</remarks>
/// <example>
/// <code>
/// var files = new ObservableCollection&lt;FileInfo&gt;();
/// var menu = new Menu("Files", new LiveList&lt;FileInfo&gt;(files, file => file.Name) { Chosen = Console.WriteLine });
/// </code>
/// </example>
public sealed class LiveList<T> : LiveList
    where T : notnull
{
    private readonly object _gate = new();
    private T? _selected;
    private Request? _request;

    /// <summary>Follows an <c>ObservableCollection</c> or its like, or shows a fixed list.</summary>
    /// <param name="items">The objects, in order.</param>
    /// <param name="label">Gives the text on the left of a row.</param>
    public LiveList(IReadOnlyList<T> items, Func<T, string> label)
        : this(new Value<IReadOnlyList<T>>(items ?? throw new ArgumentNullException(nameof(items))), label)
    {
    }

    /// <summary>Follows a list that is swapped whole.</summary>
    /// <inheritdoc cref="LiveList{T}(IReadOnlyList{T}, Func{T, string})" path="/param"/>
    public LiveList(Value<IReadOnlyList<T>> items, Func<T, string> label)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(label);
        (Items, Label) = (items, label);
    }

    /// <summary>Raised on the loop when another object is selected, or none.</summary>
    public event Action<T?>? SelectionChanged;

    /// <summary>Gives the text on the right of a row.</summary>
    public Func<T, string?>? Detail { get; init; }

    /// <summary>Gives the picture before a row's label.</summary>
    public Func<T, Icon?>? Icon { get; init; }

    /// <summary>Gives an object's ID, where a new list holds new copies. Null compares the objects themselves.</summary>
    public Func<T, object>? Key { get; init; }

    /// <summary>Called on the loop with the object on which the user pressed enter.</summary>
    public Action<T>? Chosen { get; init; }

    /// <summary>The selected object; null, or the default of a value type, while there is none. Any thread may set it.</summary>
    /// <remarks>One that is not in the list yet is selected when it arrives, unless the user has moved the selection.</remarks>
    public T? Selected
    {
        get
        {
            lock (_gate)
            {
                return _selected;
            }
        }

        set
        {
            lock (_gate)
            {
                (_selected, _request) = (value, value is null ? null : new Request(value));
            }

            SelectionRequested.Raise();
        }
    }

    internal Value<IReadOnlyList<T>> Items { get; }

    internal Func<T, string> Label { get; }

    internal Signal SelectionRequested { get; } = new();

    internal bool HasListeners => SelectionChanged is not null;

    internal Request? LatestRequest => Volatile.Read(ref _request);

    internal override MenuPage CreatePage() => new ListPage<T>(this);

    internal bool AreSame(T first, T second) =>
        Key is null ? EqualityComparer<T>.Default.Equals(first, second) : Equals(Key(first), Key(second));

    /// <summary>Takes a menu's selection, unless a request has come that the menu has not seen.</summary>
    internal void Report(T? selected, Request? seen)
    {
        lock (_gate)
        {
            _selected = seen == _request ? selected : _selected;
        }
    }

    internal void RaiseSelectionChanged(T? selected) => SelectionChanged?.Invoke(selected);

    /// <summary>One setting of <see cref="Selected"/>.</summary>
    internal sealed class Request(T item)
    {
        public T Item => item;
    }
}
