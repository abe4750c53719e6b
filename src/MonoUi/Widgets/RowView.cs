using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;

namespace MonoUi.Widgets;

/// <summary>
/// What <see cref="Table"/> and <see cref="LogView"/> share: rows of text that take the focus and scroll when they overflow.
/// </summary>
public abstract class RowView : Widget
{
    private ScrollPosition _scroll;

    private protected RowView()
    {
    }

    /// <inheritdoc/>
    protected override bool IsFocusable => Scroll.Overflows && !Bounds.IsEmpty;

    internal override bool IsCramped => Scroll.Overflows;

    internal override int ScrolledBy => Scroll.First;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    private protected ref ScrollPosition Scroll => ref _scroll;

    private protected abstract int RowCount { get; }

    private protected virtual int HeaderHeight => 0;

    private protected virtual int RowPitch => RowHeight;

    /// <summary>Where text goes in a row, between the margin and the scrollbar.</summary>
    private protected (int X, int Width) TextColumns
    {
        get
        {
            var margin = Panel.IsCharacter ? 0 : Theme.Spacing;
            var scrollbar = Scroll.Overflows ? Decorations.ScrollbarWidth(Panel.IsCharacter) : 0;
            return (margin, Math.Max(0, Bounds.Width - (2 * margin) - scrollbar));
        }
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(available.Width, HeaderHeight + (Math.Max(1, RowCount) * RowPitch));

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        if (press.Movement != 0 && Scroll.MoveTo(Scroll.First + press.Movement))
        {
            Invalidate();
            return true;
        }

        return press.Movement != 0 && IsOnlyFocus;
    }

    /// <inheritdoc/>
    protected override void Arrange() => Scroll.Resize(Math.Max(1, (Bounds.Height - HeaderHeight) / RowPitch), RowCount);

    private protected override void Paint(Surface surface)
    {
        var body = surface.Rows(HeaderHeight, surface.Height - HeaderHeight);
        var text = body.Columns(TextColumns.X, TextColumns.Width);
        for (var row = 0; row < Math.Min(Scroll.Shown, RowCount - Scroll.First); row++)
        {
            PaintRow(text.Rows(row * RowPitch, RowPitch), Scroll.First + row);
        }

        if (Scroll.Overflows)
        {
            body.DrawScrollbar(Scroll.First, Scroll.Shown, Scroll.Total, IsFocused);
        }
    }

    private protected abstract void PaintRow(Surface row, int index);
}
