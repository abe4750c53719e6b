namespace MonoUi.Screens.Tests.Charts;

public sealed class AxisKeyTests
{
    [Fact]
    public void A_series_takes_the_right_axis_and_its_unit()
    {
        using var rig = Sample.OnCharacters("""
            screen:
              bar-chart:
                { cursor: true, unit: h, right-unit: km, right-max: 900, series: [[2, 4], { values: [150, 300], axis: right }] }
            """);

        rig.Turn(+1);

        rig.AssertShows("4 h 300 km");
        rig.AssertShows("900");
    }

    [Fact]
    public void A_meter_follows_a_list_that_is_set_as_text()
    {
        var file = ScreenFile.Parse("{ values: { vu: [1, 2] }, screen: { level-meter: { bind: vu, max: 99 } } }");
        using var rig = file.OnCharacters();

        Assert.True(file.Values["vu"].TrySet("[47, 83 12]"));
        Assert.False(file.Values["vu"].TrySet("1, two"));

        rig.AssertShows("83");
        Assert.Equal("47, 83, 12", file.Values["vu"].ToString());
    }

    [Fact]
    public void A_gauge_follows_a_limit_that_names_a_value()
    {
        var file = ScreenFile.Parse("{ values: { top: 250 }, screen: { gauge: { value: 7, max: top } } }");
        using var rig = file.OnCharacters();
        rig.AssertShows("250");

        file.Values["top"].TrySet("640");

        rig.AssertShows("640");
    }

    [Theory]
    [InlineData("line-chart: { values: [1], y-scale: log, min: 0 }", "logarithmic")]
    [InlineData("bar-chart: { stacked: true, series: [[1], { values: [2], axis: right }] }", "share one axis")]
    [InlineData("line-chart: { values: [1], right-y: B }", "goes with 'file'")]
    [InlineData("spectrum: { max: 1 }", "needs 'bind' or 'values'")]
    public void A_wrong_setting_is_named(string chart, string expected) =>
        Assert.Contains(expected, Sample.ErrorOf($"screen: {{ {chart} }}"));
}
