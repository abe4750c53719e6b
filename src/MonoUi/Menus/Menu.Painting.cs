using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Widgets;

namespace MonoUi.Menus;

// Where the title and the rows lie, and painting them.
public sealed partial class Menu
{
    private const int LeastRowsUnderTitle = 2;
    private const int MostExtraDotsInRow = 2;

    private int _listTop;
    private int _rowPitch = 1;

    internal override Rect FocusArea => RowArea(Math.Max(0, Page.Selected)).Offset(Bounds.X, Bounds.Y);

    // Other pages count before they open, so that the font does not change on the way in.
    internal override bool IsCramped =>
        _pages is not [ItemPage] || Page.Scroll.Overflows || _listTop < TitleHeight || Bounds.Height < RowHeight;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    private int TitleHeight => Page.Title is { Text.IsEmpty: false } ? TitleStyle.HeightOf(Theme, Panel.IsCharacter) : 0;

    private int RowWidth =>
        Math.Max(0, Bounds.Width - (Page.Scroll.Overflows ? Decorations.ScrollbarWidth(Panel.IsCharacter) : 0));

    /// <inheritdoc/>
    protected override Size Measure(Size available) =>
        new(available.Width, (int)Math.Min(available.Height, TitleHeight + ((long)Math.Max(1, Page.Count) * RowHeight)));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var fitsWhole = Bounds.Height >= TitleHeight + (Math.Min(Page.Count, LeastRowsUnderTitle) * RowHeight);
        _listTop = fitsWhole ? TitleHeight : 0;
        var height = Bounds.Height - _listTop;
        var rows = Math.Max(1, height / RowHeight);

        // Spare dots go between the rows rather than in one gap below them.
        _rowPitch = Panel.IsCharacter ? 1 : Math.Clamp(height / rows, RowHeight, RowHeight + MostExtraDotsInRow);

        // With no room, as while it is hidden, it keeps its scroll position.
        Page.Resize(Bounds.IsEmpty ? Math.Max(1, Page.Scroll.Shown) : rows);
    }

    private protected override void Paint(Surface surface)
    {
        if (_listTop > 0 && surface.ClipBounds.Y < _listTop)
        {
            surface.Faults?.Source = Page.Owner ?? (object)this;
            surface.DrawTitle(Page.Title!, Theme);
        }

        var (scroll, clip) = (Page.Scroll, surface.ClipBounds);
        var painter = new RowPainter(Theme, Face, Page.HasIcons);
        for (var index = scroll.First; index < Math.Min(Page.Count, scroll.First + scroll.Shown); index++)
        {
            if (RowArea(index) is var area && !area.Intersect(clip).IsEmpty)
            {
                PaintRow(painter, surface.Slice(area), index);
            }
        }

        if (scroll.Overflows && clip.Right > RowWidth)
        {
            surface.Rows(_listTop, surface.Height - _listTop).DrawScrollbar(scroll.First, scroll.Shown, scroll.Total);
        }
    }

    private void PaintRow(in RowPainter painter, in Surface surface, int index)
    {
        Page.HasBeenShown = true;
        var row = Page.IsBackRow(index)
            ? new MenuRow { Label = Theme.Wording.Back, Sign = MenuRow.Mark.GoesBack }
            : Page.RowAt(index);
        surface.Faults?.Source = Page.IsBackRow(index) ? this : Page.SourceOf(index);
        row = IsEnabled ? row : row with { IsEnabled = false };
        if (index != Page.Selected || !IsFocused)
        {
            painter.Paint(surface, row);
        }
        else if (_editor is not null)
        {
            painter.PaintEdit(surface, row, _editor);
        }
        else
        {
            painter.Paint(surface, row, scroller: this, _selectedAt);
            surface.DrawFocus(Theme);
        }
    }

    private Rect RowArea(int index) => new(0, _listTop + ((index - Page.Scroll.First) * _rowPitch), RowWidth, _rowPitch);

    private void InvalidateRow(int index)
    {
        if (Host is not null && index >= Page.Scroll.First && index - Page.Scroll.First < Page.Scroll.Shown)
        {
            Invalidate(RowArea(index));
        }
    }

    private void InvalidateList() => Invalidate(new Rect(0, _listTop, Bounds.Width, Bounds.Height));

    /// <summary>
    /// Fits another page, or other rows, to the room at once, since the next key may come before the next layout.
    /// </summary>
    private void Refit()
    {
        if (Host is not null)
        {
            Arrange();
            InvalidateLayout();
        }
    }
}
