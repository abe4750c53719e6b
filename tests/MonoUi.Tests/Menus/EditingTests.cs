using System.Net;
using MonoUi.Input;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;
using static MonoUi.Input.Key;

namespace MonoUi.Tests.Menus;

public sealed class EditingTests
{
    private readonly Value<double> _number = new(20);

    [Theory]
    [InlineData(Back, 20, 0)]
    [InlineData(Enter, 25, 1)]
    public void Back_restores_with_no_write_and_enter_commits_with_one(Key end, double expected, int writes)
    {
        var (changes, edits) = (0, 0);
        _number.Changed += () => changes++;
        using var rig = Show(new NumberItem("Set", _number));
        rig.Ui.Edited += _ => edits++;

        rig.Press(Enter, Up, Up, Clockwise, Clockwise, Right);
        rig.AssertRows(">Set            [25]");
        rig.Press(end);

        rig.AssertRows($">Set              {expected}");
        Assert.Equal((expected, writes, writes), (_number.Current, changes, edits));
    }

    [Fact]
    public void Steps_of_a_tenth_leave_no_rounding_error_and_stop_at_the_limit()
    {
        _number.Current = 0;
        using var rig = Show(new NumberItem("Set", _number) { Step = 0.1, Maximum = 0.7, Unit = "V" });

        rig.Press(Enter, Up, Up, Up, Enter);
        Assert.Equal(0.3, _number.Current);
        rig.Press([Enter, .. Enumerable.Repeat(Up, 9), Enter]);

        rig.AssertRows(">Set           0.7 V");
    }

    [Theory]
    [InlineData(99, "99")]
    [InlineData(21.5, "21.5")]
    [InlineData(21.4999, "21")]
    [InlineData(double.NaN, "--")]
    public void A_live_number_shows_as_it_is_and_with_the_decimals_that_it_has(double live, string shown)
    {
        using var rig = Show(new NumberItem("Set", _number) { Minimum = 10, Maximum = 30 });

        _number.Current = live;

        rig.AssertRows($">Set{shown,16}");
    }

    [Theory]
    [InlineData(1, 16)]
    [InlineData(4, 4 + (4 * 2) + (8 * 4))]
    public void A_fast_turn_accelerates_up_to_the_limit(int acceleration, int expected)
    {
        var count = new Value<int>(0);
        using var rig = Show(new NumberItem("Set", count) { Acceleration = acceleration });
        rig.Press(Enter);

        Enumerable.Repeat(Clockwise, 16).ToList().ForEach(rig.Ui.Press);
        rig.Press(Enter);

        Assert.Equal(expected, count.Current);
    }

    [Fact]
    public void A_wrong_configuration_throws_where_the_menu_is_made_and_names_the_value()
    {
        static string Refusal(MenuItem item) => Assert.ThrowsAny<ArgumentException>(() => new Menu(item)).Message;

        Assert.Contains(
            "minimum 30 is above the maximum 10", Refusal(new NumberItem("Set", _number) { Minimum = 30, Maximum = 10 }));
        Assert.Contains("step 0 ", Refusal(new NumberItem("Set", _number) { Step = 0 }));
        Assert.Contains("step is 0.5", Refusal(new NumberItem("Set", new Value<int>(0)) { Step = 0.5 }));
        Assert.Contains("'h:mm tt'", Refusal(new TimeItem("At", new(default)) { Format = "h:mm tt" }));
    }

    [Fact]
    public void Choices_come_round_by_their_names()
    {
        var day = new Value<DayOfWeek>(DayOfWeek.Sunday);
        using var rig = Show(
            new ChoiceItem<DayOfWeek>("Day", day, Enum.GetValues<DayOfWeek>()) { Name = choice => $"{choice}"[..3] });

        rig.Press(Enter, CounterClockwise);
        rig.AssertRows(">Day           [Sat]");
        rig.Press(Enter);

        Assert.Equal(DayOfWeek.Saturday, day.Current);
    }

    [Fact]
    public void A_time_is_edited_a_field_at_a_time_and_wraps()
    {
        var time = new Value<TimeOnly>(new TimeOnly(23, 0));
        using var rig = Show(new TimeItem("At", time));

        rig.Press(Enter, Up, Enter, Down);
        rig.AssertRows(">At          00:[59]");
        rig.Press(Enter);

        Assert.Equal(new TimeOnly(0, 59), time.Current);
    }

    [Theory]
    [InlineData(1, "2024-02-29")]
    [InlineData(2, "2024-03-31")]
    public void The_day_keeps_within_its_month(int months, string expected)
    {
        var date = new Value<DateOnly>(new DateOnly(2024, 1, 31));
        using var rig = Show(new DateItem("On", date) { Format = "dd.MM.yyyy" });

        rig.Press([Enter, Right, .. Enumerable.Repeat(Up, months), Enter, Enter]);

        Assert.Equal(expected, date.ToString());
    }

    [Fact]
    public void The_longest_address_can_be_edited_on_twenty_columns()
    {
        var address = new Value<IPAddress>(IPAddress.Parse("192.168.100.255"));
        using var rig = Show(new AddressItem("Address", address));

        rig.Press(Enter, Enter, Enter, Enter);
        rig.AssertRows(">  192.168.100.[255]");
        rig.Press(Up, Enter);

        Assert.Equal("192.168.100.0", address.ToString());
    }

    [Fact]
    public void A_pin_shows_only_the_digit_being_chosen()
    {
        var pin = new Value<string>("4321");
        using var rig = Show(new PinItem("PIN", pin));
        rig.AssertRows(">PIN            ****");

        rig.Press(Enter, Up, Enter, Down);
        rig.AssertRows(">PIN          *[9]--");
        rig.Press(Enter, Enter, Enter);

        Assert.Equal("1900", pin.Current);
    }

    [Theory]
    [InlineData(new[] { Enter, Enter, Enter }, "AB")]
    [InlineData(new[] { Clockwise, Enter, Enter, Enter }, "BB")]
    [InlineData(new[] { Enter, Enter, Clockwise, Enter, Clockwise, Enter }, "ABA")]
    [InlineData(new[] { Enter, Clockwise, Clockwise, Enter }, "A")]
    [InlineData(new[] { CounterClockwise, Enter }, "")]
    [InlineData(new[] { Clockwise, Back }, "AB")]
    public void Text_is_changed_lengthened_and_cut_with_an_encoder_alone(Key[] keys, string expected)
    {
        var name = new Value<string>("AB");
        using var rig = Show(new TextItem("Name", name) { Alphabet = "ABC", MaxLength = 3 });

        rig.Press([Enter, .. keys]);

        Assert.Equal(expected, name.Current);
        Assert.DoesNotContain("[", rig.Lcd.ReadRows()[0]);
    }

    [Fact]
    public void Long_text_slides_to_keep_the_cursor_in_view()
    {
        using var rig = Show(new TextItem("Name", new("ABCDEFGHIJKLMNOPQRSTUVWXYZ")));

        rig.Press([Enter, .. Enumerable.Repeat(Right, 24)]);

        rig.AssertRows(">IJKLMNOPQRSTUVWX[Y]");
    }

    private static TestRig Show(MenuItem item) => TestRig.Characters(20, 2, new Menu(item));
}
