using MonoUi.Cells;
using MonoUi.Charts.Plotting;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Charts;

/// <summary>A needle on a dial, with the reading as a number. Beyond the range the needle stops; the number goes on.</summary>
/// <remarks>A character panel shows a bar in place of the dial.</remarks>
public sealed class Gauge : Widget
{
    private const int PreferredDots = 44;
    private const int Gap = 2;

    private readonly Value<double> _value;
    private readonly Readout _readout = new();
    private readonly TickList _ends = new();
    private double _shown;

    /// <summary>Creates a gauge that follows the value.</summary>
    public Gauge(Value<double> value) => Watch(_value = value);

    /// <summary>The number at the left end.</summary>
    public double Minimum { get; init; }

    /// <summary>The number at the right end.</summary>
    public double Maximum { get; init; } = 100;

    /// <summary>A minimum that changes while running. It takes the place of <see cref="Minimum"/>.</summary>
    public Value<double>? LiveMinimum { get; init => field = Watched(value); }

    /// <summary>A maximum that changes while running. It takes the place of <see cref="Maximum"/>.</summary>
    public Value<double>? LiveMaximum { get; init => field = Watched(value); }

    /// <summary>What is measured.</summary>
    public string Title { get; init; } = "";

    /// <summary>Follows the reading.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The format of the reading, such as "0.0" or "m:ss"; null gives as many decimals as suit the range.</summary>
    public string? Format { get; init => field = Readout.Checked(value); }

    /// <summary>The dial has a band from its minimum up to here, and a character panel marks such a reading with "!".</summary>
    public double? WarnBelow { get; init; }

    /// <summary>The same from here up to the maximum.</summary>
    public double? WarnAbove { get; init; }

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    private protected override bool KeepsSpacing => true;

    private string ShownTitle => ActiveTheme.Translate(Title);

    /// <summary>The limits as of the latest change, so that all parts of a frame agree.</summary>
    private NumberRange Range { get; set; }

    private Scale Scale => Scale.Rounded(Extent.None, 10, new AxisSettings(Range.Minimum, Range.Maximum));

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        new AxisSettings(LiveMinimum is null ? Minimum : null, LiveMaximum is null ? Maximum : null)
            .ThrowIfInvalid(nameof(Gauge));
        OnValueChanged(_value);
    }

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        (_shown, Range) = (_value.Current, new NumberRange(Minimum, Maximum).With(LiveMinimum, LiveMaximum));
        _ends.FillWithEnds(Scale);
        Invalidate();
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(available.Width, Panel.IsCharacter ? 2 : PreferredDots);

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        var font = Theme.TitleFont;
        var titleFont = ChartText.IsSmall(Theme, ShownTitle) ? Theme.SmallFont : Theme.Font;
        var hasTitle = ShownTitle.Length > 0 && canvas.Height >= font.Ascent + Gap + titleFont.LineHeight;
        var text = new Size(
            Math.Max(ReadingRoom(font), hasTitle ? Math.Min(titleFont.Measure(ShownTitle), canvas.Width / 2) : 0),
            font.Ascent + (hasTitle ? Gap + titleFont.LineHeight : 0));

        // The text goes below the dial or beside it, whichever leaves the larger dial.
        var above = DialWithin(new Size(canvas.Width, canvas.Height - text.Height));
        var beside = DialWithin(new Size(canvas.Width - text.Width - Gap, canvas.Height));
        var area = new Rect(0, (canvas.Height - text.Height) / 2, canvas.Width, canvas.Height);
        if (above.IsLegible && above.Size.Width * 5 >= beside.Size.Width * 4)
        {
            var top = (canvas.Height - above.Size.Height - text.Height) / 2;
            above.Paint(canvas.Translate((canvas.Width - above.Size.Width) / 2, top), _shown);
            area = area with { Y = top + above.Size.Height };
        }
        else if (beside.IsLegible)
        {
            var left = (canvas.Width - beside.Size.Width - Gap - text.Width) / 2;
            beside.Paint(canvas.Translate(left, (canvas.Height - beside.Size.Height) / 2), _shown);
            area = area with { X = left + beside.Size.Width + Gap, Width = text.Width };
        }

        ChartText.DrawCentered(canvas.Slice(area), ShownWithin(area.Width + 1, new Typeface(font), canvas.Faults), 0, font);
        ChartText.DrawCentered(canvas.Slice(area), hasTitle ? ShownTitle : "", font.Ascent + Gap, titleFont);
    }

    /// <inheritdoc/>
    protected override void Paint(CellCanvas cells)
    {
        var rows = Math.Min(cells.Height, 3);
        cells = cells.Slice(new Rect(0, (cells.Height - rows) / 2, cells.Width, rows));
        var room = Math.Max(CellText.Measure(ReadingOf(Range.Minimum)), CellText.Measure(ReadingOf(Range.Maximum)));
        var reading = ShownWithin(cells.Width, default, cells.Faults);
        var left = Math.Max(0, cells.Width - CellText.Measure(reading));
        cells.Write(left, 0, reading);
        if (_shown < WarnBelow || _shown > WarnAbove)
        {
            cells.Put(left - 1, 0, '!');
        }

        if (rows == 1)
        {
            // Room is kept for the longest likely reading, so that the bar does not change its length.
            var end = Math.Min(left, cells.Width - room) - 1;
            var start = ShownTitle.Length > 0 ? CellChart.WriteFitted(cells, 0, 0, ShownTitle, end / 2) + 1 : 0;
            CellBars.DrawHorizontal(CellChart.Columns(cells, start, end), Scale.FractionOf(_shown));
            return;
        }

        CellChart.WriteFitted(cells, 0, 0, ShownTitle, left - 1);
        CellBars.DrawHorizontal(cells.Slice(new Rect(0, 1, cells.Width, 1)), Scale.FractionOf(_shown));
        if (_ends.Label(0).Length + _ends.Label(1).Length < cells.Width)
        {
            cells.Write(0, 2, _ends.Label(0));
            CellChart.WriteRight(cells, cells.Width, 2, _ends.Label(1));
        }
    }

    private Dial DialWithin(Size room) =>
        new(Scale, room, Panel.DotAspect, _ends, Theme.SmallFont) { WarnBelow = WarnBelow, WarnAbove = WarnAbove };

    // One digit is spare, so that the dial stays in place while the reading is anywhere near its range.
    private int ReadingRoom(Font font) => Math.Max(
        font.Measure(ReadingOf(_shown)),
        Math.Max(font.Measure(ReadingOf(Range.Minimum)), font.Measure(ReadingOf(Range.Maximum))) + font.Measure("0"));

    private ReadOnlySpan<char> ShownWithin(int room, Typeface face, TextFaultLog? faults)
    {
        ReadingOf(_shown);
        return _readout.Within(room, face, faults);
    }

    private ReadOnlySpan<char> ReadingOf(double number)
    {
        var style = NumberStyle.ForReading(number, decimals: null);
        var decimals = Scale.Length switch { >= 100 => 0, >= 10 => 1, >= 1 => 2, _ => 3 };
        var isPlain = style.Exponent == 0 || (style.Exponent < 0 && Scale.Length >= 0.05);
        style = isPlain ? new NumberStyle(0, decimals) : style;
        return _readout.Write(number, Format, style, ActiveTheme.TranslateIfListed(Unit));
    }
}
