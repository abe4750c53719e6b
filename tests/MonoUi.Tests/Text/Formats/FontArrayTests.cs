using MonoUi.Diagnostics;
using MonoUi.Text;
using static MonoUi.Tests.Text.Formats.SampleFiles;
using static MonoUi.Tests.Text.TestFonts;

namespace MonoUi.Tests.Text.Formats;

public sealed class FontArrayTests
{
    /// <summary>The one character 'a', of one tile: a full first column, and a dot at the top of the third.</summary>
    internal const string Tiles = """const uint8_t u8x8_font_sample[13] = "aa\1\1\377\0\x01\0" /* ; */ "\0\0\0\0";""";

    [Fact]
    public void A_GFX_font_has_the_glyphs_of_its_BDF_twin_and_its_own_line_height()
    {
        var font = Load(Gfx);

        AssertSameGlyphs(new BitmapFont("twin", ascent: 3, descent: 2, Load(Bdf("")).Glyphs), font);
        Assert.Equal("Sample", font.Name);
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_u8g2_font_has_the_glyphs_of_its_BDF_twin(bool hasIndex)
    {
        var font = Load(U8g2(hasIndex: hasIndex));

        AssertSameGlyphs(Load(Bdf("").Replace("ENCODING 98", "ENCODING 8364")), font);
        Assert.Equal((3, 1), (font.Ascent, font.Descent));
    }

    [Fact]
    public void A_u8x8_font_is_read_by_columns() =>
        Assert.Equal("#.#....." + string.Concat(Enumerable.Repeat("/#.......", 7)), Load(Tiles).ArtOf('a'));

    [Fact]
    public void Of_several_fonts_the_first_is_read_unless_one_is_named()
    {
        using var folder = new TempFolder();
        var path = folder.Write("fonts.c", U8g2("small") + U8g2("small_bold") + Gfx);

        Assert.Contains("'small' is read. The file also holds 'small_bold', 'Sample'", BitmapFont.Load(path).Warnings[0]);
        Assert.Equal("small_bold", BitmapFont.LoadArray(path, "BOLD").Name);
        Assert.Empty(BitmapFont.LoadArray(path, "small").Warnings);
        Assert.Contains("Did you mean", Assert.Throws<InvalidInputException>(() => BitmapFont.LoadArray(path, "smell")).Message);
    }

    [Fact]
    public void A_font_that_is_cut_short_is_refused() => Assert.All(
        new[] { Gfx.TrimEnd(';'), U8g2().TrimEnd(), Tiles },
        text => Assert.All(
            Enumerable.Range(1, text.Length - 1), length => Assert.Throws<InvalidInputException>(() => Load(text[..length]))));

    [Fact]
    public void A_refusal_lists_every_format() => Assert.All(
        ["BDF", "PCF", "PSF", "font art", "Adafruit GFX", "u8g2", "TTF", "OTF", "TTC", "WOFF2"],
        format => Assert.Contains(format, Assert.Throws<InvalidInputException>(() => Load("int pins[] = { 1, 2 };")).Message));
}
