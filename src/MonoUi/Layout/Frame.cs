using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>
/// A border round a widget, with a title in its top edge. A character panel has no room for one and shows just the title.
/// </summary>
public sealed class Frame : Widget
{
    private const int BorderDots = 2;
    private const int TitleIndent = 4;

    private readonly TextSnapshot? _title;

    /// <summary>Creates a frame with no title.</summary>
    public Frame(Widget content) => AddChild(content);

    /// <summary>Creates a frame with a title.</summary>
    public Frame(LiveText title, Widget content)
        : this(content) => _title = Follow(title);

    internal override bool FillsRow => true;

    internal override int LeastHeight => Top + Children[0].LeastHeight + Side;

    /// <inheritdoc/>
    protected override Axes Growth => GrowthOfChildren;

    private protected override bool KeepsSpacing => true;

    private int Side => Panel.IsCharacter ? 0 : BorderDots;

    private int Top => _title is null ? Side : RowHeight;

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        if (_title!.Refresh())
        {
            InvalidateLayout();
        }
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        var content = MeasureLayered(Inside(new Rect(available)).Size);
        var title = _title is null ? 0 : Face.Measure(_title.Text) + (Panel.IsCharacter ? 0 : 2 * (TitleIndent + 1));
        return new Size(Math.Max(title, content.Width + (2 * Side)), content.Height + Top + Side);
    }

    /// <inheritdoc/>
    protected override void Arrange() => ArrangeLayered(Inside(Bounds));

    private protected override void Paint(Surface surface)
    {
        // Over other widgets, a frame is a solid card.
        surface.Clear();
        var heading = surface.Rows(0, RowHeight);
        if (!surface.IsCells)
        {
            var top = _title is null ? 0 : RowHeight / 2;
            surface.Dots.DrawRoundedRectangle(new Rect(0, top, surface.Width, surface.Height - top), 2, Brush.On);
        }

        if (_title is null || _title.Text.IsEmpty)
        {
            return;
        }

        if (!surface.IsCells)
        {
            var width = Math.Min(Face.Measure(_title.Text), surface.Width - (2 * (TitleIndent + 1)));
            heading.Columns(TitleIndent - 1, width + 3).Clear();
            heading = heading.Columns(TitleIndent + 1, width);
        }

        heading.WriteFitted(_title, Face);
    }

    private Rect Inside(Rect outer) =>
        new(outer.X + Side, outer.Y + Top, Math.Max(0, outer.Width - (2 * Side)), Math.Max(0, outer.Height - Top - Side));
}
