namespace MonoUi.Widgets;

/// <summary>What a label does with a line that is too long.</summary>
public enum TextOverflow
{
    /// <summary>Cuts it and ends it with an ellipsis.</summary>
    Ellipsis,

    /// <summary>Continues on the next row, breaking at spaces and hyphens, and between ideographs.</summary>
    Wrap,

    /// <summary>Rests, scrolls to its end, and starts again.</summary>
    Marquee,

    /// <summary>Cuts it at the edge.</summary>
    Clip,
}
