namespace MonoUi.Diagnostics;

internal enum TextFaultKind
{
    /// <summary>A part of the text was left out.</summary>
    Cut,

    /// <summary>The text is longer than its room, and scrolls through it.</summary>
    Scrolled,

    /// <summary>A character shows as a box, since the font lacks it.</summary>
    MissingGlyph,
}
