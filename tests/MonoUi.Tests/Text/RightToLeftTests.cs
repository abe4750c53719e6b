using MonoUi.Graphics;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Widgets;

namespace MonoUi.Tests.Text;

public sealed class RightToLeftTests
{
    private const string Long = "אבגדהוזחטיכלמנ";

    // Each Hebrew letter has the shape of a Latin one, from A on, so that a test can say what the glass reads from the left.
    private static readonly Font Hebrew = new BitmapFont("Hebrew", 7, 1, Fonts.Fixed.Glyphs.Concat(
        "אבגדהוזחטיכלמנ".Select((letter, index) =>
            new Glyph(new(letter), Fonts.Fixed.GlyphOf('A' + index).Bitmap, left: 0, top: 7, advance: 6))));

    private static readonly Theme Look = new() { Font = Hebrew, Spacing = 0 };

    [Theory]
    [InlineData("אבג", TextOverflow.Ellipsis, "     CBA")]
    [InlineData("12 אב", TextOverflow.Ellipsis, "   BA 12")]
    [InlineData("ok אב", TextOverflow.Ellipsis, "ok BA")]
    [InlineData(Long, TextOverflow.Ellipsis, "…GFEDCBA")]
    [InlineData(Long, TextOverflow.Clip, "HGFEDCBA")]
    [InlineData(Long, TextOverflow.Marquee, "HGFEDCBA")]
    [InlineData("אבגדהו usb זח", TextOverflow.Wrap, "  FEDCBA|  HG usb")]
    [InlineData("אב\nok", TextOverflow.Ellipsis, "      BA|ok")]
    public void A_label_starts_at_the_right_edge(string text, TextOverflow overflow, string expected)
    {
        using var rig = TestRig.Dots(48, 16, new Label(text) { Overflow = overflow }, Look);

        AssertReads(rig, expected);
    }

    [Fact]
    public void A_marquee_scrolls_towards_the_end_of_the_text()
    {
        using var rig = TestRig.Dots(48, 16, new Label(Long) { Overflow = TextOverflow.Marquee }, Look);

        rig.Advance(TimeSpan.FromSeconds(3.5));

        AssertReads(rig, "NMLKJIHG");
    }

    [Fact]
    public void A_stated_alignment_stays_as_it_is()
    {
        using var rig = TestRig.Dots(48, 16, new Label("אבג") { Align = Alignment.Start }, Look);

        AssertReads(rig, "CBA");
    }

    [Theory]
    [InlineData("אבג", "     CBA")]
    [InlineData(Long, "…GFEDCBA")]
    public void A_title_starts_at_the_right_edge(string title, string expected)
    {
        using var rig = TestRig.Dots(48, 16, new Column(new TitleBar(title)), Look);

        AssertReads(rig, expected);
    }

    [Theory]
    [InlineData("אב", "7     BA")]
    [InlineData(Long, "7 …EDCBA")]
    public void A_menu_row_is_mirrored(string label, string expected)
    {
        using var rig = TestRig.Dots(2 + 48 + 1, 16, new Menu(new LabelItem("Top"), new LabelItem(label, "7")), Look);

        AssertReads(rig, expected, x: 2, y: 8);
    }

    private static void AssertReads(TestRig rig, string expected, int x = 0, int y = 0)
    {
        var rows = expected.Split('|');
        var picture = new Bitmap(48, 8 * rows.Length);
        for (var row = 0; row < rows.Length; row++)
        {
            new Canvas(picture).DrawText(rows[row], 0, 8 * row, Fonts.Fixed, Brush.On);
        }

        rig.AssertArt(picture.ToTextArt(), x, y);
    }
}
