using MonoUi.Diagnostics;

namespace MonoUi.Graphics;

/// <summary>Draws on a bitmap through an origin and a clip. Drawing allocates nothing, and any coordinates are safe.</summary>
/// <remarks>
/// A canvas is a value: <see cref="Slice"/>, <see cref="Clip"/> and <see cref="Translate"/> give a new one and leave this one
/// as it is. Every call paints each dot of its shape once. The default canvas draws nothing.
/// </remarks>
public readonly partial struct Canvas
{
    private readonly Bitmap _bitmap;
    private readonly long _originX;
    private readonly long _originY;
    private readonly Area _clip;

    /// <summary>A canvas on the whole of a bitmap.</summary>
    public Canvas(Bitmap bitmap)
    {
        ArgumentNullException.ThrowIfNull(bitmap);
        (_bitmap, Size) = (bitmap, bitmap.Size);
        _clip = Size.IsEmpty ? default : new Area(0, 0, bitmap.Width, bitmap.Height);
    }

    private Canvas(Bitmap bitmap, long originX, long originY, Area clip, Size size) =>
        (_bitmap, _originX, _originY, _clip, Size) = (bitmap, originX, originY, clip, size);

    /// <summary>The size of the bitmap, or of the last <see cref="Slice"/>, however much of that shows.</summary>
    public Size Size { get; }

    /// <summary>The width of <see cref="Size"/>.</summary>
    public int Width => Size.Width;

    /// <summary>The height of <see cref="Size"/>.</summary>
    public int Height => Size.Height;

    /// <summary>The depth of the bitmap.</summary>
    public BitDepth Depth => _bitmap?.Depth ?? BitDepth.Mono;

    /// <summary>The dots that drawing can change, in this canvas's coordinates.</summary>
    public Rect ClipBounds
    {
        get
        {
            var box = LocalClip.Intersect(new Box(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue));
            return box.IsEmpty ? default : new Rect((int)box.Left, (int)box.Top, (int)box.Width, (int)box.Height);
        }
    }

    internal TextFaultLog? Faults => _bitmap?.Faults;

    internal Box LocalClip => _clip.ToBox().Offset(-_originX, -_originY);

    /// <summary>A canvas for a part of this one: its origin is the part's top left, and it draws only inside the part.</summary>
    public Canvas Slice(Rect part)
    {
        var size = new Size(Math.Max(part.Width, 0), Math.Max(part.Height, 0));
        return new Canvas(_bitmap, _originX + part.X, _originY + part.Y, Visible(Box.Of(part)), size);
    }

    /// <summary>A canvas with the same coordinates that draws only inside a part of this one.</summary>
    public Canvas Clip(Rect part) => new(_bitmap, _originX, _originY, Visible(Box.Of(part)), Size);

    /// <summary>A canvas with the same clip whose origin is (x, y) of this one.</summary>
    public Canvas Translate(int x, int y) => new(_bitmap, _originX + x, _originY + y, _clip, Size);

    /// <summary>Paints all of <see cref="ClipBounds"/>.</summary>
    public void Fill(Brush brush) => Fill(_clip, brush);

    /// <summary>Paints a rectangle.</summary>
    public void FillRectangle(Rect rect, Brush brush) => Fill(Visible(Box.Of(rect)), brush);

    /// <summary>Paints one dot.</summary>
    public void DrawDot(int x, int y, Brush brush)
    {
        long column = _originX + x, row = _originY + y;
        if (column < _clip.Left || column >= _clip.Right || row < _clip.Top || row >= _clip.Bottom)
        {
            return;
        }

        for (var plane = 0; plane < (int)_bitmap.Depth; plane++)
        {
            ref var word = ref _bitmap.WritableStrip((int)column >> Words.DotsLog2, plane)[(int)row];
            word = brush.InkFor(_bitmap.Depth, plane).Apply(word, 1UL << (int)column, (int)row);
        }
    }

    /// <summary>Copies a picture, its off dots too. On a mono canvas its grays become the patterns of their brushes.</summary>
    /// <param name="picture">What to draw. Drawing the canvas's own bitmap is safe, but allocates a copy.</param>
    /// <param name="x">Where its left column goes.</param>
    /// <param name="y">Where its top row goes.</param>
    /// <param name="mask">A bitmap of the same size; only where it is on or dark is the picture copied.</param>
    public void DrawBitmap(Bitmap picture, int x, int y, Bitmap? mask = null)
    {
        ArgumentNullException.ThrowIfNull(picture);
        if (mask is not null && mask.Size != picture.Size)
        {
            throw new ArgumentException($"The mask is {mask.Size}, but the picture is {picture.Size}.", nameof(mask));
        }

        if (Visible(BoundsOf(picture, x, y)) is { IsEmpty: false } area)
        {
            mask = mask is null ? null : Apart(mask);
            Blitter.Copy(Apart(picture), mask, (int)(_originX + x), (int)(_originY + y), _bitmap, area);
        }
    }

    /// <summary>Paints where a mask is on, and leaves the other dots as they are.</summary>
    /// <remarks>
    /// A gray mask blends a plain shade into a gray canvas. In every other case its dark dots count as on and its light as off.
    /// </remarks>
    public void Stamp(Bitmap mask, int x, int y, Brush brush) => Stamp(mask, (long)x, y, brush);

    internal void Stamp(Bitmap mask, long x, long y, Brush brush)
    {
        ArgumentNullException.ThrowIfNull(mask);
        var bounds = BoundsOf(mask, x, y);
        mask = Apart(mask);
        if (mask.Depth == BitDepth.Gray && Depth == BitDepth.Gray && brush.PlainShade is { } shade)
        {
            Blitter.Blend(mask, shade, (int)(_originX + x), (int)(_originY + y), _bitmap, Visible(bounds));
            return;
        }

        var stencil = StencilFor(bounds, stackalloc ulong[Stencil.Capacity]);
        while (stencil.NextTile())
        {
            stencil.Cover(mask, x, y);
            stencil.Paint(brush);
        }
    }

    internal Stencil StencilFor(scoped in Box bounds, Span<ulong> scratch) =>
        new(scratch, _bitmap, Visible(bounds), _originX, _originY);

    private static Box BoundsOf(Bitmap bitmap, long x, long y) => new(x, y, x + bitmap.Width, y + bitmap.Height);

    private Area Visible(in Box box) => _clip.Intersect(box.Offset(_originX, _originY));

    private Bitmap Apart(Bitmap source) => source == _bitmap ? source.Clone() : source;

    private void Fill(Area area, Brush brush)
    {
        if (area.IsEmpty)
        {
            return;
        }

        for (var plane = 0; plane < (int)_bitmap.Depth; plane++)
        {
            var ink = brush.InkFor(_bitmap.Depth, plane);
            for (var strip = area.FirstStrip; strip < area.EndStrip; strip++)
            {
                ink.Fill(_bitmap.WritableStrip(strip, plane).Slice(area.Top, area.Height), area.Top, area.ColumnsOf(strip));
            }
        }
    }
}
