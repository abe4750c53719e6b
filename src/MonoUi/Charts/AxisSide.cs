namespace MonoUi.Charts;

/// <summary>The y axis that a series is plotted against.</summary>
public enum AxisSide
{
    /// <summary>The chart's main axis.</summary>
    Left,

    /// <summary>A second axis, with a range of its own.</summary>
    Right,
}
