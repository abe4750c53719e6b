using MonoUi.Cells;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Text;
using MonoUi.Values;

namespace MonoUi.Painting;

/// <summary>A canvas of dots or of cells, with what both can do, so that a widget made of text is written once.</summary>
internal readonly struct Surface
{
    public Surface(Canvas dots) => Dots = dots;

    public Surface(CellCanvas cells) => (Cells, IsCells) = (cells, true);

    public bool IsCells { get; }

    public Canvas Dots { get; }

    public CellCanvas Cells { get; }

    public Size Size => IsCells ? Cells.Size : Dots.Size;

    public int Width => Size.Width;

    public int Height => Size.Height;

    /// <summary>The part that is being repainted.</summary>
    public Rect ClipBounds => IsCells ? Cells.ClipBounds : Dots.ClipBounds;

    public bool HasGray => !IsCells && Dots.Depth == BitDepth.Gray;

    public bool CanInvert => !IsCells || Cells.Format.HasStyles;

    public TextFaultLog? Faults => IsCells ? Cells.Faults : Dots.Faults;

    public Surface Slice(Rect area) => IsCells ? new(Cells.Slice(area)) : new(Dots.Slice(area));

    public Surface Clip(Rect area) => IsCells ? new(Cells.Clip(area)) : new(Dots.Clip(area));

    /// <summary>These columns, at full height.</summary>
    public Surface Columns(int x, int width) => Slice(new Rect(x, 0, Math.Max(0, width), Height));

    /// <summary>These rows, at full width.</summary>
    public Surface Rows(int y, int height) => Slice(new Rect(0, y, Width, Math.Max(0, height)));

    public void Clear()
    {
        if (IsCells)
        {
            Cells.Fill(new Rect(Size), Cell.Blank);
        }
        else
        {
            Dots.Fill(Brush.Off);
        }
    }

    /// <summary>Inverts all that was painted, where the panel can.</summary>
    public void Invert()
    {
        if (IsCells)
        {
            Cells.Restyle(new Rect(Size), CellStyle.Inverted);
        }
        else
        {
            Dots.FillRoundedRectangle(new Rect(Size), 1, Brush.Invert);
        }
    }

    /// <summary>Writes one line, centred from top to bottom, and gives its width.</summary>
    public int Write(ReadOnlySpan<char> text, int x, Typeface face, Shade shade = Shade.On)
    {
        var y = Alignment.Center.OffsetOf(face.LineHeight, Height);
        if (face.Font is not { } font)
        {
            return Cells.Write(x, y, text);
        }

        // Short of room, give up the rows for accents before those for capitals.
        var lift = Math.Clamp((font.LineHeight - Height + 1) / 2, 0, Math.Max(0, font.Ascent - font.CapHeight));
        return Dots.DrawText(text, x, y - lift, font, HasGray ? shade : Shade.On);
    }

    /// <summary>Writes one line that ends in an ellipsis when it is too long. By default it lies where it starts.</summary>
    public void WriteFitted(MarkedText line, Typeface face, Alignment? alignment = null, Shade shade = Shade.On)
    {
        var text = line.Text;
        var width = face.Measure(text);
        if (width <= Width)
        {
            Write(text, (alignment ?? face.StartOf(text)).OffsetOf(width, Width), face, shade);
        }
        else
        {
            WriteCut(line, face, shade, alignment);
        }
    }

    /// <summary>Writes as much of a line as leaves room for an ellipsis, and the ellipsis. No number is cut.</summary>
    public void WriteCut(MarkedText line, Typeface face, Shade shade = Shade.On, Alignment? alignment = null)
    {
        var text = line.Text;
        Faults?.Record(TextFaultKind.Cut, text);
        var kept = text[..face.Fit(text, Width - face.Measure(face.Ellipsis))].TrimEnd(' ');
        var ellipsis = kept.IsEmpty ? "" : face.Ellipsis;
        kept = kept.IsEmpty ? text[..face.Fit(text, Width)] : kept;
        if (TryWriteAroundNumbers(line, kept.Length, face.Ellipsis, face, shade, alignment))
        {
            return;
        }

        if (face.IsRightToLeft(text))
        {
            var x = Width - face.Measure(kept);
            Write(kept, x, face, shade);
            Write(ellipsis, x - face.Measure(ellipsis), face, shade);
        }
        else
        {
            Write(ellipsis, Write(kept, 0, face, shade), face, shade);
        }
    }

    /// <summary>Writes a line that is too long up to the edge, with no ellipsis. No number is cut.</summary>
    public void WriteClipped(MarkedText line, Typeface face, Shade shade)
    {
        Faults?.Record(TextFaultKind.Cut, line.Text);
        if (!TryWriteAroundNumbers(line, face.EdgeOf(line, Width), ellipsis: "", face, shade, alignment: null))
        {
            WriteShifted(line.Text, 0, face, shade);
        }
    }

    /// <summary>Writes a line that is too long, with that much of its start moved out past the edge.</summary>
    public void WriteShifted(ReadOnlySpan<char> text, int shift, Typeface face, Shade shade = Shade.On) =>
        Write(text, face.IsRightToLeft(text) ? Width - face.Measure(text) + shift : -shift, face, shade);

    /// <summary>
    /// Writes an item's text. A disabled one is gray, or with no gray in brackets, as a pattern would break it up.
    /// </summary>
    public void WriteItem(MarkedText line, Typeface face, bool isEnabled)
    {
        var text = line.Text;
        if (isEnabled || HasGray || text.IsEmpty)
        {
            WriteFitted(line, face, shade: isEnabled ? Shade.On : Shade.Light);
            return;
        }

        var bracket = face.Measure("(");
        var width = Math.Clamp(Width - (2 * bracket), 0, face.Measure(text));
        var x = face.StartOf(text).OffsetOf(width + (2 * bracket), Width);
        Write("(", x, face);
        Columns(x + bracket, width).WriteFitted(line, face);
        Write(")", x + bracket + width, face);
    }

    private bool TryWriteAroundNumbers(
        MarkedText line, int cut, string ellipsis, Typeface face, Shade shade, Alignment? alignment)
    {
        var fitter = new NumberFitter(line, face, cut, stackalloc NumberFitter.Number[NumberFitter.MostNumbers]);
        if (fitter.IsHarmed)
        {
            var fitted = fitter.Fit(Width, ellipsis, stackalloc char[NumberFitter.LongestLine]);
            Write(fitted, (alignment ?? face.StartOf(line.Text)).OffsetOf(face.Measure(fitted), Width), face, shade);
        }

        return fitter.IsHarmed;
    }
}
