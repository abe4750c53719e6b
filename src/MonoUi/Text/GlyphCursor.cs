using System.Runtime.CompilerServices;
using System.Text;
using MonoUi.Graphics;
using MonoUi.Text.Unicode;

namespace MonoUi.Text;

/// <summary>Walks one line of text from left to right and places its glyphs. Measuring, fitting and drawing all use it.</summary>
internal ref struct GlyphCursor(ReadOnlySpan<char> text, Font font)
{
    private readonly ReadOnlySpan<char> _text = text;
    private int _index;
    private int _clusterEnd;
    private long _pen;

    // The letter that marks attach to, where its pen stood, and its ink with that of its marks so far.
    private Glyph? _letter;
    private long _letterPen;
    private Rect _ink;

    // The marks that are still to come of a character which the font only has in parts.
    private Rune? _pendingMark;
    private Rune? _lastPendingMark;

    public Glyph Glyph { get; private set; } = null!;

    /// <summary>The column of the glyph's bitmap, from the start of the line.</summary>
    public long X { get; private set; }

    /// <summary>The row of the glyph's bitmap, from the baseline.</summary>
    public int Y { get; private set; }

    /// <summary>The index of the cluster that the glyph belongs to.</summary>
    public int ClusterStart { get; private set; }

    /// <summary>The latest character that showed as a box; null while there has been none.</summary>
    public Rune? Missing { get; private set; }

    /// <summary>How far the pen has moved.</summary>
    public readonly int Width => (int)Math.Clamp(_pen, 0, int.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        var index = _index;
        if ((uint)index < (uint)_text.Length && _text[index] is >= ' ' and <= '~' && !_pendingMark.HasValue
            && ((uint)(index + 1) >= (uint)_text.Length || _text[index + 1] < Clusters.FirstMark)
            && font.FindAscii(_text[index]) is { } glyph)
        {
            (ClusterStart, _index) = (index, index + 1);
            PlaceLetter(glyph);
            return true;
        }

        return MoveNextInAnyScript();
    }

    private bool MoveNextInAnyScript()
    {
        if (_pendingMark is { } mark)
        {
            (_pendingMark, _lastPendingMark) = (_lastPendingMark, null);
            PlaceMark(mark);
            return true;
        }

        while (_index < _text.Length)
        {
            var start = _index;
            var startsCluster = start >= _clusterEnd;
            var character = Clusters.RuneAt(_text, start);
            _clusterEnd = startsCluster ? Clusters.EndOf(_text, start) : _clusterEnd;
            _index += character.Utf16SequenceLength;
            if (Clusters.IsInvisible(character))
            {
                continue;
            }

            if (Clusters.IsMark(character) && _letter is not null)
            {
                PlaceMark(character);
                return true;
            }

            ClusterStart = startsCluster ? start : ClusterStart;
            PlaceLetter(Resolve(AbsorbMarks(character)));
            return true;
        }

        return false;
    }

    // A letter that was drawn with its accent looks better than one with the accent laid over it.
    private Rune AbsorbMarks(Rune letter)
    {
        var (composed, index) = (letter, _index);
        while (index < _text.Length && _text[index] >= Clusters.FirstMark
            && Accents.Compose(composed, Clusters.RuneAt(_text, index)) is { } next)
        {
            (composed, index) = (next, index + 1);
            if (font.Contains(composed))
            {
                (letter, _index) = (composed, index);
            }
        }

        return letter;
    }

    private Glyph Resolve(Rune character)
    {
        if (!Rune.IsControl(character) && font.Find(character) is { } glyph)
        {
            return glyph;
        }

        return FindInParts(character)
            ?? (MissingGlyphs.LookalikeOf(character) is { } lookalike ? font.Find(lookalike) : null)
            ?? BoxFor(character);
    }

    /// <summary>The bare letter of one with one or two marks, which are then pending.</summary>
    private Glyph? FindInParts(Rune character)
    {
        if (Accents.Decompose(character) is not var (letter, mark) || (FindMark(mark) ?? FindVoicing(mark)) is null)
        {
            return null;
        }

        if (font.Find(letter) is { } bare)
        {
            _pendingMark = mark;
            return bare;
        }

        if (Accents.Decompose(letter) is var (root, inner) && font.Find(root) is { } barest && FindMark(inner) is not null)
        {
            (_pendingMark, _lastPendingMark) = (inner, mark);
            return barest;
        }

        return null;
    }

    // One box stands for all that is left of the cluster.
    private Glyph BoxFor(Rune character)
    {
        (Missing, _index) = (character, Math.Max(_index, _clusterEnd));
        return font.MissingGlyph;
    }

    private readonly Glyph? FindVoicing(Rune mark) => Kana.SpacingFormOf(mark) is { } form ? font.Find(form) : null;

    private readonly Glyph? FindMark(Rune mark) =>
        font.Find(mark) ?? (Accents.SpacingFormOf(mark) is { } spacingForm ? font.Find(spacingForm) : null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PlaceLetter(Glyph glyph)
    {
        if (font.HasKerning && _letter is not null)
        {
            _pen += font.GetKerning(_letter.Character, glyph.Character);
        }

        Glyph = _letter = glyph;
        _letterPen = _pen;
        _ink = default;
        X = _pen + glyph.Left;
        Y = -glyph.Top;
        _pen += glyph.Advance;
    }

    // Fonts disagree on where a mark's own origin is, so its ink is centred on the letter's and moved clear of it.
    private void PlaceMark(Rune mark)
    {
        if (FindMark(mark) is not { } glyph)
        {
            PlaceLetter(FindVoicing(mark) ?? BoxFor(mark));
            return;
        }

        var (letter, ink) = (_letter!, glyph.Ink);
        var taken = _ink.Union(letter.Ink);
        var (left, width) = letter.Ink.IsEmpty ? (0, letter.Advance) : (letter.Ink.X, letter.Ink.Width);
        var across = left + ((width - ink.Width + 1) >> 1) - ink.X;
        var down = taken.IsEmpty ? 0 : ClearanceOf(ink, taken);
        _ink = taken.Union(ink.Offset(across, down));
        Glyph = glyph;
        X = _letterPen + glyph.Left + across;
        Y = down - glyph.Top;
    }

    // Marks that cross the lower half of a capital, such as a stroke or a Hebrew dagesh, are meant to overlap.
    private readonly int ClearanceOf(Rect mark, Rect taken)
    {
        var distance = -mark.Bottom * 2 > font.CapHeight ? Math.Min(0, taken.Y - 1 - mark.Bottom)
            : mark.Y >= 0 ? Math.Max(0, taken.Bottom - mark.Y)
            : 0;
        return Math.Clamp(distance, -Glyph.MaxSide, Glyph.MaxSide);
    }
}
