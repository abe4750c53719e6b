namespace MonoUi.Controllers.Paged;

/// <summary>What the planner needs to know of a chip whose RAM is pages of eight lines.</summary>
internal sealed record PagedChip
{
    /// <summary>The pages of RAM, on the glass or not.</summary>
    public int Pages { get; init; } = 8;

    /// <summary>The command bytes that set the column. One sets the page.</summary>
    public int ColumnBytes { get; init; } = 2;

    /// <summary>Whether a command chooses which of a ring of 64 lines is at the top of the glass.</summary>
    public bool HasStartLine { get; init; }

    /// <summary>Whether it has a second addressing mode, in which data fills a rectangle of pages and columns.</summary>
    public bool HasWindows { get; init; }
}
