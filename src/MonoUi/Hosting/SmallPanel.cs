using MonoUi.Displays;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Widgets;

namespace MonoUi.Hosting;

/// <summary>The tighter look of a screen that does not fit a low dot panel, such as 128x32, in the usual font.</summary>
internal static class SmallPanel
{
    private const int Lowest = 32;
    private const int Highest = 48;

    /// <summary>The tighter form of a theme; null on other panels, and for a theme that has chosen its font.</summary>
    public static Theme? Tighten(Theme theme, Panel panel)
    {
        if (panel.IsCharacter || panel.Size.Height is < Lowest or > Highest || theme.HasFont)
        {
            return null;
        }

        // Four rows fill 32 dots, and leave no margin for a bar around the letters.
        var hasMargin = panel.Size.Height > Lowest;
        return theme with
        {
            Font = hasMargin ? FallbackFont.WithRowAbove(Fonts.Fixed) : Fonts.Fixed,
            LineGap = 0,
            Spacing = Math.Min(theme.Spacing, 1),
            Focus = hasMargin ? theme.Focus : FocusStyle.Marker,
            IsTight = true,
        };
    }

    public static bool IsCramped(Widget widget)
    {
        var isCramped = widget.IsVisible && widget.IsCramped;
        foreach (var child in widget.IsVisible ? widget.Children : [])
        {
            isCramped = isCramped || IsCramped(child);
        }

        return isCramped;
    }
}
