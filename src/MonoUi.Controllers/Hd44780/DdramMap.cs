using MonoUi.Graphics;

namespace MonoUi.Controllers.Hd44780;

/// <summary>Where the cells of one chip's glass lie in its display RAM.</summary>
internal sealed class DdramMap
{
    public const int LineLength = 40;

    private const int SecondLine = 0x40;

    private static readonly Size SplitRow = new(16, 1);

    public DdramMap(Size size)
    {
        HasTwoLines = size.Height > 1 || size == SplitRow;
        Places = [.. Enumerable.Range(0, size.Width * size.Height).Select(cell => (AddressOf(cell, size), cell)).Order()];
    }

    public bool HasTwoLines { get; }

    /// <summary>Every cell, in the order in which the address counter passes them.</summary>
    public (int Address, int Cell)[] Places { get; }

    /// <summary>One chip, or two where the cells outnumber its RAM. Each then has two rows.</summary>
    public static int ChipsFor(Size size) => size.Width * size.Height > 2 * LineLength ? 2 : 1;

    /// <summary>Where the address counter stands after a write.</summary>
    public int After(int address) => address switch
    {
        LineLength - 1 when HasTwoLines => SecondLine,
        SecondLine + LineLength - 1 => 0,
        _ => address + 1,
    };

    // Four rows are two lines, each folded in half. Most 16x1 glass is two lines of 8, side by side.
    private static int AddressOf(int cell, Size size)
    {
        var width = size == SplitRow ? size.Width / 2 : size.Width;
        var (row, column) = Math.DivRem(cell, width);
        return (row % 2 * SecondLine) + (row / 2 * width) + column;
    }
}
