using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>A bar that fills from left to right. A value outside its range is clamped.</summary>
public sealed class ProgressBar : Widget
{
    private const int BarDots = 7;

    private readonly Value<double> _value;

    /// <summary>Creates a bar that follows the value.</summary>
    public ProgressBar(Value<double> value) => Watch(_value = value);

    /// <summary>The value of an empty bar.</summary>
    public double Minimum { get; init; }

    /// <summary>The value of a full bar.</summary>
    public double Maximum { get; init; } = 100;

    /// <summary>A minimum that changes while running. It takes the place of <see cref="Minimum"/>.</summary>
    public Value<double>? LiveMinimum { get; init => field = Watched(value); }

    /// <summary>A maximum that changes while running. It takes the place of <see cref="Maximum"/>.</summary>
    public Value<double>? LiveMaximum { get; init => field = Watched(value); }

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Horizontal;

    private protected override bool KeepsSpacing => true;

    private NumberRange Range => new NumberRange(Minimum, Maximum).With(LiveMinimum, LiveMaximum);

    internal override void AddCases(ValueCases cases)
    {
        base.AddCases(cases);
        cases.AddEnds(_value, Range);
    }

    /// <inheritdoc/>
    protected override void OnAttached() => Range.ThrowIfInvalid(nameof(ProgressBar));

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(available.Width, Panel.IsCharacter ? 1 : BarDots + 2);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        // A bar keeps its thickness in spare room, unless it was given a height.
        var spare = Height == Length.Auto ? Math.Max(0, canvas.Height - BarDots) : 0;
        var bar = new Rect(0, spare / 2, canvas.Width, canvas.Height - spare);
        var track = bar;
        if (bar.Height >= 5)
        {
            canvas.DrawRoundedRectangle(bar, 1, Brush.On);
            track = bar.Inset(2, 2);
        }

        canvas.FillRectangle(track with { Width = (int)Math.Round(track.Width * Range.FractionOf(_value.Current)) }, Brush.On);
    }

    /// <inheritdoc/>
    protected override void Paint(CellCanvas cells)
    {
        var bar = Height == Length.Auto ? cells.Slice(new Rect(0, (cells.Height - 1) / 2, cells.Width, 1)) : cells;
        CellBars.DrawHorizontal(bar, Range.FractionOf(_value.Current));
    }
}
