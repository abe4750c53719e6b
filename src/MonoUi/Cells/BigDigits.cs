using System.Text;
using MonoUi.Graphics;

namespace MonoUi.Cells;

/// <summary>Numbers two to four rows tall. A digit is three columns wide, with a column between neighbours.</summary>
/// <remarks>
/// Digits, <c>-</c>, <c>.</c>, <c>,</c> and <c>:</c> are big, a space is as wide as a digit, and anything else is ordinary text
/// on the bottom row. The shapes are one set: without enough slots, each digit shows as a plain character on that row.
/// </remarks>
public static class BigDigits
{
    /// <summary>The fewest rows.</summary>
    public const int MinRows = 2;

    /// <summary>The most rows.</summary>
    public const int MaxRows = 4;

    /// <summary>The columns that the text takes, at any height.</summary>
    public static int Measure(ReadOnlySpan<char> text) => Lay(null, text, MinRows);

    /// <summary>Draws the text with its top left corner at the position.</summary>
    /// <returns>The columns that it takes.</returns>
    public static int Draw(CellCanvas canvas, int column, int row, ReadOnlySpan<char> text, int rows = MinRows)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rows, MinRows);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows, MaxRows);
        return Lay(canvas.Translate(column, row), text, rows);
    }

    private static int Lay(CellCanvas? canvas, ReadOnlySpan<char> text, int rows)
    {
        var column = 0;
        var followsWide = false;
        while (CellText.TakeCell(ref text, out var character, out var voicing))
        {
            var sign = character.Value == '−' ? '-' : character.IsAscii ? (char)character.Value : '?';
            var width = BigDigitShapes.WidthOf(sign);
            var gap = followsWide && width > 1 ? 1 : 0;
            canvas?.Fill(new Rect(column, 0, gap + Math.Max(1, width), rows), Cell.Blank);
            column += gap;
            if (canvas is { } target)
            {
                DrawOne(target.Translate(column, 0), character, sign, new Size(width, rows));
            }

            column += Math.Max(1, width);
            followsWide = width > 1;
            if (voicing is { } mark)
            {
                canvas?.Fill(new Rect(column, 0, 1, rows), Cell.Blank);
                canvas?.Put(column, rows - 1, new Cell(mark));
                column++;
            }
        }

        return column;
    }

    private static void DrawOne(CellCanvas canvas, Rune character, char sign, Size cells)
    {
        if (cells.Width == 0)
        {
            canvas.Put(0, cells.Height - 1, new Cell(character));
        }

        Span<byte> shape = stackalloc byte[canvas.Format.CellSize.Height];
        for (var row = 0; row < cells.Height; row++)
        {
            for (var column = 0; column < cells.Width; column++)
            {
                BigDigitShapes.Draw(shape, canvas.Format, sign, new Point(column, row), cells.Height);
                var fallback = row == cells.Height - 1 && column == cells.Width / 2 ? sign : ' ';
                canvas.Put(column, row, new CellGlyph(shape, fallback, nameof(BigDigits)));
            }
        }
    }
}
