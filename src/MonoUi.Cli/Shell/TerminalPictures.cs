using System.Globalization;
using System.Text;
using MonoUi.Controllers.Modules;
using MonoUi.Graphics;

namespace MonoUi.Cli.Shell;

/// <summary>Draws dots and character cells in a frame, in the colours of the glass where the terminal has colour.</summary>
internal static class TerminalPictures
{
    private const int FrameColumns = 2;
    private const char BlankBraille = '\u2800';

    /// <summary>Two dots a character, as half blocks; on a terminal too narrow for that, eight, as braille.</summary>
    public static void Draw(this Terminal terminal, Bitmap dots, GlassTint tint = GlassTint.White)
    {
        if (dots.Width + FrameColumns > terminal.Width)
        {
            terminal.Draw(Lines(dots, new Size(2, 4), (x, y) => Braille(dots, x, y)), tint);
        }
        else if (terminal.HasColor && dots.Depth == BitDepth.Gray)
        {
            var colors = ColorsOf(tint);
            var lines = Lines(dots, new Size(1, 2), (x, y) => $"{Colors(colors, dots[x, y], ShadeAt(dots, x, y + 1))}▀");
            Frame(terminal, lines, dots.Width, tint);
        }
        else
        {
            terminal.Draw(Lines(dots, new Size(1, 2), (x, y) => HalfBlock(dots[x, y], ShadeAt(dots, x, y + 1))), tint);
        }
    }

    public static void Draw(this Terminal terminal, IReadOnlyList<string> rows, GlassTint tint) =>
        Frame(terminal, [.. rows.Select(Terminal.Printable)], rows.Count == 0 ? 0 : rows[0].EnumerateRunes().Count(), tint);

    private static void Frame(Terminal terminal, List<string> lines, int columns, GlassTint tint)
    {
        var (start, end) = terminal.HasColor ? (Colors(ColorsOf(tint), Shade.On, Shade.Off), "\e[0m") : ("", "");
        var edge = new string('─', columns);
        var picture = new StringBuilder($"╭{edge}╮").AppendLine();
        foreach (var line in lines)
        {
            picture.Append('│').Append(start).Append(line).Append(end).Append('│').AppendLine();
        }

        terminal.Out.WriteLine(picture.Append('╰').Append(edge).Append('╯').ToString());
    }

    private static List<string> Lines(Bitmap dots, Size cell, Func<int, int, string> characterAt)
    {
        var columns = Steps(dots.Width, cell.Width);
        return [.. Steps(dots.Height, cell.Height).Select(y => string.Concat(columns.Select(x => characterAt(x, y))))];

        static List<int> Steps(int length, int step) => [.. Enumerable.Range(0, length).Where(dot => dot % step == 0)];
    }

    private static string HalfBlock(Shade upper, Shade lower) => (upper, lower) switch
    {
        (Shade.Light, Shade.Light or Shade.Off) or (Shade.Off, Shade.Light) => "░",
        (Shade.Dark, Shade.Dark) => "▓",
        ( >= Shade.Dark, >= Shade.Dark) => "█",
        ( >= Shade.Dark, _) => "▀",
        (_, >= Shade.Dark) => "▄",
        _ => " ",
    };

    private static string Braille(Bitmap dots, int x, int y)
    {
        // Unicode numbers the dots down each column, but for the bottom row, which was added later.
        ReadOnlySpan<byte> bitsByRow = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
        var pattern = 0;
        for (var dot = 0; dot < bitsByRow.Length; dot++)
        {
            pattern |= ShadeAt(dots, x + (dot % 2), y + (dot / 2)) >= Shade.Dark ? bitsByRow[dot] : 0;
        }

        return char.ToString((char)(BlankBraille + pattern));
    }

    private static Shade ShadeAt(Bitmap dots, int x, int y) => x < dots.Width && y < dots.Height ? dots[x, y] : Shade.Off;

    // A colour for each shade, from the 256 that every terminal has.
    private static byte[] ColorsOf(GlassTint tint) => tint switch
    {
        GlassTint.YellowGreen => [148, 106, 64, 234],
        GlassTint.BlueNegative => [20, 69, 111, 195],
        GlassTint.OledWhite => [16, 240, 248, 231],
        GlassTint.OledBlue => [16, 24, 38, 81],
        GlassTint.OledYellow => [16, 100, 178, 226],
        _ => [254, 248, 242, 235],
    };

    private static string Colors(byte[] colors, Shade text, Shade background) =>
        string.Create(CultureInfo.InvariantCulture, $"\e[38;5;{colors[(int)text]};48;5;{colors[(int)background]}m");
}
