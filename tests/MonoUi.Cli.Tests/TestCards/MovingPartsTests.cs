using MonoUi.Cli.TestCards;
using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Emulation.Chips;

namespace MonoUi.Cli.Tests.TestCards;

public sealed class MovingPartsTests
{
    public static TheoryData<string> ModulesWithTricks =>
        new(ModuleRegistry.Modules.Where(module => module.Controller.Tricks.Count > 0).Select(module => module.PartNumber));

    [Theory]
    [MemberData(nameof(ModulesWithTricks))]
    public void Each_part_takes_fewer_writes_with_its_trick_than_without(string name)
    {
        var module = ModuleCatalog.Find(name);

        var (fast, plain) = (WritesOfParts(module), WritesOfParts(module.WithOption("planner", "plain")));

        Assert.All(fast.Zip(plain), writes => Assert.InRange(writes.First, 1, writes.Second - 1));
    }

    [Theory]
    [InlineData("ks0108", "start line", "0")]
    [InlineData("ks0108", "start line", "90")]
    [InlineData("ks0108", "column wrap", "0")]
    [InlineData("ks0108", "column wrap", "180")]
    [InlineData("ks0108", "shared strobes", "270")]
    [InlineData("t6963c", "moved home", "0")]
    [InlineData("t6963c", "tiles", "0")]
    public void A_part_uses_its_trick_in_every_round_and_a_plain_planner_never(string name, string trick, string turn)
    {
        var module = ModuleCatalog.Find(name).WithOption("rotate", turn);

        var (fast, plain) = (TwoRounds(module), TwoRounds(module.WithOption("planner", "plain")));

        Assert.All(fast.Where(part => part.Name == trick), part => Assert.InRange(Uses(trick, part.Strobes), 12, int.MaxValue));
        Assert.All(plain, part => Assert.Equal(0, Uses(trick, part.Strobes)));
    }

    private static List<long> WritesOfParts(LcdModule module)
    {
        var bus = new CountingBus();
        var display = (IDotDisplay)module.CreateDisplay(bus);
        TestCard.Show(display, module);
        return [.. module.Controller.Tricks.Select(trick =>
        {
            List<long> writes = [];
            MovingParts.Play(display, module, trick, _ => writes.Add(bus.LastFrame.Writes));
            return writes.Skip(1).Sum();
        })];
    }

    private static List<(string Name, List<DecodedStrobe> Strobes)> TwoRounds(LcdModule module)
    {
        var lcd = new EmulatedModule(module, new EmulationOptions { CanRead = false });
        List<(string, List<DecodedStrobe>)> parts = [];
        for (var round = 0; round < 2; round++)
        {
            TestCard.Show(lcd.Display, module);
            foreach (var trick in module.Controller.Tricks)
            {
                List<DecodedStrobe> strobes = [];
                lcd.Decoded += strobes.Add;
                MovingParts.Play((IDotDisplay)lcd.Display, module, trick, _ => { });
                lcd.Decoded -= strobes.Add;
                parts.Add((trick.Name, strobes));
            }
        }

        return parts;
    }

    private static int Uses(string trick, List<DecodedStrobe> strobes) => trick switch
    {
        "start line" => strobes.Count(strobe => strobe.Meaning.StartsWith("start line", StringComparison.Ordinal)),
        "moved home" => strobes.Count(strobe => strobe.Meaning.StartsWith("graphic home", StringComparison.Ordinal)),
        "shared strobes" => strobes.Count(strobe => strobe.Chips == 0b11),
        "column wrap" => CountWraps(strobes.Where(strobe => (strobe.Chips & 1) != 0)),
        _ => CountTileWrites(strobes),
    };

    // Data that follows column 63's with no column command between.
    private static int CountWraps(IEnumerable<DecodedStrobe> strobes)
    {
        var (column, wraps) = (0, 0);
        foreach (var strobe in strobes)
        {
            wraps += strobe.Register == Register.Data && column++ == 64 ? 1 : 0;
            column = strobe is { Register: Register.Command, Value: >= 0x40 and <= 0x7F } ? strobe.Value - 0x40 : column;
        }

        return wraps;
    }

    // Addresses in the text plane of the default 4 KiB: 22 x 8 cells before the last KiB, which holds the glyphs.
    private static int CountTileWrites(List<DecodedStrobe> strobes) =>
        strobes.Exists(strobe => strobe.Meaning.Contains("text on", StringComparison.Ordinal))
            ? strobes.Count(strobe => strobe.Meaning.Split(' ') is ["address", var address]
                && Convert.ToInt32(address, 16) is >= 3072 - (22 * 8) and < 3072)
            : 0;
}
