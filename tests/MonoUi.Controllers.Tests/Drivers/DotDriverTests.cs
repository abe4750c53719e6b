using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Controllers.Tests.Drivers;

public sealed class DotDriverTests
{
    [Theory]
    [InlineData("ks0108", 1000)]
    [InlineData("ks0108 rotate=90", 40)]
    [InlineData("ks0108 rotate=180", 40)]
    [InlineData("ks0108 rotate=270", 40)]
    [InlineData("ks0108 polled", 40)]
    [InlineData("ks0108 slow=1.5 no-reset cs=low", 40)]
    [InlineData("ks0108 dear-transfers", 100)]
    [InlineData("ks0108 size=192x64", 100)]
    [InlineData("ks0108 size=192x64 encoded polled", 30)]
    [InlineData("ks0108 size=128x32", 200)]
    [InlineData("ks0108 size=150x51 rotate=90 dear-transfers", 60)]
    [InlineData("ks0108 size=63x64", 100)]
    [InlineData("ks0108 size=1x1", 30)]
    [InlineData("st7586s", 100)]
    [InlineData("st7586s size=72x32", 1000)]
    [InlineData("st7586s rotate=90 gray=on", 30)]
    [InlineData("st7586s rotate=180 order=swapped", 30)]
    [InlineData("st7586s rotate=270 mirror=on", 30)]
    [InlineData("st7586s gray=on mirror=on order=swapped offset=48 slow=2", 40)]
    [InlineData("st7586s dear-transfers", 100)]
    [InlineData("st7586s size=384x160 offset=0", 15)]
    [InlineData("st7586s size=384x130 offset=0 dear-transfers", 20)]
    [InlineData("st7586s size=100x33 mirror=on", 200)]
    [InlineData("st7586s size=1x1 offset=127", 30)]
    [InlineData("t6963c", 1000)]
    [InlineData("t6963c fs=8 ram=8k polled rotate=90", 40)]
    [InlineData("t6963c rotate=180 slow=2", 40)]
    [InlineData("t6963c fs=8 ram=32k rotate=270", 40)]
    [InlineData("t6963c size=240x128 ram=8k", 30)]
    [InlineData("t6963c size=256x128 fs=8", 30)]
    [InlineData("t6963c size=101x27", 200)]
    [InlineData("t6963c size=1x1", 30)]
    [InlineData("ks0108 planner=plain", 100)]
    [InlineData("ks0108 planner=plain size=150x51 polled", 30)]
    [InlineData("st7586s planner=plain gray=on", 60)]
    [InlineData("t6963c planner=plain", 100)]
    public void The_glass_follows_random_edits(string setup, int edits)
    {
        var (rig, random) = (new DotRig(setup), new Random(edits));
        for (var edit = 1; edit <= edits; edit++)
        {
            random.Edit(rig.Frame);
            rig.Show();
            if (edits < 1000 || edit % 10 == 0)
            {
                rig.AssertPicture();
            }
        }

        Assert.Empty(rig.Lcd.Violations);
    }

    [Theory]
    [InlineData("ks0108", 2 * 8 * (2 + 64))]
    [InlineData("ks0108 encoded", 2 * 8 * (2 + 64))]
    [InlineData("ks0108 size=60x64 dear-transfers", 1 + (8 * (2 + 60)))]
    [InlineData("ks0108 size=128x32", 2 * 4 * (2 + 64))]
    [InlineData("st7586s", 11 + 5120)]
    [InlineData("st7586s gray=on dear-transfers", 11 + 5120)]
    [InlineData("t6963c", 5 + 1408)]
    [InlineData("t6963c fs=8 ram=8k", 5 + 1024)]
    [InlineData("ks0108 planner=plain", 2 * 8 * (2 + 64))]
    [InlineData("st7586s planner=plain", 11 + 5120)]
    [InlineData("t6963c planner=plain", 5 + 1408)]
    public void No_frame_costs_more_than_a_plain_redraw(string setup, int redraw)
    {
        var (rig, random) = (new DotRig(setup), new Random(1));
        rig.Show();
        for (var edit = 0; edit < 30; edit++)
        {
            random.Edit(edit % 3 == 0 ? random.Speckle(rig.Frame) : rig.Frame);
            Assert.InRange(rig.Show(), 0, redraw);
        }
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("st7586s")]
    [InlineData("t6963c")]
    public void An_equal_frame_costs_nothing_and_a_digit_under_a_twentieth_of_a_redraw(string setup)
    {
        var rig = new DotRig(setup);
        ShowText("Flow 21.5");

        Assert.Equal(0, ShowText("Flow 21.5"));
        Assert.InRange(ShowText("Flow 21.6"), 1, rig.Driver.Layout.Length / 20);
        Assert.Equal(3, rig.Counter.Frames);

        long ShowText(string text)
        {
            rig.Frame.Clear();
            new Canvas(rig.Frame).DrawText(text, 10, 21, Fonts.Fixed, Brush.On);
            return rig.Show();
        }
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("ks0108 size=192x64 rotate=90")]
    [InlineData("st7586s")]
    [InlineData("st7586s gray=on rotate=180")]
    [InlineData("t6963c")]
    [InlineData("t6963c fs=8 ram=32k rotate=90")]
    [InlineData("ks0108 planner=plain")]
    [InlineData("st7586s planner=plain")]
    [InlineData("t6963c planner=plain")]
    public void Updates_and_recovery_allocate_nothing(string setup)
    {
        var driver = (DotDriver)DotRig.ModuleOf(setup).CreateDisplay(new CountingBus());
        var (random, frame) = (new Random(2), driver.BlankFrame());
        var frames = new Bitmap[20];
        for (var index = 0; index < frames.Length; index++)
        {
            random.Edit(index == 10 ? random.Speckle(frame, 0.05) : frame);
            frames[index] = frame.Clone();
        }

        var next = 0;
        Assert.Equal(0, Allocations.Of(() => driver.Show(frames[next++ % frames.Length]), frames.Length));
        Assert.Equal(0, Allocations.Of(driver.RecoverStep, driver.RecoverySteps));
    }

    [Fact]
    public void A_frame_of_another_size_or_depth_is_refused_before_anything_is_sent()
    {
        var rig = new DotRig("ks0108 rotate=90");

        var error = Assert.Throws<ArgumentException>(() => rig.Driver.Show(new Bitmap(128, 64)));
        Assert.Throws<ArgumentException>(() => rig.Driver.Show(new Bitmap(64, 128, BitDepth.Gray)));

        Assert.Contains("128x64 Mono, but PG12864LRU-KCN-H-Q takes 64x128 Mono", error.Message);
        Assert.Equal(default, rig.Counter.Total);
    }

    [Fact]
    public void Tall_dots_are_wide_when_the_glass_is_sideways()
    {
        var tall = ModuleCatalog.Ks0108 with { Glass = new() { DotPitch = new(0.4, 0.8) } };

        Assert.Equal(2, ((DotDriver)tall.CreateDisplay(new CountingBus())).DotAspect);
        Assert.Equal(0.5, ((DotDriver)tall.WithOption("rotate", "270").CreateDisplay(new CountingBus())).DotAspect);
    }

    [Fact]
    public void A_frame_s_bytes_can_be_had_rotated_and_without_traffic()
    {
        var rig = new DotRig("ks0108 size=3x2 rotate=180");

        var bytes = rig.Driver.ToBytes(Bitmap.Parse("#..\n##."));

        Assert.Equal([0b00, 0b01, 0b11], bytes);
        Assert.Equal(default, rig.Counter.Total);
    }
}
