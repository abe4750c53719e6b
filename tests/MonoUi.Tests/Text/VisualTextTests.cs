using MonoUi.Text;

namespace MonoUi.Tests.Text;

public sealed class VisualTextTests
{
    private static readonly BitmapFont Arabic =
        new("Forms", 1, 0, Enumerable.Range(0xFB50, 0x3AD).Select(code => TestFonts.Glyph(code, "#")));

    // As in UAX #9's examples, capitals stand for right-to-left letters.
    [Theory]
    [InlineData("car is THE CAR in arabic", "car is RAC EHT in arabic")]
    [InlineData("CAR IS the car IN ENGLISH", "HSILGNE NI the car SI RAC")]
    [InlineData("he said \"IT IS 123, 456, OK\"", "he said \"KO ,456 ,123 SI TI\"")]
    [InlineData("PORT usb 25", "usb 25 TROP")]
    [InlineData("AB 21.5% CD!", "!DC 21.5% BA")]
    [InlineData("AB 12:30 $5", "$5 12:30 BA")]
    [InlineData("AB(CD[&ef]!)gh", "gh(![ef&]DC)BA")]
    [InlineData("smith (fabrikam ARABIC) HEBREW", "smith (fabrikam CIBARA) WERBEH")]
    [InlineData("ARABIC book(s)", "book(s) CIBARA")]
    [InlineData("A\u05B8B<C", "C>BA\u05B8")]
    [InlineData("\u200Fab cd.", ".ab cd\u200F")]
    public void Mixed_directions_are_put_in_visual_order(string logical, string visual) =>
        Assert.Equal(AsHebrew(visual), Arrange(AsHebrew(logical), Arabic));

    [Theory]
    [InlineData("\u0628", "\uFE8F")]
    [InlineData("\u0628\u0628\u0628", "\uFE90\uFE92\uFE91")]
    [InlineData("\u0628\u0627\u0628", "\uFE8F\uFE8E\uFE91")]
    [InlineData("\u0633\u0644\u0627\u0645", "\uFEE1\uFEFC\uFEB3")]
    [InlineData("\u0628\u064E\u0628", "\uFE90\uFE91\u064E")]
    [InlineData("\u0644\u064E\u0627", "\uFEFB\u064E")]
    [InlineData("\u067E\u06CC\u200C\u06AF", "\uFB92\uFBFD\u200C\uFB58")]
    public void Arabic_and_Persian_letters_take_their_joined_forms(string logical, string visual) =>
        Assert.Equal(visual, Arrange(logical, Arabic));

    [Fact]
    public void In_a_right_to_left_label_Latin_text_and_numbers_stay_in_order() =>
        Assert.Equal("USB 25 \uFEAC\uFED4\uFEE8\uFEE3", Arrange("\u0645\u0646\u0641\u0630 USB 25", Arabic));

    [Fact]
    public void A_font_without_joined_forms_shows_plain_letters() =>
        Assert.Equal("\u0627\u0644\u0633", Arrange("\u0633\u0644\u0627", TestFonts.Small()));

    [Fact]
    public void Any_jumble_of_scripts_is_fitted_within_its_width()
    {
        var (random, font) = (new Random(1), Fonts.Text.WithFallback(Arabic));
        for (var round = 0; round < 2000; round++)
        {
            var text = new string(
                random.GetItems<char>("a1 ()[.%-\u05D0\u0644\u0627\u0628\u064E\u0661\u200D\uD83D\uDE00", random.Next(12)));
            var width = random.Next(40);
            Assert.InRange(font.Measure(text.AsSpan(0, font.Fit(text, width))), 0, width);
        }
    }

    private static string AsHebrew(string text) =>
        string.Concat(text.Select(letter => char.IsAsciiLetterUpper(letter) ? (char)('\u05D0' + letter - 'A') : letter));

    private static string Arrange(string text, Font font)
    {
        using var visual = new VisualText(text, font);
        return visual.Text.ToString();
    }
}
