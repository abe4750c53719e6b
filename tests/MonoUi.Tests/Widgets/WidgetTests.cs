using MonoUi.Controllers;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Symbols;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Widgets;

public sealed class WidgetTests
{
    private readonly Value<double> _level = new(50);

    [Theory]
    [InlineData(TextOverflow.Ellipsis, "one two…", "")]
    [InlineData(TextOverflow.Clip, "one two", "")]
    [InlineData(TextOverflow.Wrap, "one two", "three")]
    public void A_long_label_overflows_as_it_is_told(TextOverflow overflow, string first, string second)
    {
        using var rig = TestRig.Characters(8, 2, new Label("one two three") { Overflow = overflow });

        rig.AssertRows(first, second);
    }

    [Fact]
    public void A_word_that_is_longer_than_a_row_is_broken_and_what_does_not_fit_is_marked()
    {
        using var rig = TestRig.Characters(8, 2, new Label("Donaudampfschifffahrt") { Overflow = TextOverflow.Wrap });

        rig.AssertRows("Donaudam", "pfschif…");
    }

    [Fact]
    public void A_label_follows_only_its_latest_text()
    {
        var label = new Label($"{_level}");
        using var rig = TestRig.Characters(8, 1, label);

        label.Text = "Fixed";
        rig.AssertRows("Fixed");
        _level.Current = 1;

        Assert.Null(rig.Ui.TimeUntilUpdate);
    }

    [Fact]
    public void A_right_aligned_counter_does_not_jitter()
    {
        var label = new Label($"{_level:000000}") { Align = Alignment.End };
        using var rig = TestRig.Dots(64, 16, label);
        var bounds = label.Bounds;

        foreach (var count in (ReadOnlySpan<double>)[100000, 1, 0, 111111])
        {
            _level.Current = count;
            rig.Update();
            Assert.Equal(bounds, label.Bounds);
        }
    }

    [Theory]
    [InlineData(50, "#.#####......#")]
    [InlineData(1e9, "#.##########.#")]
    [InlineData(-5, "#............#")]
    [InlineData(double.NaN, "#............#")]
    public void A_progress_bar_clamps_its_value(double level, string middleRow)
    {
        _level.Current = level;

        using var rig = TestRig.Dots(16, 8, new ProgressBar(_level) { Width = 14, Height = 7, Padding = 0 });

        rig.AssertArt(middleRow, y: 3);
    }

    [Fact]
    public void A_slider_commits_on_enter_cancels_on_back_and_steps_sideways()
    {
        using var rig = TestRig.Characters(20, 1, new Slider("Level", _level) { Step = 10 });

        rig.Press(Key.Enter, Key.Up, Key.Back);
        Assert.Equal(50, _level.Current);
        rig.Press(Key.Enter, Key.Clockwise, Key.Clockwise, Key.Enter, Key.Left);

        Assert.Equal(60, _level.Current);
    }

    [Fact]
    public void The_focus_skips_disabled_controls_and_leaves_one_that_becomes_disabled()
    {
        var (isOn, isAllowed) = (new Value<bool>(false), new Value<bool>(true));
        var screen = new Column(
            new Checkbox("A", isOn) { Enabled = isAllowed },
            new Button("B", () => { }) { Enabled = false },
            new Button("C", () => { }));
        using var rig = TestRig.Characters(8, 3, screen);
        rig.Press(Key.Enter);
        rig.AssertRows(">[x] A", "(B)", "[C]");

        isAllowed.Current = false;

        rig.AssertRows(" [x] (A)", "(B)", ">C<");
    }

    [Fact]
    public void A_spinner_turns_only_while_it_is_shown()
    {
        var isBusy = new Value<bool>(true);
        using var rig = TestRig.Characters(8, 1, new Spinner { Visible = isBusy });

        rig.Advance(TimeSpan.FromMilliseconds(400));
        rig.AssertRows("-");
        isBusy.Current = false;
        rig.Advance(TimeSpan.FromMilliseconds(400));

        Assert.Null(rig.Ui.TimeUntilUpdate);
    }

    [Fact]
    public void A_table_scrolls_under_its_header_and_follows_its_values()
    {
        var table = new Table("Rail", "Volts").AddRow("A", "5").AddRow("B", "3.3").AddRow("C", $"{_level}");
        using var rig = TestRig.Characters(12, 3, table);

        rig.Turn(+5);
        _level.Current = 24;

        rig.AssertRows("Rail  Volts", "B       3.3▲", "C        24");
    }

    [Fact]
    public void A_log_follows_new_lines_unless_the_user_has_scrolled_back()
    {
        var log = new LogView(capacity: 4);
        using var rig = TestRig.Characters(8, 2, log);

        log.Add("1\n2\n3\n4\n");
        rig.AssertRows("3      ▲", "4");
        rig.Press(Key.Up);
        log.Add("5");
        rig.AssertRows("2", "3      ▼");
        rig.Turn(+2);
        log.Add("6");
        rig.AssertRows("5      ▲", "6");
    }

    [Fact]
    public void A_big_number_that_does_not_fit_becomes_plain_text()
    {
        using var rig = TestRig.Characters(8, 2, new BigNumber("1234.5") { Unit = "V" });

        rig.AssertRows("1234.5V");
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("st7586s")]
    [InlineData("hd44780")]
    public void A_dashboard_looks_as_designed(string module)
    {
        var screen = new Column(
            new TitleBar("Output", new IconView(Icons.Wifi), new ProgressBar(_level) { Width = 30 }),
            new BigNumber($"{_level:0.0}") { Unit = "V" },
            new SoftKeys(new Button("Set", () => { }), new Button("Off", () => { }) { Enabled = false }));

        using var rig = new TestRig(ModuleCatalog.Find(module), screen);

        rig.AssertSnapshot($"dashboard-{module}");
    }

    [Fact]
    public void Text_wraps_after_a_hyphen_but_not_after_a_minus()
    {
        using var rig = TestRig.Characters(8, 4, new Label("Anti-freeze at -12.5") { Overflow = TextOverflow.Wrap });

        rig.AssertRows("Anti-", "freeze", "at -12.5");
    }

    [Fact]
    public void A_big_number_without_room_says_so()
    {
        using var rig = TestRig.Characters(6, 1, new BigNumber("1234567"));

        rig.AssertRows(" ###  ");
    }
}
