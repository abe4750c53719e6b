using System.Text.Json;
using MonoUi.Controllers;
using MonoUi.Emulation;

namespace MonoUi.Cli.Tests.Commands;

/// <summary>The commands on every module of the registry.</summary>
public sealed class CatalogTests : IDisposable
{
    private static readonly string Screen = Repository.PathOf("examples/screens/thermostat.yaml");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void All_is_the_first_five_the_catalog_every_module_and_a_list_what_it_names()
    {
        Assert.Equal(ModuleCatalog.All.Select(module => module.PartNumber), Listed("all"));
        Assert.Equal(ModuleRegistry.Modules.Select(module => module.PartNumber), Listed("Catalog"));
        Assert.Equal(["SH1106-128x64", "Nokia-5110"], Listed("sh1106, PCD8544,sh1106"));
        Tool.Run("modules", "-m", "sh1106,ssd1307").AssertRefused("Unknown module 'ssd1307'");
        Tool.Run("modules", "-m", "sh1106,hd44780", "--option", "bus=can").AssertRefused("'can' is no value");

        static IEnumerable<string?> Listed(string names) => JsonSerializer
            .Deserialize<JsonElement[]>(Tool.Run("modules", "-m", names, "--json").AssertDone().Output)!
            .Select(module => module.GetProperty("partNumber").GetString());
    }

    [Fact]
    public void What_each_module_is_sent_replays_strictly_to_the_same_picture()
    {
        var (pictures, traces) = (_folder.PathOf("pictures"), _folder.PathOf("traces"));

        Assert.Equal(0, Tool.Run("render", Screen, "-m", "catalog", "--format", "pbm", "-o", pictures, "--trace", traces).Status);

        Assert.All(ModuleRegistry.Modules, module =>
        {
            var (trace, replayed) = (Path.Combine(traces, $"{module}.trace"), _folder.PathOf("replayed.pbm"));
            Tool.Run("replay", trace, "-m", $"{module}", "--strict", "-o", replayed).AssertDone();
            Assert.Equal(File.ReadAllBytes(Path.Combine(pictures, $"{module}.pbm")), File.ReadAllBytes(replayed));
        });
    }

    [Theory]
    [InlineData("ssd1306-72x40", 72, 5)]
    [InlineData("pcd8544", 84, 6)]
    public void An_export_is_pages_of_the_glass_with_bit_0_on_top(string module, int width, int pages)
    {
        var dots = string.Concat(Enumerable.Range(0, width * pages * 8).Select(dot => dot == (9 * width) + 3 ? "1 " : "0 "));
        var (image, bytes) = (_folder.Write("dot.pbm", $"P1 {width} {pages * 8}\n{dots}"), _folder.PathOf("dot.bin"));

        Tool.Run("export", image, "-m", module, "-o", bytes).AssertDone();

        Assert.Equal(Enumerable.Range(0, width * pages).Select(at => (byte)(at == width + 3 ? 2 : 0)), File.ReadAllBytes(bytes));
    }
}
