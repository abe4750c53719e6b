using System.Globalization;
using System.Numerics;
using System.Text;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Imaging.Fonts.Checks;
using MonoUi.Imaging.Fonts.Woff2;
using SixLabors.Fonts;
using SixLabors.Fonts.Unicode;

namespace MonoUi.Imaging.Fonts;

/// <summary>All that is asked of SixLabors.Fonts. Lengths are in ems, from the pen on the baseline, with y downwards.</summary>
/// <remarks>One thread uses it at a time. Glyphs are parsed on demand; one that proves damaged counts as absent.</remarks>
internal sealed class OutlineFace
{
    // The library rounds advances up to whole pixels, so they are taken at a size where that does not show.
    private const float Em = 2048;
    private const int CodePoints = 0x110000;

    private readonly Font _font;
    private readonly TextOptions _kerned;
    private readonly TextOptions _unkerned;

    private OutlineFace(Font font)
    {
        _font = font;

        // The library's own hinting moves points only vertically, and fails on common fonts.
        _kerned = new TextOptions(font) { Dpi = 72, HintingMode = HintingMode.None, ColorFontSupport = ColorFontSupport.None };
        _unkerned = new TextOptions(_kerned) { KerningMode = KerningMode.None };
        var metrics = font.FontMetrics;
        Name = metrics.Description.FontNameInvariantCulture;
        Ascent = metrics.HorizontalMetrics.Ascender / (float)metrics.UnitsPerEm;
        Descent = Math.Abs(metrics.HorizontalMetrics.Descender / (float)metrics.UnitsPerEm);
    }

    public string Name { get; }

    public float Ascent { get; }

    public float Descent { get; }

    public IReadOnlyList<string> Warnings { get; private init; } = [];

    public static OutlineFace Load(byte[] file, string? fileName)
    {
        var location = new SourceLocation(fileName);
        try
        {
            file = (FontSignature.IsWoff2(file) ? Woff2File.Unpack(file) : file)
                ?? throw new InvalidInputException(location, OutlineFileCheck.TooLarge);
            return OutlineFileCheck.FaultOf(file) is { } fault
                ? throw new InvalidInputException(location, fault)
                : TryLoadWithLayout(file) ?? LoadWithoutLayout(file, location);
        }
        catch (Exception error) when (error is not InvalidInputException)
        {
            // The library reports a damaged file by whichever exception its parser runs into.
            throw new InvalidInputException(location, "The font is cut short or damaged. Get a new copy.", error);
        }
    }

    /// <summary>The library keeps the character map to itself, so this asks after each character that Unicode assigns.</summary>
    public Rune[] FindCharacters() =>
    [
        .. Enumerable.Range(0, CodePoints).Where(Rune.IsValid).Select(code => new Rune(code))
            .Where(character => Rune.GetUnicodeCategory(character) != UnicodeCategory.OtherNotAssigned)
            .Where(character => Attempt(() => Find(character)) is not null),
    ];

    /// <summary>The character's own glyph, if it has one.</summary>
    public Outline? Trace(Rune character) => Attempt(() =>
    {
        if (Find(character) is not { } glyph)
        {
            return null;
        }

        var advance = glyph.GlyphMetrics.AdvanceWidth / (float)glyph.GlyphMetrics.UnitsPerEm;
        var tracer = Render(character.ToString());
        return tracer.ToOutline(PenOf(glyph, tracer), Em, advance);
    });

    /// <summary>What the font's shaping rules make of one letter, or a ligature, between joiners.</summary>
    public Outline? TraceShaped(string text) => Attempt(() =>
    {
        var letter = text.EnumerateRunes().First(Rune.IsLetter);
        if (Find(letter) is not { } glyph)
        {
            return null;
        }

        var baseline = PenOf(glyph, Render(letter.ToString())).Y;
        return Render(text).ToOutline(new Vector2(0, baseline), Em, TextMeasurer.MeasureAdvance(text, _unkerned).Width / Em);
    });

    /// <summary>What the font's kerning adds to the width of two characters, which are in logical order.</summary>
    public float KerningOf(string pair) => Attempt(() =>
        (TextMeasurer.MeasureAdvance(pair, _kerned).Width - TextMeasurer.MeasureAdvance(pair, _unkerned).Width) / Em);

    // The library also fails on sound layout tables, such as those of Noto fonts that have no lookups.
    private static OutlineFace? TryLoadWithLayout(byte[] file) =>
        Attempt(() => LayoutRules.AreBounded(new FontTables(file)) ? new OutlineFace(FirstFaceOf(file)) : null);

    private static OutlineFace LoadWithoutLayout(byte[] file, SourceLocation location) =>
        new(FirstFaceOf(new FontTables(file).FileWithout("GSUB", "GPOS")))
        {
            Warnings = [$"{location}: The font's layout rules cannot be read, so it may lack kerning and joined letters."],
        };

    private static Font FirstFaceOf(byte[] file)
    {
        var (collection, stream) = (new FontCollection(), new MemoryStream(file));
        if (FontSignature.IsCollection(file))
        {
            collection.AddCollection(stream, CultureInfo.InvariantCulture, out var faces);
            var first = faces.First();
            return collection.Get(first.FontFamilyInvariantCulture, CultureInfo.InvariantCulture).CreateFont(Em, first.Style);
        }

        return collection.Add(stream, CultureInfo.InvariantCulture, out var description).CreateFont(Em, description.Style);
    }

    private static TResult? Attempt<TResult>(Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return default;
        }
    }

    // Layout lowers the line for a tall glyph, so the pen is found from where the glyph's known box landed.
    private static Vector2 PenOf(Glyph glyph, OutlineTracer tracer) =>
        tracer.Corner - glyph.BoundingBox(GlyphLayoutMode.Horizontal, Vector2.Zero, dpi: 72).Location;

    private Glyph? Find(Rune character) =>
        _font.TryGetGlyphs(new CodePoint(character.Value), ColorFontSupport.None, out var glyphs)
        && glyphs is [{ GlyphMetrics: { GlyphType: not GlyphType.Fallback, GlyphId: not 0 } } glyph, ..]
            ? glyph
            : null;

    private OutlineTracer Render(string text)
    {
        var tracer = new OutlineTracer();
        TextRenderer.RenderTextTo(tracer, text, _unkerned);
        return tracer;
    }
}
