using MonoUi.Graphics;
using MonoUi.Values;

namespace MonoUi.Charts;

/// <summary>Numbers to plot. NaN leaves a gap, and an infinity lies on the edge of the plot. Charts may share a series.</summary>
public class Series
{
    private readonly ReadOnlyMemory<double> _values;

    /// <summary>Creates a series of fixed numbers. They are not copied, and must not change afterwards.</summary>
    /// <param name="name">For the legend; may be empty.</param>
    /// <param name="values">From left to right.</param>
    public Series(string name, params double[] values)
        : this(name, new ReadOnlyMemory<double>(values ?? throw new ArgumentNullException(nameof(values))))
    {
    }

    /// <inheritdoc cref="Series(string, double[])"/>
    public Series(string name, ReadOnlyMemory<double> values)
    {
        ArgumentNullException.ThrowIfNull(name);
        (Name, _values) = (name, values);
    }

    /// <summary>Creates a series of points for a line or scatter chart, with as many <paramref name="x"/> as values.</summary>
    public Series(string name, ReadOnlyMemory<double> x, ReadOnlyMemory<double> values)
        : this(name, values)
    {
        X = x.Length == values.Length
            ? x
            : throw new ArgumentException($"There are {x.Length} positions for {values.Length} values.", nameof(x));
    }

    /// <summary>Creates a series with a time axis. Times show as given, whatever their kind.</summary>
    public Series(string name, IEnumerable<DateTime> times, ReadOnlyMemory<double> values)
        : this(name, times.Select(time => (time - DateTime.UnixEpoch).TotalSeconds).ToArray(), values) => XIsTime = true;

    /// <summary>What the legend calls it.</summary>
    public string Name { get; }

    /// <summary>How its line is drawn; null takes the next of the chart's own pens.</summary>
    public Pen? Pen { get; init; }

    /// <summary>How its bars or its area are filled; null takes the next of the chart's own patterns or grays.</summary>
    public Brush? Fill { get; init; }

    /// <summary>The y axis that it is plotted against. There is a right one only while another series has the left.</summary>
    public AxisSide Axis { get; init; }

    /// <summary>Whether its x are seconds since 1970, to be labelled as clock times and dates.</summary>
    public bool XIsTime { get; init; }

    /// <summary>Empty when the samples are evenly spaced.</summary>
    internal ReadOnlyMemory<double> X { get; }

    /// <summary>The values whose change means that the samples have changed.</summary>
    internal virtual IEnumerable<Value> Signals => [];

    /// <summary>The length of the buffer that <see cref="Read"/> needs.</summary>
    internal virtual int BufferLength => 0;

    /// <summary>The samples as they are now, and how many came before the first of them.</summary>
    internal virtual (ReadOnlyMemory<double> Samples, long Dropped) Read(double[] buffer) => (_values, 0);
}
