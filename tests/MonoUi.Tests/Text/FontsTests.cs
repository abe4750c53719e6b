using System.Text;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Tests.Text;

public class FontsTests
{
    private const string Signs = "←↑→↓↔↕°µ\u2126‰€℃²³₂±×÷−≤≥≈≠√∞Δ‘’‚“”„–—…•✓✗▲▼◀▶‹›█\u2007\u0300\u0301\u0308\u030C\u0328";

    private static readonly string Ascii = Range(' ', '~');
    private static readonly string Latin = Ascii + Range('\u00A0', 'ſ') + "ȘșȚț";
    private static readonly string Vietnamese = "ƠơƯư" + Range('Ạ', 'ỹ');
    private static readonly string Katakana = "ァアィイゥウェエォオカキクケコサシスセソタチッツテトナニヌネノハヒフヘホ"
        + "マミムメモャヤュユョヨラリルレロヮワヰヱヲンヵヶー";

    private static readonly string Greek = "ΆΈΉΊΌ" + Range('Ύ', 'Ρ') + Range('Σ', 'ώ');
    private static readonly string Cyrillic = Range('Ѐ', 'џ') + "Ґґ";

    public static TheoryData<string> AllFaces => [.. Fonts.Names];

    public static TheoryData<string> FacesWithAlphabets => ["fixed", "text", "bold", "heading"];

    [Theory]
    [InlineData("tiny", 5, 1, 5)]
    [InlineData("fixed", 7, 1, 7)]
    [InlineData("text", 9, 2, 7)]
    [InlineData("bold", 9, 2, 7)]
    [InlineData("heading", 13, 3, 10)]
    [InlineData("numerals16", 16, 0, 16)]
    [InlineData("numerals24", 24, 0, 24)]
    [InlineData("numerals32", 32, 0, 32)]
    public void A_face_keeps_the_metrics_that_layouts_rely_on(string face, int ascent, int descent, int capHeight)
    {
        var font = Fonts.Find(face);

        Assert.Equal((ascent, descent, capHeight), (font.Ascent, font.Descent, font.CapHeight));
        Assert.Equal(face, font.Name, ignoreCase: true);
    }

    [Theory]
    [MemberData(nameof(FacesWithAlphabets))]
    public void A_face_covers_Latin_Greek_and_Cyrillic(string face) =>
        Assert.Empty(Missing(Fonts.Find(face), Latin + Greek + Cyrillic));

    [Theory]
    [InlineData("fixed")]
    [InlineData("text")]
    [InlineData("bold")]
    public void A_face_covers_arrows_units_and_punctuation(string face) => Assert.Empty(Missing(Fonts.Find(face), Signs));

    [Fact]
    public void Tiny_covers_ASCII_and_unit_signs() => Assert.Empty(Missing(Fonts.Tiny, Ascii + "°µμΩ−±²³…‰€"));

    [Theory]
    [MemberData(nameof(AllFaces))]
    public void Every_face_can_show_a_reading(string face) => Assert.Empty(Missing(Fonts.Find(face), "0123456789 +-−.,:/%°CF"));

    [Fact]
    public void Fixed_Text_and_Bold_have_the_same_characters_but_for_kana()
    {
        static IEnumerable<Rune> CharactersOf(BitmapFont font) => font.Glyphs.Select(glyph => glyph.Character).Order();

        Assert.Equal(CharactersOf(Fonts.Text), CharactersOf(Fonts.Bold));
        Assert.Equal(CharactersOf(Fonts.Text), CharactersOf(Fonts.Fixed).Where(character => character.Value < '、'));
    }

    [Theory]
    [InlineData("fixed")]
    [InlineData("text")]
    [InlineData("bold")]
    public void Every_Vietnamese_letter_has_a_shape_of_its_own(string face) => Assert.Empty(
        (Vietnamese + "AÀÁÂÃĂEÈÉÊIÌÍĨOÒÓÔÕUÙÚŨYÝaàáâãăeèéêiìíĩoòóôõuùúũyý")
            .GroupBy(letter => ArtOf(Fonts.Find(face), letter))
            .Where(twins => twins.Count() > 1)
            .Select(twins => string.Concat(twins)));

    [Fact]
    public void Fixed_has_a_shape_for_each_katakana_in_both_widths()
    {
        Assert.Equal(Katakana.Length, Katakana.Select(kana => ArtOf(Fonts.Fixed, kana)).Distinct().Count());
        Assert.Empty(Missing(Fonts.Fixed, Range('｡', 'ﾟ')));
        Assert.Equal(ArtOf(Fonts.Fixed, 'ツ'), ArtOf(Fonts.Fixed, 'ﾂ'));
    }

    [Theory]
    [MemberData(nameof(AllFaces))]
    public void Digits_and_the_figure_space_have_one_width(string face) =>
        Assert.Single("0123456789\u2007".Select(digit => GlyphOf(Fonts.Find(face), digit).Advance).Distinct());

    [Theory]
    [MemberData(nameof(AllFaces))]
    public void A_number_that_starts_or_ends_with_1_measures_like_any_other(string face)
    {
        var font = Fonts.Find(face);

        Assert.Equal(font.Measure("000000"), font.Measure("100000"));
        Assert.Equal(font.Measure("000000"), font.Measure("000001"));
    }

    [Theory]
    [MemberData(nameof(AllFaces))]
    public void A_right_aligned_counter_does_not_jitter(string face)
    {
        var font = Fonts.Find(face);
        var lastDigit = font.Measure("0");

        var leadingDigits = Range('0', '9').Select(digit =>
        {
            var picture = new Bitmap(128, font.LineHeight);
            var canvas = new Canvas(picture);
            canvas.DrawText($"41{digit}", picture.Width - font.Measure($"41{digit}"), 0, font, Brush.On);
            canvas.FillRectangle(new Rect(picture.Width - lastDigit, 0, lastDigit, picture.Height), Brush.Off);
            return picture.ToTextArt();
        });

        Assert.Contains('#', Assert.Single(leadingDigits.Distinct()));
    }

    [Fact]
    public void Every_glyph_of_Fixed_fits_a_character_cell() => Assert.All(Fonts.Fixed.Glyphs, glyph =>
    {
        Assert.Equal(new Size(5, 8), glyph.Bitmap.Size);
        Assert.Equal(glyph.Character.Value is >= 0x300 and < 0x370 ? 0 : 6, glyph.Advance);
    });

    [Theory]
    [MemberData(nameof(FacesWithAlphabets))]
    public void No_two_letters_of_an_alphabet_look_the_same(string face)
    {
        var font = Fonts.Find(face);

        // Capital eth and D with a stroke have one shape in any typeface.
        var twins = new[] { Latin.Replace("Ð", "", StringComparison.Ordinal), Greek, Cyrillic }
            .SelectMany(letters => letters.Where(char.IsLetterOrDigit).GroupBy(letter => ArtOf(font, letter)))
            .Where(group => group.Count() > 1)
            .Select(group => string.Concat(group));

        Assert.Empty(twins);
    }

    [Theory]
    [MemberData(nameof(AllFaces))]
    public void Only_spaces_are_blank(string face) => Assert.All(
        Fonts.Find(face).Glyphs,
        glyph => Assert.Equal(Rune.IsWhiteSpace(glyph.Character), !glyph.Bitmap.ToTextArt().Contains('#')));

    [Fact]
    public void Twenty_four_letters_of_Text_fit_128_dots() =>
        Assert.InRange(Fonts.Text.Measure("Chamber temperature high"), 100, 128);

    [Fact]
    public void Each_property_gives_the_face_of_its_name() => Assert.Equal(
        Fonts.Names.Select(Fonts.Find),
        [Fonts.Tiny, Fonts.Fixed, Fonts.Text, Fonts.Bold, Fonts.Heading, Fonts.Numerals16, Fonts.Numerals24, Fonts.Numerals32]);

    [Fact]
    public void A_face_is_read_only_once() => Assert.Equal(0, Allocations.Of(() => _ = Fonts.Numerals32));

    [Fact]
    public void A_misspelt_name_gets_a_suggestion() => Assert.Equal(
        "Unknown font 'headng'. Did you mean 'heading'?",
        Assert.Throws<InvalidInputException>(() => Fonts.Find("headng")).Message);

    private static string Range(char first, char last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));

    private static string Missing(Font font, string characters) =>
        string.Concat(characters.Where(character => !font.Contains(new Rune(character))));

    private static string ArtOf(Font font, char character) => GlyphOf(font, character).Bitmap.ToTextArt();

    private static Glyph GlyphOf(Font font, char character)
    {
        Assert.True(font.TryGetGlyph(new Rune(character), out var glyph), $"{font.Name} lacks U+{(int)character:X4}.");
        return glyph;
    }
}
