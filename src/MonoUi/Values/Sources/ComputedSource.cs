namespace MonoUi.Values.Sources;

/// <summary>A function of other values.</summary>
internal sealed class ComputedSource<T> : ValueSource<T>
    where T : notnull
{
    private readonly Func<T> _compute;
    private readonly Value[] _inputs;

    public ComputedSource(Func<T> compute, Value[] inputs)
    {
        ArgumentNullException.ThrowIfNull(compute);
        _compute = compute;
        _inputs = [.. inputs.Select(input => input ?? throw new ArgumentNullException(nameof(inputs)))];
    }

    public override long Stamp()
    {
        var sum = 0L;
        foreach (var input in _inputs)
        {
            sum += input.Version;
        }

        return sum;
    }

    public override T Read() => _compute();

    protected override Action Subscribe(Action changed)
    {
        var inputs = _inputs;
        Array.ForEach(inputs, input => input.Changed += changed);
        return () => Array.ForEach(inputs, input => input.Changed -= changed);
    }
}
