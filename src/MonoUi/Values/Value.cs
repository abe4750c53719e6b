using System.Runtime.ExceptionServices;
using MonoUi.Values.Sources;

namespace MonoUi.Values;

/// <summary>A <see cref="Value{T}"/> of any type, for code that handles values by name or as text.</summary>
public abstract class Value
{
    // Replaced, never changed, so that raising the event needs no lock and no copy.
    private volatile Action[] _handlers = [];

    private protected Value()
    {
    }

    /// <summary>Raised after the value became a different one, on the thread that set it and outside any lock.</summary>
    /// <remarks>Every handler runs, even if one throws. The first exception then goes to whoever set the value.</remarks>
    public event Action? Changed
    {
        add
        {
            CatchUp();
            ChangeHandlers(value, static (handlers, added) => [.. handlers, added]);
        }

        remove => ChangeHandlers(value, static (handlers, removed) =>
            Array.LastIndexOf(handlers, removed) is >= 0 and var index
                ? [.. handlers.AsSpan(0, index), .. handlers.AsSpan(index + 1)]
                : handlers);
    }

    /// <summary>The type of what it holds.</summary>
    public abstract Type Type { get; }

    /// <summary>How often it has changed.</summary>
    internal abstract long Version { get; }

    internal bool HasHandlers => _handlers.Length > 0;

    private protected object Gate { get; } = new();

    /// <summary>A value made from two others, such as <c>Value.Combine(volts, amps, (v, a) => v * a)</c>.</summary>
    /// <remarks><inheritdoc cref="Compute" path="/remarks"/></remarks>
    public static Value<TResult> Combine<TFirst, TSecond, TResult>(
        Value<TFirst> first, Value<TSecond> second, Func<TFirst, TSecond, TResult> combine)
        where TFirst : notnull
        where TSecond : notnull
        where TResult : notnull
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Compute(() => combine(first.Current, second.Current), first, second);
    }

    /// <summary>A value that is computed again whenever one of the inputs changes.</summary>
    /// <remarks>
    /// It listens to its inputs only while a widget shows it or <see cref="Changed"/> has a handler, so it needs no disposing.
    /// At other times it is computed when it is read. The function should have no side effects.
    /// </remarks>
    public static Value<TResult> Compute<TResult>(Func<TResult> compute, params Value[] inputs)
        where TResult : notnull => Value<TResult>.From(new ComputedSource<TResult>(compute, inputs));

    /// <summary>
    /// Sets it from text in the form that <see cref="ToString"/> gives. Text that is not of its type changes nothing.
    /// </summary>
    public abstract bool TrySet(string text);

    /// <summary>The value as text that <see cref="TrySet"/> reads back, whatever the machine's locale.</summary>
    public abstract override string ToString();

    /// <summary>Writes the value for display; false when it does not fit.</summary>
    internal abstract bool TryFormat(Span<char> destination, out int length, string? format);

    /// <summary>Brings a derived value up to date before its first handler is added, which must not hear of the past.</summary>
    private protected abstract void CatchUp();

    private protected abstract void OnHandlersChanged();

    private protected void RaiseChanged()
    {
        ExceptionDispatchInfo? firstFailure = null;
        foreach (var handler in _handlers)
        {
            try
            {
                handler();
            }
            catch (Exception error)
            {
                firstFailure ??= ExceptionDispatchInfo.Capture(error);
            }
        }

        firstFailure?.Throw();
    }

    private void ChangeHandlers(Action? handler, Func<Action[], Action, Action[]> change)
    {
        if (handler is null)
        {
            return;
        }

        bool hasTurned;
        lock (Gate)
        {
            var hadHandlers = HasHandlers;
            _handlers = change(_handlers, handler);
            hasTurned = hadHandlers != HasHandlers;
        }

        if (hasTurned)
        {
            OnHandlersChanged();
        }
    }
}
