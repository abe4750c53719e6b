using MonoUi.Controllers;
using MonoUi.Imaging;

namespace MonoUi.Cli.Tests.Commands;

public sealed class RenderCommandTests : IDisposable
{
    private static readonly string Thermostat = Repository.PathOf("examples/screens/thermostat.yaml");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Keys_are_replayed_on_every_module_to_the_same_pictures_each_run()
    {
        foreach (var run in (string[])["a", "b"])
        {
            Tool.Run("render", Thermostat, "--module", "all", "--keys", "enter,up,enter", "-o", _folder.PathOf(run)).AssertDone();
        }

        Assert.All(ModuleCatalog.All, module => Assert.Equal(
            File.ReadAllBytes(_folder.PathOf($"a/{module}.png")), File.ReadAllBytes(_folder.PathOf($"b/{module}.png"))));
    }

    [Fact]
    public void A_glyph_that_the_font_lacks_gives_one_warning()
    {
        File.WriteAllText(_folder.PathOf("s.yaml"), "screen: { label: Cửa 門 門 }");

        var result = Tool.Run("render", _folder.PathOf("s.yaml"), "--module", "ks0108", "-o", _folder.PathOf("s.png"));

        Assert.Equal("monoui: warning: '門' (U+9580) shows as a box: the font has no glyph for it.\n", result.Error);
    }

    [Fact]
    public void Each_module_starts_from_the_same_values()
    {
        Tool.Run("render", Thermostat, "--module", "all", "--keys", "enter,up,enter", "--format", "txt", "-o", _folder.Root)
            .AssertDone();

        Assert.Contains("22.5°C", File.ReadAllText(_folder.PathOf("AGM2004A-802.txt")));
    }

    [Theory]
    [InlineData("enter,cw*3,enter", ">Target       23.5°C")]
    [InlineData("Enter, UP, Back", ">Target       22.0°C")]
    [InlineData("enter,up,hold:enter", ">Target       22.0°C")]
    [InlineData("enter,up,wait:29s", ">Target     [22.5°C]")]
    [InlineData("enter,up,wait:30s", ">Target       22.0°C")]
    public void A_key_script_presses_holds_and_waits(string keys, string secondRow)
    {
        var output = _folder.PathOf("o.txt");

        Tool.Run("render", Thermostat, "-m", "hd44780", "--keys", keys, "--set", "temperature=-4", "-o", output).AssertDone();

        var rows = File.ReadAllLines(_folder.PathOf("o.txt"));
        Assert.StartsWith("Now -4.0°C", rows[0]);
        Assert.Equal(secondRow, rows[1]);
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("t6963c")]
    [InlineData("st7586s")]
    [InlineData("hd44780")]
    public void Its_trace_replays_to_the_same_glass_and_ends_in_an_empty_frame_after_a_wait(string module)
    {
        var (trace, shown, replayed) = (_folder.PathOf("t.trace"), _folder.PathOf("a.pbm"), _folder.PathOf("b.pbm"));

        Tool.Run("render", Thermostat, "--module", module, "--keys", "down,enter,wait:2s", "--trace", trace, "-o", shown)
            .AssertDone();
        Tool.Run("replay", trace, "--module", module, "--strict", "-o", replayed).AssertDone();

        Assert.Equal(File.ReadAllBytes(shown), File.ReadAllBytes(replayed));
        Assert.EndsWith("frame\nframe\n", File.ReadAllText(trace));
    }

    [Fact]
    public void A_gif_has_a_frame_for_each_key()
    {
        Tool.Run("render", Thermostat, "--keys", "down,down", "--style", "dots", "-o", _folder.PathOf("o.gif")).AssertDone();

        Assert.Equal(3, ImageFile.Load(_folder.PathOf("o.gif")).Frames.Count);
    }

    [Theory]
    [InlineData("-o")]
    [InlineData("--trace")]
    public void An_output_never_replaces_the_input(string option)
    {
        var screen = _folder.Write("screen.txt", "screen: { label: Hi }");

        Tool.Run("render", screen, option, _folder.PathOf("./screen.txt")).AssertRefused("would replace the input");

        Assert.Equal("screen: { label: Hi }", File.ReadAllText(screen));
    }

    [Fact]
    public void Keys_for_an_exported_image_are_refused() =>
        Tool.Run("export", Repository.PathOf("examples/data/summit.xbm"), "--keys", "down").AssertRefused("screen file");

    [Fact]
    public void A_screen_exports_as_the_bytes_of_its_picture()
    {
        Tool.Run("render", Thermostat, "-o", _folder.PathOf("o.pbm")).AssertDone();

        Tool.Run("export", Thermostat, "-o", _folder.PathOf("a.bin")).AssertDone();
        Tool.Run("export", _folder.PathOf("o.pbm"), "-o", _folder.PathOf("b.bin")).AssertDone();

        Assert.Equal(File.ReadAllBytes(_folder.PathOf("b.bin")), File.ReadAllBytes(_folder.PathOf("a.bin")));
    }

    [Theory]
    [InlineData("--keys", "dwon", "Did you mean 'down'?")]
    [InlineData("--keys", "wait:2", "Give a unit")]
    [InlineData("--keys", "wait:2h", "limit of one hour")]
    [InlineData("--keys", "up*many", "not a count")]
    [InlineData("--set", "traget=1", "Did you mean 'target'?")]
    [InlineData("--set", "target=warm", "a number")]
    [InlineData("--set", "target", "NAME=VALUE")]
    [InlineData("--screen", "hom", "Did you mean 'home'?")]
    [InlineData("--module", "ks108", "Did you mean 'ks0108'?")]
    public void A_mistake_is_one_line_and_leaves_the_output_as_it_was(string option, string value, string fragment)
    {
        var output = _folder.Write("o.png", "old");

        Tool.Run("render", Thermostat, option, value, "-o", output).AssertRefused(fragment);

        Assert.Equal("old", File.ReadAllText(output));
    }
}
