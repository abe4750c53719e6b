using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Drivers;

public sealed class PlannerOptionTests
{
    [Fact]
    public void The_option_is_the_property_and_only_graphic_glass_has_it()
    {
        Assert.Equal(
            ModuleCatalog.Ks0108 with { Planner = PlannerMode.Plain }, ModuleCatalog.Ks0108.WithOption("Planner", "PLAIN"));
        Assert.Contains(
            "planner=fast|plain",
            Assert.Throws<InvalidInputException>(() => ModuleCatalog.Ks0108.WithOption("planner", "off")).Message);
        Assert.Throws<InvalidInputException>(() => ModuleCatalog.Hd44780.WithOption("planner", "plain"));
        Assert.Throws<InvalidInputException>((ModuleCatalog.Ks0108 with { Planner = (PlannerMode)7 }).Validate);
    }

    // A page, a column and the byte; a pointer and a run of one; both windows and a stream of one.
    [Theory]
    [InlineData("ks0108", 1 + 1 + 1)]
    [InlineData("t6963c", 3 + 2 + 1)]
    [InlineData("st7586s", 5 + 5 + 1 + 1)]
    public void A_plain_planner_gives_a_changed_byte_its_whole_address(string name, int writes)
    {
        var rig = new DotRig($"{name} planner=plain");
        rig.Show();
        rig.Frame[70, 30] = Shade.On;
        rig.Show();

        rig.Frame[70, 30] = Shade.Off;

        Assert.Equal(writes, rig.Show());
    }

    [Theory]
    [InlineData("ks0108 size=150x51")]
    [InlineData("t6963c")]
    [InlineData("st7586s size=72x32")]
    public void A_plain_planner_recovers_from_noise_and_from_a_bus_error(string setup)
    {
        var (rig, random) = (new DotRig($"{setup} planner=plain"), new Random(1));
        rig.Show(random.Speckle(rig.Driver.BlankFrame()));

        rig.Lcd.Scramble(seed: 1);
        for (var step = 0; step < rig.Driver.RecoverySteps; step++)
        {
            rig.Driver.RecoverStep();
        }

        rig.AssertPicture();
        random.Speckle(rig.Frame);
        rig.Wires.FailAfter(100);
        Assert.Throws<IOException>(() => rig.Show());
        rig.Show();
        rig.AssertPicture();
    }

    [Fact]
    public void A_long_KS0108_update_moves_the_start_line_half_way()
    {
        var (rig, random) = (new DotRig("ks0108 size=64x64"), new Random(1));
        var (first, second) = (random.Speckle(rig.Driver.BlankFrame()), random.Speckle(rig.Driver.BlankFrame()));
        new Canvas(second).DrawBitmap(first, 0, -32);
        rig.Show(first);
        List<bool> isStartLine = [];
        rig.Lcd.Decoded += strobe => isStartLine.Add(strobe is { Register: Register.Command, Value: >= 0xC0 });

        rig.Show(second);

        Assert.InRange((double)isStartLine.IndexOf(true) / isStartLine.Count, 0.3, 0.7);
    }
}
