using MonoUi.Imaging;

namespace MonoUi.Cli.Tests.Commands;

public sealed class ReplayCommandTests : IDisposable
{
    private const string Greeting = """
        monoui-trace 1
        wait 50ms
        cmd 0C
        wait 50us
        data 48
        frame
        wait 500ms
        data 69
        frame
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_lawful_trace_shows_its_screen_and_passes_the_strict_check()
    {
        var output = Replay(Greeting, "--strict").AssertDone().Output;

        Assert.Contains("│Hi    ", output);
        Assert.Contains("AGM2004A-802: 3 strobes, 2 frames.\nThe controller is in one-line mode", output);
        Assert.EndsWith("\nNo violations.\n", output);
    }

    [Fact]
    public void Violations_are_listed_and_fail_only_the_strict_check()
    {
        var hasty = Greeting.Replace("wait 50us", "wait 5us");

        Assert.Contains("Busy time: 5400 ns, required at least 38 µs (at 50.006 ms, line 5)", Replay(hasty).AssertDone().Output);
        Assert.Equal(1, Replay(hasty, "--strict", "-o", _folder.PathOf("rows.txt")).Status);
        Assert.StartsWith("Hi ", File.ReadAllText(_folder.PathOf("rows.txt")));
    }

    [Fact]
    public void Traffic_that_reaches_no_chip_fails_the_strict_check()
    {
        var (silent, vcd) = (_folder.Write("silent.trace", "monoui-trace 1\nwait 50ms\n"), _folder.PathOf("card.vcd"));
        Tool.Run("testcard", "-m", "ks0108", "--option", "size=64x8", "--trace", vcd).AssertDone();
        string[] wrongSelects = ["replay", vcd, "-m", "ks0108", "--option", "size=64x8", "--option", "cs=low"];

        Assert.Contains("No strobe reached", Tool.Run(wrongSelects).AssertDone().Output);
        Assert.Equal(1, Tool.Run([.. wrongSelects, "--strict"]).Status);
        Assert.Equal(1, Tool.Run("replay", silent, "--strict").Status);
    }

    [Fact]
    public void Decoding_lists_commands_and_folds_data()
    {
        var lines = Replay(Greeting, "--decode").Output.Split('\n');

        Assert.Equal("      50.000 ms  cmd    0C  display on, cursor off, blink off", lines[0]);
        Assert.Equal("      50.051 ms  data   48 69  |Hi|", lines[1]);
    }

    [Fact]
    public void Each_frame_line_is_a_frame_of_a_gif_at_the_traces_pace()
    {
        Replay(Greeting, "-o", _folder.PathOf("hi.gif")).AssertDone();

        var durations = ImageFile.Load(_folder.PathOf("hi.gif")).Frames.Select(frame => frame.Duration?.TotalMilliseconds);
        Assert.Equal([500, 100], durations);
    }

    [Fact]
    public void A_trace_converts_to_a_waveform_whose_channels_can_be_reassigned()
    {
        var vcd = _folder.PathOf("hi.vcd");
        Replay(Greeting, "--trace", vcd).AssertDone();
        var renamed = _folder.Write("renamed.vcd", File.ReadAllText(vcd).Replace(" RS ", " probe "));

        Tool.Run("replay", renamed, "-m", "hd44780").AssertRefused("no channel for RS", "--pin RS=CHANNEL");
        var output = Tool.Run("replay", renamed, "-m", "hd44780", "--pin", "rs=probe", "--strict").AssertDone().Output;
        Assert.Contains("│Hi    ", output);
        Assert.Contains("Channels: RS=probe.", output);
    }

    [Fact]
    public void A_blank_glass_is_explained() =>
        Assert.Contains("display is off at the end", Replay($"{Greeting}\ncmd 08").Output);

    [Fact]
    public void A_malformed_trace_is_refused_and_leaves_the_output_file()
    {
        var output = _folder.Write("rows.txt", "old");

        Replay($"{Greeting}\ndata ZZ", "-o", output).AssertRefused("bus.trace:10:", "'ZZ' is not a byte");

        Assert.Equal("old", File.ReadAllText(output));
    }

    [Theory]
    [InlineData("--pin", "RS", "SIGNAL=CHANNEL")]
    [InlineData("--backpack", "pcf8547", "Did you mean 'pcf8574'?")]
    [InlineData("--address", "0x80", "7 bits")]
    [InlineData("--sample-rate", "fast", "24MHz")]
    [InlineData("--selects", "00,2", "no row of the select table")]
    public void A_malformed_option_is_refused(string option, string value, string message) =>
        Replay(Greeting, option, value).AssertRefused(message);

    private ToolResult Replay(string trace, params string[] options) =>
        Tool.Run(["replay", _folder.Write("bus.trace", trace), "--module", "hd44780", .. options]);
}
