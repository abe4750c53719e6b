using MonoUi.Graphics;
using MonoUi.Menus.Editing;
using MonoUi.Painting;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>
/// Paints a menu row: gutter, icon, label, then the value and its sign on the right. The label gives way to the value.
/// After the gutter, a row whose label runs from right to left is mirrored.
/// </summary>
internal readonly struct RowPainter(Theme theme, Typeface face, bool hasIcons)
{
    private const int SmallIconDots = 8;
    private const int LargeIconDots = 16;
    private const int ChevronDots = 3;
    private const int GapDots = 3;

    private bool IsCells => face.Font is null;

    private int Gap => IsCells ? 1 : GapDots;

    /// <summary>The blank that a measured text ends in.</summary>
    private int GlyphGap => IsCells ? 0 : 1;

    private int IconDots => face.LineHeight > LargeIconDots ? LargeIconDots : SmallIconDots;

    private int ShortestLabel => face.Measure("0000");

    /// <summary>Paints a row. With a <paramref name="scroller"/> to keep time, text that is too long scrolls.</summary>
    public void Paint(in Surface surface, in MenuRow row, Widget? scroller = null, TimeSpan since = default)
    {
        var line = PaintLead(surface, row);
        if (row.Sign != MenuRow.Mark.None)
        {
            line = PaintSign(line, row);
        }

        var detail = row.Sign switch
        {
            MenuRow.Mark.Checked when IsCells => theme.Wording.On,
            MenuRow.Mark.Unchecked when IsCells => theme.Wording.Off,
            _ => row.Detail,
        };
        var labelWidth = face.Measure(row.Label.Text);
        if (!detail.Text.IsEmpty)
        {
            var detailWidth = face.Measure(detail.Text);
            var room = RoomForDetail(line.Width, labelWidth, detail, detailWidth);
            var value = line.Last(room);
            line = line.First(line.Width - (room > 0 ? room + Gap : 0));
            var holdsStill = !row.IsEnabled || (detailWidth > room && IsNumberThatFits(detail, detailWidth, room));
            Write(value, detail, detailWidth, holdsStill ? null : scroller, since, row.IsEnabled ? Shade.On : Shade.Light);
        }

        if (row.IsEnabled)
        {
            Write(line.Surface, row.Label, labelWidth, scroller, since, Shade.On);
        }
        else
        {
            line.Surface.WriteItem(row.Label, face, isEnabled: false);
        }
    }

    /// <summary>Paints a row whose value is being edited: the field is inverted, or in brackets where cells cannot be.</summary>
    public void PaintEdit(in Surface surface, in MenuRow row, Editor editor)
    {
        var line = PaintLead(surface, row);
        var text = editor.Text;
        var before = text[..editor.Field.Start];
        var field = editor.Marked.Part(text[editor.Field]);
        var after = text[editor.Field.End..];
        var (side, contentWidth) = SizeOfField(field, line.Width, surface.CanInvert);
        var (beforeWidth, fieldWidth) = (face.Measure(before), contentWidth + (2 * side) - GlyphGap);
        var width = beforeWidth + fieldWidth + face.Measure(after) + (after.IsEmpty ? 0 : GlyphGap);
        var value = line.Last(Math.Min(width, line.Width));
        if (line.Width - width - Gap >= Math.Min(face.Measure(row.Label.Text), ShortestLabel))
        {
            line.First(line.Width - width - Gap).Surface.WriteFitted(row.Label, face);
        }

        // Text that is too long slides left only as far as keeps the field in view.
        var fieldX = Math.Min(beforeWidth, value.Width - fieldWidth);
        var afterX = fieldX + fieldWidth + GlyphGap;
        if (editor.HasNumberFields && width > line.Width)
        {
            before = WholeFieldsAtEnd(before, fieldX);
            after = WholeFieldsAtStart(after, value.Width - afterX);
        }

        value.Write(before, fieldX - face.Measure(before), face);
        PaintField(value.Columns(fieldX, fieldWidth), field, side, contentWidth);
        value.Write(after, afterX, face);
        if (IsCells && side == 0 && !surface.CanInvert)
        {
            surface.Cells.Put(0, 0, '*');
        }
        else if (IsCells || theme.Focus == FocusStyle.Marker)
        {
            surface.DrawMarker();
        }
    }

    /// <summary>The margin on each side of an edited field, and the room for its text. A unit goes first.</summary>
    private (int Side, int Content) SizeOfField(MarkedText field, int room, bool canInvert)
    {
        var (usual, least) = IsCells ? (canInvert ? 0 : 1, 0) : (2, 1);
        var (whole, outer) = (face.Measure(field.Text), room + GlyphGap);
        if (whole <= RoomWithin(usual))
        {
            return (usual, whole);
        }

        var number = NumberFitter.LeastWidth(field, face, withUnits: false);
        var side = number > RoomWithin(usual) && number <= RoomWithin(least) ? least : usual;
        var content = number > RoomWithin(side) ? face.Measure(face.NoRoomMark(RoomWithin(side)))
            : NumberFitter.LeastWidth(field, face, withUnits: true) == whole ? number
            : RoomWithin(side);
        return (side, content);

        int RoomWithin(int margin) => Math.Max(0, outer - (2 * margin));
    }

    /// <summary>
    /// A value is whole if that leaves the label two characters. One that is cut anyway leaves it four, unless its numbers
    /// need them.
    /// </summary>
    private int RoomForDetail(int lineWidth, int labelWidth, MarkedText detail, int detailWidth)
    {
        var width = lineWidth - Gap;
        if (detailWidth + (ShortestLabel / 2) <= width)
        {
            return detailWidth;
        }

        var usual = Math.Clamp(width - Math.Min(labelWidth, ShortestLabel), 0, detailWidth);
        return Math.Max(usual, Math.Min(lineWidth, NumberFitter.LeastWidth(detail, face, withUnits: true)));
    }

    // Such a value drops its unit, where scrolling would move its digits out of view.
    private bool IsNumberThatFits(MarkedText detail, int detailWidth, int room) =>
        NumberFitter.LeastWidth(detail, face, withUnits: true) == detailWidth
        && NumberFitter.LeastWidth(detail, face, withUnits: false) <= room;

    private ReadOnlySpan<char> WholeFieldsAtEnd(ReadOnlySpan<char> text, int room)
    {
        var start = 0;
        while (start < text.Length && (face.Measure(text[start..]) > room || SplitsDigits(text, start)))
        {
            start++;
        }

        return text[start..];
    }

    private ReadOnlySpan<char> WholeFieldsAtStart(ReadOnlySpan<char> text, int room)
    {
        var end = face.Fit(text, room);
        while (SplitsDigits(text, end))
        {
            end--;
        }

        return text[..end];
    }

    private static bool SplitsDigits(ReadOnlySpan<char> text, int index) =>
        index > 0 && index < text.Length && char.IsAsciiDigit(text[index - 1]) && char.IsAsciiDigit(text[index]);

    private void Write(in Surface room, MarkedText text, int width, Widget? scroller, TimeSpan since, Shade shade)
    {
        if (width > room.Width && scroller is not null && room.Width > 0)
        {
            room.WriteScrolling(text, face, scroller.AnimationStep(Marquee.StepTime, since));
        }
        else if (width > room.Width)
        {
            room.WriteCut(text, face, shade);
        }
        else
        {
            room.Write(text.Text, face.StartOf(text.Text).OffsetOf(width, room.Width), face, shade);
        }
    }

    private void PaintField(Surface box, MarkedText field, int side, int contentWidth)
    {
        box.Columns(side, contentWidth).WriteFitted(field, face);
        if (!IsCells && theme.IsTight && box.Height <= Fonts.Fixed.LineHeight)
        {
            // Inverted, letters that fill the row would run into its edge.
            box.Dots.FillRectangle(new Rect(0, 0, 1, box.Height), Brush.On);
            box.Dots.FillRectangle(new Rect(box.Width - 1, 0, 1, box.Height), Brush.On);
            box.Dots.FillRectangle(new Rect(0, box.Height - 1, box.Width, 1), Brush.On);
        }
        else if (box.CanInvert)
        {
            box.Invert();
        }
        else if (side > 0)
        {
            box.Cells.Put(0, 0, '[');
            box.Cells.Put(box.Width - 1, 0, ']');
        }
    }

    /// <summary>Paints what stands before the label, and gives the room after it.</summary>
    private Line PaintLead(in Surface surface, in MenuRow row)
    {
        var gutter = Decorations.FocusGutter(theme, IsCells);
        var margin = IsCells ? 0 : Math.Max(1, theme.Spacing - 1);
        var line = new Line(surface.Columns(gutter, surface.Width - gutter - margin), face.IsRightToLeft(row.Label.Text));
        var goesBack = row.Sign == MenuRow.Mark.GoesBack;
        var leadWidth = IsCells ? 1 : hasIcons ? IconDots : ChevronDots;
        var lead = line.First(leadWidth).Surface;
        if (IsCells && (goesBack || row.Icon is not null))
        {
            lead.Cells.Put(0, 0, goesBack ? '←' : row.Icon!.Cell);
        }
        else if (goesBack)
        {
            lead.Dots.DrawChevron(hasIcons ? 2 : 0, -line.Forward);
        }
        else if (row.Icon is { } icon)
        {
            var art = IconDots == LargeIconDots ? icon.Large : icon.Small;
            var brush = row.IsEnabled || !surface.HasGray ? Brush.On : Brush.Light;
            lead.Dots.Stamp(art, 0, (surface.Height - art.Height) / 2, brush);
        }

        return hasIcons || goesBack ? line with { Surface = line.Last(line.Width - leadWidth - Gap) } : line;
    }

    /// <summary>Paints the sign at the end of the row, and gives the room before it.</summary>
    private Line PaintSign(in Line line, in MenuRow row)
    {
        var width = 0;
        if (row.Sign == MenuRow.Mark.Opens && IsCells)
        {
            line.Last(1).Cells.Put(0, 0, '→');
            width = 1 + Gap;
        }
        else if (row.Sign == MenuRow.Mark.Opens)
        {
            line.Last(ChevronDots + 1).Dots.DrawChevron(0, line.Forward);
            width = ChevronDots + 1 + Gap;
        }
        else if (row.Sign is MenuRow.Mark.Checked or MenuRow.Mark.Unchecked && !IsCells)
        {
            width = Decorations.CheckBoxSide(theme) + 1 + Gap;
            var shade = row.IsEnabled ? Shade.On : Shade.Light;
            line.Last(width - Gap).Dots.DrawCheckBox(0, theme, row.Sign == MenuRow.Mark.Checked, shade);
        }

        return line.First(line.Width - width);
    }

    /// <summary>What is left of a row, counted in the direction in which its label is read.</summary>
    private readonly record struct Line(Surface Surface, bool IsMirrored)
    {
        public int Width => Surface.Width;

        public int Forward => IsMirrored ? -1 : 1;

        public Line First(int width) => this with { Surface = Surface.Columns(IsMirrored ? Width - width : 0, width) };

        public Surface Last(int width) => Surface.Columns(IsMirrored ? 0 : Width - width, width);
    }
}
