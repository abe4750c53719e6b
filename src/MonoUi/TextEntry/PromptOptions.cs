namespace MonoUi.TextEntry;

/// <summary>How <see cref="Ui.PromptAsync"/> takes text.</summary>
/// <example>
/// <code>
/// var password = new PromptOptions { Masked = true, MaxLength = 63 };
/// </code>
/// </example>
public sealed record PromptOptions
{
    /// <summary>What the field holds at first.</summary>
    public string Text { get; init; } = "";

    /// <summary>Whether the text shows as stars. The character just typed shows until the next key.</summary>
    public bool Masked { get; init; }

    /// <summary>The most characters that the user can enter.</summary>
    public int MaxLength { get; init; } = 64;

    /// <summary>The characters on offer, which are grouped by kind; null for all of printable ASCII.</summary>
    public string? Alphabet { get; init; }
}
