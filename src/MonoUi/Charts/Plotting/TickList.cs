using MonoUi.Text;

namespace MonoUi.Charts.Plotting;

/// <summary>The ticks of one axis in rising order, with their labels. It is refilled for each frame.</summary>
internal sealed class TickList
{
    public const int Capacity = 32;

    private readonly double[] _values = new double[Capacity];
    private readonly int[] _lengths = new int[Capacity];
    private readonly char[] _text = new char[Capacity * NumberStyle.LongestText];

    public int Count { get; private set; }

    public ReadOnlySpan<double> Values => _values.AsSpan(0, Count);

    public ReadOnlySpan<char> Label(int index) => _text.AsSpan(index * NumberStyle.LongestText, _lengths[index]);

    public void Clear() => Count = 0;

    /// <summary>False when the list is full. A label that is too long is cut.</summary>
    public bool TryAdd(double value, ReadOnlySpan<char> label)
    {
        if (Count == Capacity)
        {
            return false;
        }

        _values[Count] = value;
        SetLabel(Count++, label);
        return true;
    }

    /// <summary>Adds a tick whose label does not depend on the others; false when the list is full.</summary>
    public bool TryAddAlone(double value) =>
        TryAdd(value, NumberStyle.ForLoneTick(value).Write(value, stackalloc char[NumberStyle.LongestText]));

    /// <summary>Holds every multiple of the step within the scale; false when they are too many.</summary>
    public bool TryFill(Scale scale, double step)
    {
        var first = Math.Round(Scale.Ceiling(scale.Minimum, step) / step);
        var count = Math.Round(Scale.Floor(scale.Maximum, step) / step) - first + 1;
        Count = count <= Capacity ? (int)count : 0;
        for (var index = 0; index < Count; index++)
        {
            _values[index] = (first + index) * step;
        }

        LabelAsNumbers();
        return count <= Capacity;
    }

    /// <summary>Keeps only the first tick, or the first and the last; false when there are not so many.</summary>
    public bool TryKeepOuter(int kept)
    {
        if (Count < kept)
        {
            return false;
        }

        _values[1] = _values[Count - 1];
        SetLabel(1, Label(Count - 1));
        Count = kept;
        return true;
    }

    public void FillWithEnds(Scale scale)
    {
        if (scale.IsLog)
        {
            Clear();
            TryAddAlone(scale.Minimum);
            TryAddAlone(scale.Maximum);
            return;
        }

        (_values[0], _values[1], Count) = (scale.Minimum, scale.Maximum, 2);
        LabelAsNumbers();
    }

    /// <summary>Round ticks for an upright axis, at least a pitch apart; else its ends; else nothing.</summary>
    public void FillUpright(Scale scale, int dots, int pitch)
    {
        Clear();
        if (dots <= pitch)
        {
            return;
        }

        if (scale.IsLog)
        {
            FillLogarithmic(scale, (double)pitch / (dots - 1));
            return;
        }

        var strides = (double)pitch / (dots - 1) * scale.Length / scale.Step;
        var step = scale.Step * (strides <= 1 ? 1 : Scale.RoundStep(strides));
        if (!TryFill(scale, step) || Count < (step == scale.Step ? 2 : 3))
        {
            FillWithEnds(scale);
        }
    }

    public int WidestLabel(Font font)
    {
        var widest = 0;
        for (var index = 0; index < Count; index++)
        {
            widest = Math.Max(widest, font.Measure(Label(index)));
        }

        return widest;
    }

    private void FillLogarithmic(Scale scale, double leastFraction)
    {
        foreach (var step in LogScales.Steps)
        {
            var nearest = scale.FractionOf(scale.Minimum * (step < 1 ? 2 : Math.Pow(10, step)));
            if (nearest >= leastFraction && LogScales.TryFill(this, scale, step) && Count >= (step <= 1 ? 2 : 3))
            {
                return;
            }
        }

        FillWithEnds(scale);
    }

    private void LabelAsNumbers()
    {
        var style = NumberStyle.ForTicks(Values);
        Span<char> buffer = stackalloc char[NumberStyle.LongestText];
        for (var index = 0; index < Count; index++)
        {
            SetLabel(index, style.Write(_values[index], buffer));
        }
    }

    private void SetLabel(int index, ReadOnlySpan<char> label)
    {
        _lengths[index] = Math.Min(label.Length, NumberStyle.LongestText);
        label[.._lengths[index]].CopyTo(_text.AsSpan(index * NumberStyle.LongestText));
    }
}
