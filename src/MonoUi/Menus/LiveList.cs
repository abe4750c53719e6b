using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>The rows of a menu or submenu, made from objects. See <see cref="LiveList{T}"/>.</summary>
public abstract class LiveList
{
    private protected LiveList()
    {
    }

    /// <summary>While it is met, the list ends in a row that says it is loading.</summary>
    public Condition Loading { get; init; }

    /// <summary>What it says when it has no rows; null for the theme's words, and an empty text for no row at all.</summary>
    public LiveText? Empty { get; init; }

    /// <summary>Whether a fast turn, or a held key, takes ever longer strides through a list of 64 rows or more.</summary>
    public bool Accelerates { get; init; } = true;

    internal Signal Refreshed { get; } = new();

    /// <summary>Has the rows read again, after a change that nothing reports. Any thread may call this.</summary>
    public void Refresh() => Refreshed.Raise();

    internal abstract MenuPage CreatePage();
}
