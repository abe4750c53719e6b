using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Cells;

/// <summary>A frame for a character panel.</summary>
public sealed class CellBuffer
{
    private readonly Cell[] _cells;

    /// <summary>Creates a frame of spaces.</summary>
    public CellBuffer(Size size, CellFormat format)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size.Width);
        ArgumentOutOfRangeException.ThrowIfNegative(size.Height);
        (Size, Format) = (size, format);
        _cells = new Cell[checked(size.Width * size.Height)];
        Clear();
    }

    /// <summary>The columns and rows.</summary>
    public Size Size { get; }

    /// <summary>What the cells can do.</summary>
    public CellFormat Format { get; }

    /// <summary>Every cell, row by row.</summary>
    public ReadOnlySpan<Cell> Cells => _cells;

    /// <summary>Hears of text that does not show whole, if this is the frame of a running screen.</summary>
    internal TextFaultLog? Faults { get; init; }

    /// <summary>One cell.</summary>
    public Cell this[int column, int row]
    {
        get => _cells[IndexOf(column, row)];
        set => _cells[IndexOf(column, row)] = value;
    }

    /// <summary>Fills the frame with spaces.</summary>
    public void Clear() => Array.Fill(_cells, Cell.Blank);

    internal Span<Cell> Row(int row) => _cells.AsSpan(row * Size.Width, Size.Width);

    private int IndexOf(int column, int row)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)Size.Width, nameof(column));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)Size.Height, nameof(row));
        return (row * Size.Width) + column;
    }
}
