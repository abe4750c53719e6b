using MonoUi.Charts;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.Values;

namespace MonoUi.Tests.Charts;

public sealed class LevelMeterTests
{
    [Fact]
    public void A_peak_is_held_from_when_the_level_fell_and_then_drops()
    {
        var bands = new Value<double[]>([10, 5, 0, 10]);
        using var rig = TestRig.Characters(8, 2, new LevelMeter(bands) { Minimum = 0, Maximum = 10 });
        rig.Advance(TimeSpan.FromSeconds(5));

        bands.Current = [5, 5, 0, 10];
        rig.Advance(TimeSpan.FromSeconds(0.9));
        rig.AssertRows(" -     █", " █ █ _ █");
        rig.Advance(TimeSpan.FromSeconds(0.2));
        rig.AssertRows("       █", " █ █ _ █");
    }

    [Fact]
    public void The_array_may_change_its_length()
    {
        var levels = new Value<double[]>([]);
        var meter = new LevelMeter(levels) { Horizontal = true, Categories = ["L", "R"], Maximum = 99 };
        using var rig = TestRig.Characters(16, 2, meter);
        rig.AssertShows("No data");

        levels.Current = [99, 12];

        rig.AssertShows("L ███████████ 99");
        rig.AssertShows(" 12");
    }

    [Fact]
    public void More_bands_than_columns_show_their_highest()
    {
        var bands = new double[32];
        bands[13] = 1;
        using var rig = TestRig.Characters(8, 2, new LevelMeter(new Value<double[]>(bands)));

        rig.AssertRows("   █    ", "___█____");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Taking_turns_with_two_arrays_allocates_nothing(bool isHorizontal)
    {
        double[] one = [1, 2, 3], other = [3, 2, 1];
        var levels = new Value<double[]>(one);
        using var ui = new Ui(new FakeDisplay(), new LevelMeter(levels) { Horizontal = isHorizontal, Categories = ["A"] });

        Assert.Equal(0, Allocations.Of(() =>
        {
            levels.Current = levels.Current == one ? other : one;
            ui.Update();
        }));
    }
}
