using System.Globalization;
using MonoUi.Charts;
using MonoUi.Charts.Plotting;
using MonoUi.Graphics;
using MonoUi.Testing;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;

namespace MonoUi.Tests.Charts;

public sealed class AxisTests
{
    [Fact]
    public void A_series_on_the_right_axis_fills_the_height_by_itself()
    {
        var flat = new Series("", double.NaN, 900);
        var small = new Series("", 0.01, 0.05) { Axis = AxisSide.Right, Pen = Brush.On };
        using var rig = TestRig.Dots(5, 5, new LineChart(flat, small) { ShowAxes = false, ShowLegend = false });

        rig.AssertArt("....#\n...#.\n..#.#\n.#...\n#....", 0, 0);
    }

    [Fact]
    public void Each_axis_has_its_own_labels_and_unit()
    {
        var chart = new LineChart(new Series("Heat", 20, 80), new Series("Flow", 0.1, 0.5) { Axis = AxisSide.Right })
        {
            Unit = "°C",
            RightUnit = "l",
        };
        using var rig = TestRig.Dots(128, 64, chart);

        Assert.All((string[])["80", "0.5", "Heat (°C)", "Flow (l)→"], text => rig.AssertShows(text));
    }

    [Fact]
    public void Bars_on_cells_have_a_range_on_each_side()
    {
        var chart = new BarChart(new Series("", 4, 8), new Series("", 600, 300) { Axis = AxisSide.Right });
        using var rig = TestRig.Characters(12, 2, chart);

        rig.AssertRows("8   █ █  600", "0  ██ ██ 0  ");
    }

    [Fact]
    public void Powers_of_ten_lie_in_a_straight_line_on_logarithmic_axes()
    {
        var series = new Series("", new double[] { 1, 10, 100, 1e3, 1e4 }, new double[] { 1e-2, 1, 1e2, 1e4, 1e6 });
        var chart = new LineChart(series) { XScale = AxisScale.Log, YScale = AxisScale.Log, ShowAxes = false };
        using var rig = TestRig.Dots(5, 5, chart);

        rig.AssertArt("....#\n...#.\n..#..\n.#...\n#....", 0, 0);
    }

    [Theory]
    [InlineData(3, 4200, 50, "1 10 100 1k 10k")]
    [InlineData(12, 15, 50, "10 20 50 100")]
    [InlineData(2e-6, 0.4, 30, "1µ 100µ 0.01 1")]
    [InlineData(100, 100, 20, "10 100 1k")]
    public void A_logarithmic_axis_has_round_ticks(double low, double high, int dots, string expected)
    {
        var ticks = new TickList();

        ticks.FillUpright(Scale.Rounded(Extent.Of([low, high]), 5, new AxisSettings { IsLog = true }), dots, pitch: 7);

        Assert.Equal(expected, string.Join(' ', Enumerable.Range(0, ticks.Count).Select(index => ticks.Label(index).ToString())));
    }

    [Fact]
    public void A_logarithmic_axis_cannot_end_at_zero() => Assert.Contains(
        "logarithmic",
        Assert.Throws<ArgumentException>(
            () => TestRig.Dots(64, 32, new LineChart { YScale = AxisScale.Log, Minimum = 0 })).Message);

    [Fact]
    public void A_clock_time_stands_clear_of_a_date()
    {
        var (ticks, pairs) = (new TickList(), 0);
        var start = (new DateTime(2025, 9, 7, 5, 0, 0) - DateTime.UnixEpoch).TotalSeconds;
        int[] widths = [70, 112, 220];
        foreach (var (hours, width) in from hours in Enumerable.Range(20, 60) from width in widths select (hours, width))
        {
            var axis = new XAxis(XLabels.Times, new Scale(start, start + (hours * 3600), 1));
            var painter = new XAxisPainter(new Canvas(new Bitmap(width, 8)), 0, width, axis, Fonts.Tiny);
            painter.Choose(ticks);
            foreach (var index in Enumerable.Range(1, ticks.Count - 1))
            {
                if (ticks.Label(index - 1).Contains(':') != ticks.Label(index).Contains(':'))
                {
                    var end = painter.Place(ticks.Label(index - 1), ticks.Values[index - 1]).End;
                    Assert.InRange(painter.Place(ticks.Label(index), ticks.Values[index]).Start - end, 12, width);
                    pairs++;
                }
            }
        }

        Assert.NotEqual(0, pairs);
    }

    [Fact]
    public void Labels_follow_a_change_of_culture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.DateTimeFormat.AbbreviatedMonthGenitiveNames = [.. Enumerable.Repeat("Okt", 12), ""];
        using var rig = TestRig.Dots(
            128, 64, new LineChart(new Series("", [new DateTime(2025, 10, 7), new DateTime(2025, 10, 9)], new[] { 0.1, 0.5 })));
        rig.AssertShows("8 Oct");
        rig.AssertShows("0.3");

        rig.Ui.Theme = new Theme { Culture = culture };

        rig.AssertShows("Okt 8");
        rig.AssertShows("0,3");
    }

    [Theory]
    [InlineData(-0.03, "0.0", 12, "0.0 bar")]
    [InlineData(-0.3, "+0;-0", 12, "+0 bar")]
    [InlineData(171, "X2", 12, "AB bar")]
    [InlineData(1234.5, "0.0", 8, "1234.5")]
    [InlineData(1234567.5, "0.0", 8, "###")]
    public void A_reading_is_whole_or_absent_and_never_negative_zero(double number, string format, int columns, string expected)
    {
        using var gauge = TestRig.Characters(columns, 2, new Gauge(new Value<double>(number)) { Format = format, Unit = "bar" });
        using var dots = TestRig.Dots(columns * 6, 11, new Sparkline(new Series("", number)) { Format = format, Unit = "bar" });

        Assert.Equal(expected, gauge.Lcd.ReadRows()[0].Trim());
        Assert.False(dots.Shows("-0"));
    }
}
