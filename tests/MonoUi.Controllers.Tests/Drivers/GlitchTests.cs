using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Emulation;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Drivers;

/// <summary>What the glass shows between two frames, of the dots that are equal in both.</summary>
public sealed class GlitchTests
{
    private static readonly string[] Kinds = ["menu", "clock", "log", "pages", "rewind", "dashboard", "waterfall"];

    public static TheoryData<string> GraphicModules => new(
        ModuleRegistry.Modules.Where(module => module.Controller.CellSize is null)
            .DistinctBy(module => module.Controller.Name)
            .Select(module => module.PartNumber));

    [Theory]
    [MemberData(nameof(GraphicModules))]
    public void The_plain_planner_never_disturbs_a_dot(string name) =>
        Assert.Equal(TimeSpan.Zero, Glitches(Narrow(name).WithOption("planner", "plain"), default, polls: false).Max());

    [Theory]
    [MemberData(nameof(GraphicModules))]
    public void The_fast_planner_disturbs_no_dot_for_longer_than_a_tenth_of_the_response_time(string name)
    {
        var module = Narrow(name);

        Assert.InRange(Glitches(module, new BusCost(300_000), polls: false).Max(), TimeSpan.Zero, LimitOf(module));
    }

    [Theory]
    [InlineData("ks0108 size=24x64 slow=12", 0, 0, false)]
    [InlineData("ks0108 size=24x64", 60_000, 30_000, true)]
    [InlineData("ks0108 size=72x24", 100_000, 100_000, false)]
    [InlineData("t6963c size=48x32 slow=40", 0, 0, false)]
    [InlineData("t6963c size=24x64 fs=8", 120_000, 60_000, true)]
    [InlineData("t6963c size=48x32", 200_000, 300_000, false)]
    public void Slow_pins_polling_and_slow_clones_count_against_the_limit(string setup, int strobe, int transfer, bool polls)
    {
        var (module, cost) = (DotRig.ModuleOf(setup), new BusCost(strobe, transfer));
        var heedless = module with { Glass = new() { RiseTime = TimeSpan.FromHours(1), FallTime = TimeSpan.FromHours(1) } };

        Assert.InRange(Glitches(module, cost, polls).Max(), TimeSpan.FromTicks(1), LimitOf(module));
        Assert.Contains(Glitches(heedless, cost, polls), time => time > LimitOf(module));
    }

    [Fact]
    public void A_T6963C_writes_what_scrolls_in_before_it_touches_what_shows()
    {
        var watch = new GlassWatch(DotRig.ModuleOf("t6963c size=32x64 fs=8"), new BusCost(100_000), polls: false);
        var (first, second) = (new Random(1).Speckle(watch.BlankFrame()), new Random(2).Speckle(watch.BlankFrame()));
        new Canvas(second).DrawBitmap(first, 0, -20);
        second[0, 0] = second[0, 0] == Shade.On ? Shade.Off : Shade.On;
        watch.Show(first);

        // The one dot to mend is wrong for the three strobes that move the home, and not for the 80 new bytes too.
        Assert.Equal(TimeSpan.FromMicroseconds(300), watch.Show(second));
    }

    // A look costs as much as the glass has dots, and a frame has as many strobes again. Slow buses make up for the size.
    private static LcdModule Narrow(string name)
    {
        var module = ModuleCatalog.Find(name);
        return module with { Size = new Size(24, module.Size.Height) };
    }

    private static TimeSpan LimitOf(LcdModule module) => module.Glass.IsEmissive
        ? TimeSpan.FromMilliseconds(10)
        : new[] { module.Glass.RiseTime, module.Glass.FallTime }.Min() / 10;

    // Kinds of screen follow one another on the same driver, as the worst plans come at a change of screen.
    private static IEnumerable<TimeSpan> Glitches(LcdModule module, BusCost cost, bool polls)
    {
        var watch = new GlassWatch(module, cost with { Strobe = Math.Max(cost.Strobe, module.ShortestStrobe) }, polls);
        var (random, edited) = (new Random(1), watch.BlankFrame());
        return Kinds.SelectMany((kind, seed) => new Scenes(seed).Play(kind, edited.Size, frames: 3))
            .Concat(Enumerable.Range(0, 12).Select(step => Edited(random, edited, scrolls: step % 2 == 1)))
            .Select(watch.Show);
    }

    // A scroll under a title that stays makes a planner move the picture and mend the title.
    private static Bitmap Edited(Random random, Bitmap frame, bool scrolls)
    {
        if (scrolls)
        {
            var below = new Rect(0, frame.Height / 4, frame.Width, frame.Height);
            new Canvas(frame).Clip(below).DrawBitmap(frame.Clone(), 0, random.Next(2) == 0 ? -3 : 3);
        }
        else
        {
            random.Edit(random.Speckle(frame, 0.3));
        }

        return frame;
    }
}
