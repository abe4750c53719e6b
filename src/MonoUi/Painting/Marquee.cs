using System.Buffers;
using MonoUi.Diagnostics;
using MonoUi.Values;

namespace MonoUi.Painting;

/// <summary>Text that is too long for its room: it rests, scrolls to its end, rests and starts again.</summary>
internal static class Marquee
{
    // The liquid crystal smears quicker movement: a cell, or about a letter, in each 300 ms.
    private const int DotsPerStep = 2;
    private const int StepsPerCell = 3;
    private const int RestSteps = 12;

    public static TimeSpan StepTime { get; } = TimeSpan.FromMilliseconds(100);

    public static void WriteScrolling(this Surface surface, MarkedText line, Typeface face, long step)
    {
        var text = line.Text;
        var overflow = face.Measure(text) - surface.Width;
        var movingSteps = surface.IsCells ? overflow * StepsPerCell : (overflow + DotsPerStep - 1) / DotsPerStep;
        var moved = (int)Math.Clamp((step % (movingSteps + (2L * RestSteps))) - RestSteps, 0, movingSteps);
        surface.Faults?.Record(TextFaultKind.Scrolled, text);
        var shift = Math.Min(overflow, surface.IsCells ? moved / StepsPerCell : moved * DotsPerStep);
        var edge = shift == 0 ? face.EdgeOf(line, surface.Width) : shift == overflow ? face.EdgeOf(line, overflow) : 0;
        if (!line.IsInsideNumber(edge))
        {
            surface.WriteShifted(text, shift, face);
            return;
        }

        // At rest, a number that the edge cuts would pass for a whole one.
        var (start, end) = line.NumberAt(edge);
        var borrowed = ArrayPool<char>.Shared.Rent(text.Length);
        var masked = borrowed.AsSpan(0, text.Length);
        text.CopyTo(masked);
        masked[start..end].Fill('#');
        surface.WriteShifted(masked, shift == 0 ? 0 : face.Measure(masked) - surface.Width, face);
        ArrayPool<char>.Shared.Return(borrowed);
    }
}
