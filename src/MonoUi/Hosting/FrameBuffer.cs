using MonoUi.Cells;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Painting;

namespace MonoUi.Hosting;

/// <summary>The retained frame of a display, of whichever kind it takes.</summary>
internal sealed class FrameBuffer
{
    public FrameBuffer(IDisplay display)
    {
        if (display is IDotDisplay dotDisplay)
        {
            var dots = new Bitmap(display.Size.Width, display.Size.Height, dotDisplay.Depth) { Faults = Faults };
            Surface = new Surface(new Canvas(dots));
            Show = () => dotDisplay.Show(dots);
        }
        else
        {
            var characterDisplay = (ICharacterDisplay)display;
            var cells = new CellBuffer(display.Size, characterDisplay.Format) { Faults = Faults };
            Surface = new Surface(new CellCanvas(cells));
            Show = () => characterDisplay.Show(cells);
        }
    }

    public TextFaultLog Faults { get; } = new();

    public Surface Surface { get; }

    public Action Show { get; }
}
