using MonoUi.Diagnostics;

namespace MonoUi.Checking;

/// <summary>One thing that a <see cref="ScreenCheck"/> has found.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Text">The text or the character; for something unreachable, a sentence that says why.</param>
public sealed record ScreenProblem(ProblemKind Kind, string Text)
{
    /// <summary>Where it was first seen, such as <c>home / Settings</c>.</summary>
    public string? View { get; init; }

    /// <summary>The code of the language in which it was seen; null without translations.</summary>
    public string? Language { get; init; }

    /// <summary>The widget or menu item, where one is known.</summary>
    public object? Source { get; init; }

    /// <summary>Its place in a screen file; null for screens made in C#.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>What is wrong, as a sentence.</summary>
    public string Message => Kind switch
    {
        ProblemKind.CutText => $"'{Text}' does not fit.",
        ProblemKind.MissingGlyph => $"There is no glyph for '{Text}'.",
        ProblemKind.CgramShortage => $"No CGRAM slot is left for '{Text}'.",
        ProblemKind.MissingTranslation => $"'{Text}' has no translation.",
        _ => Text,
    };

    /// <summary>The place, the message and the language, on one line.</summary>
    public override string ToString() => $"{Location?.ToString() ?? View}: {Message}{(Language is null ? "" : $" ({Language})")}";
}
