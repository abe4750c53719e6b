using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Hosting;

public sealed class SmallPanelTests
{
    [Theory]
    [InlineData(128, 32, 3)]
    [InlineData(72, 40, 3)]
    [InlineData(84, 48, 4)]
    public void A_menu_shows_several_rows_under_its_title(int width, int height, int rows)
    {
        using var rig = TestRig.Dots(width, height, CreateMenu());

        Assert.Equal(rows - 1, ((string[])["Fan", "Mode", "Timer", "About"]).Count(label => rig.Shows(label, Fonts.Fixed)));
        rig.AssertSnapshot($"small-menu-{width}x{height}");
    }

    [Fact]
    public void Four_lines_fill_32_dots()
    {
        using var rig = TestRig.Dots(128, 32, new Column(new Label("One"), new Label("Two"), new Label("Three\nFour")));

        Assert.All(["One", "Two", "Three", "Four"], line => rig.AssertShows(line, Fonts.Fixed));
    }

    [Fact]
    public void A_screen_that_fits_and_a_theme_with_a_font_keep_their_look()
    {
        using var fitting = TestRig.Dots(128, 32, new Column(new Label("One"), new Label("Two")));
        using var chosen = TestRig.Dots(128, 32, CreateMenu(), new Theme { Font = Fonts.Text });

        fitting.AssertShows("Two", Fonts.Text);
        chosen.AssertShows("Fan", Fonts.Text);
    }

    [Theory]
    [InlineData(128, 32)]
    [InlineData(72, 40)]
    [InlineData(84, 48)]
    public void A_question_shows_with_its_answers(int width, int height)
    {
        using var rig = TestRig.Dots(width, height, CreateMenu());

        rig.Ui.Confirm("Erase all?", () => { });

        rig.AssertShows("Erase all?");
        rig.AssertShows("Yes");
        rig.AssertSnapshot($"small-question-{width}x{height}");
    }

    private static Menu CreateMenu() => new(
        "Setup",
        new NumberItem("Set", new Value<double>(22)) { Unit = "°C" },
        new ToggleItem("Fan", new(true)),
        new Submenu("Mode"),
        new LabelItem("Timer"),
        new LabelItem("About"));
}
