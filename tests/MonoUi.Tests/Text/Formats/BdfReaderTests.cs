using System.Text;
using System.Text.RegularExpressions;
using MonoUi.Diagnostics;
using MonoUi.Text;
using static MonoUi.Tests.Text.Formats.SampleFiles;
using static MonoUi.Tests.Text.TestFonts;

namespace MonoUi.Tests.Text.Formats;

public sealed class BdfReaderTests
{
    [Fact]
    public void Glyphs_keep_their_dots_and_their_place_on_the_baseline()
    {
        var font = Load(Bdf(""));

        Assert.Equal((3, 1), (font.Ascent, font.Descent));
        Assert.Equal(("#.#/.#.", "#./##/.#"), (font.ArtOf('a'), font.ArtOf('b')));
        Assert.Equal((1, 2, 4), (font.GlyphOf('b').Left, font.GlyphOf('b').Top, font.GlyphOf('b').Advance));
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [InlineData("-1")]
    [InlineData("-1 200")]
    [InlineData("-1 97")]
    public void An_unencoded_glyph_is_passed_over(string encoding) =>
        AssertSameGlyphs(Load(Bdf("")), Load(Bdf(BdfGlyph("extra", encoding, "1 1 0 0", "80"))));

    [Fact]
    public void A_space_without_dots_keeps_its_width()
    {
        var font = Load(Bdf(BdfGlyph("space", "32", "0 0 0 0", "", advance: 2)));

        Assert.Equal(font.Measure("ab") + 2, font.Measure("a b"));
    }

    [Fact]
    public void Ink_past_the_box_is_dropped_with_a_warning_that_names_the_glyph()
    {
        var font = Load(Bdf(BdfGlyph("uni4E00", "19968", "11 2 0 0", "8068\n7F00")));

        Assert.Matches(@"^sample:\d+: Glyph 'uni4E00' has ink outside", Assert.Single(font.Warnings));
        Assert.Equal((WideArt, "#.#/.#.", "#./##/.#"), (font.ArtOf(0x4E00), font.ArtOf('a'), font.ArtOf('b')));
    }

    [Fact]
    public void Missing_rows_are_blank_with_a_warning()
    {
        var font = Load(Bdf(BdfGlyph("c", "99", "1 2 0 0", "8")));

        Assert.Equal("#/.", font.ArtOf('c'));
        Assert.Contains("1 of its 2 rows", Assert.Single(font.Warnings));
    }

    [Fact]
    public void A_file_loads_however_it_was_saved()
    {
        var text = Bdf("");
        byte[][] files =
        [
            Encoding.Latin1.GetBytes(text.Replace("\n", " \r\n")),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Gzip(Encoding.UTF8.GetBytes($"\uFEFF\nCOMMENT first\n{text.Replace(' ', '\t').ToLowerInvariant()}")),
            Encoding.UTF8.GetBytes(text.Replace("FONT_", "OTHER_").Replace("ENDFONT", "FONT_END")
                .Replace("ENDPROPERTIES", "FONT_ASCENT \"3\"")),
        ];

        Assert.All(files, file => AssertSameGlyphs(Load(text), Load(file)));
    }

    [Theory]
    [InlineData("CHARS 2|ENDFONT", "", 3, "ends without ENDFONT")]
    [InlineData("CHARS 2", "CHARS 700", 3, "says that it has 700 glyphs")]
    [InlineData("(?s)^.*CHARS 2", "", 2, "has no STARTFONT")]
    [InlineData(@"SCENT \d", "SCENT 0", 2, "do not fit an ascent of 0")]
    public void An_irregular_font_loads_with_a_warning(string pattern, string replacement, int ascent, string warning)
    {
        var font = Load(Regex.Replace(Bdf(""), pattern, replacement));

        AssertSameGlyphs(new BitmapFont("twin", ascent, 1, Load(Bdf("")).Glyphs), font);
        Assert.Contains(warning, Assert.Single(font.Warnings));
    }

    [Fact]
    public void A_box_in_quotes_among_the_properties_is_read() =>
        AssertSameGlyphs(Load(Bdf("")), Load(Bdf("", "FONTBOUNDINGBOX \"4 4 0 -1\"")));

    [Fact]
    public void A_font_that_is_cut_short_anywhere_before_its_last_glyph_ends_is_refused()
    {
        var (counted, uncounted) = (Bdf(""), Bdf("").Replace("CHARS 2", ""));

        Assert.All(
            Enumerable.Range(1, counted.LastIndexOf("ENDCHAR", StringComparison.Ordinal) + 6),
            length => Assert.Throws<InvalidInputException>(() => Load(counted[..length])));
        var inKeyword = uncounted[..(uncounted.LastIndexOf("STARTCHAR", StringComparison.Ordinal) + 5)];
        Assert.Contains("cut short", Assert.Throws<InvalidInputException>(() => Load(inKeyword)).Message);
    }

    [Fact]
    public void A_gray_font_gives_smoothed_glyphs()
    {
        var font = Load(Bdf(BdfGlyph("c", "99", "4 1 0 0", "05AF")).Replace("SIZE 4 72 72", "SIZE 4 72 72 4"));

        Assert.Equal(("..##", ".-+#"), (font.ArtOf('c'), font.GlyphOf('c').Smoothed?.ToTextArt()));
    }

    [Theory]
    [InlineData("ISO8859", "2", 0xB3, 'ł')]
    [InlineData("iso8859", "7", 0xA4, '€')]
    [InlineData("ISO8859", "16", 0xAA, 'Ș')]
    [InlineData("KOI8", "R", 0xC1, 'а')]
    [InlineData("KOI8", "U", 0xAE, '╝')]
    [InlineData("Microsoft", "CP1251", 0xC0, 'А')]
    [InlineData("RAWIN", "R", 0xC0, 'А')]
    [InlineData("IBM", "CP437", 0xF8, '°')]
    [InlineData("Paratype", "PT154", 0x80, 'Җ')]
    [InlineData("JISX0201.1976", "0", 0xB1, 'ｱ')]
    [InlineData("JISX0208.1983", "0", 0x3021, '亜')]
    [InlineData("GB2312.1980", "0", 0x3021, '啊')]
    [InlineData("KSC5601.1987", "0", 0x3021, '가')]
    [InlineData("BIG5.ETEN", "0", 0xA440, '一')]
    public void Charsets_are_mapped_to_Unicode(string registry, string encoding, int code, char character)
    {
        var glyph = BdfGlyph("x", $"{code}", "1 1 0 0", "80");

        Assert.Equal("#", Load(Bdf(glyph, $"CHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"")).ArtOf(character));
        Assert.Equal("#", Load(Bdf(glyph, $"FONT -a-b-c-r-d--4-40-75-75-c-40-{registry}-{encoding}")).ArtOf(character));
    }

    [Fact]
    public void An_unknown_charset_is_taken_as_Unicode_with_a_warning() =>
        Assert.Contains("'Acme-0' is unknown", Assert.Single(Load(Bdf("", "CHARSET_REGISTRY \"Acme\"")).Warnings));

    [Theory]
    [InlineData("A0", "G0", "sample:18: Expected a row of hex digits or ENDCHAR in glyph 'a'.")]
    [InlineData("BBX 3 2 0 0", "BBX 3 two 0 0", "sample:16: BBX needs a number, but has 'two'.")]
    [InlineData("BBX 3 2 0 0", "BBX 3 2000 0 0", "limit of 1024 dots")]
    [InlineData("40\nENDCHAR\n\n", "40\n", "Glyph 'a' has no ENDCHAR")]
    [InlineData("STARTFONT", "HELLO", "not a font")]
    public void A_fault_is_reported_with_its_place(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Load(Bdf("").Replace(good, bad))).Message);
}
