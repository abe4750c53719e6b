namespace MonoUi.Controllers.Paged;

/// <summary>Bytes of RAM that are sent in one go: a run in one page, or a window over several.</summary>
/// <param name="Page">The first page.</param>
/// <param name="Pages">How many pages it spans.</param>
/// <param name="Column">The first column, counted from the left of the glass.</param>
/// <param name="Width">How many columns it spans.</param>
internal readonly record struct Block(int Page, int Pages, int Column, int Width)
{
    public int Bytes => Pages * Width;

    public int EndColumn => Column + Width;

    public int EndPage => Page + Pages;

    /// <summary>The smallest block that covers both.</summary>
    public Block Union(Block other)
    {
        var (page, column) = (Math.Min(Page, other.Page), Math.Min(Column, other.Column));
        return new(page, Math.Max(EndPage, other.EndPage) - page, column, Math.Max(EndColumn, other.EndColumn) - column);
    }
}
