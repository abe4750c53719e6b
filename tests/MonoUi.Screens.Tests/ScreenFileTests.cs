using System.Text;
using MonoUi.Controllers;
using MonoUi.Diagnostics;
using MonoUi.Input;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;

namespace MonoUi.Screens.Tests;

public sealed class ScreenFileTests
{
    private const string Thermostat = """
        version: 1
        values:
          temperature: 21.5
          target: 22
          fan: false
        settings: [target, fan]
        screen:
          column:
            - label: "Now {temperature:0.0}°C"
            - menu:
                - number: { label: Target, bind: target, min: 10, max: 30, step: 0.5 }
                - toggle: { label: Fan, bind: fan }
                - submenu:
                    label: About
                    items:
                      - label: Version 1.0
        """;

    private const string Washer = """
        values: { speed: 400, program: none }
        lists: { programs: [Cotton, Wool] }
        idle-timeout: 10s
        stay-open: [running]
        screens:
          start:
            menu:
              - action: { label: Start, action: start, open: running, set: { speed: 1200 } }
              - action: { label: Help, open: help }
              - action: Drain
              - submenu: { label: Program, source: programs, bind: program, action: choose }
          running:
            label: "{speed} rpm"
          help:
            label: Load the drum
        """;

    [Fact]
    public void A_file_shows_and_edits_its_values()
    {
        var file = ScreenFile.Parse(Thermostat);
        using var rig = file.OnCharacters();

        rig.Press(Key.Enter, Key.Up, Key.Clockwise, Key.Enter, Key.Down, Key.Enter);
        file.Set("temperature", "-3");

        rig.AssertRows("Now -3.0°C", " Target         23.0", ">Fan              On", " About             →");
        Assert.Equal(23, file.GetValue<double>("target").Current);
    }

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    [InlineData("latin1", "\r\n")]
    public void A_file_reads_the_same_however_it_was_saved(string encoding, string lineEnd)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("s.yaml"), Thermostat.ReplaceLineEndings(lineEnd), Encoding.GetEncoding(encoding));

        using var rig = ScreenFile.Load(folder.PathOf("s.yaml")).OnCharacters();

        Assert.Equal("Now 21.5°C", rig.Lcd.ReadRows()[0].TrimEnd());
    }

    [Fact]
    public void A_guessed_code_page_is_a_warning_that_shows_the_line()
    {
        using var folder = new TempFolder();
        var cyrillicInWindows1251 = folder.Write("legacy.yaml", [.. "screen:\n  label: "u8, 0xC4, 0xE0]);

        var warning = Assert.Single(ScreenFile.Load(cyrillicInWindows1251).Warnings);

        Assert.Contains("legacy.yaml:2: The file is not all Unicode, and Windows-1252 gives 'label: Äà'", warning);
        Assert.Empty(ScreenFile.Load(folder.Write("utf8.yaml", "screen:\n  label: Да")).Warnings);
    }

    [Fact]
    public void Json_and_the_names_of_csharp_work_too()
    {
        using var rig = Sample.OnCharacters("""
            { "values": { "n": 3 }, "screen": { "Column": { "Children": [
              { "ProgressBar": { "Value": 100 } },
                { "Menu": [{ "NumberItem": { "Label": "N", "Bind": "n", "Maximum": 2 } }] }] } } }
            """);

        rig.AssertRows("████████████████████", ">N                 3");
    }

    [Fact]
    public void Actions_set_values_open_screens_and_reach_csharp()
    {
        var (file, heard) = (ScreenFile.Parse(Washer), new List<string>());
        file.ActionInvoked += heard.Add;
        file.On("choose", () => heard.Add(file.GetValue<string>("program").Current));
        using var rig = file.OnCharacters();

        rig.Press(Key.Enter);
        rig.AssertRows("1200 rpm");
        rig.Press(Key.Back, Key.Down, Key.Down, Key.Enter, Key.Down, Key.Enter, Key.Down, Key.Enter);

        Assert.Equal(["start", "Drain", "choose", "Wool"], heard);
    }

    [Theory]
    [InlineData("running", "400 rpm")]
    [InlineData("help", ">Start")]
    public void The_idle_timeout_spares_screens_that_stay_open(string screen, string firstRow)
    {
        var file = ScreenFile.Parse(Washer);
        using var rig = file.OnCharacters();

        file.Open(rig.Ui, screen);
        rig.Advance(TimeSpan.FromSeconds(10));

        Assert.Equal(firstRow, rig.Lcd.ReadRows()[0].TrimEnd());
    }

    [Fact]
    public void Csharp_can_feed_a_list()
    {
        var file = ScreenFile.Parse(Washer);
        file.SetList("programs", new ListSource(new Value<int>(100_000), index => $"P{index}"));
        using var rig = file.OnCharacters();

        rig.Press(Key.Up, Key.Enter, Key.Up, Key.Up, Key.Enter);

        Assert.Equal("P99999", file.GetValue<string>("program").Current);
    }

    [Fact]
    public void A_misspelt_name_in_csharp_gets_the_nearest()
    {
        var file = ScreenFile.Parse(Washer);

        Assert.Contains("'start'", Assert.Throws<InvalidInputException>(() => file.On("strat", () => { })).Message);
        Assert.Contains("'speed'", Assert.Throws<InvalidInputException>(() => file.Set("sped", "1")).Message);
        Assert.Contains("a number", Assert.Throws<InvalidInputException>(() => file.Set("speed", "fast")).Message);
    }

    [Fact]
    public void Settings_take_their_ranges_from_the_items_that_edit_them()
    {
        using var folder = new TempFolder();
        var file = ScreenFile.Parse(Thermostat);
        using var settings = file.CreateSettings(
            folder.Write("s.json", """{ "version": 1, "values": { "target": 31, "fan": true } }"""));

        Assert.Contains("'target'", Assert.Single(settings.Load()));
        Assert.Equal(["21.5", "22", "true"], file.Values.Values.Select(value => value.ToString()));
    }

    [Theory]
    [MemberData(nameof(Sample.ExampleFiles), MemberType = typeof(Sample))]
    public void Every_example_runs_on_every_module_with_no_violation(string name)
    {
        var file = ScreenFile.Load(Repository.PathOf($"examples/screens/{name}"));
        foreach (var module in ModuleCatalog.All)
        {
            using var rig = new TestRig(module, file.Show);
            foreach (var screen in file.ScreenNames)
            {
                file.Open(rig.Ui, screen);
                Assert.Contains("#", rig.CaptureGlass().ToTextArt());
                rig.Press(Key.Clockwise, Key.Enter, Key.Clockwise, Key.Enter, Key.Home);
            }

            Assert.Empty(rig.Lcd.Violations);
        }
    }

    [Fact]
    public void A_damaged_file_gives_our_own_error_or_a_screen_that_runs()
    {
        var random = new Random(4);
        string[] scraps =
            [":", " ", "\n", "- ", "{", "}", "[", "]", "\"", "0", "-1", "1e99", "~", "*", "&a ", "menu", "true", "#", ","];
        var paths = Directory.GetFiles(Repository.PathOf("examples/screens"), "*.yaml").Order().ToArray();
        var loaded = 0;
        for (var round = 0; round < 600; round++)
        {
            var path = paths[round % paths.Length];
            var text = File.ReadAllText(path);
            var at = random.Next(text.Length - 8);
            try
            {
                var file = ScreenFile.Parse(
                    text[..at] + scraps[random.Next(scraps.Length)] + text[(at + random.Next(8))..], path);
                using var ui = file.Show(ModuleCatalog.Hd44780.CreateDisplay(new Controllers.Buses.CountingBus()));
                file.ScreenNames.ToList().ForEach(screen => file.Open(ui, screen));
                ui.Update();
                loaded++;
            }
            catch (InvalidInputException error)
            {
                Assert.DoesNotContain('\n', error.Message);
            }
        }

        Assert.InRange(loaded, 30, 570);
    }

    [Fact]
    public void A_stored_setting_may_suit_any_item_that_edits_it_and_a_pin_must_be_digits()
    {
        using var folder = new TempFolder();
        var file = ScreenFile.Parse("""
            values: { speed: 1, code: "12" }
            settings: [speed, code]
            screen:
              menu:
                - number: { bind: speed, max: 100 }
                - number: { bind: speed, max: 10 }
                - submenu: { pin: code }
            """);
        using var settings = file.CreateSettings(folder.Write("s.json", """{ "values": { "speed": 50, "code": "1x" } }"""));

        Assert.Contains("'code'", Assert.Single(settings.Load()));
        Assert.Equal(["50", "12"], file.Values.Values.Select(value => value.ToString()));
    }

    [Fact]
    public void The_home_screen_can_stay_open()
    {
        using var rig = Sample.OnCharacters("{ idle-timeout: 5s, stay-open: [home], screen: { menu: [label: A, label: B] } }");

        rig.Play("down,wait:10s");

        rig.AssertRows(" A", ">B");
    }
}
