using MonoUi.Charts;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Layout;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Charts;

public sealed class EveryChartTests
{
    private static readonly string[] Names = ["One", "", "Третий", "2024"];

    private static readonly Dictionary<string, Func<Series, Series, Value<double>, Widget>> Makers = new()
    {
        ["line"] = (one, other, level) => new LineChart(one, other) { Thresholds = [new(level, "set")], Unit = "V" },
        ["step"] = (one, _, _) => new LineChart(one) { Shape = LineShape.Step, Categories = Names, Title = "Steps" },
        ["area"] = (one, other, _) => new LineChart(one, other) { Shape = LineShape.Area, Sweep = true, Minimum = 0 },
        ["grouped"] = (one, other, _) => new BarChart(one, other) { Categories = Names, Step = 0.001 },
        ["stacked"] = (one, other, _) => new BarChart(one, other) { Categories = Names, Stacked = true, Maximum = 1 },
        ["scatter"] = (one, other, _) => new ScatterChart(one, other),
        ["histogram"] = (one, _, _) => new Histogram(one),
        ["bins"] = (one, _, _) => new Histogram(one) { Bins = 200, XMinimum = 0 },
        ["sparkline"] = (one, _, level) => new Sparkline(one) { Thresholds = [new(level)], Format = "0.00" },
        ["log"] = (one, other, _) =>
            new LineChart(one, other) { XScale = AxisScale.Log, YScale = AxisScale.Log, ShowCursor = true },
        ["log bars"] = (one, other, _) => new BarChart(one, other, Right) { YScale = AxisScale.Log, ShowCursor = true },
        ["two axes"] = (one, _, _) => new ScatterChart(one, Right) { XScale = AxisScale.Log, ShowCursor = true },
        ["two areas"] = (one, _, _) => new LineChart(one, one is LiveSeries live ? LiveRight(live) : Right)
        {
            Shape = LineShape.Area,
            ShowCursor = true,
        },
        ["spectrum"] = (one, _, level) => new LevelMeter(one) { Categories = Names, Thresholds = [new(level)] },
        ["meter"] = (one, _, _) => new LevelMeter(one) { Horizontal = true, Categories = Names, YScale = AxisScale.Log },
        ["gauge"] = (_, _, level) => new Gauge(level) { Title = "Level", WarnBelow = 10 },
    };

    private static Series Right => new("Right", -2, 0.5) { Axis = AxisSide.Right };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void It_stays_within_any_bounds_with_any_data(string kind)
    {
        double[] awkward =
        [
            0, 1, -1, 5, 0.1, 1e9, 1e9 + 1e-6, 1e-300, double.Epsilon, double.MaxValue, double.MinValue,
            double.NaN, double.PositiveInfinity, double.NegativeInfinity,
        ];
        int[] sides = [0, 1, 2, 7, 16, 25, 33, 48];
        var random = new Random(kind.Length);
        double[] Numbers(int count) => random.GetItems(random.GetItems(awkward, random.Next(1, 5)), count);
        Series Any(int count) => random.Next(2) == 0
            ? new Series(Names[random.Next(Names.Length)], Numbers(count))
            : new Series("Points", Numbers(count), Numbers(count)) { XIsTime = random.Next(2) == 0 };
        using var dots = TestRig.Dots(96, 48, new Column());
        using var cells = TestRig.Characters(20, 4, new Column());
        for (var round = 0; round < 80; round++)
        {
            var count = random.GetItems<int>([0, 1, 2, 3, 9, 300], 1)[0];
            var chart = Makers[kind](Any(count), Any(random.Next(count + 1)), new Value<double>(Numbers(1)[0]));
            var (width, height) = (sides[random.Next(sides.Length)] * random.Next(1, 3), sides[random.Next(sides.Length)]);
            (chart.Width, chart.Height) = (width, height);
            var rig = round % 2 == 0 ? dots : cells;

            rig.Ui.Push(new Column(chart));
            rig.Update();

            var rows = rig == dots ? rig.CaptureGlass().ToTextArt().Split('\n') : [];
            Assert.DoesNotContain('#', string.Concat(rows.Select((row, y) => y < height ? row[width..] : row)));
            rig.Ui.Pop();
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_steady_update_allocates_nothing(string kind)
    {
        foreach (var module in new[] { ModuleCatalog.Find("st7586s").WithOption("gray", "on"), ModuleCatalog.Find("hd44780") })
        {
            var second = TimeSpan.FromSeconds(1);
            var one = new LiveSeries("One", 40) { Interval = second };
            var other = new LiveSeries("Other", 40) { Interval = second };
            var level = new Value<double>(0);
            using var ui = new Ui(module.CreateDisplay(new CountingBus()), Makers[kind](one, other, level));
            var step = 0;

            Assert.Equal(0, Allocations.Of(
                () =>
                {
                    level.Current = 50 * Math.Sin(++step / 3.0);
                    one.Add(level.Current);
                    other.Add(step % 7);
                    ui.Update();
                },
                runs: 15));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void After_changes_and_a_partial_repaint_it_equals_a_fresh_one(string kind)
    {
        var (one, other, level) = (new LiveSeries("One", 30), new LiveSeries("Other", 30), new Value<double>(0));
        using var rig = TestRig.Dots(128, 64, Makers[kind](one, other, level));
        var random = new Random(1);
        for (var step = 0; step < 35; step++)
        {
            level.Current = random.Next(-20, 100);
            one.Add(random.Next(100));
            other.Add(random.Next(-50, 50));
            rig.Update();
        }

        rig.Ui.Toast("Saved");
        rig.Advance(TimeSpan.FromSeconds(10));

        using var fresh = TestRig.Dots(128, 64, Makers[kind](one, other, level));
        Assert.Equal(fresh.CaptureGlass().ToTextArt(), rig.CaptureGlass().ToTextArt());
    }

    private static LiveSeries LiveRight(LiveSeries beside) => new("Right") { Axis = AxisSide.Right, Interval = beside.Interval };
}
