using MonoUi.Symbols;

namespace MonoUi.Screens;

/// <summary>A row of one of a screen file's <c>lists</c>.</summary>
/// <example>
/// <code>
/// var row = new ListRow("Cafe") { Detail = "-60 dBm", Icon = Icons.Wifi };
/// </code>
/// </example>
/// <param name="Label">The text on the left.</param>
public sealed record ListRow(string Label)
{
    /// <summary>The text on the right.</summary>
    public string? Detail { get; init; }

    /// <summary>A picture before the label.</summary>
    public Icon? Icon { get; init; }

    /// <summary>What identifies it as the list changes, and what a menu's <c>bind</c> takes; the label by default.</summary>
    public string Key { get => field ?? Label; init; }
}
