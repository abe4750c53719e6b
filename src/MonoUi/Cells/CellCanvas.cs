using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Cells;

/// <summary>Draws on a <see cref="CellBuffer"/>. It is a value, so clipping and translation nest without allocating.</summary>
/// <remarks>Whatever falls outside <see cref="ClipBounds"/> is dropped.</remarks>
public readonly struct CellCanvas
{
    private readonly CellBuffer _buffer;
    private readonly long _originColumn;
    private readonly long _originRow;

    /// <summary>A canvas over the whole buffer.</summary>
    public CellCanvas(CellBuffer buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        (_buffer, Size, BufferClip) = (buffer, buffer.Size, new Rect(buffer.Size));
    }

    private CellCanvas(in CellCanvas outer, int columns, int rows)
    {
        this = outer;
        _originColumn += columns;
        _originRow += rows;
    }

    /// <summary>The columns and rows that are there to lay out in, of which fewer may be visible.</summary>
    public Size Size { get; private init; }

    /// <summary>The number of columns.</summary>
    public int Width => Size.Width;

    /// <summary>The number of rows.</summary>
    public int Height => Size.Height;

    /// <summary>What the cells can do.</summary>
    public CellFormat Format => _buffer.Format;

    /// <summary>The cells that drawing can reach, in this canvas's coordinates.</summary>
    public Rect ClipBounds =>
        BufferClip with { X = Saturate(BufferClip.X - _originColumn), Y = Saturate(BufferClip.Y - _originRow) };

    internal TextFaultLog? Faults => _buffer?.Faults;

    private Rect BufferClip { get; init; }

    /// <summary>A canvas that has the area's origin and size, and cannot draw outside it.</summary>
    public CellCanvas Slice(Rect area) =>
        Clip(area).Translate(area.X, area.Y) with { Size = new Size(Math.Max(0, area.Width), Math.Max(0, area.Height)) };

    /// <summary>A canvas with the same origin and size that cannot draw outside the area.</summary>
    public CellCanvas Clip(Rect area) => this with { BufferClip = Visible(area) };

    /// <summary>A canvas whose origin lies at this position.</summary>
    public CellCanvas Translate(int columns, int rows) => new(this, columns, rows);

    /// <summary>Sets one cell.</summary>
    public void Put(int column, int row, Cell cell) => Fill(new Rect(column, row, 1, 1), cell);

    /// <summary>Writes one line, a cell for each character as a reader counts them, and two for a voiced kana.</summary>
    /// <returns>The columns that the text takes, visible or not.</returns>
    public int Write(int column, int row, ReadOnlySpan<char> text, CellStyle style = CellStyle.None)
    {
        var line = Translate(column, row);
        var columns = 0;
        while (CellText.TakeCell(ref text, out var character, out var voicing))
        {
            line.Put(columns++, 0, new Cell(character) { Style = style });
            if (voicing is { } mark)
            {
                line.Put(columns++, 0, new Cell(mark) { Style = style });
            }
        }

        return columns;
    }

    /// <summary>Sets every cell of the area.</summary>
    public void Fill(Rect area, Cell cell)
    {
        var visible = Visible(area);
        for (var row = visible.Y; row < visible.Bottom; row++)
        {
            _buffer.Row(row).Slice(visible.X, visible.Width).Fill(cell);
        }
    }

    /// <summary>Replaces the style of the area's cells and keeps what they show.</summary>
    public void Restyle(Rect area, CellStyle style)
    {
        var visible = Visible(area);
        for (var row = visible.Y; row < visible.Bottom; row++)
        {
            foreach (ref var cell in _buffer.Row(row).Slice(visible.X, visible.Width))
            {
                cell = cell with { Style = style };
            }
        }
    }

    private static int Saturate(long value) => (int)Math.Clamp(value, int.MinValue, int.MaxValue);

    /// <summary>The part of an area that the clip lets through, in the buffer's coordinates.</summary>
    private Rect Visible(Rect area)
    {
        long left = Math.Max(_originColumn + area.X, BufferClip.X), top = Math.Max(_originRow + area.Y, BufferClip.Y);
        var width = Math.Min(_originColumn + area.X + area.Width, BufferClip.Right) - left;
        var height = Math.Min(_originRow + area.Y + area.Height, BufferClip.Bottom) - top;
        return width > 0 && height > 0 ? new Rect((int)left, (int)top, (int)width, (int)height) : default;
    }
}
