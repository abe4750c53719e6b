using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Emulation;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Tests.Drivers;

/// <summary>What must hold of each module in the registry, on each of its buses. Registering a chip adds it here.</summary>
public sealed class EveryModuleTests
{
    public static TheoryData<string> Modules => new(Setups);

    public static TheoryData<string> Graphic => new(Setups.Where(setup => DotRig.ModuleOf(setup).Controller.CellSize is null));

    private static IEnumerable<string> Setups =>
        from module in ModuleRegistry.Modules
        from bus in module.Controller.Interfaces
        select module.Controller.Interfaces.Count > 1 ? $"{module} bus={bus.Name}" : $"{module}";

    [Fact]
    public void Every_module_of_the_catalogue_has_an_emulator_and_the_first_five_stay_alone_in_All()
    {
        Assert.Equal(ModuleCatalog.Known, ModuleRegistry.Modules);
        Assert.Equal(
            ["PG12864LRU-FTA-HI4", "PG12864LRU-KCN-H-Q", "PG12864WRM-KNN-I", "PE24064WRF-004-H-Q", "AGM2004A-802"],
            ModuleCatalog.All.Select(module => module.PartNumber));
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public void Each_option_takes_its_own_value_and_the_bus_agrees_with_its_kind(string setup)
    {
        var module = DotRig.ModuleOf(setup);

        Assert.All(module.Options, option => Assert.Equal(module, module.WithOption(option.Name, option.Value)));
        Assert.Equal(module.Controller.Interface.Kind, module.Controller.BusKind);
        Assert.Contains(module.Controller.Interface, module.Controller.Interfaces);
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public void The_glass_follows_random_edits_within_the_datasheet(string setup) => FollowEdits(setup, edits: 60);

    [Theory]
    [MemberData(nameof(Graphic))]
    public void The_glass_follows_random_edits_at_every_rotation_and_with_either_planner(string setup)
    {
        foreach (var options in new[] { "rotate=90", "rotate=180 planner=plain", "rotate=270" })
        {
            FollowEdits($"{setup} {options}", edits: 12);
        }
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public void After_a_bus_error_the_next_update_leaves_the_right_picture(string setup)
    {
        var (rig, random, errors) = (new AnyRig(DotRig.ModuleOf(setup), seed: 2), new Random(2), 0);
        for (var round = 0; round < 30; round++)
        {
            rig.Edit();
            rig.Wires.FailAfter(random.Next(1 << random.Next(8)), reportsLate: round % 2 == 0);
            errors += Record.Exception(rig.Show) is IOException ? 1 : 0;
            rig.Wires.Mend();

            rig.Edit();
            rig.Show();
            rig.AssertPicture();
        }

        Assert.InRange(errors, 5, 30);
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public void One_round_of_recovery_mends_any_fault_while_the_picture_changes(string setup)
    {
        var rig = Started(setup);
        for (var seed = 0; seed < 15; seed++)
        {
            rig.Driver.RecoverStep();
            rig.Lcd.Scramble(seed);
            for (var step = 0; step < rig.Driver.RecoverySteps; step++)
            {
                if ((seed + step) % 5 == 0)
                {
                    rig.Edit();
                    rig.Show();
                }

                rig.Driver.RecoverStep();
            }

            rig.AssertPicture();
        }
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public void The_glass_goes_off_and_on_and_starts_again_after_a_shutdown(string setup)
    {
        var rig = Started(setup);

        rig.Driver.IsOn = false;
        rig.Edit();
        rig.Show();
        rig.Driver.RecoverStep();
        Assert.False(rig.Lcd.IsDisplayOn);
        rig.Driver.IsOn = true;
        rig.AssertPicture();
        rig.Driver.Shutdown();
        Assert.False(rig.Lcd.IsDisplayOn);
        rig.Show();

        rig.AssertPicture();
        Assert.Empty(rig.Lcd.Violations);
    }

    [Theory]
    [MemberData(nameof(Graphic))]
    public void Updates_and_recovery_allocate_nothing(string setup)
    {
        var driver = (DotDriver)DotRig.ModuleOf(setup).CreateDisplay(new CountingBus(new BusCost(1000, 20_000)));
        var (random, frame, next) = (new Random(2), driver.BlankFrame(), 0);
        var frames = new Bitmap[30];
        for (var index = 0; index < frames.Length; index++)
        {
            random.Edit(index == 10 ? random.Speckle(frame, 0.05) : frame);
            frames[index] = frame.Clone();
        }

        Assert.Equal(0, Allocations.Of(() => driver.Show(frames[next++ % frames.Length]), frames.Length));
        Assert.Equal(0, Allocations.Of(driver.RecoverStep, driver.RecoverySteps));
    }

    private static void FollowEdits(string setup, int edits)
    {
        var rig = new AnyRig(DotRig.ModuleOf(setup), seed: edits);
        for (var edit = 0; edit < edits; edit++)
        {
            rig.Edit();
            rig.Show();
            rig.AssertPicture();
        }

        Assert.Empty(rig.Lcd.Violations);
    }

    private static AnyRig Started(string setup)
    {
        var rig = new AnyRig(DotRig.ModuleOf(setup), seed: 7);
        for (var edit = 0; edit < 8; edit++)
        {
            rig.Edit();
        }

        rig.Show();
        return rig;
    }
}
