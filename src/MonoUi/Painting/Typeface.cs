using System.Globalization;
using MonoUi.Cells;
using MonoUi.Graphics;
using MonoUi.Text;
using MonoUi.Text.Unicode;
using MonoUi.Values;

namespace MonoUi.Painting;

/// <summary>Measures text in a panel's own units: by a font on dots, or by cells when <paramref name="Font"/> is null.</summary>
internal readonly record struct Typeface(Font? Font)
{
    // More chars than any panel has room for. Looking no further keeps the work of wrapping in step with the text's length.
    private const int LongestWrappedRow = 1024;

    public int LineHeight => Font?.LineHeight ?? 1;

    public string Ellipsis => Font is null || Font.Contains(new('…')) ? "…" : "..";

    public int Measure(ReadOnlySpan<char> text) => Font?.Measure(text) ?? CellText.Measure(text);

    /// <summary>Whether the line starts at the right edge. On cells none does, as they are not reordered.</summary>
    public bool IsRightToLeft(ReadOnlySpan<char> text) => Font is not null && VisualText.StartsRightToLeft(text);

    /// <summary>The edge at which the line starts.</summary>
    public Alignment StartOf(ReadOnlySpan<char> text) => IsRightToLeft(text) ? Alignment.End : Alignment.Start;

    /// <summary>How many chars from the start fit the width.</summary>
    public int Fit(ReadOnlySpan<char> text, int width) => width <= 0 ? 0 : Font?.Fit(text, width) ?? CellText.Fit(text, width);

    /// <summary>As <see cref="Fit"/>, but a number that would be cut is left out whole.</summary>
    public int FitWholeNumbers(ReadOnlySpan<char> text, int width) => NumberRuns.BackOff(text, Fit(text, width));

    /// <summary>Where an edge at this width cuts the line. On dots, a part of one more digit may show.</summary>
    public int EdgeOf(MarkedText line, int width) =>
        Fit(line.Text, width) is var whole && Font is not null && line.IsInsideNumber(whole + 1) ? whole + 1 : whole;

    /// <summary>What stands for a number that has no room: <c>###</c>, or as much of that as fits.</summary>
    public ReadOnlySpan<char> NoRoomMark(int width) => NumberFormatter.NoRoom.AsSpan(0, Fit(NumberFormatter.NoRoom, width));

    /// <summary>Takes the next line off the text: up to a line feed, or when wrapping, up to the last break that fits.</summary>
    /// <param name="text">What is left to show.</param>
    /// <param name="wrapWidth">The room for a line; null for no wrapping.</param>
    /// <param name="source">The whole text, if it shows values. Their numbers are never broken.</param>
    public ReadOnlySpan<char> TakeLine(ref ReadOnlySpan<char> text, int? wrapWidth, scoped MarkedText source = default)
    {
        var reach = wrapWidth is null ? text.Length : Math.Min(text.Length, LongestWrappedRow);
        var feed = text[..reach].IndexOf('\n');
        var line = feed < 0 ? text : text[..feed];
        var fitting = wrapWidth is { } width ? Fit(line[..Math.Min(line.Length, reach)], width) : line.Length;
        if (fitting == line.Length)
        {
            text = feed < 0 ? [] : text[(feed + 1)..];
            return line.TrimEnd('\r');
        }

        var end = FindBreak(source.Part(line), fitting);
        var rest = text[end..].TrimStart(' ');
        text = rest.StartsWith("\n") ? rest[1..] : rest;
        return line[..end].TrimEnd(' ');
    }

    /// <summary>The last break that fits; failing one, wherever the room ends outside a number.</summary>
    private static int FindBreak(MarkedText line, int fitting)
    {
        for (var end = fitting; end > 0; end--)
        {
            if (LineBreaks.IsAllowed(line.Text, end) && !line.IsInsideNumber(end))
            {
                return end;
            }
        }

        var forced = Math.Max(fitting, StringInfo.GetNextTextElementLength(line.Text));
        if (!line.IsInsideNumber(forced))
        {
            return forced;
        }

        // Digits that no value wrote, such as a serial number, are better on two lines than not shown.
        var (start, numberEnd) = line.NumberAt(forced);
        return start > 0 ? start : line.IsValue(forced) ? numberEnd : forced;
    }
}
