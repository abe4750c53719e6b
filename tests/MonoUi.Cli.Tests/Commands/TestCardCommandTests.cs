using MonoUi.Cli.Commands;
using MonoUi.Cli.Shell;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Imaging;
using MonoUi.Wiring;

namespace MonoUi.Cli.Tests.Commands;

public sealed class TestCardCommandTests : IDisposable
{
    private static readonly string Ks0108Wiring = Repository.PathOf("examples/wiring/ks0108.yaml");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("ks0108", "size=128x64", "swapped-halves dead-chip shared-select db0-high db3-high db5-low")]
    [InlineData("ks0108", "size=192x64", "swapped-halves dead-chip shared-select")]
    [InlineData("t6963c", "fs=6", "font-select db0-high db3-low")]
    [InlineData("t6963c", "fs=8", "font-select")]
    [InlineData("st7586s", "gray=off", "dot-order mirror offset")]
    [InlineData("ssd1306", "bus=i2c", "sh1106 mirror flip rows row-offset")]
    [InlineData("ssd1306-72x40", "bus=spi", "offset mirror flip rows")]
    [InlineData("st7567", "offset=4", "offset mirror flip row-offset")]
    [InlineData("hd44780", "bus=8", "rom db0-low db1-high db6-low")]
    public void Each_fault_spoils_the_card_in_a_way_of_its_own(string module, string option, string faults)
    {
        string[] cards = [Card("-m", module, "--option", option),
            .. faults.Split(' ').Select(fault => Card("-m", module, "--option", option, "--fault", fault))];
        Assert.Distinct(cards);
    }

    [Fact]
    public void Swapped_halves_show_each_chip_in_the_place_of_the_other() =>
        Assert.Equal(Rows(Card()).Select(row => row[64..] + row[..64]), Rows(Card("--fault", "swapped-halves")));

    [Theory]
    [InlineData("st7586s", "order=swapped", "mirror=on", "offset=3")]
    [InlineData("t6963c", "fs=8")]
    [InlineData("ks0108", "cs=low")]
    public void The_right_options_give_a_whole_border_and_a_clean_diagonal(string module, params string[] options)
    {
        var card = Card(["-m", module, .. options.SelectMany(option => new[] { "--option", option })]);
        var rows = Rows(card);

        Assert.Equal(Card("-m", module), card);
        Assert.All([rows[0], rows[^1]], row => Assert.DoesNotContain('.', row));
        Assert.All(rows, row => Assert.Equal("##", $"{row[0]}{row[^1]}"));
        Assert.All(Enumerable.Range(0, rows[0].Length),
            x => Assert.Equal('#', rows[(int)Math.Round(x * 63.0 / (rows[0].Length - 1))][x]));
    }

    [Fact]
    public void The_character_card_numbers_its_rows() => Assert.Equal(
        ["1 °C→ _▂▃▄▅▆▇█     1", "2 ABCDEFGHIJKLMNOP 2", "3 0123456789 abcde 3", "4 MonoUi 20x4      4"],
        Rows(Card("-m", "hd44780")));

    [Fact]
    public void A_gif_has_the_moving_parts_unless_the_card_is_to_be_still()
    {
        Assert.Equal(1 + (2 * 24), FramesOf("-m", "t6963c"));
        Assert.Equal(1, FramesOf("-m", "t6963c", "--still"));
        Assert.Equal(1, FramesOf("-m", "t6963c", "--option", "mode=text"));

        int FramesOf(params string[] arguments)
        {
            Tool.Run(["testcard", .. arguments, "--style", "dots", "--scale", "1", "-o", _folder.PathOf("card.gif")])
                .AssertDone();
            return ImageFile.Load(_folder.PathOf("card.gif")).Frames.Count;
        }
    }

    [Fact]
    public void Check_lists_the_pins_with_options_from_the_command_line()
    {
        var output = Tool.Run("testcard", "--wiring", Ks0108Wiring, "--check", "--option", "cs=low").AssertDone().Output;

        Assert.Contains("cs=low", output);
        Assert.Contains("26    CS2\n", output);
    }

    [Fact]
    public void Options_that_cannot_go_together_are_refused()
    {
        Tool.Run("testcard", "--fault", "mirror").AssertRefused("needs --module st7586s");
        Tool.Run("testcard", "--fault", "swaped-halves").AssertRefused("Did you mean 'swapped-halves'");
        Tool.Run("testcard", "--check").AssertRefused("Add --wiring");
        Tool.Run("testcard", "--wiring", Ks0108Wiring, "--check", "-m", "t6963c").AssertRefused("--module is for the emulator");
    }

    [Fact]
    public async Task On_hardware_the_card_stays_and_keys_are_listed_until_it_is_stopped()
    {
        var file = WiringFile.Load(Ks0108Wiring);
        var bench = new Bench(file.Module, file.Wiring);
        var (output, error) = (new WatchedWriter(), new WatchedWriter());
        using var stop = new CancellationTokenSource();
        var command = new TestCardCommand(new Terminal(TextReader.Null, output, error)) { Board = bench.Board };

        var run = command.Parse(["--wiring", Ks0108Wiring, "--still"])
            .InvokeAsync(new() { ProcessTerminationTimeout = null }, stop.Token);
        error.Await("Ctrl+C");
        var shown = bench.Lcd.CaptureGlass().ToTextArt();
        bench.Board.Sense = pin =>
        {
            bench.Board.Clock.Advance(1_000_000);
            return pin != 22;
        };
        output.Await("enter");
        await stop.CancelAsync();

        Assert.Equal(0, await run);
        Assert.Equal(Card().TrimEnd(), shown);
        Assert.True(bench.Board.IsAllReleased);
    }

    private static string[] Rows(string card) => card.TrimEnd('\n').Split('\n');

    private string Card(params string[] arguments)
    {
        Tool.Run(["testcard", .. arguments, "-o", _folder.PathOf("card.txt")]).AssertDone();
        return File.ReadAllText(_folder.PathOf("card.txt"));
    }
}
