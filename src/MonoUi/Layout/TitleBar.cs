using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>A screen's title over a line, with icons or readings on its right.</summary>
public sealed class TitleBar : Widget
{
    private readonly TextSnapshot _title;
    private readonly Row _status;

    /// <summary>Creates a bar. The title is cut short before the status is.</summary>
    public TitleBar(LiveText title, params ReadOnlySpan<Widget> status)
    {
        _title = Follow(title);
        AddChild(_status = new Row(status) { Align = Alignment.End });
    }

    /// <summary>Takes the status as an array, so that C# 12 can list them too.</summary>
    public TitleBar(LiveText title, params Widget[] status)
        : this(title, new ReadOnlySpan<Widget>(status))
    {
    }

    internal override int LeastHeight => BarHeight;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Horizontal;

    private int BarHeight => TitleStyle.HeightOf(Theme, Panel.IsCharacter);

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        if (_title.Refresh())
        {
            Invalidate();
        }
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(available.Width, BarHeight);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var before = _status.Bounds;
        _status.ArrangeIn(Bounds with { Height = Math.Min(Bounds.Height, TitleStyle.TextHeightOf(Theme, Panel.IsCharacter)) });
        if (_status.Bounds != before)
        {
            Invalidate();
        }
    }

    private protected override void Paint(Surface surface)
    {
        var gap = surface.IsCells && _status.Bounds.Width > 0 ? 1 : 0;
        surface.DrawTitle(_title, Theme, reserved: _status.Bounds.Width + gap);
    }
}
