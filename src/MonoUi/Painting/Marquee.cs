using MonoUi.Diagnostics;

namespace MonoUi.Painting;

/// <summary>Text that is too long for its room: it rests, scrolls to its end, rests and starts again.</summary>
internal static class Marquee
{
    // The liquid crystal smears quicker movement: a cell, or about a letter, in each 300 ms.
    private const int DotsPerStep = 2;
    private const int StepsPerCell = 3;
    private const int RestSteps = 12;

    public static TimeSpan StepTime { get; } = TimeSpan.FromMilliseconds(100);

    public static void WriteScrolling(this Surface surface, ReadOnlySpan<char> text, Typeface face, long step)
    {
        var overflow = face.Measure(text) - surface.Width;
        var movingSteps = surface.IsCells ? overflow * StepsPerCell : (overflow + DotsPerStep - 1) / DotsPerStep;
        var moved = (int)Math.Clamp((step % (movingSteps + (2L * RestSteps))) - RestSteps, 0, movingSteps);
        surface.Faults?.Record(TextFaultKind.Scrolled, text);
        surface.WriteShifted(text, Math.Min(overflow, surface.IsCells ? moved / StepsPerCell : moved * DotsPerStep), face);
    }
}
