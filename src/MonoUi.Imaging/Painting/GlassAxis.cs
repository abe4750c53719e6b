namespace MonoUi.Imaging.Painting;

/// <summary>The columns or the rows of dots, in pixels. Every dot starts on a whole pixel, so that there is no moiré.</summary>
/// <param name="Dots">How many dots there are.</param>
/// <param name="Border">From the picture's edge to the first dot.</param>
/// <param name="Pitch">From one dot to the next.</param>
/// <param name="DotLength">The part of the pitch that the dot covers.</param>
/// <param name="CellDots">The dots of a character cell.</param>
/// <param name="CellGap">What lies between two cells on top of the pitch.</param>
internal sealed record GlassAxis(int Dots, int Border, int Pitch, double DotLength, int CellDots, int CellGap)
{
    /// <summary>The dot before which two pitches of a two-colour OLED are dead; 0 for none.</summary>
    public int DeadStripAt { get; init; }

    public int Length => EndOf(Dots - 1) + Border;

    public int StartOf(int dot) =>
        Border + (dot * Pitch) + (dot / CellDots * CellGap) + (DeadStripAt > 0 && dot >= DeadStripAt ? 2 * Pitch : 0);

    public int EndOf(int dot) => StartOf(dot) + Pitch;

    /// <summary>For each pixel, the dot that lies on it and how much of the pixel that dot covers.</summary>
    public (int Dot, float Coverage)[] Sample()
    {
        var samples = new (int, float)[Length];
        for (var dot = 0; dot < Dots; dot++)
        {
            for (var pixel = 0; pixel < Pitch; pixel++)
            {
                samples[StartOf(dot) + pixel] = (dot, (float)Math.Clamp(DotLength - pixel, 0, 1));
            }
        }

        return samples;
    }
}
