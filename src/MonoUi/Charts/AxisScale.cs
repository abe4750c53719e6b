namespace MonoUi.Charts;

/// <summary>How numbers are spread along an axis.</summary>
public enum AxisScale
{
    /// <summary>Equal differences take equal room.</summary>
    Linear,

    /// <summary>Logarithmic: each power of ten takes equal room. Zero and negative numbers have no place on it.</summary>
    Log,
}
