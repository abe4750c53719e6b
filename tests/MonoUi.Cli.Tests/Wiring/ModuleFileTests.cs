using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Ssd1306;
using MonoUi.Diagnostics;
using MonoUi.Hardware.Wirings;
using MonoUi.Wiring;

namespace MonoUi.Cli.Tests.Wiring;

public sealed class ModuleFileTests : IDisposable
{
    private static readonly string Samples = Repository.PathOf("tests/MonoUi.Cli.Tests/StoredFormats/Version1");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_setting_of_version_1_arrives_also_through_a_wiring_file()
    {
        var file = WiringFile.Load(Path.Combine(Samples, "wiring-oled.yaml"));

        var module = file.Module;
        Assert.Equal(("Panel-9616", "96x16"), (module.PartNumber, $"{module.Size}"));
        Assert.Equal(new Ssd1306Controller { UsesI2c = true, SequentialRows = true, Contrast = 200 }, module.Controller);
        Assert.Equal(new I2cWiring { Bus = 3, Address = 0x3D, Reset = 4, Frequency = 400_000 }, file.Wiring);
        Assert.Equal([new(1, "GND", ""), new ModulePin(2, "VCC", "3.3 V")], module.Pins);
        var glass = new Glass
        {
            Tint = GlassTint.OledBlue,
            YellowRows = 8,
            Dot = new(0.16, 0.16),
            DotPitch = new(0.18, 0.20),
            Margin = new(1, 1),
            ContrastRatio = 1000,
            RiseTime = TimeSpan.FromMicroseconds(20),
            FallTime = TimeSpan.FromMicroseconds(30),
        };
        Assert.Equal(glass, module.Glass);
        var time = module.Timing;
        Assert.Equal(
            [250, 100, 110, 40, 41, 42, 43, 44, 45, 10_000],
            [time.Cycle, time.StrobeActive, time.StrobeIdle, time.AddressSetup, time.AddressHold, time.SelectMargin,
                time.DataSetup, time.DataHold, time.ReadDelay, time.ResetPulse]);
    }

    [Theory]
    [InlineData("controller: KS0108\nsize: 192x64")]
    [InlineData("\uFEFFChip: ks0108\r\nSize: 192 × 64  # three chips\r\n")]
    [InlineData("{ \"controller\": \"PG12864LRU-KCN-H-Q\", \"size\": [192, 64] }")]
    [InlineData("based_on: ks0108\noptions:\n  size: 192X64\nglass:\npins:")]
    public void What_is_left_out_is_as_on_the_catalogue_s_module(string text)
    {
        var module = ModuleFile.Load(_folder.Write("my panel.yaml", text));

        var expected = ModuleCatalog.Ks0108 with { PartNumber = "my-panel", Alias = null, Size = new(192, 64) };
        Assert.Equal(expected with { Pins = module.Pins }, module);
        Assert.Empty(module.Pins);
    }

    [Theory]
    [InlineData("", "1: The module needs a value for 'controller'")]
    [InlineData("version: 2\nhologram: on", "1:10: This monoui reads module files of version 1")]
    [InlineData("controller: ssd1360", "1:13: Unknown controller 'ssd1360'. Did you mean 'ssd1306'?")]
    [InlineData("controller: sh1106\nsize: 256x64", "2:7: panel: the size 256x64 is more than an SH1106 can drive")]
    [InlineData("controller: sh1106\nsize: big", "2:7: 'big' is no value for the option size")]
    [InlineData("controller: sh1106\noptions: { ofset: 2 }", "2:12: Unknown panel option key 'ofset'. Did you mean 'offset'?")]
    [InlineData("controller: sh1106\nglass: { tint: white }", "2:16: Expected oled-white, oled-blue or oled-yellow")]
    [InlineData("controller: st7565\nglass: { yellow-rows: 8 }", "2:23: Only an OLED has yellow rows")]
    [InlineData("controller: st7565\nglass: { dot: 0.6, pitch: 0.5 }", "2:15: A dot cannot be larger")]
    [InlineData("controller: st7565\nglass: { pitch: 520 }", "2:17: Expected millimetres from 0.01 to 100")]
    [InlineData("controller: st7565\ntiming: { cycle: 0 }", "2:18: Expected a time from 1ns to 1ms")]
    [InlineData("controller: st7565\npins: [[a]]", "2:8: Expected a pin's name")]
    [InlineData("controller: st7565\nname: ../..", "2:7: Expected a name")]
    public void A_mistake_is_named_with_its_place(string text, string message) => Assert.Contains(
        $"panel.yaml:{message}",
        Assert.Throws<InvalidInputException>(() => ModuleFile.Load(_folder.Write("panel.yaml", text))).Message);

    [Theory]
    [InlineData("0x3D", 0x3D)]
    [InlineData("3c", 0x3C)]
    [InlineData("60", 0x3C)]
    [InlineData("0x78", 0x3C)]
    [InlineData("7A", 0x3D)]
    public void An_OLED_s_address_is_read_as_people_write_it(string text, int address) => Assert.Equal(
        new I2cWiring { Address = address },
        WiringFile.Load(_folder.Write("w.yaml", $"module: ssd1306\ni2c:\n  address: {text}")).Wiring);

    [Fact]
    public void The_tool_takes_files_and_names_in_one_list()
    {
        var panel = _folder.Write("a.yaml", "controller: pcd8544\nname: ../Odd name");
        var output = _folder.PathOf("cards");

        var result = Tool.Run("testcard", "--module", $"{panel}, sh1106,ks0108", "--option", "bus=i2c", "-o", output);

        Assert.Equal(0, result.Status);
        Assert.Equal(
            ["Odd-name.png", "PG12864LRU-KCN-H-Q.png", "SH1106-128x64.png"],
            Directory.GetFiles(output).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Two_modules_of_one_name_and_a_missing_file_are_refused()
    {
        var (first, second) = (_folder.Write("a.yaml", "controller: sh1106"), _folder.Write("a.yml", "controller: st7565"));

        Assert.Contains("Two of the modules are called a.", Tool.Run("modules", "-m", $"{first},{second}").Error);
        Assert.Contains("1:9: There is no module file", Assert.Throws<InvalidInputException>(
            () => WiringFile.Load(_folder.Write("w.yaml", "module: lost.yaml\ni2c:"))).Message);
    }
}
