using MonoUi.Checking;
using MonoUi.Languages;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Checking;

public sealed class ScreenCheckTests
{
    private const string Long = "A text that is far too long for any row here";

    private readonly Value<double> _level = new(5);
    private readonly Value<bool> _isAlarm = new(false);
    private int _runs;

    public static TheoryData<string, string> Hiding => new MatrixTheoryData<string, string>(
        ["ks0108", "hd44780"], ["last row", "locked", "hidden item", "hidden label", "tab", "scroll", "choice", "title"]);

    [Theory]
    [MemberData(nameof(Hiding))]
    public void Cut_text_is_found_wherever_it_hides(string module, string place)
    {
        var plain = Enumerable.Range(0, 9).Select(row => $"Row {row}");
        Widget screen = place switch
        {
            "last row" => new Menu([.. plain.Append(Long).Select(text => new LabelItem(text))]),
            "locked" => new Menu(new Submenu("Service", new Submenu("Deep", new LabelItem(Long))) { Pin = new("1234") }),
            "hidden item" => new Menu(new LabelItem("A"), new LabelItem(Long) { Visible = _level.Map(level => level > 9) }),
            "hidden label" => new Column(new Label("A"), new Label(Long) { Visible = _isAlarm }),
            "tab" => new Tabs(new Tab("A", new Label("A")), new Tab("B", new Label(Long))),
            "scroll" => new ScrollView(new Column([.. plain.Append(Long).Select(text => new Label(text))])),
            "choice" => new Menu(new ChoiceItem<string>("", new("A"), "A", "B", Long)),
            _ => new Menu(Long, new LabelItem("A")),
        };
        using var rig = new TestRig(Panels.Parse(module), screen);

        var problem = Assert.Single(new ScreenCheck(rig.Ui).Run());

        Assert.Equal((ProblemKind.CutText, Long), (problem.Kind, problem.Text));
    }

    [Fact]
    public void Values_go_to_the_ends_of_their_ranges_and_come_back_and_no_action_runs()
    {
        using var rig = TestRig.Characters(16, 4, new Menu(
            new NumberItem("Pressure", _level) { Minimum = 0, Maximum = 1_000_000 },
            new ToggleItem("Alarm", _isAlarm),
            new ActionItem("Run", () => _runs++),
            new ActionItem("Ask", () => _runs++) { Confirm = "Sure?" }));
        rig.Ui.Edited += _ => _runs++;

        var problem = Assert.Single(new ScreenCheck(rig.Ui).Run());

        Assert.Equal("Pressure", problem.Text);
        Assert.Equal((5, false, 0), (_level.Current, _isAlarm.Current, _runs));
        rig.AssertRows(">Pressure      5", " Alarm       Off", " Run", " Ask");
    }

    [Theory]
    [InlineData("ks0108", "Snow ☃", ProblemKind.MissingGlyph)]
    [InlineData("hd44780", "Snow ☃", ProblemKind.MissingGlyph)]
    [InlineData("hd44780", "ěščřžýáíé", ProblemKind.CgramShortage)]
    public void A_character_that_cannot_be_shown_is_told_from_one_that_lacks_a_slot(string module, string text, ProblemKind kind)
    {
        using var rig = new TestRig(Panels.Parse(module), new Label(text));

        Assert.Equal(kind, Assert.Single(new ScreenCheck(rig.Ui).Run()).Kind);
    }

    [Fact]
    public void Every_language_is_checked_for_gaps_and_for_length()
    {
        using var rig = TestRig.Characters(16, 4, new Menu(
            new LabelItem("Setup"), new LabelItem("Start"), new LabelItem("USB", $"{_level} V")));
        rig.Ui.Translations = new Translations("en", "de") { { "Setup", "Geräteeinstellungen" } };

        var error = Assert.Throws<ScreenAssertionException>(() => rig.AssertEverythingFits());

        Assert.Equal(
            ["home: 'Geräteeinstellungen' does not fit. (de)", "home: 'Start' has no translation. (de)"],
            error.Message.Split('\n').Skip(1).Order());
        Assert.Equal("en", rig.Ui.Translations.Selected.Current);
    }

    [Fact]
    public void What_has_no_room_or_is_never_visible_is_unreachable()
    {
        var (last, never) = (new Label("Third"), new LabelItem("Never") { Visible = false });
        using var rig = TestRig.Characters(16, 2, new Column(new Label("First"), new Label("Second"), last));
        var check = new ScreenCheck(rig.Ui);
        check.AddScreen("menu", new Menu(never));

        var problems = check.Run();

        Assert.Equal<object?>([last, never], problems.Select(problem => problem.Source));
        Assert.All(problems, problem => Assert.Equal(ProblemKind.Unreachable, problem.Kind));
    }

    [Fact]
    public void Data_and_text_that_is_meant_to_scroll_are_no_problem_but_a_cut_toast_is()
    {
        using var rig = TestRig.Characters(16, 2, new Column(
            new Label(Long) { Overflow = TextOverflow.Marquee }, new Menu("", new LiveList<string>([Long, Long], text => text))));
        rig.AssertEverythingFits();

        Assert.Throws<ScreenAssertionException>(() => rig.AssertEverythingFits(check => check.AddMessage(Long)));
    }
}
