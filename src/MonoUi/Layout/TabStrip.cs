using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Themes;

namespace MonoUi.Layout;

/// <summary>
/// Paints the titles of tabs side by side, or where they do not fit, the current one between arrows with its number.
/// </summary>
internal sealed class TabStrip(string[] written)
{
    private const int SideDots = 4;

    private Theme? _theme;
    private string[] _titles = [];
    private string[] _numbered = [];

    public void Paint(Surface strip, Typeface face, int selected, bool isFocused)
    {
        var titles = Translate();
        if (!strip.IsCells)
        {
            strip.Dots.FillRectangle(new Rect(0, strip.Height - 1, strip.Width, 1), Brush.On);
        }

        // On cells, neighbours share the column in which a bracket may stand.
        var (side, shared) = strip.IsCells ? (1, 1) : (SideDots, 0);
        var total = shared;
        foreach (var title in titles)
        {
            total += face.Measure(title) + (2 * side) - shared;
        }

        if (total > strip.Width)
        {
            // On cells the brackets stand in for the arrows.
            var title = strip.IsCells ? _numbered[selected].AsSpan()[2..^2] : _numbered[selected];
            PaintTab(strip, title, face, isSelected: true, isFocused);
            return;
        }

        var x = 0;
        for (var index = 0; index < titles.Length; index++)
        {
            var tab = strip.Columns(x, face.Measure(titles[index]) + (2 * side));
            PaintTab(tab, titles[index], face, index == selected, isFocused);
            x += tab.Width - shared;
        }
    }

    private static void PaintTab(Surface tab, ReadOnlySpan<char> title, Typeface face, bool isSelected, bool isFocused)
    {
        var text = tab.Columns(1, tab.Width - (tab.IsCells ? 2 : 1)).Rows(tab.IsCells ? 0 : 1, face.LineHeight);
        text.WriteFitted(title, face, Alignment.Center);
        if (!isSelected)
        {
            return;
        }

        if (tab.IsCells)
        {
            tab.Cells.Put(0, 0, isFocused ? '>' : '[');
            tab.Cells.Put(tab.Width - 1, 0, isFocused ? '<' : ']');
            return;
        }

        // The outline runs past the strip, so the tab is open towards its page.
        var outline = new Rect(0, 0, tab.Width, tab.Height + SideDots);
        tab.Dots.FillRectangle(new Rect(0, tab.Height - 1, tab.Width, 1), Brush.Off);
        if (isFocused)
        {
            tab.Dots.FillRoundedRectangle(outline, 2, Brush.Invert);
        }
        else
        {
            tab.Dots.DrawRoundedRectangle(outline, 2, Brush.On);
        }
    }

    private string[] Translate()
    {
        if (!ReferenceEquals(_theme, ActiveTheme.Current))
        {
            (_theme, _titles) = (ActiveTheme.Current, Array.ConvertAll(written, ActiveTheme.Translate));
            _numbered = [.. _titles.Select((title, index) => $"‹ {title} {index + 1}/{_titles.Length} ›")];
        }

        return _titles;
    }
}
