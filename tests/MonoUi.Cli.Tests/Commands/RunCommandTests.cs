using System.IO.Pipelines;
using System.Text;
using MonoUi.Cli.Commands;
using MonoUi.Cli.Running;
using MonoUi.Cli.Shell;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Wiring;

namespace MonoUi.Cli.Tests.Commands;

public sealed class RunCommandTests : IDisposable
{
    private const string Screens = """
        values: { temperature: 21.5, target: 22, fan: false, note: "" }
        settings: [target]
        screens:
          home:
            column:
              - label: "Now {temperature:0.0}{note}"
              - menu:
                  - number: { label: Target, bind: target, min: 10, max: 30, step: 0.5 }
                  - toggle: { label: Fan, bind: fan }
                  - action: { label: Reboot, action: reboot }
          alarm:
            label: Too hot
        """;

    private readonly TempFolder _folder = new();
    private readonly string _screen;

    public RunCommandTests() => _screen = _folder.Write("screen.yaml", Screens);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Edits_and_actions_are_all_that_standard_output_gets()
    {
        var result = Run("target=25\n:keys enter,up,enter,down,enter,down,enter\ntarget=11\n");

        Assert.Equal(
            """
            {"event":"edit","name":"target","value":25.5}
            {"event":"edit","name":"fan","value":true}
            {"event":"action","name":"reboot"}

            """,
            result.Output);
        Assert.Matches(@"Target +11", result.Error);
    }

    [Theory]
    [InlineData("\uFEFFtemperature=30\r\nnote=°C a=b\r\n")]
    [InlineData("# start\n\n temperature = 30 \nnote = °C a=b")]
    public void Lines_are_taken_as_scripts_write_them(string input)
    {
        var error = Run(input).Error;

        Assert.Contains("│Now 30.0°C a=b", error);
        Assert.DoesNotContain("warning", error);
    }

    [Fact]
    public void A_bad_line_is_reported_with_its_number_and_the_run_goes_on()
    {
        var endless = new string('x', ScriptReader.LongestLine + 5);
        var error = Run(
            $"temprature=1\ntarget=warm\nhello\n:screen alram\n:kyes up\n:backlight dim\nnote={endless}\ntemperature=30\n").Error;

        string[] causes =
            ["Did you mean 'temperature'", "does not suit", "neither NAME=VALUE", "'alarm'", "':keys'", "a number", "limit"];
        Assert.All(causes, (cause, index) => Assert.Matches($"warning: stdin:{index + 1}: .*{cause}", error));
        Assert.Contains("Now 30.0 ", error);
    }

    [Theory]
    [InlineData(":screen alarm", "Too hot")]
    [InlineData(":toast Saved", "Saved")]
    public void A_script_can_open_a_screen_and_show_a_message(string line, string shown)
    {
        Run(line, "-o", _folder.PathOf("last.txt"));
        Assert.Contains(shown, File.ReadAllText(_folder.PathOf("last.txt")));
    }

    [Fact]
    public void A_restored_setting_reaches_the_script_as_an_edit()
    {
        Run(":keys enter,down,enter", "--settings", _folder.PathOf("settings.json"));

        var output = Run("", "--settings", _folder.PathOf("settings.json")).Output;

        Assert.Equal("{\"event\":\"edit\",\"name\":\"target\",\"value\":21.5}\n", output);
    }

    [Fact]
    public void Wrong_options_are_refused_before_anything_runs()
    {
        Tool.Run("run", _screen, "--module", "all").AssertRefused("one module");
        Tool.Run("run", _screen, "--recovery", "5").AssertRefused("--recovery: Expected a time");
        Tool.Run("run", _screen, "--recovery", "1ms").AssertRefused("ms or more");
    }

    [Fact]
    public async Task On_hardware_it_outlasts_a_bus_fault_and_its_input_and_then_stops_cleanly()
    {
        var wiring = _folder.Write("wiring.yaml", "module: hd44780\ni2c:\nbuttons: { enter: 22 }");
        var file = WiringFile.Load(wiring);
        var bench = new Bench(file.Module, file.Wiring);
        var (input, output, error, glass) = (new Pipe(), new WatchedWriter(), new WatchedWriter(), new WatchedWriter());
        bench.Board.I2c.Written = () =>
            glass.Write($"{bench.Lcd.ReadRows()[0].TrimEnd()}, {bench.Board.I2c.Backpack!.IsBacklightOn}\n");
        using var stop = new CancellationTokenSource();
        var command = new RunCommand(new Terminal(new StreamReader(input.Reader.AsStream()), output, error))
        {
            Board = bench.Board,
        };
        var run = command.Parse([_screen, "--wiring", wiring, "--stay"])
            .InvokeAsync(new() { ProcessTerminationTimeout = null }, stop.Token);
        glass.Await("Now 21.5, True");

        bench.Board.FailAfter = 3;
        await input.Writer.WriteAsync(Encoding.UTF8.GetBytes("temperature=30\n:keys down\n:backlight off\n"), stop.Token);
        await input.Writer.CompleteAsync();
        glass.Await("Now 30.0, False");
        var reads = 0;
        bench.Board.Sense = _ =>
        {
            bench.Board.Clock.Advance(5_000_000);
            return ++reads > 5;
        };
        output.Await("\"fan\"");
        await stop.CancelAsync();

        Assert.Equal(0, await run);
        Assert.Contains("does not answer", error.ToString());
        Assert.False(bench.Lcd.IsDisplayOn);
        Assert.True(bench.Board.IsAllReleased);
    }

    private ToolResult Run(string input, params string[] options) =>
        Tool.RunWithInput(input, ["run", _screen, "--module", "hd44780", .. options]).AssertDone();
}
