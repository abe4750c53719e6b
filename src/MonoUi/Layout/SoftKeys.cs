using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>
/// Labels for up to four keys beneath the glass, which <see cref="Key.F1"/> to <see cref="Key.F4"/> press from anywhere on the
/// screen. They take the focus too, for products that have no such keys.
/// </summary>
public sealed class SoftKeys : Widget
{
    private const int MostKeys = 4;

    /// <summary>Creates the row, with the buttons in the order of their keys.</summary>
    public SoftKeys(params ReadOnlySpan<Button> buttons)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(buttons.Length, MostKeys, nameof(buttons));
        for (var index = 0; index < buttons.Length; index++)
        {
            buttons[index].Shortcut = Key.F1 + index;
            buttons[index].Padding ??= new Padding(1, 0);
            AddChild(buttons[index]);
        }
    }

    /// <summary>Takes the buttons as an array, so that C# 12 can list them too.</summary>
    public SoftKeys(params Button[] buttons)
        : this(new ReadOnlySpan<Button>(buttons))
    {
    }

    internal override bool KeepsToFoot => true;

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Horizontal;

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureLayered(available) with { Width = available.Width };

    /// <inheritdoc/>
    // Equal widths keep each label over its key; a long label borrows room rather than lose its end.
    protected override void Arrange()
    {
        Span<Track> tracks = stackalloc Track[Children.Length];
        var wanted = 0;
        foreach (var button in Children)
        {
            wanted += button.MeasureOuter(Bounds.Size).Width;
        }

        var isTight = Panel.IsCharacter && wanted > Bounds.Width;
        for (var index = 0; index < tracks.Length; index++)
        {
            ((Button)Children[index]).IsTight = isTight;
            var width = Children[index].MeasureOuter(Bounds.Size).Width;
            tracks[index] = new Track { Length = Math.Max(0, isTight ? width - 1 : width) };
        }

        Track.Share(tracks, Bounds.Width);
        Track.Spread(tracks, Bounds.Width);
        var x = Bounds.X;
        for (var index = 0; index < tracks.Length; index++)
        {
            Children[index].ArrangeIn(Bounds with { X = x, Width = tracks[index].Length });
            x += tracks[index].Length;
        }
    }
}
