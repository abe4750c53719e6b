using MonoUi.Controllers;
using MonoUi.Graphics;
using MonoUi.Imaging;
using MonoUi.Screens;
using MonoUi.Text;

namespace MonoUi.Cli.Tests.StoredFormats;

/// <summary>
/// Files as users stored them with the first release. Never edit one: a new version of a format gets a new folder.
/// </summary>
public sealed class Version1Tests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_screen_file_opens()
    {
        Tool.Run("render", Stored("screen.yaml"), "-m", "hd44780", "-o", _folder.PathOf("o.txt")).AssertDone();
        Tool.Run("render", Stored("screen.yaml"), "-m", "all", "--screen", "everything", "--keys", "right,right").AssertDone();

        Assert.Equal(
            ["Now 21.5°C 06:45", ">  Target    22.0°C", "   Fan          Aus", "   Mode         eco▼"],
            File.ReadAllLines(_folder.PathOf("o.txt")).Select(row => row.TrimEnd()));
    }

    [Fact]
    public void A_screen_file_with_two_axes_and_meters_opens()
    {
        var path = Stored("screen-charts.yaml");

        Assert.Contains("50 1.5 A", Tool.Run("render", path, "-m", "hd44780", "--keys", "cw").AssertDone().Output);
        Assert.Contains("R ██", Tool.Run("render", path, "-m", "hd44780", "--screen", "meters").AssertDone().Output);
    }

    [Fact]
    public void A_screen_file_with_C_arrays_and_codes_for_no_reading_opens()
    {
        var result = Tool.Run("render", Stored("screen-sources.yaml"), "-o", _folder.PathOf("o.txt")).AssertDone();

        Assert.Equal("", result.Error);
        Assert.Contains("#.#.#", File.ReadAllText(_folder.PathOf("o.txt")));
    }

    [Fact]
    public void A_screen_file_with_languages_lists_and_sleep_opens()
    {
        var path = Stored("screen-application.yaml");

        Assert.Matches("Jetzt 21,5 .*\n.*>Pegel +21,5", Tool.Run("render", path, "-m", "hd44780").AssertDone().Output);
        Assert.Matches("Home +70%", Tool.Run("render", path, "-m", "hd44780", "--screen", "scan").AssertDone().Output);
        Assert.Contains("Idle", Tool.Run("render", path, "-m", "hd44780", "--keys", "wait:61s").AssertDone().Output);
    }

    [Fact]
    public void A_settings_file_opens_whole()
    {
        var file = ScreenFile.Load(Stored("screen.yaml"));
        using var settings = file.CreateSettings(_folder.Write("settings.json", File.ReadAllBytes(Stored("settings.json"))));

        Assert.Empty(settings.Load());
        Assert.Equal(
            ["24.5", "true", "boost", "2.0", "07:15", "2027-01-31", "192.168.1.20"],
            file.Values.Values.Skip(1).Take(7).Select(value => $"{value}"));
    }

    [Theory]
    [InlineData("wiring-parallel.yaml", "PG12864LRU-KCN-H-Q")]
    [InlineData("wiring-spi.yaml", "PE24064WRF-004-H-Q")]
    [InlineData("wiring-call-time.yaml", "AGM2004A-802")]
    [InlineData("wiring-i2c.yaml", "AGM2004A-802")]
    public void A_wiring_file_opens(string name, string module) =>
        Assert.Contains(module, Tool.Run("testcard", "--wiring", Stored(name), "--check").AssertDone().Output);

    [Fact]
    public void A_trace_opens()
    {
        Tool.Run("replay", Stored("bus.trace"), "-m", ModuleCatalog.Ks0108.PartNumber, "-o", _folder.PathOf("o.pbm"))
            .AssertDone();

        var letter = new Bitmap(4, 8);
        new Canvas(letter).DrawBitmap(ImageFile.Load(_folder.PathOf("o.pbm")).ToBitmap(), 0, 0);
        Assert.Equal(".##.\n#..#\n#..#\n#..#\n####\n#..#\n#..#\n....", letter.ToTextArt());
    }

    [Fact]
    public void Font_art_opens()
    {
        var line = new Bitmap(10, 4);

        new Canvas(line).DrawText("ö O", 0, 0, BitmapFont.Load(Stored("font.txt")), Brush.On);

        Assert.Equal("#.#.......\n###....###\n###....###\n..........", line.ToTextArt());
    }

    private static string Stored(string name) => Repository.PathOf($"tests/MonoUi.Cli.Tests/StoredFormats/Version1/{name}");
}
