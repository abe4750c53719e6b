using MonoUi.Cells;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Cli.TestCards;

/// <summary>A picture that each wrong wire or option spoils in a way of its own.</summary>
internal static class TestCard
{
    private const int Margin = 4;
    private const int Corner = 6;
    private const int Swatch = 9;
    private const int SmallSwatch = 5;
    private const int SmallestUsualSide = 56;
    private const int NarrowestForWords = 48;

    /// <summary>What the card says of mix-ups that are common with this module.</summary>
    public static IEnumerable<string> HintsOf(LcdModule module) => module.Faults.Select(fault => fault.Hint).OfType<string>();

    public static void Show(IDisplay display, LcdModule module)
    {
        if (display is IDotDisplay dots)
        {
            var frame = new Bitmap(dots.Size.Width, dots.Size.Height, dots.Depth);
            DrawDots(new Canvas(frame), module);
            dots.Show(frame);
        }
        else if (display is ICharacterDisplay characters)
        {
            var frame = new CellBuffer(characters.Size, characters.Format);
            DrawCells(new CellCanvas(frame), module.Options.Any(option => option.Value == "cyrillic") ? "ЖЯ↑ " : "°C→ ");
            characters.Show(frame);
        }
    }

    // The diagonal crosses every byte and chip boundary. The rest stands clear of it, in the two corners that it leaves free.
    private static void DrawDots(Canvas canvas, LcdModule module)
    {
        var (right, bottom) = (canvas.Width - 1, canvas.Height - 1);
        canvas.DrawRectangle(new Rect(canvas.Size), Brush.On);
        canvas.DrawLine(0, 0, right, bottom, Brush.On);
        foreach (var (x, y) in new[] { (0, 0), (right, 0), (0, bottom), (right, bottom) })
        {
            canvas.FillPolygon([new(x, y), new(Math.Abs(x - Corner), y), new(x, Math.Abs(y - Corner))], Brush.On);
        }

        var isSmall = Math.Min(canvas.Width, canvas.Height) < SmallestUsualSide;
        var (font, swatch) = isSmall ? (Fonts.Tiny, SmallSwatch) : (Fonts.Text, Swatch);
        var title = $"{module.Controller.Name} {module.Size}";
        title = font.Measure(title) < canvas.Width * 2 / 3 ? title : module.Controller.Name;
        var isNarrow = canvas.Width < NarrowestForWords;
        canvas.DrawText(isNarrow ? "" : title, right - Corner - font.Measure(title), Margin - 2, font, Brush.On);

        Brush[] swatches = [Brush.Light, Brush.Checker, Brush.Dark, Brush.On];
        var swatchTop = bottom - (isSmall ? 2 : Margin) - swatch;
        for (var index = 0; index < swatches.Length; index++)
        {
            canvas.FillRectangle(new Rect(Corner + 1 + (index * (swatch + 2)), swatchTop, swatch, swatch), swatches[index]);
        }

        var chips = module.Rotation == Rotation.None ? ChipSelectTable.For(module).Chips : 1;
        string[] labels = chips > 1 ? [.. Enumerable.Range(1, chips).Select(chip => $"Chip {chip}")]
            : isNarrow ? ["L", "R"]
            : ["Left", "Right"];
        if (isSmall)
        {
            LabelSections(canvas, labels, font, upper: Margin + font.LineHeight, _ => swatchTop - font.LineHeight - 1);
            return;
        }

        // A hint takes the place of the left label, which moves up.
        var hint = canvas.Width > canvas.Height ? HintsOf(module).FirstOrDefault() : null;
        var middle = canvas.Height / 2;
        LabelSections(
            canvas,
            labels,
            Fonts.Bold,
            upper: middle - Margin - Fonts.Bold.LineHeight,
            diagonal => hint is null ? Math.Max(middle + Margin, diagonal) : diagonal + 1);
        foreach (var (index, line) in (hint?.Split('\n') ?? []).Index())
        {
            canvas.DrawText(line, Corner + 1, middle + 3 + (index * (Fonts.Tiny.LineHeight + 1)), Fonts.Tiny, Brush.On);
        }
    }

    // Labels in the right half stand above the diagonal. Those in the left half stand where "lower" puts them, given the row
    // at which the diagonal has passed them.
    private static void LabelSections(Canvas canvas, string[] labels, BitmapFont font, int upper, Func<int, int> lower)
    {
        for (var section = 0; section < labels.Length; section++)
        {
            var width = font.Measure(labels[section]);
            var center = canvas.Width * ((2 * section) + 1) / (2 * labels.Length);
            var y = 2 * center <= canvas.Width ? lower((center + (width / 2)) * canvas.Height / canvas.Width) : upper;
            canvas.DrawText(labels[section], center - (width / 2), y, font, Brush.On);
        }
    }

    // Rows are numbered at both ends. The alphabet counts through the data lines; the signs test the ROM, and the ramp CGRAM.
    private static void DrawCells(CellCanvas canvas, string signs)
    {
        const int RampCells = 8;
        string[] lines = [signs, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789 abcdefghijklmno", $"MonoUi {canvas.Size}"];
        for (var row = 0; row < canvas.Height; row++)
        {
            var number = (char)('0' + ((row + 1) % 10));
            canvas.Put(0, row, number);
            canvas.Put(canvas.Width - 1, row, number);
        }

        var inside = canvas.Slice(new Rect(canvas.Size).Inset(2, 0));
        for (var row = 0; row < canvas.Height; row++)
        {
            inside.Write(0, row, lines[row % lines.Length]);
        }

        for (var step = 0; step < RampCells; step++)
        {
            inside.Put(signs.Length + step, 0, CellBars.Level(canvas.Format, step + 1));
        }
    }
}
