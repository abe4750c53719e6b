namespace MonoUi.Controllers.Modules;

/// <summary>A kind of change from frame to frame. The test card has a moving part for each.</summary>
public enum PictureChange
{
    /// <summary>The whole picture moves up.</summary>
    Scroll,

    /// <summary>A few digits count on a picture that stands still.</summary>
    Digits,

    /// <summary>Only the first and last few of every 64 columns change.</summary>
    Edges,

    /// <summary>The same change happens in every 64 columns.</summary>
    Twins,

    /// <summary>Bars that share their rows or their columns grow and shrink.</summary>
    Bars,
}
