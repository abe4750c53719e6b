namespace MonoUi.Checking;

/// <summary>What a <see cref="ScreenCheck"/> can find.</summary>
public enum ProblemKind
{
    /// <summary>A text or a number does not fit its room.</summary>
    CutText,

    /// <summary>The font or the character ROM lacks a character.</summary>
    MissingGlyph,

    /// <summary>A character shows as a plainer one, because others on the same screen have taken every CGRAM slot.</summary>
    CgramShortage,

    /// <summary>A text has no translation into one of the languages.</summary>
    MissingTranslation,

    /// <summary>The user can never see a widget, a menu item or a screen.</summary>
    Unreachable,
}
