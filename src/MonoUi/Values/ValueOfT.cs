using System.Collections.Concurrent;
using MonoUi.Themes;
using MonoUi.Values.Sources;

namespace MonoUi.Values;

/// <summary>A reading or setting that widgets show and follow. Any thread may read and set it.</summary>
/// <param name="initial">What it holds at first.</param>
public sealed class Value<T>(T initial) : Value
    where T : notnull
{
    // Enum.ToString boxes, so each name is made once.
    private static readonly ConcurrentDictionary<T, string>? EnumNames = typeof(T).IsEnum ? new() : null;

    private T _current = initial;
    private long _version;
    private long _stamp = -1;

    /// <summary>What it holds. Setting an equal value does nothing.</summary>
    public T Current
    {
        get
        {
            CatchUp();
            lock (Gate)
            {
                return _current;
            }
        }

        set
        {
            CatchUp();
            if (Source?.TryWrite(value) ?? false)
            {
                // The source may have refused or corrected it.
                Refresh();
            }
            else
            {
                Store(value, stamp: null);
            }
        }
    }

    /// <inheritdoc/>
    public override Type Type => typeof(T);

    internal override long Version
    {
        get
        {
            CatchUp();
            return Volatile.Read(ref _version);
        }
    }

    internal bool IsDerived => Source is not null;

    private ValueSource<T>? Source { get; init; }

    /// <summary>A value that follows this one, such as <c>level.Map(l => l &lt; 10)</c>.</summary>
    /// <remarks>
    /// It needs no disposing: once its last widget or handler has gone, it stops listening and is computed when it is read.
    /// </remarks>
    public Value<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : notnull
    {
        ArgumentNullException.ThrowIfNull(map);
        return Value<TResult>.From(new ComputedSource<TResult>(() => map(Current), [this]), listensAtOnce: true);
    }

    /// <inheritdoc/>
    public override bool TrySet(string text)
    {
        if (ValueParser.Parse(typeof(T), text) is not T parsed)
        {
            return false;
        }

        Current = parsed;
        return true;
    }

    /// <inheritdoc/>
    public override string ToString() => ValueParser.Print(Current);

    /// <param name="source">What it follows.</param>
    /// <param name="listensAtOnce">Whether it hears of every change even before it has a handler.</param>
    internal static Value<T> From(ValueSource<T> source, bool listensAtOnce = false)
    {
        var value = new Value<T>(default!) { Source = source };
        value.Refresh();
        source.Bind(value, listensAtOnce);
        return value;
    }

    /// <summary>Reads the source, if that has changed.</summary>
    internal void Refresh()
    {
        if (Source!.Stamp() is var stamp && stamp > Volatile.Read(ref _stamp))
        {
            Store(Source.Read(), stamp);
        }
    }

    internal override bool TryFormat(Span<char> destination, out int length, string? format) =>
        WordFor(format) is { } word
            ? ValueFormatter.TryCopy(ActiveTheme.Translate(word), destination, out length)
            : ValueFormatter.TryFormat(this, destination, out length, format);

    private protected override void CatchUp()
    {
        if (Source is { IsListening: false })
        {
            Refresh();
        }
    }

    private protected override void OnHandlersChanged() => Source?.FollowHandlers();

    /// <summary>What it holds, where that is a word of the product's rather than the user's data.</summary>
    private string? WordFor(string? format) =>
        EnumNames is not null && format is null ? EnumNames.GetOrAdd(Current, static member => member.ToString()!)
        : format == "translate" && this is Value<string> text ? text.Current
        : null;

    private void Store(T value, long? stamp)
    {
        lock (Gate)
        {
            // Two threads may read a source at once, with no lock held. The later reading wins.
            if (stamp <= _stamp)
            {
                return;
            }

            var isSame = EqualityComparer<T>.Default.Equals(_current, value);
            if (!isSame)
            {
                _current = value;
                Interlocked.Increment(ref _version);
            }

            Volatile.Write(ref _stamp, stamp ?? _stamp);
            if (isSame)
            {
                return;
            }
        }

        RaiseChanged();
    }
}
