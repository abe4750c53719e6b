using Microsoft.Extensions.Time.Testing;
using MonoUi.Cli.Preview.Drafts;
using MonoUi.Cli.Preview.Notices;
using MonoUi.Cli.Preview.Stations;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Input;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace MonoUi.Cli.Tests.Preview.Stations;

public sealed class WorkbenchTests
{
    private readonly NoticeBoard _board = new();
    private readonly FakeTimeProvider _time = new();
    private int _moduleCount;

    private ModuleNotice LastModule => _board.Current.OfType<ModuleNotice>().Last();

    private IEnumerable<string> Log => Latest<LogNotice>().Entries.Select(entry => $"{entry.Type} {entry.Text}");

    [Fact]
    public void A_key_acts_once_on_every_module_and_is_logged_once()
    {
        var bench = Start(Samples.Heater, [.. ModuleCatalog.All]);

        Array.ForEach([Key.Down, Key.Enter, Key.Clockwise, Key.Enter], bench.Press);

        Assert.Equal(("true", false), (ValueOf("fan").Text, ValueOf("fan").Differs));
        Assert.Equal(["edit fan = true", "action boost"], Log);
        Assert.All(Latest<LogNotice>().Entries, entry => Assert.Empty(entry.Modules));
    }

    [Fact]
    public void What_happens_on_some_modules_only_names_them()
    {
        var bench = Start(Samples.Heater, ModuleCatalog.Ks0108, ModuleCatalog.Hd44780);

        bench.Set("room", "漢");

        // Dots lack the glyph and cells replace it, which are two warnings.
        var entries = Latest<LogNotice>().Entries;
        Assert.All(entries, entry => Assert.Equal("warning", entry.Type));
        Assert.Equal(["AGM2004A-802", "PG12864LRU-KCN-H-Q"], entries.Select(entry => Assert.Single(entry.Modules)).Order());
    }

    [Fact]
    public void A_held_arrow_repeats_until_it_is_released()
    {
        var bench = Start(Samples.Heater);
        bench.Press(Key.Enter);

        bench.Hold(Key.Up);
        Array.ForEach([400, 100], milliseconds => Pass(bench, milliseconds));
        bench.Release(Key.Up);
        Pass(bench, 1000);
        bench.Press(Key.Enter);

        Assert.Equal("23", ValueOf("target").Text);
    }

    [Fact]
    public void Timers_and_animation_run_without_input()
    {
        var bench = Start("screen: { label: { text: A line that is far too long for the glass, overflow: marquee } }");
        var before = LastModule.Rows![0];

        for (var tick = 0; tick < 150; tick++)
        {
            Pass(bench, 20);
            Assert.NotEqual(0, LastModule.Update!.Data);
        }

        Assert.NotEqual(before, LastModule.Rows![0]);
    }

    [Fact]
    public void A_still_screen_posts_nothing()
    {
        var bench = Start(Samples.Heater, [.. ModuleCatalog.All]);
        var before = _board.Current;

        Pass(bench, 5000);

        Assert.Equal<object>(before, _board.Current, ReferenceEqualityComparer.Instance);
    }

    [Fact]
    public void A_changed_character_shows_as_one_command_and_one_byte_of_data()
    {
        var bench = Start(Samples.Heater);
        Assert.True(LastModule.Update!.IsFirst);

        bench.Set("room", "Hill");

        // The datasheet gives each instruction 37 µs, and drivers allow more for a slow oscillator.
        var update = LastModule.Update!;
        Assert.Equal((1, 1, false), (update.Commands, update.Data, update.IsFirst));
        Assert.InRange(update.Microseconds, 2 * 37, 2 * 100);
    }

    [Theory]
    [InlineData("ks0108", "rotate", "0")]
    [InlineData("ks0108", "rotate", "90")]
    [InlineData("t6963c", "rotate", "180")]
    [InlineData("st7586s", "rotate", "270")]
    [InlineData("t6963c", "mode", "text")]
    [InlineData("hd44780", "size", "20x4")]
    public void The_dirty_regions_cover_the_changed_pixels_and_little_else(string module, string option, string setting)
    {
        const string Screen = "{ values: { n: 1 }, screen: { column: [ label: Top, row: [ label: A, label: '{n}' ] ] } }";
        var bench = Start(Screen, ModuleCatalog.Find(module).WithOption(option, setting));
        using var before = Image.Load<Rgba32>(LastModule.Png);

        bench.Set("n", "8");

        using var after = Image.Load<Rgba32>(LastModule.Png);
        var regions = LastModule.Update!.Regions;
        var changed = Enumerable.Range(0, after.Width * after.Height)
            .Select(pixel => (X: pixel % after.Width, Y: pixel / after.Width))
            .Where(pixel => before[pixel.X, pixel.Y] != after[pixel.X, pixel.Y]).ToList();
        Assert.NotEmpty(changed);
        Assert.All(changed, pixel => Assert.Contains(regions, region => region.Inset(-3, -3).Contains(pixel.X, pixel.Y)));
        Assert.InRange(regions.Sum(region => region.Width * region.Height), 1, after.Width * after.Height / 5);
    }

    [Fact]
    public void Text_that_does_not_suit_a_value_is_explained_and_changes_nothing()
    {
        var bench = Start(Samples.Heater);

        bench.Set("target", "warm");
        Assert.Equal("20", ValueOf("target").Text);
        Assert.Contains("a number", ValueOf("target").Problem);

        bench.Set("target", "20");
        Assert.Null(ValueOf("target").Problem);
    }

    [Fact]
    public void A_reload_keeps_each_value_unless_the_save_rewrote_it()
    {
        var bench = Start(Samples.Heater);
        bench.Set("target", "55");
        bench.Set("room", "Attic");

        bench.Load(DraftOf(Samples.Heater.Replace("Target", "Goal").Replace("Hall", "Cellar")));

        Assert.Matches("Goal +55", LastModule.Rows![1]);
        Assert.Equal("Cellar", ValueOf("room").Text);
        bench.ResetValues();
        Assert.Equal("20", ValueOf("target").Text);
    }

    [Fact]
    public void The_chosen_screen_opens_after_each_reload_while_it_exists()
    {
        var bench = Start(Samples.Heater);

        bench.Open("about");
        bench.Load(DraftOf(Samples.Heater.Replace("Made here", "Made there")));
        Assert.Contains("Made there", string.Concat(LastModule.Rows!));

        bench.Load(DraftOf(Samples.Heater.Replace("about:", "credits:")));
        bench.Open("about");
        Assert.Equal("home", Latest<FileNotice>().Screen);
        Assert.Contains("Hall", LastModule.Rows![0]);
    }

    [Fact]
    public void A_recording_has_each_picture_with_long_pauses_cut_short()
    {
        var bench = Start(Samples.Heater);
        Pass(bench, 60_000);
        bench.Set("room", "Attic");
        Pass(bench, 300);
        bench.Set("room", "Cellar");

        using var stream = new MemoryStream();
        bench.CopyRecording(0).Save(stream);

        using var gif = Image.Load<Rgba32>(stream.ToArray());
        var hundredths = gif.Frames.Select<ImageFrame<Rgba32>, int>(frame => frame.Metadata.GetGifMetadata().FrameDelay);
        Assert.Equal([200, 30, 200], hundredths);
    }

    [Fact]
    public void A_recording_keeps_the_last_thirty_seconds_and_can_be_restarted()
    {
        var bench = Start(Samples.Heater);
        for (var second = 0; second < 100; second++)
        {
            Pass(bench, 1000);
            bench.Set("target", $"{second % 50}");
        }

        // 28 frames of a second, and the last, which lasts for two.
        Assert.Equal(29, bench.CopyRecording(0).FrameCount);
        bench.RestartRecording();
        Assert.Equal(1, bench.CopyRecording(0).FrameCount);
    }

    private Workbench Start(string screen, params LcdModule[] modules)
    {
        modules = modules is [] ? [ModuleCatalog.Hd44780] : modules;
        _moduleCount = modules.Length;
        return new Workbench(modules, DraftOf(screen), screen: null, _board, _time);
    }

    private Draft DraftOf(string screen) => new("screen.yaml", screen, _moduleCount);

    private T Latest<T>() => _board.Current.OfType<T>().Single();

    private ValuesNotice.Row ValueOf(string name) => Latest<ValuesNotice>().Values.Single(value => value.Name == name);

    private void Pass(Workbench bench, int milliseconds)
    {
        _time.Advance(TimeSpan.FromMilliseconds(milliseconds));
        bench.Tick();
    }
}
