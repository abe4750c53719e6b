using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Painting;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>
/// Pages under a strip of titles. Left and right turn the page from anywhere. While the strip has the focus, so does enter,
/// and so do the other keys on a page that has nothing to focus.
/// </summary>
public sealed class Tabs : Widget
{
    private readonly TabStrip _strip;
    private int _shown;

    /// <summary>Creates the pages; there must be at least one.</summary>
    public Tabs(params ReadOnlySpan<Tab> tabs)
    {
        ArgumentOutOfRangeException.ThrowIfZero(tabs.Length, nameof(tabs));
        _strip = new TabStrip([.. tabs.ToArray().Select(tab => tab.Title)]);
        foreach (var tab in tabs)
        {
            AddChild(tab.Content);
        }

        Watch(Selected);
    }

    /// <summary>Takes the tabs as an array, so that C# 12 can list them too.</summary>
    public Tabs(params Tab[] tabs)
        : this(new ReadOnlySpan<Tab>(tabs))
    {
    }

    /// <summary>The index of the page in view. Give it a value of your own to turn pages from code.</summary>
    public Value<int> Selected
    {
        get;
        init
        {
            Unwatch(field);
            Watch(field = value);
        }
    } = new(0);

    /// <summary>Whether the strip shows. Without it the pages take the whole room.</summary>
    public bool ShowTitles { get; init; } = true;

    internal override Rect FocusArea => Bounds with { Height = Math.Max(StripHeight, RowHeight) };

    internal override int LeastHeight => StripHeight + RowHeight;

    /// <inheritdoc/>
    protected override bool IsFocusable => Children.Length > 1;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    private int StripHeight => !ShowTitles ? 0 : Panel.IsCharacter ? 1 : RowHeight + 3;

    /// <inheritdoc/>
    protected internal override void OnHome() => Selected.Current = 0;

    /// <inheritdoc/>
    protected override void OnAttached() => OnValueChanged(Selected);

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        _shown = Math.Clamp(Selected.Current, 0, Children.Length - 1);
        for (var index = 0; index < Children.Length; index++)
        {
            Children[index].IsPassedOver = index != _shown;
        }

        Invalidate();
    }

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        var step = press.Sideways + (IsFocused && press.Key == Key.Enter ? 1 : 0);
        if (IsFocused && press.Movement != 0 && FindFocusableDescendant() is null)
        {
            var hasPageThatWay = _shown + press.Movement >= 0 && _shown + press.Movement < Children.Length;
            step = hasPageThatWay || IsOnlyFocus ? press.Movement : 0;
        }

        if (step != 0)
        {
            RequiredHost.Focus(this, 0);
            Commit(Selected, (_shown + step + Children.Length) % Children.Length);
        }

        return step != 0;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        var page = MeasureLayered(available with { Height = Math.Max(0, available.Height - StripHeight) });
        return new Size(available.Width, StripHeight + page.Height);
    }

    /// <inheritdoc/>
    protected override void Arrange() =>
        ArrangeLayered(Bounds with { Y = Bounds.Y + StripHeight, Height = Math.Max(0, Bounds.Height - StripHeight) });

    private protected override void Paint(Surface surface)
    {
        if (ShowTitles)
        {
            _strip.Paint(surface.Rows(0, StripHeight - (surface.IsCells ? 0 : 1)), Face, _shown, IsFocused);
        }
    }
}
