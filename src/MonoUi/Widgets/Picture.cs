using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Themes;

namespace MonoUi.Widgets;

/// <summary>An image, centred in its room.</summary>
public sealed class Picture : Widget
{
    private readonly Func<Size, Panel, Bitmap>? _render;
    private (Size Room, Bitmap Bitmap)? _shown;

    /// <summary>Shows a bitmap dot for dot.</summary>
    public Picture(Bitmap bitmap) => _shown = (bitmap.Size, bitmap);

    /// <summary>Takes the room that is left, and asks for a bitmap that suits it whenever that room changes.</summary>
    public Picture(Func<Size, Panel, Bitmap> render)
    {
        ArgumentNullException.ThrowIfNull(render);
        _render = render;
    }

    /// <summary>What a character panel shows instead.</summary>
    public string Text { get; init; } = "";

    /// <inheritdoc/>
    protected override Axes Growth => _render is null || Panel.IsCharacter ? Axes.None : Axes.Both;

    /// <inheritdoc/>
    protected override ReadOnlySpan<char> Substitute => ActiveTheme.Translate(Text);

    /// <inheritdoc/>
    protected override void OnAttached() => _shown = _render is null ? _shown : null;

    /// <inheritdoc/>
    protected override Size Measure(Size available) =>
        Panel.IsCharacter ? MeasureSubstitute() : _render is null ? _shown!.Value.Room : MeasureSquare(available);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        if (_render is not null && _shown?.Room != canvas.Size)
        {
            _shown = (canvas.Size, _render(canvas.Size, Panel));
        }

        var bitmap = _shown!.Value.Bitmap;
        canvas.DrawBitmap(bitmap, (canvas.Width - bitmap.Width) / 2, (canvas.Height - bitmap.Height) / 2);
    }
}
