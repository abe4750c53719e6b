using MonoUi.Diagnostics;

namespace MonoUi.Graphics;

/// <summary>A picture of 1 or 2 bits a dot.</summary>
/// <remarks>
/// Dots lie in vertical strips 64 dots wide: a word a row, with bit 0 leftmost. The rows of a strip are neighbours in memory,
/// so one vector operation covers several rows of a glyph or a box. A gray bitmap has two such planes, the high bit first.
/// </remarks>
public sealed class Bitmap
{
    /// <summary>The greatest width or height, in dots.</summary>
    public const int MaxSide = 16384;

    private readonly ulong[] _words;

    /// <summary>Creates a blank bitmap. A side may be 0.</summary>
    public Bitmap(int width, int height, BitDepth depth = BitDepth.Mono)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, MaxSide);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, MaxSide);
        if (depth is not (BitDepth.Mono or BitDepth.Gray))
        {
            throw new ArgumentOutOfRangeException(nameof(depth), depth, "A bitmap has 1 or 2 bits a dot.");
        }

        (Width, Height, Depth) = (width, height, depth);
        _words = new ulong[StripCount * height * (int)depth];
    }

    /// <summary>The width in dots.</summary>
    public int Width { get; }

    /// <summary>The height in dots.</summary>
    public int Height { get; }

    /// <summary>The width and height.</summary>
    public Size Size => new(Width, Height);

    /// <summary>The bits a dot.</summary>
    public BitDepth Depth { get; }

    /// <summary>How many strips of 64 dots cover the width.</summary>
    public int StripCount => (Width + 63) >> 6;

    /// <summary>One dot. A mono bitmap stores <see cref="Shade.Dark"/> as on and <see cref="Shade.Light"/> as off.</summary>
    public Shade this[int x, int y]
    {
        get
        {
            var index = IndexOf(x, y);
            var high = (_words[index] >> x) & 1;
            var low = Depth == BitDepth.Gray ? (_words[index + (StripCount * Height)] >> x) & 1 : high;
            return (Shade)((high << 1) | low);
        }

        set
        {
            var index = IndexOf(x, y);
            for (var plane = 0; plane < (int)Depth; plane++)
            {
                ref var word = ref _words[index + (plane * StripCount * Height)];
                word = (word & ~(1UL << x)) | ((((ulong)value >> (1 - plane)) & 1) << x);
            }
        }
    }

    /// <summary>The raw words of columns <c>64 * strip</c> onwards, one a row. Bits past the width are 0.</summary>
    /// <param name="strip">From 0 to <see cref="StripCount"/> less 1.</param>
    /// <param name="plane">0 for a mono bitmap or a shade's high bit, 1 for a shade's low bit.</param>
    public ReadOnlySpan<ulong> Strip(int strip, int plane = 0) => WritableStrip(strip, plane);

    /// <summary>
    /// Reads text art: a line a row, with <c>#</c> on, <c>.</c> off, <c>+</c> dark and <c>-</c> light. The bitmap is gray if
    /// either of the last two occurs. Blank lines and the spaces round a row are ignored.
    /// </summary>
    /// <exception cref="Diagnostics.InvalidInputException">The rows differ in length or hold another character.</exception>
    public static Bitmap Parse(string textArt)
    {
        ArgumentNullException.ThrowIfNull(textArt);
        return TextArt.Parse(textArt);
    }

    /// <summary>The picture as <see cref="Parse"/> reads it, with <c>\n</c> between the rows.</summary>
    public string ToTextArt() => TextArt.Format(this);

    /// <summary>A new bitmap with the same dots.</summary>
    public Bitmap Clone()
    {
        var clone = new Bitmap(Width, Height, Depth);
        CopyTo(clone);
        return clone;
    }

    /// <summary>Overwrites another bitmap, of the same depth and of the size that this one has once it is turned.</summary>
    public void CopyTo(Bitmap target, Rotation rotation = Rotation.None)
    {
        ThrowIfUnfit(target, rotation);
        if (rotation == Rotation.None)
        {
            _words.AsSpan().CopyTo(target._words);
            return;
        }

        for (var plane = 0; plane < (int)Depth; plane++)
        {
            if (rotation == Rotation.Clockwise180)
            {
                Rotator.TurnHalf(this, target, plane);
            }
            else
            {
                Rotator.TurnQuarter(this, target, plane, isClockwise: rotation == Rotation.Clockwise90);
            }
        }
    }

    /// <summary>Switches every dot off.</summary>
    public void Clear() => _words.AsSpan().Clear();

    /// <summary>Whether both have the same size, depth and dots.</summary>
    public bool ContentEquals(Bitmap other) =>
        Size == other.Size && Depth == other.Depth && _words.AsSpan().SequenceEqual(other._words);

    /// <summary>Hears of text that does not show whole, if this is the frame of a running screen.</summary>
    internal TextFaultLog? Faults { get; init; }

    /// <summary>As <see cref="Strip"/>. The caller leaves the bits past the width at 0.</summary>
    internal Span<ulong> WritableStrip(int strip, int plane) => _words.AsSpan(((plane * StripCount) + strip) * Height, Height);

    private void ThrowIfUnfit(Bitmap target, Rotation rotation)
    {
        ArgumentNullException.ThrowIfNull(target);
        var size = rotation switch
        {
            Rotation.None or Rotation.Clockwise180 => Size,
            Rotation.Clockwise90 or Rotation.Clockwise270 => new Size(Height, Width),
            _ => throw new ArgumentOutOfRangeException(nameof(rotation), rotation, "A picture turns by quarters."),
        };
        if (target.Size != size || target.Depth != Depth)
        {
            throw new ArgumentException($"The target is {target.Size} {target.Depth}, not {size} {Depth}.", nameof(target));
        }

        if (target == this && rotation != Rotation.None)
        {
            throw new ArgumentException("A bitmap cannot be turned into itself.", nameof(target));
        }
    }

    private int IndexOf(int x, int y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)x, (uint)Width, nameof(x));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
        return ((x >> 6) * Height) + y;
    }
}
