using MonoUi.Charts;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Testing;
using MonoUi.Widgets;

namespace MonoUi.Tests.Charts;

public sealed class CursorTests
{
    [Theory]
    [InlineData(0, 16, "Jan   12 mm 7°C")]
    [InlineData(2, 16, "Mar  45 mm 14°C")]
    [InlineData(9, 16, "Mar  45 mm 14°C")]
    [InlineData(1, 8, "Feb -- 9")]
    public void A_turn_moves_it_to_the_next_sample(int detents, int columns, string expected)
    {
        var chart = new LineChart(new Series("", 12, double.NaN, 45), new Series("", 7, 9, 14) { Axis = AxisSide.Right })
        {
            Categories = ["Jan", "Feb", "Mar"],
            Unit = "mm",
            RightUnit = "°C",
            ShowCursor = true,
        };
        using var rig = TestRig.Characters(columns, 2, chart);

        rig.Turn(detents);

        Assert.Equal(Words(expected), Words(rig.Lcd.ReadRows()[0]));
    }

    [Fact]
    public void It_walks_scattered_points_in_the_order_of_x()
    {
        var points = new Series("", new double[] { 30, 2.5, 11 }, new double[] { 771, 552, 663 });
        using var rig = TestRig.Dots(128, 64, new ScatterChart(points) { ShowCursor = true });

        foreach (var reading in (string[])["552", "663", "771"])
        {
            rig.AssertShows(reading);
            rig.Turn(+1);
        }

        Assert.False(rig.Shows("552"));
    }

    [Fact]
    public void Among_many_samples_it_reaches_both_ends_in_a_step_a_column()
    {
        var ramp = new Series("", [.. Enumerable.Range(0, 5000).Select(index => (double)index)]);
        var chart = new LineChart(ramp) { ShowCursor = true };
        using var rig = TestRig.Characters(16, 2, chart);

        rig.Turn(+16);
        Assert.Equal("[5000] 4999", Words(rig.Lcd.ReadRows()[0]));
        rig.Turn(-16);
        Assert.Equal("[1] 0", Words(rig.Lcd.ReadRows()[0]));
    }

    [Fact]
    public void On_a_live_chart_it_keeps_its_age_without_allocating()
    {
        var live = new LiveSeries("", 10) { Interval = TimeSpan.FromSeconds(5) };
        live.Add([1, 2, 3, 4]);
        using var rig = TestRig.Characters(16, 2, new LineChart(live) { ShowCursor = true });

        rig.Turn(-2);
        live.Add(5);
        rig.Update();

        Assert.Equal("-10s 3", Words(rig.Lcd.ReadRows()[0]));
        using var ui = new Ui(new Support.FakeDisplay(), new LineChart(live) { ShowCursor = true, YScale = AxisScale.Log });
        Assert.Equal(0, Allocations.Of(() =>
        {
            live.Add(6);
            ui.Update();
        }));
    }

    [Fact]
    public void Beside_other_controls_enter_takes_hold_of_it_and_back_lets_go()
    {
        var chart = new BarChart(new Series("", 5, 6, 7)) { ShowCursor = true };
        var button = new Button("OK", () => { });
        using var rig = TestRig.Characters(16, 4, new Column(chart, button));

        rig.Press(Key.Enter, Key.Clockwise);
        Assert.Equal("*[2] 6", Words(rig.Lcd.ReadRows()[0]));
        rig.Press(Key.Back, Key.Clockwise);

        Assert.True(button.IsFocused);
        Assert.Equal("[2] 6", Words(rig.Lcd.ReadRows()[0]));
    }

    private static string Words(string row) => string.Join(' ', row.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
