using System.Numerics;
using MonoUi.Graphics;

namespace MonoUi.Imaging.Readers.Arrays;

/// <summary>Where each dot of a picture lies in an array.</summary>
/// <param name="Layout">Whether a value runs along a row or down a column, and from which bit.</param>
/// <param name="Dots">The dots in one value.</param>
internal record Packing(ArrayLayout Layout, int Dots = 8)
{
    public bool IsPages => Layout is ArrayLayout.Pages or ArrayLayout.PagesMsb;

    public virtual BitDepth Depth => BitDepth.Mono;

    /// <summary>The values that a picture of this size takes.</summary>
    public long LengthOf(Size size) =>
        IsPages ? (long)size.Width * ValuesFor(size.Height) : (long)ValuesFor(size.Width) * size.Height;

    /// <summary>The height at which a picture of this width takes the values, if there is one.</summary>
    public int? HeightFor(int width, int length) =>
        Math.DivRem(length, IsPages ? width : ValuesFor(width)) is (var lines, 0) ? lines * (IsPages ? Dots : 1) : null;

    public Raster Unpack(ReadOnlySpan<int> values, Size size)
    {
        var ink = new byte[size.Width * size.Height];
        for (int y = 0, index = 0; y < size.Height; y++)
        {
            for (var x = 0; x < size.Width; x++)
            {
                ink[index++] = InkAt(values, size.Width, x, y);
            }
        }

        return new Raster(size, Depth, ink);
    }

    /// <summary>Whether the bits that fill up each row or the last page are all alike, as writers leave them.</summary>
    public bool HasPlainPadding(ReadOnlySpan<int> values, Raster picture)
    {
        var padding = -picture.Ink.AsSpan().Count(byte.MaxValue);
        foreach (var value in values)
        {
            padding += BitOperations.PopCount((uint)value);
        }

        return padding == 0 || padding == (values.Length * Dots) - picture.Ink.Length;
    }

    protected int ValuesFor(int dots) => (int)((dots + Dots - 1L) / Dots);

    protected virtual byte InkAt(ReadOnlySpan<int> values, int width, int x, int y)
    {
        var (value, dot) = IsPages
            ? (values[(y / Dots * width) + x], y % Dots)
            : (values[(y * ValuesFor(width)) + (x / Dots)], x % Dots);
        var bit = Layout is ArrayLayout.RowsLsb or ArrayLayout.Pages ? dot : Dots - 1 - dot;
        return (byte)(((value >> bit) & 1) * byte.MaxValue);
    }
}
