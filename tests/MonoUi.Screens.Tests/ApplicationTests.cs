using System.Runtime.CompilerServices;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Widgets;

namespace MonoUi.Screens.Tests;

public sealed class ApplicationTests
{
    private readonly List<string> _log = [];

    [Fact]
    public void A_list_follows_its_rows_its_loading_switch_and_its_selection_both_ways()
    {
        var file = ScreenFile.Parse("""
            values: { busy: true, picked: "", at: "" }
            lists: { nets: [] }
            screen: { menu: { source: nets, bind: picked, selected: at, loading: busy, empty: No networks } }
            """);
        using var rig = file.OnCharacters();
        rig.AssertRows(">Loading…");
        file.Set("busy", "false");
        rig.AssertRows(">No networks");

        file.SetRows("nets", """["Cafe", {"label": "Home", "detail": "70%", "key": "h1"}]""");
        rig.AssertRows(">Cafe", " Home            70%");
        file.Set("at", "h1");
        rig.AssertShows(">Home");
        file.GetList("nets").Current = [new("Attic"), new("Cafe"), new("House") { Key = "h1" }];
        rig.Press(Key.Enter, Key.Up);

        Assert.Equal(("h1", "Cafe"), (file.Values["picked"].ToString(), file.Values["at"].ToString()));
    }

    [Fact]
    public void An_empty_list_that_asks_for_no_notice_is_blank()
    {
        using var rig = Sample.OnCharacters("{ lists: { rows: [] }, screen: { menu: { source: rows, title: Files } } }");

        rig.AssertRows("Files");
    }

    [Fact]
    public void Limits_and_choices_may_name_values_and_lists()
    {
        var file = ScreenFile.Parse("""
            values: { level: 5, top: 6, input: USB }
            lists: { inputs: [USB] }
            screen:
              column:
                - progress: { bind: level, max: top }
                - menu:
                    - number: { label: Level, bind: level, min: 0, max: top }
                    - choice: { label: Input, bind: input, choices: inputs }
            """);
        using var rig = file.OnCharacters();

        file.Set("top", "8");
        file.SetRows("inputs", "[USB, Radio]");
        rig.Play("enter,cw*9,enter,cw,enter,cw,enter");

        rig.AssertRows(new string('█', 20), " Level             8", ">Input         Radio");
    }

    [Fact]
    public void A_busy_dialog_is_open_while_its_condition_holds_and_cancelling_only_tells_the_application()
    {
        var file = ScreenFile.Parse("""
            values: { updating: false, done: 0 }
            busy: { while: updating, text: Updating, progress: done, cancel: stop }
            screen: { button: { label: Update, set: { updating: true } } }
            """);
        file.ActionInvoked += _log.Add;
        using var rig = file.OnCharacters();

        rig.Press(Key.Enter, Key.Home);
        file.Set("done", "25");
        rig.AssertRows("      Updating", "█████░░░░░░░░░░░░░░░", "      >Cancel<");
        rig.Play("enter,cw,enter");
        rig.AssertShows("Updating");
        file.Set("updating", "false");

        rig.AssertRows(">Update<");
        Assert.Equal(["stop"], _log);
    }

    [Fact]
    public void An_async_handler_runs_once_at_a_time_and_fails_into_the_loop()
    {
        var file = ScreenFile.Parse("screen: { button: Sync }");
        using var rig = file.OnCharacters();
        rig.Ui.ActionFailed += error => _log.Add(error.Message);
        file.On("Sync", async token =>
        {
            _log.Add("started");
            await Task.Delay(TimeSpan.FromSeconds(5), rig.Time, token);
            throw new IOException("offline");
        });

        rig.Play("enter,enter,wait:6s,enter,wait:1s");

        Assert.Equal(["started", "offline", "started"], _log);
    }

    [Fact]
    public void A_screen_closes_by_name_and_says_so()
    {
        var file = ScreenFile.Parse("""
            screens:
              home: { button: { label: Go, open: scan } }
              scan: { button: { label: Join, open: join } }
              join: { button: { label: Done, close: scan } }
            on-close: { scan: stop-scan }
            """);
        file.ActionInvoked += _log.Add;
        file.ScreenClosed += _log.Add;
        using var rig = file.OnCharacters();

        rig.Play("enter*3");
        rig.AssertRows(">Done<");
        Assert.True(file.Close(rig.Ui, "join"));

        rig.AssertRows(">Go<");
        Assert.Equal(["scan", "stop-scan", "join"], _log);
    }

    [Fact]
    public void Sleep_has_its_stages_its_hold_and_its_switch()
    {
        var file = ScreenFile.Parse("""
            values: { playing: true, dark: false }
            sleep: { after: 30s, dim: 10s, saver: { after: 20s, screen: { label: zZz } }, stay-awake: playing, asleep: dark }
            screen: { label: Home }
            """);
        using var rig = file.OnCharacters();
        var levels = new List<double>();
        rig.Ui.SetBacklight = levels.Add;

        rig.Play("wait:1min");
        file.Set("playing", "false");
        rig.Play("wait:25s");
        rig.AssertRows("zZz");
        rig.Play("wait:6s");

        Assert.Equal([1, 0.2, 0], levels);
        Assert.True(file.GetValue<bool>("dark").Current);
    }

    [Theory]
    [InlineData("sleep: { after: 0s }", "a time above zero")]
    [InlineData("sleep: { after: 10s, dim: 20s }", "The panel is off by then")]
    [InlineData("sleep: { stay-awake: true }", "needs 'after'")]
    [InlineData("busy: { text: Wait }", "needs 'while'")]
    [InlineData("on-close: { nowhere: x }", "Unknown screen 'nowhere'")]
    public void A_mistake_names_its_line_and_cause(string line, string cause)
    {
        var error = Sample.ErrorOf($"screen: spacer\n{line}");

        Assert.StartsWith("s.yaml:2:", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_showing_that_has_ended_is_not_kept_alive_by_the_file()
    {
        var file = ScreenFile.Parse("""
            values: { page: 0, message: "", sign: wifi, level: 1, word: Up }
            theme: { wording: { back: "{word}" } }
            busy: { while: level > 5, text: Wait, progress: level }
            sleep: { after: 9s, stay-awake: level > 2 }
            screen:
              tabs:
                bind: page
                pages: [log: { bind: message }, icon: { bind: sign, visible: level < 3 }]
            """);

        var showing = ShowOnce();
        GC.Collect();

        Assert.All(showing, part => Assert.False(part.IsAlive));
        GC.KeepAlive(file);

        [MethodImpl(MethodImplOptions.NoInlining)]
        WeakReference[] ShowOnce()
        {
            using var rig = file.OnCharacters();
            WeakReference[] parts = [new(rig.Ui), new(rig.Ui.Screen)];

            // The file remembers its latest showing, and no other.
            file.OnCharacters().Dispose();
            return parts;
        }
    }

    [Fact]
    public void A_check_sees_behind_a_busy_dialog_and_into_the_saver_and_runs_no_action()
    {
        var file = ScreenFile.Parse("""
            values: { working: false, level: { value: 1, min: 0, max: 1e12 } }
            busy: { while: working, text: Wait }
            sleep: { saver: { after: 9s, screen: { label: Nothing to be seen here at all } } }
            on-close: { help: closed }
            screens:
              home: { column: [label: { text: "Litres now {level}", visible: not working }, button: { text: Go, open: help }] }
              help: { label: Help }
            """);
        file.ActionInvoked += _log.Add;
        using var rig = file.OnCharacters();

        var problems = file.Check(rig.Ui);

        Assert.Equal([3, 6], problems.Select(problem => problem.Location!.Value.Line).Order());
        Assert.Empty(_log);
    }

    [Fact]
    public void Kinds_of_ones_own_load_take_the_common_keys_and_join_the_schema()
    {
        var kinds = new ScreenKinds();
        kinds.AddWidget(
            "tank",
            "A level.",
            [new Field("bind", FieldType.Name, "The level."), new Field("drain", FieldType.Action, "What enter does.")],
            spec => new Row(new Label($"{spec.Bound<double>("bind")}%"), new Button("Drain", spec.Action("drain"))));
        kinds.AddItem("version", "The version.", [], _ => new LabelItem("Version", "1.2"));
        var file = kinds.Parse("""
            values: { level: 40 }
            screen: { column: [tank: { bind: level, drain: { set: { level: 0 } }, align: right }, menu: [version]] }
            """);
        using var rig = file.OnCharacters();

        rig.Press(Key.Enter);

        rig.AssertRows("          0% >Drain<", " Version         1.2");
        Assert.Contains("\"tank\"", kinds.JsonSchema);
        Assert.DoesNotContain("\"tank\"", ScreenFile.JsonSchema);
        Assert.Contains("Did you mean 'tank'", Assert.ThrowsAny<Exception>(() => kinds.Parse("screen: tnak")).Message);
    }
}
