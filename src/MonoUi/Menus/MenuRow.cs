using MonoUi.Symbols;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>What one row of a menu shows, whichever panel it is on.</summary>
internal readonly ref struct MenuRow()
{
    public enum Mark
    {
        None,
        Unchecked,
        Checked,
        Opens,
        GoesBack,
    }

    public MarkedText Label { get; init; }

    /// <summary>The value on the right.</summary>
    public MarkedText Detail { get; init; }

    public Mark Sign { get; init; }

    public Icon? Icon { get; init; }

    public bool IsEnabled { get; init; } = true;
}
