using MonoUi.Graphics;

namespace MonoUi.Widgets;

// Measuring and arranging. Both are cached, so a change costs only the path from the widget to the root.
public abstract partial class Widget
{
    private const int DotsPerColumn = 6;
    private const int DotsPerRow = 8;

    private MeasureCache _measured;
    private Rect? _arrangedSlot;
    private Axes? _growthOfChildren;

    /// <summary>How wide it wants to be, padding included.</summary>
    public Length Width { get; set => field = Relayout(value); }

    /// <summary>How high it wants to be, padding included.</summary>
    public Length Height { get; set => field = Relayout(value); }

    /// <summary>Clear room around it; null leaves that to the widget and the theme.</summary>
    public Padding? Padding { get; set => field = Relayout(value); }

    /// <summary>Where it lies in room that is wider than it needs; null takes the whole width.</summary>
    public Alignment? Align { get; set => field = Relayout(value); }

    /// <summary>
    /// Where it lies in room that is higher than it needs; null centres it in a row and takes the whole height elsewhere.
    /// </summary>
    public Alignment? VerticalAlign { get; set => field = Relayout(value); }

    /// <summary>Where it is on the screen as of the last update, in the panel's units and without its padding.</summary>
    public Rect Bounds { get; private set; }

    /// <summary>The direction in which it lines its children up, if it does.</summary>
    internal virtual Axes? Flow => null;

    /// <summary>Whether it takes the full height of a row rather than its middle.</summary>
    internal virtual bool FillsRow => false;

    /// <summary>Whether it keeps to the bottom edge when it ends a column that has room to spare.</summary>
    internal virtual bool KeepsToFoot => false;

    /// <summary>Whether its rows of text need more height than it was given.</summary>
    internal virtual bool IsCramped =>
        IsFocusable && Children.IsEmpty && (Growth & Axes.Vertical) == 0 && Bounds.Height < RowHeight;

    /// <summary>How far its content has scrolled.</summary>
    internal virtual int ScrolledBy => 0;

    /// <summary>For text, the width that its numbers need, with its padding; 0 for mere words, which give way in a row.</summary>
    internal virtual int? LeastWidth => null;

    /// <summary>The least height at which it is of any use; a column squeezes it no further.</summary>
    internal virtual int LeastHeight => RowHeight;

    /// <summary>The directions in which it takes the room that is left when its length is <see cref="Length.Auto"/>.</summary>
    /// <remarks>By default it grows where one of its children does.</remarks>
    protected virtual Axes Growth => GrowthOfChildren;

    /// <summary>Whether its default padding is the theme's spacing, which lines its edges up with the text of menus.</summary>
    private protected virtual bool KeepsSpacing => false;

    /// <summary>The directions in which a visible child grows.</summary>
    private protected Axes GrowthOfChildren => _growthOfChildren ??= FindGrowthOfChildren();

    /// <summary>Its share of the room that is left along one axis; 0 when it takes only what it measures.</summary>
    public int WeightOn(Axes axis) => LengthOn(axis) switch
    {
        { Unit: Length.LengthUnit.Weight } length => length.Amount,
        { Unit: Length.LengthUnit.Auto } when (Growth & axis) != 0 => 1,
        _ => 0,
    };

    internal bool IsFixedOn(Axes axis) => FixedLengthOn(axis) is not null;

    /// <summary>For its parent: the room that it wants, padding included, and never more than is available.</summary>
    public Size MeasureOuter(Size available)
    {
        if (_measured.TryFind(available, out var wanted))
        {
            return wanted;
        }

        var (width, height) = (FixedLengthOn(Axes.Horizontal), FixedLengthOn(Axes.Vertical));
        var outer = new Size(
            Math.Min(width ?? int.MaxValue, available.Width), Math.Min(height ?? int.MaxValue, available.Height));
        var room = Unpad(new Rect(outer)).Size;
        var content = Measure(room);
        wanted = new Size(
            width is null ? outer.Width - room.Width + Math.Clamp(content.Width, 0, room.Width) : outer.Width,
            height is null ? outer.Height - room.Height + Math.Clamp(content.Height, 0, room.Height) : outer.Height);
        _measured.Add(available, wanted, isCostly: !Children.IsEmpty);
        return wanted;
    }

    /// <summary>For its parent: places it. A hidden widget takes no place.</summary>
    /// <param name="slot">The room that it is given, in screen coordinates, as <see cref="Bounds"/> is.</param>
    /// <param name="defaultVerticalAlign">Used while it has no <see cref="VerticalAlign"/> of its own.</param>
    public void ArrangeIn(Rect slot, Alignment? defaultVerticalAlign = null)
    {
        if (!IsVisible || _arrangedSlot == slot)
        {
            return;
        }

        _arrangedSlot = slot;
        var wanted = MeasureOuter(slot.Size);
        var (x, width) = Place(Axes.Horizontal, Align, wanted.Width, slot.Width);
        var (y, height) = Place(Axes.Vertical, VerticalAlign ?? defaultVerticalAlign, wanted.Height, slot.Height);
        var bounds = Unpad(new Rect(slot.X + x, slot.Y + y, width, height));
        if (bounds != Bounds)
        {
            Invalidate();
            Bounds = bounds;
            Invalidate();
        }

        Arrange();
    }

    /// <summary>
    /// The room that its content wants, in the panel's units. By default that is the room for its largest child or, with no
    /// children, one row of text at the full width.
    /// </summary>
    protected virtual Size Measure(Size available) =>
        Children.IsEmpty ? new(available.Width, RowHeight) : MeasureLayered(available);

    /// <summary>Has it measured again, and repainted, in the next update.</summary>
    protected void InvalidateLayout()
    {
        Invalidate();
        ForgetLayout();
    }

    /// <summary>
    /// Places each child with <see cref="ArrangeIn"/>, once <see cref="Bounds"/> is known. By default each gets all of it.
    /// </summary>
    protected virtual void Arrange() => ArrangeLayered(Bounds);

    private protected Size MeasureSubstitute() => new(Face.Measure(Substitute), Substitute.IsEmpty ? 0 : 1);

    /// <summary>For content with no size of its own, where the room may be endless, as in a scroll view.</summary>
    private protected Size MeasureSquare(Size available)
    {
        var side = Math.Min(Panel.Size.Height, Math.Min(available.Width, available.Height));
        return new Size(side, side);
    }

    /// <summary>The room for all the visible children, one over another.</summary>
    private protected Size MeasureLayered(Size available)
    {
        var largest = default(Size);
        foreach (var child in Children)
        {
            var wanted = child.IsVisible ? child.MeasureOuter(available) : default;
            largest = new Size(Math.Max(largest.Width, wanted.Width), Math.Max(largest.Height, wanted.Height));
        }

        return largest;
    }

    private protected void ArrangeLayered(Rect slot)
    {
        foreach (var child in Children)
        {
            child.ArrangeIn(slot);
        }
    }

    /// <summary>Has it measured and arranged again; only what then moves is repainted.</summary>
    private protected void ForgetLayout()
    {
        for (var widget = this; widget is not null; widget = widget.Parent)
        {
            widget.ClearLayout();
        }

        Host?.InvalidateLayout();
    }

    /// <summary>A distance given in dots, in the panel's units.</summary>
    private protected int FromDots(int dots, Axes axis) => Math.Clamp(dots, 0, Bitmap.MaxSide) / DotsPerUnit(axis);

    private void ClearLayout()
    {
        _measured.Clear();
        (_arrangedSlot, _growthOfChildren) = (null, null);
    }

    private Axes FindGrowthOfChildren()
    {
        var growth = Axes.None;
        foreach (var child in Children)
        {
            growth |= child.IsVisible && child.WeightOn(Axes.Horizontal) > 0 ? Axes.Horizontal : Axes.None;
            growth |= child.IsVisible && child.WeightOn(Axes.Vertical) > 0 ? Axes.Vertical : Axes.None;
        }

        return growth;
    }

    private int DotsPerUnit(Axes axis) => !Panel.IsCharacter ? 1 : axis == Axes.Horizontal ? DotsPerColumn : DotsPerRow;

    private Length LengthOn(Axes axis) => axis == Axes.Horizontal ? Width : Height;

    private int? FixedLengthOn(Axes axis)
    {
        var amount = LengthOn(axis).Amount;
        return LengthOn(axis).Unit switch
        {
            // To the nearest cell, but never down to nothing.
            Length.LengthUnit.Dots => Math.Max(Math.Sign(amount), FromDots(amount + (DotsPerUnit(axis) / 2), axis)),
            Length.LengthUnit.Cells when axis == Axes.Vertical => amount * RowHeight,
            Length.LengthUnit.Cells => (amount * Face.Measure("0")) + PaddingInUnits().Left + PaddingInUnits().Right,
            _ => null,
        };
    }

    private (int Offset, int Length) Place(Axes axis, Alignment? alignment, int wanted, int room) =>
        WeightOn(axis) > 0 || (alignment is null && LengthOn(axis) == Length.Auto)
            ? (0, room)
            : ((alignment ?? Alignment.Start).OffsetOf(wanted, room), wanted);

    private protected int WithPadding(int width) => width + PaddingInUnits().Left + PaddingInUnits().Right;

    private Padding PaddingInUnits()
    {
        var (left, top, right, bottom) = Padding ?? new Padding(KeepsSpacing ? Theme.Spacing : 0, 0);
        return new Padding(
            FromDots(left, Axes.Horizontal),
            FromDots(top, Axes.Vertical),
            FromDots(right, Axes.Horizontal),
            FromDots(bottom, Axes.Vertical));
    }

    private Rect Unpad(Rect outer)
    {
        var (left, top, right, bottom) = PaddingInUnits();
        return new Rect(
            outer.X + left, outer.Y + top, Math.Max(0, outer.Width - left - right), Math.Max(0, outer.Height - top - bottom));
    }

    private T Relayout<T>(T setting)
    {
        InvalidateLayout();
        return setting;
    }

    private void OnVisibilityChanged(bool wasVisible)
    {
        if (wasVisible != IsVisible)
        {
            Host?.Invalidate(Bounds);
            Bounds = default;
            ForgetLayout();
        }
    }
}
