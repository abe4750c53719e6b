using System.Diagnostics.CodeAnalysis;
using System.Text;
using MonoUi.Text.Unicode;

namespace MonoUi.Text;

/// <summary>A typeface at one size. Fonts may be shared between threads, and measuring allocates nothing.</summary>
/// <remarks>A font only supplies glyphs. Accents, right-to-left order and missing characters are handled alike for all.</remarks>
public abstract class Font
{
    private const int LeastReach = 8;

    // Almost all text is ASCII, so its glyphs are kept one array index away. Racing threads store equal values.
    private readonly Glyph?[] _ascii = new Glyph?[128];
    private int _capHeight = -1;

    /// <summary>Sets the name and the extent of a line.</summary>
    protected Font(string name, int ascent, int descent)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentOutOfRangeException.ThrowIfNegative(ascent);
        ArgumentOutOfRangeException.ThrowIfNegative(descent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(ascent, Glyph.MaxSide);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(descent, Glyph.MaxSide);
        (Name, Ascent, Descent) = (name, ascent, descent);
        Reach = Math.Max(LineHeight, LeastReach);
    }

    /// <summary>What the font calls itself.</summary>
    public string Name { get; }

    /// <summary>The rows of a line above the baseline.</summary>
    public int Ascent { get; }

    /// <summary>The rows of a line below the baseline.</summary>
    public int Descent { get; }

    /// <summary>The rows from the top of one line to the top of the next.</summary>
    public int LineHeight => Ascent + Descent;

    /// <summary>How far a capital rises above the baseline; in a font without capitals, how far a digit does.</summary>
    public int CapHeight => _capHeight >= 0 ? _capHeight : _capHeight = FindCapHeight();

    /// <summary>The characters that have a glyph.</summary>
    public abstract IEnumerable<Rune> Characters { get; }

    /// <summary>One line for each fault in the font's file that was mended or passed over.</summary>
    public IReadOnlyList<string> Warnings { get; protected internal init; } = [];

    /// <summary>The cap height to assume where the glyphs do not show it, as in a subset.</summary>
    internal int? StatedCapHeight { get; init; }

    /// <summary>Whether <see cref="GetKerning"/> ever gives anything but 0. Layout skips the call otherwise.</summary>
    protected internal bool HasKerning { get; protected init; }

    /// <summary>How many rows above and below its line the ink may stray, as stacked accents do, before it is cut off.</summary>
    internal int Reach { get; private protected init; }

    /// <summary>The box that shows for a character without a glyph.</summary>
    internal Glyph MissingGlyph => field ??= MissingGlyphs.For(this);

    /// <summary>Finds the glyph for a character. It must give the same answer every time.</summary>
    public abstract bool TryGetGlyph(Rune character, [NotNullWhen(true)] out Glyph? glyph);

    /// <summary>Whether the font has a glyph for a character.</summary>
    public bool Contains(Rune character) => TryGetGlyph(character, out _);

    /// <summary>How far one line of text moves the pen, in dots. That includes the gap after the last glyph.</summary>
    public int Measure(ReadOnlySpan<char> text)
    {
        using var visual = new VisualText(text, this);
        var cursor = new GlyphCursor(visual.Text, this);
        while (cursor.MoveNext())
        {
        }

        return cursor.Width;
    }

    /// <summary>How many leading chars measure at most <paramref name="width"/>. A letter keeps its accents.</summary>
    public int Fit(ReadOnlySpan<char> text, int width)
    {
        if (VisualText.HasRightToLeft(text))
        {
            return FitByBisection(text, width);
        }

        var cursor = new GlyphCursor(text, this);
        while (cursor.MoveNext())
        {
            if (cursor.Width > width)
            {
                return cursor.ClusterStart;
            }
        }

        return text.Length;
    }

    /// <summary>This font, with the glyphs that it lacks taken from another. The line grows where they need more room.</summary>
    public Font WithFallback(Font fallback) => WithFallback(fallback, makesRoom: true);

    /// <summary>This font, with the glyphs that it lacks taken from another, on one baseline.</summary>
    /// <param name="fallback">The other font.</param>
    /// <param name="makesRoom">False keeps this font's line, and a widget then cuts off what stands out of it.</param>
    public Font WithFallback(Font fallback, bool makesRoom)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        return new FallbackFont(this, fallback, makesRoom);
    }

    /// <summary>The glyphs that these characters need, joined forms and accents included, as a font without kerning.</summary>
    public BitmapFont Subset(string characters)
    {
        ArgumentNullException.ThrowIfNull(characters);
        return new BitmapFont(Name, Ascent, Descent, Subsets.GlyphsFor(characters, this)) { StatedCapHeight = CapHeight };
    }

    /// <summary>The dots to add between two neighbouring glyphs; negative draws them closer.</summary>
    public virtual int GetKerning(Rune left, Rune right) => 0;

    /// <summary>The glyph of a printable ASCII character, if there is one.</summary>
    internal Glyph? FindAscii(char character) => _ascii[character] ??= Find(new Rune(character));

    internal Glyph? Find(Rune character) => TryGetGlyph(character, out var glyph) ? glyph : null;

    /// <summary>
    /// For an Arabic presentation form, the letters and joiners that a shaping engine turns into it; otherwise null.
    /// Joined letters are asked for as such forms, which not every font file lists.
    /// </summary>
    protected static string? SpellJoinedForm(Rune form) => ArabicJoining.Spell(form);

    private int FindCapHeight() => HeightOf('H') ?? StatedCapHeight ?? HeightOf('0') ?? Ascent;

    private int? HeightOf(char character) =>
        FindAscii(character) is { Ink.IsEmpty: false } glyph ? Math.Max(0, -glyph.Ink.Y) : null;

    // A joined letter changes shape when its neighbour is cut off, so only measuring a part tells its width.
    private int FitByBisection(ReadOnlySpan<char> text, int width)
    {
        int fitting = 0, tooMany = text.Length + 1;
        while (tooMany - fitting > 1)
        {
            var middle = fitting + ((tooMany - fitting) / 2);
            var fits = Measure(text[..Clusters.StartOf(text, middle)]) <= width;
            (fitting, tooMany) = fits ? (middle, tooMany) : (fitting, middle);
        }

        return Clusters.StartOf(text, fitting);
    }
}
