using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Values;

namespace MonoUi.Widgets;

/// <summary>Text of one or more lines, which follows the values in it.</summary>
public sealed class Label : Widget
{
    private LiveText _source;
    private TextSnapshot _text;
    private TimeSpan _shownSince;

    /// <summary>Creates a label, such as <c>new Label($"Now {temperature:0.0}°C")</c>.</summary>
    public Label(LiveText text) => (_source, _text) = (text, Follow(text));

    /// <summary>What it says. A line feed starts a new line.</summary>
    public LiveText Text
    {
        get => _source;
        set
        {
            var replaced = _text;
            _text = Follow(value);
            foreach (var old in _source.Values)
            {
                Unwatch(old);
            }

            _source = value;
            if (!replaced.Text.SequenceEqual(_text.Text))
            {
                _shownSince = Host?.Now ?? default;
                InvalidateLayout();
            }
        }
    }

    /// <summary>The font on dot panels; null takes the theme's.</summary>
    public Font? Font { get; init; }

    /// <summary>What happens to a line that is too long.</summary>
    public TextOverflow Overflow { get; init; }

    /// <summary>The shade on gray panels. Other panels show text at full strength, where a pattern would break it up.</summary>
    public Shade Shade { get; init; } = Shade.On;

    /// <summary>Whether the last row scrolls through the text for which there are no more rows, rather than cut it.</summary>
    internal bool ScrollsRest { get; init; }

    internal override bool IsCramped => Font is null
        && Measure(new Size(Bounds.IsEmpty ? Panel.Size.Width : Bounds.Width, Bitmap.MaxSide)).Height > Bounds.Height;

    internal override int? LeastWidth => _text.Marked.HasValues && !_text.Text.Contains('\n')
        ? WithPadding(NumberFitter.LeastWidth(_text, OwnFace, withUnits: true))
        : 0;

    private protected override bool KeepsSpacing => true;

    private Typeface OwnFace => FaceOf(Font ?? Theme.Font);

    private int LinePitch => Font is null ? RowHeight : OwnFace.LineHeight;

    /// <inheritdoc/>
    protected override void OnAttached() => _shownSince = Now;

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
        var (width, height) = (0, 0);
        var rest = _text.Text;
        do
        {
            width = Math.Max(width, OwnFace.Measure(TakeLine(ref rest, available.Width)));
            height += LinePitch;
        }
        while (!rest.IsEmpty && height < available.Height);

        var isCutShort = !rest.IsEmpty || height > available.Height;
        return new Size(isCutShort && Overflow == TextOverflow.Wrap ? available.Width : width, height);
    }

    private protected override void Paint(Surface surface)
    {
        var rest = _text.Text;
        var top = VerticalAlign?.OffsetOf(Measure(surface.Size).Height, surface.Height) ?? 0;
        var isRightToLeft = false;
        for (var y = top; !rest.IsEmpty && y < surface.Height; y += LinePitch)
        {
            var unshown = rest;
            if (_text.Text[..^rest.Length] is [] or [.., '\n'])
            {
                var paragraph = rest;
                isRightToLeft = OwnFace.IsRightToLeft(OwnFace.TakeLine(ref paragraph, wrapWidth: null));
            }

            var line = TakeLine(ref rest, surface.Width);
            var row = surface.Rows(y, Math.Min(LinePitch, surface.Height - y));
            var isLastRow = y + (2 * LinePitch) > surface.Height;
            if (isLastRow && ScrollsRest && !rest.IsEmpty)
            {
                PaintLine(row, _text.Marked.Part(unshown), TextOverflow.Marquee, isCutShort: false);
            }
            else if (!row.ClipBounds.IsEmpty)
            {
                var shown = _text.Marked.Part(isLastRow ? LastLineOf(unshown, line) : line);
                using var directed = new DirectedLine(shown.Text, OwnFace, isRightToLeft);
                shown = shown.HasValues && OwnFace.Measure(shown.Text) > row.Width ? shown : shown.Part(directed.Text);
                PaintLine(row, shown, Overflow, isCutShort: isLastRow && !rest.IsEmpty);
            }

            if (isLastRow)
            {
                break;
            }
        }
    }

    private ReadOnlySpan<char> TakeLine(ref ReadOnlySpan<char> rest, int width) =>
        OwnFace.TakeLine(ref rest, Overflow == TextOverflow.Wrap ? width : null, _text);

    // Where the rows end before a paragraph's numbers do, the last row takes all the rest, and its words give way.
    private ReadOnlySpan<char> LastLineOf(ReadOnlySpan<char> unshown, ReadOnlySpan<char> line)
    {
        var paragraph = _text.Marked.Part(unshown.IndexOf('\n') is >= 0 and var feed ? unshown[..feed].TrimEnd('\r') : unshown);
        var hasMore = paragraph.Text.Length > line.Length
            && (paragraph.IsInsideNumber(line.Length) || paragraph.Part(paragraph.Text[line.Length..]).HasValues);
        return hasMore ? paragraph.Text : line;
    }

    private void PaintLine(Surface row, MarkedText line, TextOverflow overflow, bool isCutShort)
    {
        var (face, shade) = (OwnFace, IsEnabled ? Shade : Shade.Light);
        var width = face.Measure(line.Text);
        if (overflow == TextOverflow.Marquee && width > row.Width)
        {
            row.WriteScrolling(line, face, AnimationStep(Marquee.StepTime, _shownSince));
        }
        else if (overflow != TextOverflow.Clip && (isCutShort || width > row.Width))
        {
            row.WriteCut(line, face, shade, Align);
        }
        else if (width > row.Width)
        {
            row.WriteClipped(line, face, shade);
        }
        else
        {
            row.Write(line.Text, (Align ?? face.StartOf(line.Text)).OffsetOf(width, row.Width), face, shade);
        }
    }
}
