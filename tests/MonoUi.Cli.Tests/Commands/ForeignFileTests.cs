using MonoUi.Controllers;
using MonoUi.Controllers.Drivers;

namespace MonoUi.Cli.Tests.Commands;

/// <summary>Files that other programs wrote, and MonoUi's own exports, through the commands that read them.</summary>
public sealed class ForeignFileTests : IDisposable
{
    private const string Arrows = "char up[] = { 4, 2, 255, 2, 4, 0, 0, 0 };\nchar down[] = { 32, 64, 255, 64, 32, 0, 0, 0 };";

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Exports =>
    [
        .. ModuleCatalog.Known.Where(module => new Emulation.EmulatedModule(module).Display is DotDriver)
            .Select(module => module.PartNumber),
        "t6963c --option fs=6", "t6963c --option fs=8", "st7586s --option gray=on", "st7586s --option mirror=on",
    ];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Exports))]
    public void An_export_plays_as_the_pictures_that_it_was_made_from(string module)
    {
        var random = new Random(1);
        var noise = Enumerable.Range(0, 2).Select(_ => $"P2 40 30 3 {string.Join(' ', random.GetItems([0, 1, 2, 3], 1200))}\n");
        string[] options = ["-m", .. module.Split(' ')];
        var source = _folder.Write("noise.pgm", string.Concat(noise));

        Assert.All(["a.h", "a.cs"], name =>
        {
            Tool.Run(["export", source, "-o", _folder.PathOf(name), .. options]).AssertDone();
            var original = Tool.Run(["play", source, .. options]).AssertDone();
            Assert.Equal(original, Tool.Run(["play", _folder.PathOf(name), .. options]));
        });
    }

    [Fact]
    public void Bare_bytes_need_their_size()
    {
        var (source, raw) = (_folder.Write("a.pbm", "P1 3 2 1 0 0 1 1 0"), _folder.PathOf("a.bin"));
        Tool.Run("export", source, "-o", raw).AssertDone();

        Tool.Run("play", raw).AssertRefused("--size");
        Assert.Equal(Tool.Run("play", source), Tool.Run("play", raw, "--size", "128x64", "--layout", "pages"));
        Tool.Run("play", source, "--size", "3x2").AssertRefused("no C array");
    }

    [Fact]
    public void A_screen_file_takes_the_options_of_an_array_and_tells_of_a_guess()
    {
        _folder.Write("arrows.h", Arrows);
        _folder.Write("down.pbm", "P1 8 8 " + string.Concat(Enumerable.Repeat("00100000", 5)) + "10101000 01110000 00100000");

        Assert.Equal(Render("file: down.pbm"), Render("file: arrows.h, array: down, layout: pages, size: 8x8"));
        Assert.Contains("'up' is read as 8x8", Render("file: arrows.h").Error);

        ToolResult Render(string keys) =>
            Tool.Run("render", _folder.Write("s.yaml", $"screen:\n  image: {{ {keys} }}")).AssertDone();
    }

    [Theory]
    [InlineData("play", "png-interlace png-idat gfx-bitmap")]
    [InlineData("font --text AB", "bdf-noend bdf-ascent0")]
    [InlineData("chart", "long-blocks influx toa5 tek rigol time-then-date date-parts constant-x sentinel labelled")]
    [InlineData("replay --module hd44780", "capture")]
    public void Each_reported_file_looks_like_its_clean_twin(string command, string names) => Assert.All(names.Split(' '), name =>
    {
        var pair = Directory.GetFiles(Prerequisite.Shared("reports/files"), $"{name}-a.*");

        Assert.Equal(2, pair.Length);
        Assert.Single(pair.Select(file => Tool.Run([.. command.Split(' '), file]).AssertDone().Output).Distinct());
    });
}
