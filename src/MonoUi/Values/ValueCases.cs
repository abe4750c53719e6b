namespace MonoUi.Values;

/// <summary>The contents that a check gives each value in turn: the ends of its range, or every choice.</summary>
internal sealed class ValueCases
{
    private const int MostRounds = 64;

    private readonly Dictionary<Value, (List<object> Cases, Action<object> Set, object First)> _values = [];

    /// <summary>How many rounds it takes to give every value all its cases.</summary>
    public int Rounds => Math.Min(MostRounds, _values.Values.Select(value => value.Cases.Count).DefaultIfEmpty().Max());

    public void Add<T>(Value<T> value, IEnumerable<T> cases)
        where T : notnull
    {
        _values.TryAdd(value, ([], content => value.Current = (T)content, value.Current));
        var known = _values[value].Cases;
        known.AddRange([.. cases.Cast<object>().Except(known)]);
    }

    public void AddEnds(Value<double> value, NumberRange range) =>
        Add(value, new[] { range.Minimum, range.Maximum }.Where(double.IsFinite));

    public void Remove(Value value) => _values.Remove(value);

    public void Apply(int round)
    {
        foreach (var (cases, set, _) in _values.Values.Where(value => value.Cases.Count > 0))
        {
            set(cases[round % cases.Count]);
        }
    }

    public void Restore()
    {
        foreach (var (_, set, first) in _values.Values)
        {
            set(first);
        }
    }
}
