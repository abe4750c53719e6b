using MonoUi.Graphics;
using MonoUi.Painting;
using MonoUi.Text;

namespace MonoUi.Charts.Plotting;

/// <summary>
/// Draws the names under a plot: as many as possible, all shortened in one way, and never so that two of them look alike.
/// </summary>
/// <param name="strip">As wide as the chart; its top row is just below the axis line.</param>
/// <param name="left">The plot's first column in the strip.</param>
/// <param name="width">The plot's width.</param>
/// <param name="scale">Has each name at a whole number, from 0.</param>
/// <param name="names">The names.</param>
/// <param name="font">Their face.</param>
internal readonly struct CategoryPainter(Canvas strip, int left, int width, Scale scale, CategoryNames names, Font font)
{
    private const int Gap = 3;
    private const int WideGap = 5;
    private const int LeastLettersBeforeEllipsis = 5;
    private const int Abbreviation = 3;

    // How a name is written, from best to worst.
    private enum Form
    {
        Whole,
        WithoutSharedWords,
        WithEllipsis,
        Abbreviated,
        TwoLetters,
        Initial,
    }

    private double Pitch => (width - 1) / scale.Length;

    private int First => (int)Math.Clamp(Math.Ceiling(scale.Minimum), 0, names.Count);

    private int Last => (int)Math.Clamp(Math.Floor(scale.Maximum), -1, names.Count - 1);

    public void Paint()
    {
        // The last two strides leave the two ends, and then the first name alone.
        var span = Math.Max(1, Last - First);
        for (var stride = 1; stride <= span + 1; stride = stride >= span ? stride + 1 : (int)Math.Min(span, NextStride(stride)))
        {
            for (var form = Form.Whole; form <= (stride == 1 ? Form.Initial : Form.Abbreviated); form++)
            {
                if (Fits(stride, form))
                {
                    Draw(stride, form);
                    return;
                }
            }
        }
    }

    // 1, 2, 3, 4, 5, 6, 8, 10, 20, 30...
    private static double NextStride(int stride)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(stride)));
        return stride + (stride < 6 * power ? power : 2 * power);
    }

    private bool Fits(int stride, Form form)
    {
        for (long index = First, free = 0; index <= Last; index += stride)
        {
            var label = LabelOf((int)index, stride, form);
            var start = StartOf(label, index);
            if (!label.IsLegible || start < free || start + label.Width > strip.Width || HasTwin((int)index, stride, form))
            {
                return false;
            }

            // Where names are left out anyway, the others get more air.
            free = start + label.Width + (stride == 1 ? Gap : WideGap);
        }

        return true;
    }

    // Among the names that show, and the next one, which may not.
    private bool HasTwin(int index, int stride, Form form)
    {
        var hasTwin = index < Last && LookAlike(index, index + 1, stride, form);
        for (var other = First; other < index && !hasTwin; other += stride)
        {
            hasTwin = LookAlike(index, other, stride, form);
        }

        return hasTwin;
    }

    private bool LookAlike(int one, int other, int stride, Form form) => form >= Form.WithEllipsis && names[one] != names[other]
        && LabelOf(one, stride, form).Text.SequenceEqual(LabelOf(other, stride, form).Text);

    private void Draw(int stride, Form form)
    {
        for (long index = First; index <= Last; index += stride)
        {
            var label = LabelOf((int)index, stride, form);
            var start = StartOf(label, index);
            start += strip.DrawText(label.Text, start, XAxisPainter.TickRows, font, Brush.On);
            strip.DrawText(label.Mark, start, XAxisPainter.TickRows, font, Brush.On);
            strip.DrawDot(ColumnOf(index), 0, Brush.On);
        }
    }

    private int ColumnOf(long index) => left + scale.DotOf(index, width);

    private int StartOf(Label label, long index) =>
        Math.Max(0, Math.Min(ColumnOf(index) - (label.Width / 2), strip.Width - label.Width));

    // A number or a date that is cut would mislead.
    private Label LabelOf(int index, int stride, Form form)
    {
        var name = form == Form.Whole ? names[index] : names.WithoutSharedWords(index);
        var room = (int)Math.Min(stride * Pitch, strip.Width) - (stride == 1 ? Gap : WideGap);
        if (form <= Form.WithoutSharedWords || name is [>= '0' and <= '9', ..]
            || (form == Form.WithEllipsis && font.Measure(name) - 1 <= room))
        {
            return new Label(name, "", font);
        }

        if (form == Form.WithEllipsis)
        {
            var kept = name[..new Typeface(font).FitWholeNumbers(name, room + 1 - font.Measure(ChartText.Ellipsis))];
            return new Label(kept.TrimEnd(), ChartText.Ellipsis, font) { IsLegible = kept.Length >= LeastLettersBeforeEllipsis };
        }

        var letters = CategoryNames.FirstLetters(name, Abbreviation - (form - Form.Abbreviated));
        return new Label(letters, "", font) { IsLegible = letters.Length == name.Length || !CategoryNames.HasDigits(letters) };
    }

    private readonly ref struct Label(ReadOnlySpan<char> text, string mark, Font font)
    {
        public ReadOnlySpan<char> Text { get; } = text;

        public string Mark { get; } = mark;

        /// <summary>Without the gap after the last glyph.</summary>
        public int Width { get; } = Math.Max(0, font.Measure(text) + font.Measure(mark) - 1);

        public bool IsLegible { get; init; } = true;
    }
}
