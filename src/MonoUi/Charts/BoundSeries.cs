using MonoUi.Values;

namespace MonoUi.Charts;

/// <summary>A series whose every sample follows a value: the levels of three tanks as three bars.</summary>
public sealed class BoundSeries : Series
{
    private readonly Value<double>[] _values;

    /// <summary>Creates a series with one sample for each value.</summary>
    public BoundSeries(string name, params IEnumerable<Value<double>> values)
        : base(name)
    {
        _values = [.. values];
        Array.ForEach(_values, value => ArgumentNullException.ThrowIfNull(value, nameof(values)));
    }

    /// <summary>Takes the values as an array, so that C# 12 can list them too.</summary>
    public BoundSeries(string name, params Value<double>[] values)
        : this(name, values.AsEnumerable())
    {
    }

    internal override IEnumerable<Value> Signals => _values;

    internal override int BufferLength => _values.Length;

    internal override (ReadOnlyMemory<double> Samples, long Dropped) Read(double[] buffer)
    {
        for (var index = 0; index < _values.Length; index++)
        {
            buffer[index] = _values[index].Current;
        }

        return (buffer, 0);
    }
}
