using System.Runtime.CompilerServices;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Text;

/// <summary>Text on a <see cref="Canvas"/>.</summary>
public static class CanvasText
{
    /// <summary>Draws one line of text and leaves the dots between its strokes as they are.</summary>
    /// <param name="canvas">Where to draw.</param>
    /// <param name="text">Tabs and line ends show as spaces. A character that the font lacks shows as a box.</param>
    /// <param name="x">The left edge of the line.</param>
    /// <param name="y">The top of the line; the baseline is <see cref="Font.Ascent"/> rows below.</param>
    /// <param name="font">The face. Its smoothed glyphs are used on a gray canvas, with a brush of one shade.</param>
    /// <param name="brush">The ink.</param>
    /// <returns>The text's width, as <see cref="Font.Measure"/> gives it.</returns>
    [SkipLocalsInit]
    public static int DrawText(this in Canvas canvas, ReadOnlySpan<char> text, int x, int y, Font font, Brush brush)
    {
        ArgumentNullException.ThrowIfNull(font);
        var smooths = canvas.Depth == BitDepth.Gray && brush.PlainShade is not null;
        var ink = canvas.Depth == BitDepth.Mono ? brush.ForThinStrokes() : brush;
        var baseline = (long)y + font.Ascent;
        var rows = canvas.LocalClip with { Top = (long)y - font.Reach, Bottom = baseline + font.Descent + font.Reach };
        using var visual = new VisualText(text, font);
        var stencil = canvas.StencilFor(rows, stackalloc ulong[Stencil.Capacity]);
        int? width = null;
        var hasBox = false;
        while (stencil.NextTile())
        {
            width = CoverGlyphs(stencil, new GlyphCursor(visual.Text, font), x, baseline, skipsSmoothed: smooths, out hasBox);
            stencil.Paint(ink);
        }

        if (smooths && width is not null)
        {
            BlendSmoothedGlyphs(canvas, new GlyphCursor(visual.Text, font), x, baseline, brush);
        }

        if (hasBox && canvas.Faults is { } faults)
        {
            RecordMissingGlyphs(faults, new GlyphCursor(visual.Text, font), font);
        }

        return width ?? font.Measure(text);
    }

    // A method of its own, since the JIT compiler never profiles one that has both a loop and a stackalloc.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CoverGlyphs(
        in Stencil stencil, GlyphCursor cursor, int x, long baseline, bool skipsSmoothed, out bool hasBox)
    {
        while (cursor.MoveNext())
        {
            if (!skipsSmoothed || cursor.Glyph.Smoothed is null)
            {
                stencil.Cover(cursor.Glyph.Bitmap, x + cursor.X, baseline + cursor.Y);
            }
        }

        hasBox = cursor.Missing is not null;
        return cursor.Width;
    }

    private static void RecordMissingGlyphs(TextFaultLog faults, GlyphCursor cursor, Font font)
    {
        while (cursor.MoveNext())
        {
            if (cursor.Glyph == font.MissingGlyph && cursor.Missing is { } character)
            {
                faults.RecordMissing(character);
            }
        }
    }

    private static void BlendSmoothedGlyphs(in Canvas canvas, GlyphCursor cursor, int x, long baseline, Brush brush)
    {
        while (cursor.MoveNext())
        {
            if (cursor.Glyph.Smoothed is { } smoothed)
            {
                canvas.Stamp(smoothed, x + cursor.X, baseline + cursor.Y, brush);
            }
        }
    }
}
