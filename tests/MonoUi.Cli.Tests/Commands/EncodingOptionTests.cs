using MonoUi.Cli.Preview;
using MonoUi.Controllers;

namespace MonoUi.Cli.Tests.Commands;

public sealed class EncodingOptionTests : IDisposable
{
    private const string Guess = "legacy.yaml:3: The file is not all Unicode, and Windows-1252 gives 'label: Äà'";

    private readonly TempFolder _folder = new();

    // "Да" in Windows-1251, in a comment and in a label.
    private string Legacy => _folder.Write("legacy.yaml", [.. "# "u8, 0xC4, 0xE0, .. "\nscreen:\n  label: "u8, 0xC4, 0xE0]);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("render")]
    [InlineData("export")]
    [InlineData("run")]
    public void A_screen_in_a_code_page_gives_what_its_utf8_twin_gives(string command)
    {
        var twin = Tool.Run(command, _folder.Write("legacy.yaml", "screen:\n  label: Да")).AssertDone();

        Assert.Equal(twin, Tool.Run(command, Legacy, "--encoding", "windows-1251"));
        var guessed = Tool.Run(command, Legacy).AssertDone();
        Assert.Contains(Guess, guessed.Error);
        Assert.Contains("--encoding NAME", guessed.Error);
    }

    [Fact]
    public void A_wiring_file_warns_alike_and_takes_the_option()
    {
        var path = _folder.Write("w.yaml", [.. "module: hd44780\ni2c: { bus: 1 } # "u8, 0xC4, 0xE0]);

        var guessed = Tool.Run("testcard", "--wiring", path, "--check").AssertDone();

        Assert.Contains("w.yaml:2: The file is not all Unicode", guessed.Error);
        Assert.Equal("", Tool.Run("testcard", "--wiring", path, "--check", "--encoding", "cp1251").AssertDone().Error);
    }

    [Fact]
    public void The_preview_warns_as_the_other_commands_do()
    {
        var options = new PreviewOptions(Legacy, [ModuleCatalog.Find("ks0108")]);
        var warnings = new List<string>();

        using var guessed = new LivePreview(options, warnings.Add);
        using var told = new LivePreview(options with { Encoding = System.Text.Encoding.Latin1 }, warnings.Add);

        Assert.Contains(Guess, Assert.Single(warnings));
    }

    [Fact]
    public void Utf8_that_is_read_in_a_code_page_gives_a_warning()
    {
        var result = Tool.Run("render", _folder.Write("s.yaml", "screen:\n  label: Да"), "--encoding", "cp1251").AssertDone();

        Assert.Contains("s.yaml:2: The file looks like UTF-8, and windows-1251 gives", result.Error);
    }

    [Fact]
    public void A_syntax_error_that_the_code_page_may_have_caused_says_so()
    {
        // The second byte of Shift JIS's "ソ" is a backslash, which swallows the closing quote.
        var path = _folder.Write("s.yaml", [.. "screen:\n  label: \""u8, 0x83, 0x5C, .. "\"\n"u8]);

        Tool.Run("render", path).AssertRefused("--encoding");
        Assert.Contains("ｿ", Tool.Run("render", path, "--encoding", "shift_jis", "-m", "hd44780").AssertDone().Output);
    }

    [Fact]
    public void An_unknown_encoding_is_refused() =>
        Tool.Run("render", Legacy, "--encoding", "klingon").AssertRefused("Unknown encoding 'klingon'");
}
