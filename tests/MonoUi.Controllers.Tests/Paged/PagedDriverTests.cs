using System.Globalization;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Paged;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Paged;

public sealed class PagedDriverTests
{
    public static TheoryData<string> Chips => ["ssd1306", "ssd1309", "sh1106", "st7565", "st7567", "pcd8544"];

    [Theory]
    [InlineData("ssd1306 dear-transfers")]
    [InlineData("ssd1306 bus=i2c dear-transfers no-reset")]
    [InlineData("ssd1306 mirror=off flip=off rows=sequential row-offset=9")]
    [InlineData("ssd1306-72x40 dear-transfers slow=2")]
    [InlineData("ssd1306 size=96x16")]
    [InlineData("ssd1306 size=1x17 offset=127 dear-transfers")]
    [InlineData("sh1106 size=72x40 offset=30 row-offset=12")]
    [InlineData("sh1106 size=132x64 offset=0 flip=off")]
    [InlineData("st7565 offset=1 row-offset=32 bias=7")]
    [InlineData("st7567 size=132x32 offset=0")]
    [InlineData("pcd8544 dear-transfers")]
    [InlineData("pcd8544 size=83x41")]
    public void Other_glass_and_buses_follow_random_edits(string setup)
    {
        var (rig, random) = (new DotRig(setup), new Random(3));
        for (var edit = 0; edit < 120; edit++)
        {
            random.Edit(rig.Frame);
            rig.Show();
            rig.AssertPicture();
        }

        Assert.Empty(rig.Lcd.Violations);
    }

    [Theory]
    [InlineData("ssd1306", "ssd1306")]
    [InlineData("ssd1309", "ssd1306")]
    [InlineData("sh1106", "sh1106")]
    [InlineData("st7565", "st7565")]
    [InlineData("st7567", "st7565")]
    [InlineData("ssd1306 bus=i2c", "ssd1306")]
    [InlineData("sh1106 bus=i2c", "sh1106")]
    public void Every_workload_stays_within_its_budget(string setup, string controller)
    {
        var budgets = File.ReadLines(Prerequisite.Shared("new-controllers/budgets.csv"))
            .Select(line => line.Split(','))
            .Where(fields => fields[1] == controller)
            .ToDictionary(fields => fields[0], fields => double.Parse(fields[4], CultureInfo.InvariantCulture));

        if (setup.Contains("i2c", StringComparison.Ordinal))
        {
            // These two budgets move the start line under a whole new screen, which on I2C would show for up to 20 ms.
            (budgets["menu"], budgets["pages"]) = (457, 875);
        }

        Assert.Equal(10, budgets.Count);
        Assert.All(budgets, budget =>
        {
            var rig = new DotRig(setup);
            var writes = Workloads.Read(budget.Key, rig.Driver.Size).Select(rig.Show).ToList().Skip(1).Average();
            rig.AssertPicture();
            Assert.InRange(writes, 1, budget.Value);
        });
    }

    [Fact]
    public void An_ssd1306_on_I2C_takes_under_an_eighth_of_u8g2s_bus_time()
    {
        // In clocks. A transfer has a start, an address, a control byte and a stop. u8g2 sends each page as at least one transfer
        // of four commands, and six of data.
        const int Byte = 9, Framing = 1 + (2 * Byte) + 1, U8g2 = (1056 * Byte) + (8 * 7 * Framing);
        string[] workloads = ["menu", "clock", "progress", "dashboard", "stripchart", "sweep", "log", "credits", "pages"];

        var logarithms = workloads.Select(name =>
        {
            var bus = new CountingBus(new BusCost(Byte * 2500, (Framing * 2500) + 20_000));
            var driver = (PagedDriver)DotRig.ModuleOf("ssd1306 bus=i2c").CreateDisplay(bus);
            var clocks = Workloads.Read(name, driver.Size).Select(frame =>
            {
                driver.Show(frame);
                return (bus.LastFrame.Writes * Byte) + (bus.LastFrame.Transfers * Framing);
            }).ToList();
            return Math.Log(U8g2 / clocks.Skip(1).Average());
        });

        Assert.InRange(Math.Exp(logarithms.Average()), 8, 100);
    }

    [Theory]
    [InlineData("ssd1306", 1 + 1 + 2 + 128)]
    [InlineData("ssd1306-128x32 bus=i2c", 1 + 1 + 2 + 128)]
    [InlineData("sh1106 bus=i2c", 1 + 1 + 2 + 128)]
    [InlineData("st7565", 1 + 1 + 2 + 128)]
    public void A_scroll_by_one_row_moves_the_start_line_and_sends_one_page(string setup, int most)
    {
        var (rig, random) = (new DotRig(setup), new Random(4));
        var roll = random.Speckle(new Bitmap(128, 200));
        for (var top = 0; top < 100; top++)
        {
            rig.Frame.Clear();
            new Canvas(rig.Frame).DrawBitmap(roll, 0, -top);

            Assert.InRange(rig.Show(), 1, top == 0 ? int.MaxValue : most);
        }

        rig.AssertPicture();
    }

    [Fact]
    public void A_tall_bar_goes_as_one_window_and_a_dot_as_a_run()
    {
        var rig = new DotRig("ssd1306");
        rig.Show();

        new Canvas(rig.Frame).FillRectangle(new Rect(10, 0, 2, 64), Brush.On);
        Assert.Equal(2 + 6 + 16, rig.Show());
        rig.Frame[100, 0] = Shade.On;
        rig.Show();
        rig.Frame[50, 20] = Shade.On;

        Assert.Equal(3 + 1, rig.Show());
        rig.AssertPicture();
    }

    [Theory]
    [InlineData("ssd1306 bus=i2c", 10)]
    [InlineData("ssd1306-64x48 bus=i2c", 10)]
    [InlineData("sh1106 bus=i2c", 10)]
    [InlineData("st7565 slow=12", 15)]
    [InlineData("ssd1306 planner=plain", 0)]
    [InlineData("st7565 planner=plain", 0)]
    [InlineData("pcd8544", 0)]
    public void Dots_that_are_equal_in_both_frames_are_wrong_for_no_longer_than_the_glass_hides(string setup, int milliseconds)
    {
        // Narrow glass keeps the test quick, and a slower bus makes up for it.
        var module = DotRig.ModuleOf(setup);
        var slowdown = FormattableString.Invariant($"{module.Slowdown * 8}");
        var (rig, random) = (new DotRig($"{setup} size=16x{module.Size.Height} slow={slowdown}"), new Random(5));
        rig.Show(random.Speckle(rig.Driver.BlankFrame()));
        var (before, longest, firstWrong) = (rig.Frame.Clone(), TimeSpan.Zero, (TimeSpan?)null);
        rig.Lcd.Decoded += strobe =>
        {
            var glass = rig.Lcd.CaptureGlass();
            var isWrong = Enumerable.Range(0, 16 * glass.Height)
                .Any(dot => (dot % 16, dot / 16) is var (x, y) && before[x, y] == rig.Frame[x, y] && glass[x, y] != before[x, y]);
            firstWrong ??= isWrong ? strobe.Time : null;
            longest = isWrong ? new(Math.Max(longest.Ticks, (strobe.Time - firstWrong!.Value).Ticks + 1)) : longest;
        };

        for (var edit = 0; edit < 100; edit++)
        {
            (before, firstWrong) = (rig.Frame.Clone(), null);
            random.Edit(edit % 10 == 0 ? random.Speckle(rig.Frame) : rig.Frame);
            rig.Show();
        }

        Assert.InRange(longest, TimeSpan.FromTicks(Math.Sign(milliseconds)), TimeSpan.FromMilliseconds(milliseconds));
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void Recovery_changes_no_dot_of_a_healthy_panel_at_any_strobe(string chip)
    {
        var rig = new DotRig($"{chip} size=12x48");
        rig.Show(new Random(6).Speckle(rig.Driver.BlankFrame()));
        rig.Lcd.Decoded += _ => rig.AssertPicture();
        rig.Counter.Clear();

        for (var step = 0; step < rig.Driver.RecoverySteps; step++)
        {
            rig.Driver.RecoverStep();
        }

        Assert.Equal(rig.Driver.Layout.Length, rig.Counter.Total.Data);
        Assert.Equal(rig.Counter.Total.BusTime, rig.Driver.RecoveryBusTime);
        Assert.Empty(rig.Lcd.Violations);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_chip_that_another_program_left_in_any_state_starts_without_a_reset_pin(string chip)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var rig = new DotRig($"{chip} size=12x48 no-reset");
            rig.Lcd.Scramble(seed);

            rig.Show(new Random(seed).Speckle(rig.Driver.BlankFrame()));

            rig.AssertPicture();
        }
    }

    [Theory]
    [InlineData("ssd1306", 300, "81 FF")]
    [InlineData("sh1106", -1, "81 00")]
    [InlineData("st7567", 64, "81 3F")]
    [InlineData("st7565", 63, "81 37")]
    [InlineData("pcd8544", 127, "21 06 13 DA 20")]
    public void The_contrast_changes_at_once_within_the_safe_range_and_outlasts_recovery(string chip, int level, string commands)
    {
        var rig = new DotRig(chip);
        rig.Show();
        var sent = Listen(rig);

        ((PagedDriver)rig.Driver).Contrast = level;
        Assert.Equal(commands, string.Join(' ', sent));
        sent.Clear();
        rig.Driver.RecoverStep();

        Assert.Contains(commands, string.Join(' ', sent));
        Assert.Empty(rig.Lcd.Violations);
    }

    [Theory]
    [InlineData("ssd1306", "AE 8D 10")]
    [InlineData("ssd1309", "AE")]
    [InlineData("sh1106", "AE")]
    [InlineData("st7565", "AE A5")]
    [InlineData("pcd8544", "08 40 80 41 80 42 80 43 80 44 80 45 80 24")]
    public void A_shutdown_follows_the_datasheet(string chip, string commands)
    {
        var rig = new DotRig(chip);
        rig.Show();
        var sent = Listen(rig);

        rig.Driver.Shutdown();

        Assert.Equal(commands, string.Join(' ', sent));
    }

    [Theory]
    [InlineData("ssd1306-128x32", "A8 1F D3 00 DA 02")]
    [InlineData("ssd1306-72x40", "AD 30 A8 27 D3 00 DA 12")]
    [InlineData("ssd1306-72x40", "11 0C")]
    [InlineData("ssd1306-64x48", "A8 2F D3 00 DA 12")]
    [InlineData("ssd1306-64x48", "12 00")]
    [InlineData("ssd1306", "40 A1 C8")]
    [InlineData("sh1106", "10 02")]
    [InlineData("st7565", "A2 40 A0 C8 A4 A6 81 05 27 2C 2E 2F")]
    [InlineData("st7567", "A3 40 A1 C0 A4 A6 81 0A 23 2C 2E 2F")]
    [InlineData("st7567", "10 04")]
    [InlineData("pcd8544", "21 06 13 C0 20")]
    public void The_start_has_the_settings_that_other_drivers_use(string module, string commands)
    {
        var rig = new DotRig(module);
        var sent = Listen(rig);

        rig.Show();

        Assert.Contains(commands, string.Join(' ', sent));
    }

    [Theory]
    [InlineData("ssd1306 size=132x64", "at most 128x64")]
    [InlineData("ssd1306 size=128x8", "at least 16 rows")]
    [InlineData("ssd1306 offset=2", "the offset 2 is not from 0 to 0")]
    [InlineData("sh1106 contrast=0x100", "the contrast 256 is not from 0 to 255")]
    [InlineData("st7565 contrast=56", "the contrast 56 is not from 0 to 55")]
    [InlineData("st7565 ratio=4.2", "the ratio 4.2")]
    [InlineData("pcd8544 contrast=91", "the contrast 91 is not from 0 to 90")]
    [InlineData("pcd8544 size=84x49", "at most 84x48")]
    public void A_setting_that_the_chip_cannot_take_is_refused(string setup, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(DotRig.ModuleOf(setup).Validate).Message);

    private static List<string> Listen(DotRig rig)
    {
        List<string> sent = [];
        rig.Lcd.Decoded += strobe => sent.AddRange(strobe.Register == Register.Command ? [$"{strobe.Value:X2}"] : []);
        return sent;
    }
}
