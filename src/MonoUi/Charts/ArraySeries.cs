using MonoUi.Values;

namespace MonoUi.Charts;

/// <summary>A series that follows an array, such as the bands of a spectrum. Its length may change.</summary>
/// <remarks>A value does not notice writes into its array: assign another, or take turns with two.</remarks>
/// <example><code>
/// var bands = new Value&lt;double[]&gt;([3, 8, 5]);
/// var chart = new BarChart(new ArraySeries("Bands", bands));
/// bands.Current = [4, 6, 7];
/// </code></example>
/// <param name="name">For the legend; may be empty.</param>
/// <param name="values">The samples, from left to right.</param>
public sealed class ArraySeries(string name, Value<double[]> values) : Series(name)
{
    private readonly Value<double[]> _values = values ?? throw new ArgumentNullException(nameof(values));

    internal override IEnumerable<Value> Signals => [_values];

    internal override int BufferLength => Math.Max(1, _values.Current.Length);

    // A longer array that has just arrived is cut here, and read whole when its change is delivered.
    internal override (ReadOnlyMemory<double> Samples, long Dropped) Read(double[] buffer)
    {
        var samples = _values.Current;
        var count = Math.Min(samples.Length, buffer.Length);
        samples.AsSpan(0, count).CopyTo(buffer);
        return (buffer.AsMemory(0, count), 0);
    }
}
