using System.Text;
using MonoUi.Emulation;
using MonoUi.Graphics;
using MonoUi.Hardware;

namespace MonoUi.Common.Terminal;

/// <summary>Shows an emulated module in the terminal, and takes its keys from the keyboard.</summary>
internal sealed class TerminalView : IDisposable
{
    private const string Help = "Arrows, Enter, Esc, F1 to F4; Page Down and Up turn the encoder. Ctrl+C ends.";

    private readonly ConsoleKeyboard _keyboard;

    public TerminalView(Ui ui, EmulatedModule lcd)
    {
        _keyboard = new ConsoleKeyboard(ui);
        Console.OutputEncoding = Encoding.UTF8;
        Console.Clear();
        ui.FrameShown += () => Draw(lcd.HasCells ? lcd.ReadRows() : ToRows(lcd.CaptureGlass()));
    }

    public void Dispose() => _keyboard.Dispose();

    private static void Draw(string[] rows)
    {
        var edge = new string('─', rows[0].Length);
        string[] lines = [$"╭{edge}╮", .. rows.Select(row => $"│{row}│"), $"╰{edge}╯", Help];

        // A line that wrapped, or a picture that scrolled, would tear the next frame. Padding covers any log line.
        Console.SetCursorPosition(0, 0);
        var (width, height) = (Math.Max(0, Console.WindowWidth - 1), Console.WindowHeight - 1);
        Console.WriteLine(string.Join('\n', lines.Take(height).Select(line => line.PadRight(width)[..width])));
    }

    // Two dots a character where the terminal has the room, and eight otherwise.
    private static string[] ToRows(Bitmap glass) =>
        glass.Width + 2 < Console.WindowWidth && (glass.Height / 2) + 4 <= Console.WindowHeight
            ? ToRows(glass, new Size(1, 2), [1, 2], bits => " ▀▄█"[bits])
            : ToRows(glass, new Size(2, 4), [1, 8, 2, 16, 4, 32, 64, 128], bits => (char)('\u2800' + bits));

    private static string[] ToRows(Bitmap glass, Size block, int[] bitOfDot, Func<int, char> characterOf)
    {
        return [.. Enumerable.Range(0, glass.Height / block.Height).Select(RowAt)];

        string RowAt(int row) => string.Concat(Enumerable.Range(0, glass.Width / block.Width).Select(column =>
            characterOf(bitOfDot.Where((_, dot) => IsDark(column, row, dot)).Sum())));

        bool IsDark(int column, int row, int dot) =>
            glass[(column * block.Width) + (dot % block.Width), (row * block.Height) + (dot / block.Width)] >= Shade.Dark;
    }
}
