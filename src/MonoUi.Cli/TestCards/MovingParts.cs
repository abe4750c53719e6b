using System.Globalization;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Cli.TestCards;

/// <summary>An animation for each of a controller's tricks, which makes the planner use the trick and names it.</summary>
internal static class MovingParts
{
    public const int FramesEach = 24;

    private const int ChipColumns = 64;
    private const int Block = 6;

    /// <summary>Slow enough for liquid crystal to follow, so that a smear is not taken for a fault.</summary>
    public static TimeSpan FrameTime { get; } = TimeSpan.FromMilliseconds(250);

    /// <summary>What a sound module shows, in words.</summary>
    public static string Describe(PlannerTrick trick) => $"{trick.Name}: " + trick.UsedFor switch
    {
        PictureChange.Scroll => "numbered lines roll up smoothly",
        PictureChange.Digits => "clean digits count up",
        PictureChange.Edges => "blocks of equal height step down side by side",
        PictureChange.Twins => "equal rings move in step",
        _ => "solid bars grow and shrink",
    };

    /// <summary>Shows the frames of one trick's part, and calls <paramref name="hold"/> after each.</summary>
    public static void Play(IDotDisplay display, LcdModule module, PlannerTrick trick, Action<TimeSpan> hold)
    {
        // Tricks work along the glass's own rows, so a part does not turn sideways with the picture.
        var undo = module.Rotation switch
        {
            Rotation.Clockwise90 => Rotation.Clockwise270,
            Rotation.Clockwise270 => Rotation.Clockwise90,
            _ => Rotation.None,
        };
        var glass = new Bitmap(module.Size.Width, module.Size.Height, display.Depth);
        var frame = new Bitmap(display.Size.Width, display.Size.Height, display.Depth);
        var caption = CaptionOf(trick, module);
        for (var time = 0; time < FramesEach; time++)
        {
            glass.Clear();
            Draw(new Canvas(glass), trick.UsedFor, caption, time);
            glass.CopyTo(frame, undo);
            display.Show(frame);
            hold(FrameTime);
        }
    }

    private static string CaptionOf(PlannerTrick trick, LcdModule module) => module.Planner switch
    {
        PlannerMode.Plain when Fonts.Tiny.Measure($"no {trick.Name}") > module.Size.Width => "plain",
        PlannerMode.Plain => $"no {trick.Name}",
        _ => trick.Name,
    };

    private static void Draw(Canvas canvas, PictureChange change, string caption, int time)
    {
        if (change == PictureChange.Scroll)
        {
            DrawRollingLines(canvas, caption, time);
            return;
        }

        var font = FontFor(caption, canvas.Width);
        canvas.DrawText(caption, (canvas.Width - font.Measure(caption)) / 2, 1, font, Brush.On);
        canvas.DrawLine(0, font.LineHeight + 1, canvas.Width, font.LineHeight + 1, Brush.On);
        Action<Canvas, int> draw = change switch
        {
            PictureChange.Digits => DrawCounter,
            PictureChange.Edges => DrawEdgeBlocks,
            PictureChange.Twins => DrawRings,
            _ => DrawBars,
        };
        var top = font.LineHeight + 4;
        draw(canvas.Slice(new Rect(0, top, canvas.Width, Math.Max(0, canvas.Height - top - 2))), time);
    }

    private static void DrawRollingLines(Canvas canvas, string caption, int time)
    {
        var font = FontFor($"00 {caption}", canvas.Width - 2);
        for (var (line, y) = (1, -2 * time); y < canvas.Height; (line, y) = (line + 1, y + font.LineHeight + 2))
        {
            // Lines stand apart sideways, so that none can pass for its neighbour.
            var text = string.Create(CultureInfo.InvariantCulture, $"{line} {caption}");
            canvas.DrawText(text, 1 + ((canvas.Width - 2 - font.Measure(text)) * (line % 3) / 2), y, font, Brush.On);
        }
    }

    private static void DrawCounter(Canvas canvas, int time)
    {
        var font = canvas.Height >= Fonts.Numerals24.LineHeight ? Fonts.Numerals24 : Fonts.Fixed;
        var text = time.ToString("00", CultureInfo.InvariantCulture);
        canvas.DrawText(text, (canvas.Width - font.Measure("00")) / 2, (canvas.Height - font.LineHeight) / 2, font, Brush.On);
    }

    private static void DrawEdgeBlocks(Canvas canvas, int time)
    {
        var y = (canvas.Height - Block) * time / (FramesEach - 1);
        for (var edge = 0; edge <= canvas.Width; edge += ChipColumns)
        {
            canvas.FillRectangle(new Rect(edge - Block, y, 2 * Block, Block), Brush.On);
        }
    }

    private static void DrawRings(Canvas canvas, int time)
    {
        var radius = Math.Clamp((canvas.Height / 2) - 1, 1, 12);
        for (var left = 0; left < canvas.Width; left += ChipColumns)
        {
            canvas.DrawCircle(left + 16 + Swing(time, 32), canvas.Height / 2, radius, Brush.On);
        }
    }

    // The bars at the left share their columns, and those at the right their rows.
    private static void DrawBars(Canvas canvas, int time)
    {
        const int Bars = 3;
        var (half, pitch) = (canvas.Width / 2, canvas.Height / Bars);
        for (var bar = 0; bar < Bars; bar++)
        {
            canvas.FillRectangle(new Rect(2, bar * pitch, 4 + Swing(time, half - 8), Math.Max(1, pitch / 2)), Brush.On);
            var (left, height) = (half + (bar * half / Bars) + 2, 2 + Swing(time, canvas.Height - 2));
            canvas.FillRectangle(new Rect(left, canvas.Height - height, half / Bars / 2, height), Brush.On);
        }
    }

    /// <summary>Goes from 0 to <paramref name="reach"/> and back in the course of a part.</summary>
    private static int Swing(int time, int reach) => Math.Max(0, reach) * Math.Min(time, FramesEach - time) / (FramesEach / 2);

    private static BitmapFont FontFor(string text, int width) => Fonts.Bold.Measure(text) <= width ? Fonts.Bold : Fonts.Tiny;
}
