using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Widgets;

public sealed class WholeNumberTests
{
    [Theory]
    [InlineData(24, "Coolant pres… 1480.5 kPa")]
    [InlineData(16, "Cool… 1480.5 kPa")]
    [InlineData(10, "1480.5 kPa")]
    [InlineData(9, "1480.5")]
    [InlineData(5, "###")]
    public void Words_give_way_and_then_the_unit(int columns, string expected) =>
        Assert.Equal(expected, FirstRow(new Label($"Coolant pressure {new Value<double>(1480.5)} kPa"), columns));

    [Theory]
    [InlineData(20, "Insi… 21.5° out 9.0°")]
    [InlineData(8, "21.5 9.0")]
    [InlineData(7, "###")]
    public void Several_numbers_share_the_room(int columns, string expected) => Assert.Equal(
        expected, FirstRow(new Label($"Inside {new Value<double>(21.5)}° out {new Value<double>(9):0.0}°"), columns));

    [Theory]
    [InlineData("Error code 40412", "Error… 40412")]
    [InlineData("Pump failed in room 12", "Pump failed…")]
    [InlineData("Board is ESP32C3", "Board is ESP…")]
    public void A_number_that_is_written_out_is_kept_only_where_the_cut_would_split_it(string text, string expected) =>
        Assert.Equal(expected, FirstRow(new Label(text), 13));

    [Fact]
    public void A_row_takes_room_from_words_before_numbers() => Assert.Equal(
        "Total… 1234567.8",
        FirstRow(new Row(new Label("Total energy"), new Label($"{new Value<double>(1234567.8)}")), 16));

    [Fact]
    public void A_table_takes_room_from_words_before_numbers() => Assert.Equal(
        "Ea… 123456.7 kWh", FirstRow(new Table("", "").AddRow("East wing", $"{new Value<double>(123456.7)} kWh"), 16));

    [Theory]
    [InlineData(-12.5, ">[-12.0]")]
    [InlineData(-1000.5, "*-1000.0")]
    [InlineData(-10000.5, ">  [###]")]
    public void An_editor_drops_its_unit_and_then_its_brackets(double number, string expected)
    {
        var menu = new Menu(new NumberItem("Offset", new Value<double>(number)) { Step = 0.5, Unit = "mV" });
        using var rig = TestRig.Characters(8, 2, menu);

        rig.Press(Key.Enter, Key.Clockwise);

        Assert.Equal(expected, rig.Lcd.ReadRows()[0]);
    }

    [Fact]
    public void A_date_that_slides_shows_no_part_of_its_year()
    {
        using var rig = TestRig.Characters(8, 2, new Menu(new DateItem("Due", new Value<DateOnly>(new DateOnly(2031, 4, 19)))));

        rig.Press(Key.Enter, Key.Enter);

        Assert.Equal(">  -[04]", rig.Lcd.ReadRows()[0]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stored_number_out_of_range_shows_and_stays_until_the_user_changes_it(bool isSlider)
    {
        var speed = new Value<double>(750);
        Widget control = isSlider
            ? new Slider("Fan", speed) { Maximum = 90 }
            : new Menu(new NumberItem("Fan", speed) { Maximum = 90 });
        using var rig = TestRig.Characters(16, 2, control);

        rig.Press(Key.Enter);
        rig.AssertShows("750");
        rig.Press(Key.Enter);
        rig.AssertShows("750");
        Assert.Equal(750, speed.Current);

        rig.Press(Key.Enter, Key.CounterClockwise, Key.Enter);
        Assert.Equal(90, speed.Current);
    }

    [Fact]
    public void An_item_is_edited_in_hexadecimal()
    {
        using var rig = TestRig.Characters(16, 2, new Menu(new NumberItem("Port", new Value<int>(0x3F)) { Format = "X2" }));

        rig.AssertShows("3F");
        rig.Press(Key.Enter, Key.Clockwise);
        rig.AssertShows("[40]");
    }

    private static string FirstRow(Widget widget, int columns)
    {
        widget.Width = Length.Cells(columns);
        using var rig = TestRig.Characters(40, 2, new Column(widget));
        rig.Update();
        return rig.Lcd.ReadRows()[0].Trim();
    }
}
