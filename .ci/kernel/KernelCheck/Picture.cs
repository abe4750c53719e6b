using MonoUi.Cells;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Graphics;
using MonoUi.Menus;

namespace MonoUi.KernelCheck;

/// <summary>A frame that both halves of a scenario can make. A character module shows a letter for each dark dot.</summary>
internal sealed class Picture
{
    private const string Letters = "ABCXYZamz0189#";

    private readonly Bitmap _dots;
    private readonly string[] _rows;
    private CellBuffer? _cells;

    private Picture(string name, Bitmap dots)
    {
        (Name, _dots) = (name, dots);
        _rows = [.. Enumerable.Range(0, dots.Height).Select(y => string.Concat(Enumerable.Range(0, dots.Width).Select(x =>
            dots[x, y] == Shade.Off ? ' ' : Letters[(x + (3 * y)) % Letters.Length])))];
    }

    public string Name { get; }

    public static Picture Noise(Size size, int seed)
    {
        var random = new Random(seed);
        return Of("noise", size, (_, _) => random.Next(2) == 0);
    }

    public static Picture Of(string name, Size size, Func<int, int, bool> isDark)
    {
        var dots = new Bitmap(size.Width, size.Height);
        for (var index = 0; index < size.Width * size.Height; index++)
        {
            var (y, x) = Math.DivRem(index, size.Width);
            dots[x, y] = isDark(x, y) ? Shade.On : Shade.Off;
        }

        return new Picture(name, dots);
    }

    public static Picture Menu(Size size)
    {
        var display = new Catcher(new Bitmap(size.Width, size.Height));
        string[] items = ["Target temperature", "Fan", "Heating times", "Holiday", "Display", "Sensors", "About"];
        using var ui = new Ui(display, new Menu(items.Select(item => new ActionItem(item, () => { }))));
        ui.Update();
        return new Picture("menu", display.Frame);
    }

    public void ShowOn(IDisplay display)
    {
        if (display is not ICharacterDisplay characters)
        {
            ((IDotDisplay)display).Show(_dots);
            return;
        }

        _cells ??= new CellBuffer(display.Size, characters.Format);
        for (var row = 0; row < _rows.Length; row++)
        {
            new CellCanvas(_cells).Write(0, row, _rows[row]);
        }

        characters.Show(_cells);
    }

    public bool IsOn(EmulatedModule lcd) =>
        lcd.IsDisplayOn && (lcd.HasCells ? lcd.ReadRows().SequenceEqual(_rows) : lcd.CaptureGlass().ContentEquals(_dots));

    private sealed record Catcher(Bitmap Frame) : IDotDisplay
    {
        public Size Size => Frame.Size;

        public BitDepth Depth => BitDepth.Mono;

        public double DotAspect => 1;

        public bool IsOn { get; set; }

        public void Show(Bitmap frame) => frame.CopyTo(Frame);

        public void Shutdown() => IsOn = false;
    }
}
