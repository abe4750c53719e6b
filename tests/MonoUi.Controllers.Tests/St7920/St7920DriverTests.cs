using System.Globalization;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.St7920;

public sealed class St7920DriverTests
{
    private readonly TranscriptBus _bus = new();
    private readonly Bitmap _frame = new(128, 64);

    [Fact]
    public void It_clears_the_text_changes_one_mode_at_a_time_and_switches_on_last()
    {
        Start("");

        var traffic = _bus.Take();
        Assert.StartsWith("reset 40ms [30] [30] [08] [01] [06] [34] [03] [40] [02] [80] [80] 00 00", traffic);
        Assert.EndsWith("00 00 [30] [0C] [34] [36]", traffic);
    }

    [Theory]
    [InlineData("", "17,5", "[85] [81] 40 00")]
    [InlineData("", "127,63", "[9F] [8F] 00 01")]
    [InlineData("", "0,3 32,3", "[83] [80] 80 00 00 00 80 00")]
    [InlineData("", "0,3 48,3", "[83] [80] 80 00 [83] [83] 80 00")]
    [InlineData("", "0,3 127,35", "[83] [8F] 00 01 80 00")]
    [InlineData("planner=plain", "0,3 127,35", "[83] [80] 80 00 [83] [8F] 00 01")]
    [InlineData("", "0,2 0,31", "80 00 [82] [80] 80 00")]
    [InlineData("planner=plain", "0,2 0,31", "[82] [80] 80 00 [9F] [80] 80 00")]
    public void Changed_dots_cost_whole_words_and_an_address_for_each_run(string options, string dots, string traffic)
    {
        var driver = Start(options);
        _frame[120, 63] = Shade.On;
        driver.Show(_frame);
        _frame[120, 63] = Shade.Off;
        driver.Show(_frame);
        _bus.Take();

        foreach (var dot in dots.Split(' ').Select(pair => Array.ConvertAll(pair.Split(','), int.Parse)))
        {
            _frame[dot[0], dot[1]] = Shade.On;
        }

        driver.Show(_frame);

        Assert.Equal(traffic, _bus.Take());
    }

    [Fact]
    public void A_shutdown_switches_the_display_and_the_graphics_off_and_ends_in_standby()
    {
        var driver = Start("");
        _bus.Take();

        driver.Shutdown();

        Assert.Equal("[32] [08] [36] [34] [01]", _bus.Take());
    }

    [Theory]
    [InlineData("scroll=on", 1 + 34)]
    [InlineData("scroll=off", 32 * 34)]
    [InlineData("scroll=on planner=plain", 32 * 34)]
    public void Only_with_the_option_does_a_scroll_by_one_row_cost_one_row(string options, int writes)
    {
        var (rig, tall) = (new DotRig($"st7920 {options}"), new Random(1).Speckle(new Bitmap(128, 140)));
        for (var top = 0; top < 70; top++)
        {
            rig.Frame.Clear();
            for (var dot = 0; dot < 128 * 64; dot++)
            {
                rig.Frame[dot % 128, dot / 128] = tall[dot % 128, top + (dot / 128)];
            }

            var cost = rig.Show();

            rig.AssertPicture();
            Assert.InRange(top == 0 ? writes : cost, writes - 2, writes);
        }
    }

    [Theory]
    [InlineData("off")]
    [InlineData("on")]
    public void Every_workload_stays_within_its_budget_and_under_u8g2(string scroll)
    {
        Dictionary<string, double> withoutScrolling = new() { ["log"] = 661.2, ["credits"] = 620.2, ["pages"] = 938.0 };
        var rows = File.ReadLines(Prerequisite.Shared("new-controllers/budgets.csv")).Select(line => line.Split(','));
        Assert.Equal(10, rows.Count(row => row[1] == "st7920"));
        foreach (var row in rows.Where(row => row[1] == "st7920"))
        {
            var (rig, name) = (new DotRig($"st7920 scroll={scroll}"), row[0]);
            var budget = scroll == "off" && withoutScrolling.TryGetValue(name, out var higher) ? higher : Number(row[4]);

            var writes = Workloads.Read(name, rig.Driver.Size).Select(rig.Show).ToList().Skip(1).Average();

            rig.AssertPicture();
            Assert.Empty(rig.Lcd.Violations);
            Assert.True(writes <= Math.Min(budget, Number(row[3])), $"{name} takes {writes} writes; its budget is {budget}.");
        }

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("scroll=on", 300)]
    [InlineData("scroll=on bus=parallel polled rotate=90", 30)]
    [InlineData("size=256x32 scroll=on", 60)]
    [InlineData("size=144x32 busy=20", 60)]
    [InlineData("size=100x45 scroll=on slow=2", 60)]
    [InlineData("size=1x1", 20)]
    public void The_glass_follows_random_edits_and_recovers_from_any_fault(string options, int edits)
    {
        var (rig, random) = (new DotRig($"st7920 {options}"), new Random(edits));
        for (var edit = 0; edit < edits; edit++)
        {
            random.Edit(rig.Frame);
            rig.Show();
            rig.AssertPicture();
        }

        Assert.Empty(rig.Lcd.Violations);
        for (var seed = 0; seed < 20; seed++)
        {
            rig.Lcd.Scramble(seed);
            Recover(rig);
            random.Edit(rig.Frame);
            rig.Show();
            rig.AssertPicture();
        }
    }

    [Theory]
    [InlineData("serial")]
    [InlineData("parallel")]
    public void A_chip_that_another_program_left_in_any_state_starts_without_a_reset_pin(string bus)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var rig = new DotRig($"st7920 bus={bus} size=16x34 no-reset");
            rig.Lcd.Scramble(seed);

            rig.Show(new Random(seed).Speckle(rig.Driver.BlankFrame()));

            rig.AssertPicture();
        }
    }

    [Theory]
    [InlineData("bus=parallel")]
    [InlineData("scroll=on")]
    public void Recovery_changes_no_dot_of_a_healthy_panel_and_takes_the_time_that_it_states(string options)
    {
        var rig = new DotRig($"st7920 size=16x40 {options}");
        rig.Show(new Random(1).Speckle(rig.Driver.BlankFrame()));
        rig.Counter.Clear();
        rig.Lcd.Decoded += _ => rig.AssertPicture();

        Recover(rig);

        Assert.Empty(rig.Lcd.Violations);
        Assert.Equal(rig.Counter.Total.BusTime, rig.Driver.RecoveryBusTime);
    }

    [Fact]
    public void Scrolling_disturbs_an_unchanged_dot_for_at_most_a_tenth_of_the_response_time()
    {
        var module = DotRig.ModuleOf("st7920 scroll=on");
        var watch = new GlassWatch(module, new BusCost(module.ShortestStrobe, 20_000), polls: false);
        string[] kinds = ["log", "menu", "credits", "waterfall"];

        var longest = kinds.SelectMany((kind, seed) => new Scenes(seed).Play(kind, module.Size, frames: 3)).Max(watch.Show);

        Assert.InRange(longest, TimeSpan.Zero, TimeSpan.FromMilliseconds(15));
    }

    [Fact]
    public void Scrolling_allocates_nothing()
    {
        var driver = (DotDriver)DotRig.ModuleOf("st7920 scroll=on").CreateDisplay(new CountingBus());
        var (frames, next) = (new Scenes(1).Play("log", driver.Size, frames: 10).Select(frame => frame.Clone()).ToList(), 0);

        Assert.Equal(0, Allocations.Of(() => driver.Show(frames[next++ % frames.Count]), frames.Count));
    }

    [Theory]
    [InlineData("size=192x64", "the size 192x64 is more than one ST7920 can drive")]
    [InlineData("size=257x32", "the size 257x32")]
    [InlineData("busy=-1", "the busy time -1")]
    public void Settings_that_the_chip_cannot_follow_are_refused(string option, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(DotRig.ModuleOf($"st7920 {option}").Validate).Message);

    private static void Recover(DotRig rig)
    {
        for (var step = 0; step < rig.Driver.RecoverySteps; step++)
        {
            rig.Driver.RecoverStep();
        }
    }

    private DotDriver Start(string options)
    {
        var driver = (DotDriver)DotRig.ModuleOf($"st7920 {options}").CreateDisplay(_bus);
        driver.Show(_frame);
        return driver;
    }
}
