using System.Text;
using MonoUi.Cells;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>
/// A reading in the largest numerals that fit, with its unit beside it. A character panel builds them from several cells.
/// </summary>
public sealed class BigNumber : Widget
{
    private const int UnitGapDots = 2;
    private const int TallestInCells = 4;

    private readonly TextSnapshot _text;

    /// <summary>Creates a reading, such as <c>new BigNumber($"{volts:0.00}") { Unit = "V" }</c>.</summary>
    public BigNumber(LiveText text) => _text = Follow(text);

    /// <summary>Small text after the number.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The font on dot panels; null picks the largest that fits.</summary>
    public Font? Font { get; init; }

    /// <inheritdoc/>
    protected override Axes Growth => Axes.Both;

    private protected override bool KeepsSpacing => true;

    private string ShownUnit => ActiveTheme.TranslateIfListed(Unit);

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        if (_text.Refresh())
        {
            InvalidateLayout();
        }
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        if (Panel.IsCharacter)
        {
            var rows = Math.Min(2, RowsFor(available));
            return new Size(WidthInCells(rows), rows);
        }

        var font = FontFor(available);
        return new Size(WidthIn(font), Math.Max(font.LineHeight, HeightFor(font)));
    }

    private protected override void Paint(Surface surface)
    {
        var font = surface.IsCells ? Theme.Font : FontFor(surface.Size);
        if ((surface.IsCells ? WidthInCells(rows: 1) : WidthIn(font)) <= surface.Width)
        {
            base.Paint(surface);
            return;
        }

        // The unit goes first. A font that was asked for gives way to the theme's, which also has the # of a number without room.
        var face = FaceOf(font).Measure(_text.Text) <= surface.Width ? FaceOf(font) : Face;
        surface.Faults?.Record(TextFaultKind.Cut, ShownUnit.Length > 0 ? ShownUnit : _text.Text);
        surface.WriteFitted(_text, face, Align ?? Alignment.Center);
    }

    /// <inheritdoc/>
    protected override void Paint(Canvas canvas)
    {
        var font = FontFor(canvas.Size);
        var x = (Align ?? Alignment.Center).OffsetOf(WidthIn(font), canvas.Width);
        var inkHeight = Math.Min(font.CapHeight + (2 * font.Descent), font.LineHeight);
        var top = (VerticalAlign ?? Alignment.Center).OffsetOf(inkHeight, canvas.Height) + ((inkHeight - font.CapHeight) / 2);
        var baseline = Math.Min(top + font.CapHeight, Math.Max(font.CapHeight, canvas.Height));
        x += canvas.DrawText(_text.Text, x, baseline - font.Ascent, font, Brush.On) + UnitGapDots;

        // A degree sign belongs at the top of the numerals, any other unit on their baseline.
        var unitFont = UnitFontFor(font);
        var unitBaseline = ShownUnit.StartsWith('°') ? baseline - font.CapHeight + unitFont.CapHeight : baseline;
        canvas.DrawText(ShownUnit, x, unitBaseline - unitFont.Ascent, unitFont, Brush.On);
    }

    /// <inheritdoc/>
    protected override void Paint(CellCanvas cells)
    {
        var rows = RowsFor(cells.Size);
        var x = (Align ?? Alignment.Center).OffsetOf(WidthInCells(rows), cells.Width);
        var y = (VerticalAlign ?? Alignment.Center).OffsetOf(rows, cells.Height);
        x += rows > 1 ? BigDigits.Draw(cells, x, y, _text.Text, rows) : cells.Write(x, y, _text.Text);
        cells.Write(x, ShownUnit.StartsWith('°') ? y : y + rows - 1, ShownUnit);
    }

    // Numerals need clear room in proportion to their size, or two above each other look fused.
    private static int HeightFor(Font font) => font.CapHeight + Math.Max(2, font.CapHeight / 6);

    private int WidthInCells(int rows) =>
        (rows > 1 ? BigDigits.Measure(_text.Text) : CellText.Measure(_text.Text)) + CellText.Measure(ShownUnit);

    private int RowsFor(Size room) => WidthInCells(rows: 2) <= room.Width ? Math.Clamp(room.Height, 1, TallestInCells) : 1;

    private Font UnitFontFor(Font numerals) =>
        numerals.CapHeight >= Fonts.Numerals24.CapHeight && Covers(Fonts.Heading, ShownUnit) ? Fonts.Heading : Theme.Font;

    private int WidthIn(Font font) =>
        font.Measure(_text.Text) + (ShownUnit.Length == 0 ? 0 : UnitGapDots + UnitFontFor(font).Measure(ShownUnit));

    private Font FontFor(Size room)
    {
        if (Font is not null)
        {
            return Font;
        }

        ReadOnlySpan<Font> largestFirst = [Fonts.Numerals32, Fonts.Numerals24, Fonts.Numerals16, Fonts.Heading, Theme.TitleFont];
        foreach (var font in largestFirst)
        {
            if (HeightFor(font) <= room.Height && Covers(font, _text.Text) && WidthIn(font) <= room.Width)
            {
                return font;
            }
        }

        return Theme.Font;
    }

    private static bool Covers(Font font, ReadOnlySpan<char> text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            if (!font.Contains(character) && !Rune.IsWhiteSpace(character))
            {
                return false;
            }
        }

        return true;
    }
}
