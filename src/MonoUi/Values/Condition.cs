namespace MonoUi.Values;

/// <summary>
/// A yes or no that is fixed or follows a value. Assign a <see cref="bool"/> or a <see cref="Value{T}"/> of one.
/// </summary>
public readonly record struct Condition
{
    private readonly bool _expected;

    private Condition(Value<bool>? source, bool expected) => (Source, _expected) = (source, expected);

    /// <summary>Whether it holds now.</summary>
    public bool IsMet => (Source?.Current ?? true) == _expected;

    /// <summary>The value that it follows, if any, for a widget to watch.</summary>
    public IEnumerable<Value> Values => Source is null ? [] : [Source];

    internal Value<bool>? Source { get; }

    /// <summary>A fixed answer.</summary>
    public static implicit operator Condition(bool isMet) => new(null, isMet);

    /// <summary>Holds while the value is true.</summary>
    public static implicit operator Condition(Value<bool> value) => new(value, true);

    /// <summary>Holds while the value is false.</summary>
    public static Condition Not(Value<bool> value) => new(value, false);

    /// <summary>Sets its value so that it holds, or does not. A computed value stays so until its inputs change.</summary>
    internal void Force(bool isMet) => Source?.Current = isMet == _expected;
}
