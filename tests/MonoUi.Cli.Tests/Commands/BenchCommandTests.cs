using System.Globalization;
using System.Text.Json;
using MonoUi.Cli.Commands;
using MonoUi.Cli.Shell;
using MonoUi.Controllers;
using MonoUi.Graphics;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Imaging;
using MonoUi.Wiring;

namespace MonoUi.Cli.Tests.Commands;

public sealed class BenchCommandTests : IDisposable
{
    private const string Screen = """
        values: { level: 10 }
        screen:
          column:
            - label: "Level {level}"
            - menu: [{ label: One }, { label: Two }]
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void One_command_lists_the_cost_of_full_digit_and_scroll_updates_for_each_module_and_bus()
    {
        var lines = Bench("--workload", "full,digit,scroll").AssertDone().Output.Split('\n');

        Assert.All(lines, line => Assert.InRange(line.Length, 0, 100));
        Assert.All(
            ModuleCatalog.All, module => Assert.Single(lines, line => line.StartsWith($"{module} (", StringComparison.Ordinal)));
        Assert.Contains(lines, line => Words(line) is ["Bus", "Workload", "Writes", "Bytes", "Transfers", "Bus", "ms", ..]);
        Assert.Contains(lines, line => line.StartsWith("Bus time is modelled", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.StartsWith("CPU time is measured", StringComparison.Ordinal));
        string[] parallel = ["parallel", "parallel-polled"];
        string[] buses =
            [.. parallel, .. parallel, .. parallel, "spi", "spi-1m", .. parallel, "4bit", "4bit-polled", "i2c-100k", "i2c-400k"];
        Assert.All(["full", "digit", "scroll"], workload => Assert.Equal(
            buses, lines.Select(Words).Where(row => row.Length == 10 && row[1] == workload).Select(row => row[0])));
    }

    // An address and a character, each 53 µs. A backpack takes two bytes a nibble, one for each change of RS and one for its
    // address, at nine clocks a byte. An MCP23008 also takes its register number.
    [Theory]
    [InlineData("parallel", 2, 2, 2, 0.106)]
    [InlineData("4bit", 4, 2, 2, 0.1068)]
    [InlineData("i2c-100k", 4, 11, 1, 0.99)]
    [InlineData("i2c-400k", 4, 12, 1, 0.27)]
    public void A_digit_on_a_character_module_costs_what_the_datasheets_add_up_to(
        string bus, int writes, int bytes, int transfers, double milliseconds)
    {
        var result = Assert.Single(Results("-m", "hd44780", "--bus", bus, "--workload", "digit"));

        Assert.Equal((writes, bytes, transfers), (result["writes"], Math.Round(result["bytes"]), result["transfers"]));
        Assert.Equal(milliseconds, result["modelledWorstBusMs"], precision: 4);
    }

    [Fact]
    public void Polling_reads_the_status_and_gains_the_margin_that_pauses_keep()
    {
        var results = Results("-m", "hd44780", "--bus", "parallel,parallel-polled", "--workload", "full");

        Assert.Equal(0, results[0]["reads"]);
        Assert.InRange(results[0]["writes"], 80, 81);
        Assert.True(results[1]["reads"] > results[1]["writes"]);
        Assert.Equal(0.038, results[1]["modelledBusMs"] / results[1]["writes"], tolerance: 0.001);
    }

    // Two writes. Each has 53 µs of pause and the two calls that move E, or polled, a read and a write of 4.5 calls each.
    [Theory]
    [InlineData("parallel", null, 1.4, 2 * (0.053 + (2 * 0.0014)))]
    [InlineData("parallel", "10us", 10, 2 * (0.053 + (2 * 0.010)))]
    [InlineData("parallel", "0", 0, 2 * 0.053)]
    [InlineData("parallel-polled", "10us", 10, 2 * 9 * 0.010)]
    [InlineData("i2c-100k", "10us", 10, 0.99)]
    public void Linux_gpio_is_priced_beside_ideal_pins(string bus, string? callTime, double microseconds, double milliseconds)
    {
        string[] choice = ["-m", "hd44780", "--bus", bus, "--workload", "digit"];

        var result = Assert.Single(Results(callTime is null ? choice : [.. choice, "--call-time", callTime]));

        Assert.Equal(microseconds, result["assumedGpioCallUs"]);
        Assert.Equal(milliseconds, result["modelledGpioWorstBusMs"], precision: 4);
        Assert.Equal(Assert.Single(Results(choice))["modelledBusMs"], result["modelledBusMs"]);
    }

    [Fact]
    public void The_table_states_the_cost_of_a_call()
    {
        var output = Bench("-m", "hd44780", "--bus", "parallel", "--workload", "digit", "--call-time", "10us")
            .AssertDone().Output;

        Assert.Contains("  parallel    ideal   0.11\n  parallel    Linux   0.15\n", output);
        Assert.Contains("GPIO calls of 10.0 us each", output);
    }

    [Theory]
    [InlineData("ks0108.yaml")]
    [InlineData("st7586s.yaml")]
    public async Task With_a_wiring_file_frames_are_sent_to_the_module_and_timed_by_the_boards_clock(string name)
    {
        var (path, report) = (Repository.PathOf($"examples/wiring/{name}"), _folder.PathOf("real.json"));
        var file = WiringFile.Load(path);
        var rig = new Bench(file.Module, file.Wiring);
        var command = new BenchCommand(new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null)) { Board = rig.Board };

        var status = await command.Parse(["--wiring", path, "--workload", "digit", "--seconds", "0", "-o", report])
            .InvokeAsync(new() { EnableDefaultExceptionHandler = false }, TestContext.Current.CancellationToken);

        var result = new Row(Assert.Single(JsonElement.Parse(File.ReadAllText(report)).GetProperty("results").EnumerateArray()));
        Assert.Equal(0, status);
        Assert.InRange(result["measuredFrameMs"] / result["modelledBusMs"], 0.3, 1.5);
        Assert.True(result["measuredWorstFrameMs"] > result["measuredFrameMs"]);
        Assert.True(rig.Board.IsAllReleased);
    }

    [Fact]
    public void Spi_pays_for_each_transfer_and_splits_a_frame_that_outgrows_the_kernels_buffer()
    {
        var result = Assert.Single(Results("-m", "st7586s", "--bus", "spi-1m", "--workload", "full"));

        Assert.InRange(result["bytes"], 5100, 5140);
        Assert.True(result["transfers"] >= 3);
        Assert.Equal((result["bytes"] * 0.008) + (result["transfers"] * 0.02), result["modelledBusMs"], tolerance: 0.001);
    }

    [Fact]
    public void Rates_and_gains_follow_from_the_times()
    {
        var results = Results("-m", "ks0108", "--bus", "parallel");

        Assert.Equal(["full", "digit", "scroll", "menu", "chart", "pages"], results.Select(result => result.Workload));
        Assert.All(results, result =>
        {
            var (bus, cpu) = (result["modelledBusMs"], result["measuredCpuUs"]);
            Assert.True(bus > 0 && cpu > 0 && result["modelledWorstBusMs"] >= bus);
            Assert.Equal(1, result["framesPerSecond"] * (bus + (cpu / 1000)) / 1000, tolerance: 0.01);
            Assert.Equal(1, result["gain"] * bus / results[0]["modelledBusMs"], tolerance: 0.01);
            Assert.Equal(5, result["crystalFramesPerSecond"]);
        });
    }

    [Fact]
    public void Frames_after_the_first_count_even_if_they_change_nothing()
    {
        var (blank, dot) = (new Bitmap(128, 64), new Bitmap(128, 64) { [70, 30] = Shade.On });
        var path = _folder.PathOf("frames.pbm");
        using (var stream = File.Create(path))
        {
            Array.ForEach([blank, dot, dot], frame => frame.SavePbm(stream));
        }

        var result = Assert.Single(Results("--frames", path, "-m", "ks0108", "--bus", "parallel"));

        // Page, column and byte, at 12 µs each.
        Assert.Equal((2, 1.5, 0.036), (result["frames"], result["writes"], result["modelledWorstBusMs"]));
    }

    [Fact]
    public void A_screen_file_is_measured_as_it_opens_as_its_numbers_change_and_under_its_keys()
    {
        var path = _folder.Write("screen.yaml", Screen);

        var results = Results(path, "--keys", "down,up,down", "-m", "hd44780", "--bus", "parallel");

        Assert.Equal([("open", 1), ("values", 60), ("keys", 3)], results.Select(result => (result.Workload, result["frames"])));
        Assert.Equal(4, results[2]["writes"]);
    }

    [Fact]
    public void A_screen_that_sends_nothing_has_no_gain()
    {
        var path = _folder.Write("screen.yaml", "values: { unseen: 1 }\nscreen: { label: Still }");

        var lines = Bench(path, "-m", "ks0108", "--bus", "parallel", "--workload", "values").AssertDone().Output.Split('\n');

        Assert.Contains(lines, line => Words(line) is ["parallel", "values", "0.0", .., "-"]);
    }

    [Fact]
    public void Files_take_the_form_of_their_extension_in_any_locale()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        string[] paths = [_folder.PathOf("a.csv"), _folder.PathOf("a.md"), _folder.PathOf("a.png")];
        string[] choice = ["-m", "hd44780", "--bus", "parallel", "--workload", "digit"];

        Assert.All(paths, path => Assert.Empty(Bench([.. choice, "-o", path]).AssertDone().Output));

        var csv = File.ReadAllLines(paths[0]).Select(line => line.Split(',')).ToList();
        Assert.Equal(csv[0].Length, csv[1].Length);
        Assert.Equal("0.106", csv[1][Array.IndexOf(csv[0], "modelledBusMs")]);
        Assert.Contains("| parallel | digit    |    2.0 |   2.0 |       2.0 |   0.11 |", File.ReadAllText(paths[1]));
        Assert.Contains('-', ImageFile.Load(paths[2]).ToBitmap().ToTextArt());
    }

    [Theory]
    [InlineData("--bus paralel", "parallel")]
    [InlineData("-m ks0108 --bus spi", "'spi'")]
    [InlineData("--workload scrol", "scroll")]
    [InlineData("--keys down", "need a screen file")]
    [InlineData("a.yaml --frames a.pbm", "not both")]
    [InlineData("--frames a.pbm -m hd44780", "shows characters")]
    [InlineData("--json -o a.csv", "disagree")]
    [InlineData("--format png", "-o")]
    [InlineData("--call-time 3", "such as 3us")]
    [InlineData("--wiring a.yaml -m ks0108", "--module is for the emulator")]
    public void A_request_that_cannot_be_met_is_refused(string arguments, string fragment) =>
        Bench(arguments.Split(' ')).AssertRefused(fragment);

    private static ToolResult Bench(params string[] arguments) => Tool.Run(["bench", "--seconds", "0", .. arguments]);

    private static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static List<Row> Results(params string[] arguments) =>
    [
        .. JsonElement.Parse(Bench(["--json", .. arguments]).AssertDone().Output)
            .GetProperty("results").EnumerateArray().Select(result => new Row(result)),
    ];

    private sealed class Row(JsonElement result)
    {
        public string? Workload => result.GetProperty("workload").GetString();

        public double this[string name] => result.GetProperty(name).GetDouble();
    }
}
