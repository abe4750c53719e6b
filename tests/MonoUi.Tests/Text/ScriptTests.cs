using System.Text;
using MonoUi.Cells;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Layout;
using MonoUi.Painting;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Text;

public sealed class ScriptTests
{
    [Theory]
    [InlineData("text", "Cường độ ổn định")]
    [InlineData("fixed", "CƯỜNG ĐỘ ỔN ĐỊNH")]
    [InlineData("heading", "Tốc độ quạt, ỔN ĐỊNH ữ")]
    [InlineData("fixed", "バルブ ｽﾋﾟｰﾄﾞ")]
    public void A_face_writes_it_without_a_box(string face, string text) =>
        Assert.Empty(MissingIn(new Label(text) { Font = Fonts.Find(face) }));

    [Theory]
    [InlineData("text", "ệ", "e\u0323\u0302")]
    [InlineData("text", "ệ", "ê\u0323")]
    [InlineData("fixed", "ử", "u\u031B\u0309")]
    [InlineData("fixed", "ギア", "ｷﾞｱ")]
    [InlineData("fixed", "ピン", "ヒ\u309Aン")]
    public void Every_spelling_of_a_letter_looks_the_same(string face, string one, string other) =>
        Assert.Equal(Draw(one, Fonts.Find(face)), Draw(other, Fonts.Find(face)));

    [Theory]
    [InlineData("👋🏿")]
    [InlineData("👩‍🔧")]
    [InlineData("🇻🇳")]
    [InlineData("🏳️‍🌈")]
    [InlineData("\u1112\u1161\u11AB")]
    [InlineData("कि")]
    public void One_grapheme_is_one_box_and_is_never_cut(string grapheme)
    {
        Assert.Equal(Draw("a門b", Fonts.Text), Draw($"a{grapheme}b", Fonts.Text));
        Assert.Equal(grapheme.Length, Fonts.Text.Fit(grapheme + grapheme, Fonts.Text.Measure("門") + 1));
        Assert.Equal(Draw("אב門ג", Fonts.Text), Draw($"אב{grapheme}ג", Fonts.Text));
    }

    [Fact]
    public void A_missing_glyph_is_reported_once_when_it_first_shows()
    {
        var name = new Value<string>("門 ok 門");
        using var rig = TestRig.Dots(128, 64, new Column());
        List<Rune> missing = [];
        rig.Ui.GlyphMissing += missing.Add;

        rig.Ui.Push(new Label($"{name}"));
        rig.Update();
        name.Current = "門👋🏿";
        rig.Update();

        Assert.Equal("門👋", string.Concat(missing));
    }

    [Fact]
    public void A_fallback_makes_room_for_the_glyphs_that_it_supplies()
    {
        const string Tall = "###/.#./.#./###/.#./.#./.#./.#./.#./.#./.#./.#./.#./##.";
        var fallback = new BitmapFont("Tall", 20, 9, [TestFonts.Glyph('千', Tall, top: 11), TestFonts.Glyph('H', "#", top: 20)]);
        var font = Fonts.Text.WithFallback(fallback);
        using var rig = TestRig.Dots(64, 32, new Label("千"), new Theme { Font = font });

        Assert.Equal((11, 3), (font.Ascent, font.Descent));
        rig.AssertArt(Tall.Replace('/', '\n'), x: 2, y: 0);
        Assert.Equal(Fonts.Text.LineHeight, Fonts.Text.WithFallback(fallback, makesRoom: false).LineHeight);
        Assert.Equal(Fonts.Text.LineHeight, Fonts.Text.WithFallback(Fonts.Fixed).LineHeight);
    }

    [Theory]
    [InlineData("请 OK 关闭阀门再试", 6, "请 OK 关|闭阀门再试")]
    [InlineData("温度过高。请等待", 4, "温度过|高。请等|待")]
    [InlineData("请按「开始」键", 3, "请按|「开|始」键")]
    [InlineData("水位1250毫米", 5, "水位|1250毫|米")]
    [InlineData("メニューへ", 3, "メ|ニュー|へ")]
    [InlineData("온도 설정값", 5, "온도|설정값")]
    public void Lines_break_between_ideographs_but_not_before_a_closing_mark(string text, int columns, string expected)
    {
        List<string> lines = [];
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            lines.Add(new Typeface(null).TakeLine(ref rest, columns).ToString());
        }

        Assert.Equal(expected, string.Join('|', lines));
    }

    [Theory]
    [InlineData("hd44780", "バルブ プラグ 5°", "ﾊﾞﾙﾌﾞ ﾌﾟﾗｸﾞ 5°")]
    [InlineData("hd44780", "ハ\u309Aネル、ヴ。", "ﾊﾟﾈﾙ､ｳﾞ｡")]
    [InlineData("t6963c mode=text", "ギア", "キ゛ア")]
    [InlineData("hd44780 rom=a02", "żółć дым", "żółć дым")]
    public void Cells_show_it_with_no_substitution(string panel, string text, string expected)
    {
        using var rig = new TestRig(Panels.Parse(panel), new Column());
        ((ICharacterDisplay)rig.Ui.Display).CharacterSubstituted += change => Assert.Fail($"{change}");

        rig.Ui.Push(new Label(text));
        rig.Update();

        Assert.Equal(expected, rig.Lcd.ReadRows()[0].TrimEnd());
    }

    [Theory]
    [InlineData("アガ", 1)]
    [InlineData("ｱｶﾞ", 1)]
    public void A_voiced_kana_is_not_parted_from_its_mark(string text, int fitting) =>
        Assert.Equal((3, fitting), (CellText.Measure(text), CellText.Fit(text, 2)));

    private static string Draw(string text, Font font)
    {
        var picture = new Bitmap(64, font.LineHeight);
        new Canvas(picture).DrawText(text, 0, 0, font, Brush.On);
        return picture.ToTextArt();
    }

    private static List<Rune> MissingIn(Widget screen)
    {
        List<Rune> missing = [];
        using var ui = new Ui(new FakeDisplay(256), screen);
        ui.GlyphMissing += missing.Add;
        ui.Update();
        return missing;
    }
}
