using System.Text;
using MonoUi.Cli.Wiring;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;
using MonoUi.Wiring;

namespace MonoUi.Cli.Tests.Wiring;

public sealed class WiringFileTests : IDisposable
{
    private const string Lcd = "module: hd44780\nparallel: { rs: 25, e: 24, data: [16, 19, 20, 21] }\n";

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Examples => [.. ExampleFiles.Select(path => Path.GetFileName(path))];

    private static string[] ExampleFiles =>
        [.. Directory.GetFiles(Repository.PathOf("examples/wiring")).Order(StringComparer.Ordinal)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_drives_its_module_at_pin_level(string name)
    {
        var file = WiringFile.Load(Repository.PathOf($"examples/wiring/{name}"));
        var bench = new Bench(file.Module, file.Wiring);
        using var panel = new WiredPanel(file, bench.Board);

        Assert.True(bench.ShowsNoise(panel.Lcd.Display, seed: 1));
        Assert.Empty(bench.Lcd.Violations);
    }

    [Fact]
    public void Every_setting_arrives()
    {
        var file = Load("""
            version: 1
            module: ST7586S
            options: { gray: true, Offset: 8, rotate: 180 }
            gpio: { chip: pinctrl-rp1, libgpiod: 2, call-time: 2.9us }
            spi: { bus: 1, chip_select: 2, DC: GPIO25, RST: bcm 24, frequency: 2.5 MHz }
            backlight: { pwm: { chip: 2, channel: 1, frequency: 500Hz }, active-low: yes, level: 0.5 }
            buttons: { back: 5, cw: { pin: 6, active-high: true } }
            encoder: { clk: 17, dt: 27, sw: 22, steps: 2 }
            keypad: { rows: 7, columns: [8, 9], keys: [[~, F1]] }
            debounce: 25ms
            recovery: 2s
            """);

        var backlight = new PwmBacklight(2, 1) { Frequency = 500, ActiveLow = true };
        var debounce = TimeSpan.FromMilliseconds(25);
        var spi = new SpiWiring { Bus = 1, ChipSelect = 2, RegisterSelect = 25, Reset = 24, Frequency = 2_500_000 };
        Assert.Equal(spi with { Backlight = backlight }, file.Wiring);
        Assert.Equal(
            [
                new ButtonWiring(5, Key.Back) { Debounce = debounce },
                new ButtonWiring(6, Key.Clockwise) { Debounce = debounce, ActiveHigh = true },
                new EncoderWiring(17, 27) { Debounce = debounce, Switch = 22, StepsPerDetent = 2 },
            ],
            file.Controls.Take(3));
        Assert.Equal([null, Key.F1], Assert.IsType<KeypadWiring>(file.Controls[3]).Keys[0]);
        Assert.Equal(("pinctrl-rp1", GpioLibrary.Libgpiod2), (file.Board.GpioChip, file.Board.GpioLibrary));
        Assert.Equal(2900, file.Board.GpioCallTime.TotalNanoseconds);
        Assert.Equal((0.5, new Recovery(TimeSpan.FromSeconds(2))), (file.Brightness, file.Recovery));
        Assert.Superset(
            new HashSet<string> { "gray=on", "offset=8", "rotate=180" },
            file.Module.Options.Select(option => $"{option.Name}={option.Value}").ToHashSet());
    }

    [Fact]
    public void The_summary_warns_of_a_read_line_that_is_wired_but_not_polled()
    {
        var path = _folder.Write("wiring.yaml", Lcd.Replace("e: 24", "e: 24, rw: 7"));
        var summary = Tool.Run("testcard", "--wiring", path, "--check").AssertDone().Output;
        Assert.Contains("GPIO 7 can make the module drive the data lines at 5 V", summary);
    }

    [Fact]
    public void A_backpack_of_ones_own_is_a_pin_map()
    {
        var file = Load("module: hd44780\ni2c: { address: 0x3F, backpack: { rs: 7, e: 5, data: [3, 2, 1, 0], backlight: 4 } }");
        var backpack = Assert.IsType<BackpackWiring>(file.Wiring).Backpack;

        Assert.Equal((0x3F, 7, 5, 4), (backpack.Address, backpack.RegisterSelect, backpack.Enable, backpack.Backlight));
        Assert.Equal([3, 2, 1, 0], backpack.Data);
    }

    [Theory]
    [InlineData("", "1: The wiring needs a value for 'module'")]
    [InlineData("version: 2\nholograms: true", "1:10: This monoui reads wiring files of version 1")]
    [InlineData("module: ks108", "1:9: Unknown module 'ks108'. Did you mean 'ks0108'?")]
    [InlineData("module: hd44780", "1:1: Give exactly one of")]
    [InlineData("module: hd44780\ni2c: { address: 27 }", "2:17: Expected an address from 0x20")]
    [InlineData("module: hd44780\ni2c: { frequency: 400 }", "2:1: AGM2004A-802: the I2C clock of 400 Hz")]
    [InlineData("module: ks0108\ni2c:", "2:1: PG12864LRU-KCN-H-Q: an I2C backpack cannot drive a KS0108")]
    [InlineData("module: t6963c\nparallel: { e: 4 }", "2:13: Unknown parallel bus key 'e'")]
    [InlineData(Lcd + "i2c:", "3:1: Give exactly one of")]
    [InlineData(Lcd + "options: { rom: a01 }", "3:17: 'a01' is no value for the option rom")]
    [InlineData(Lcd + "buttons: { up: 24 }", "3:16: GPIO 24 is used for both E and button up")]
    [InlineData(Lcd + "buttons: { entre: 4 }", "3:12: Unknown key 'entre'. Did you mean 'enter'?")]
    [InlineData(Lcd + "keypad: { rows: [1], columns: [2, 3], keys: [[up]] }", "3:46: The keys must be 1 lists of 2")]
    [InlineData(Lcd + "gpio: { call-time: 3s }", "3:20: Expected a time of up to 1s")]
    [InlineData(Lcd + "debounce: 10", "3:11: Expected a time")]
    [InlineData(Lcd + "debounce: 10s", "3:11: Expected a time of up to 1s")]
    [InlineData(Lcd + "backlight: { level: 80 }", "3:21: Expected a number from 0 to 1")]
    public void A_mistake_is_named_with_its_place(string text, string message) =>
        Assert.Contains($"wiring.yaml:{message}", Assert.Throws<InvalidInputException>(() => Load(text)).Message);

    [Fact]
    public void Mutated_files_fail_only_with_an_input_error()
    {
        string[] noise = ["0", "9", "-", "99999999999", ",", ":", "[", "]", "{}", "[]", "~", "\n", " ", "x", "#", "\"", "."];
        var samples = ExampleFiles.Select(path => string.Join('\n', File.ReadLines(path).Skip(1))).ToList();
        var random = new Random(6);
        for (var round = 0; round < 1500; round++)
        {
            var text = new StringBuilder(samples[round % samples.Count]);
            var place = random.Next(text.Length - 2);
            text.Remove(place, random.Next(3)).Insert(place, noise[random.Next(noise.Length)]);

            var error = Record.Exception(() => Load(text.ToString()));

            Assert.True(error is null or InvalidInputException { Location.Line: > 0 }, $"{text}\n{error}");
        }
    }

    private WiringFile Load(string text) => WiringFile.Load(_folder.Write("wiring.yaml", text));
}
