using MonoUi.Controllers;
using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Hosting;

public sealed class DialogTests : IDisposable
{
    private readonly List<string> _log = [];
    private readonly Value<bool> _isAllowed = new(true);
    private readonly TestRig _rig;

    public DialogTests()
    {
        _rig = TestRig.Characters(20, 4, new Menu(new ActionItem("Home", () => _log.Add("pressed"))));
        _rig.Ui.ActionFailed += error => _log.Add(error.Message);
    }

    private Ui Ui => _rig.Ui;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void Dialogs_follow_one_another_in_one_action()
    {
        Ui.Start(async token =>
        {
            await Ui.AlertAsync("Hello", token);
            _log.Add($"{await Ui.ConfirmAsync("Sure?", token)}");
            _log.Add($"{await Ui.ChooseAsync("Band", ["AM", "FM", "DAB"], selected: 1, token)}");
            _log.Add($"{await Ui.PromptAsync("Name", null, token)}");
        });

        _rig.AssertRows("", "       Hello", "       >OK<");
        _rig.Play("enter,cw,enter");
        _rig.AssertRows("Band", " AM", ">FM", " DAB               ▼");
        _rig.Play("cw,enter,cw,enter,ccw*2,enter");

        Assert.Equal(["True", "2", "b"], _log);
        _rig.AssertRows(">Home");
    }

    [Theory]
    [InlineData("back")]
    [InlineData("home")]
    [InlineData("wait:10s")]
    public void A_dialog_that_is_left_gives_no_answer(string keys)
    {
        Ui.IdleTimeout = TimeSpan.FromSeconds(10);
        Ui.Start(async token => _log.Add(
            $"{await Ui.ConfirmAsync("Sure?", token)} {await Ui.ChooseAsync("Band", ["FM"], 0, token) is null} "
            + $"{await Ui.PromptAsync("Name", null, token) is null}"));

        _rig.Play($"{keys},{keys},{keys}");

        Assert.Equal(["False True True"], _log);
    }

    [Fact]
    public void A_token_closes_its_dialog_and_so_does_the_end_of_the_loop()
    {
        using var cancel = new CancellationTokenSource();
        var (first, second) = (Ui.ConfirmAsync("First?", CancellationToken.None), Ui.ConfirmAsync("Second?", cancel.Token));

        cancel.Cancel();
        _rig.AssertShows("First?");
        Ui.Dispose();

        Assert.True(first.IsCanceled && second.IsCanceled);
    }

    [Fact]
    public void No_key_and_no_timeout_closes_a_busy_dialog()
    {
        Ui.IdleTimeout = TimeSpan.FromSeconds(1);
        Ui.Sleep = new SleepOptions(TimeSpan.FromSeconds(3));
        Ui.Start(token => Ui.BusyAsync("Updating", WorkAsync, canCancel: false, token));

        _rig.Play("enter,back,home,hold:enter,hold:back,wait:5s");
        Assert.False(Ui.Pop());
        _rig.AssertRows("", "      Updating", "██████████░░░░░░░░░░");
        _rig.Play("wait:3s");

        _rig.AssertRows(">Home");
        Assert.Equal(["done"], _log);
    }

    [Theory]
    [InlineData("enter,enter", "done")]
    [InlineData("back,back", "done")]
    [InlineData("enter,cw,enter", null)]
    [InlineData("back,cw,enter", null)]
    public void Work_is_cancelled_only_by_a_yes_and_that_is_no_failure(string keys, string? logged)
    {
        Ui.Start(token => Ui.BusyAsync("Updating", WorkAsync, canCancel: true, token));

        _rig.Play(keys);
        Assert.True(logged is null || _rig.Shows("Updating"));
        _rig.Play("wait:10s");
        _rig.WaitUntil(() => _rig.Shows(">Home"));

        Assert.Equal(logged, _log.SingleOrDefault());
    }

    [Fact]
    public void Work_that_fails_closes_its_dialog_and_the_question_over_it()
    {
        Ui.Start(token => Ui.BusyAsync("Updating", FailAsync, canCancel: true, token));

        _rig.Play("back,wait:2s");

        _rig.AssertRows(">Home");
        Assert.Equal(["no network"], _log);

        async Task FailAsync(IProgress<double> progress, CancellationToken token)
        {
            await Task.Delay(TimeSpan.FromSeconds(1), _rig.Time, token);
            throw new IOException("no network");
        }
    }

    [Fact]
    public void A_screen_closes_by_name_or_reference_wherever_it_lies_and_says_so()
    {
        Label[] screens = [new("A"), new("B"), new("C")];
        Ui.ScreenClosed += screen => _log.Add($"{((Label)screen).Text}");
        var closed = Ui.PushAsync(screens[0], name: "first");
        Ui.Push(screens[1]);
        Ui.Push(screens[2]);

        Assert.Equal((true, false, true), (Ui.Close("first"), Ui.Close("first"), Ui.Close(screens[1])));
        _rig.AssertRows("C");
        _rig.Press(Key.Back);

        Assert.Equal(["A", "B", "C"], _log);
        Assert.True(closed.IsCompletedSuccessfully);
        Assert.False(Ui.Close(Ui.Screen));
    }

    [Theory]
    [InlineData("item disabled")]
    [InlineData("item hidden")]
    [InlineData("submenu disabled")]
    [InlineData("menu disabled")]
    [InlineData("button disabled")]
    [InlineData("parent hidden")]
    public void A_yes_runs_nothing_that_was_withdrawn_while_the_question_was_open(string how)
    {
        Condition When(string name) => how == name ? _isAllowed : true;
        var item = new ActionItem("Fire", Fire) { Confirm = "Fire?" };
        (item.Enabled, item.Visible) = (When("item disabled"), When("item hidden"));
        Ui.Push(how.Split(' ')[0] switch
        {
            "submenu" => new Menu(new Submenu("More", item) { Enabled = _isAllowed }),
            "button" or "parent" => new Column(new Button("Fire", Fire) { Confirm = "Fire?", Enabled = When("button disabled") })
            {
                Visible = When("parent hidden"),
            },
            _ => new Menu(item, new ActionItem("Other", Fire)) { Enabled = When("menu disabled") },
        });
        _rig.Play(how == "submenu disabled" ? "enter,enter,cw" : "enter,cw");

        _isAllowed.Current = false;
        _rig.Press(Key.Enter);

        _rig.AssertShows("Not available");
        _rig.Press(Key.Enter);
        Assert.Empty(_log);

        void Fire() => _log.Add("fired");
    }

    [Fact]
    public void The_key_that_ends_an_endless_toast_does_nothing_else()
    {
        Ui.Toast("Fault", Timeout.InfiniteTimeSpan);
        _rig.Press(Key.Enter);
        Assert.Empty(_log);

        Ui.Toast("Saved");
        _rig.Press(Key.Enter);

        Assert.Equal(["pressed"], _log);
    }

    [Fact]
    public void A_question_on_one_row_comes_first_and_then_in_turn_with_its_answers()
    {
        var erase = new Button("Erase", () => _log.Add("erased")) { Confirm = "Erase all the programs?" };
        using var rig = TestRig.Characters(16, 1, erase);

        rig.Press(Key.Enter);
        rig.AssertRows(" Erase all the");
        rig.Play("wait:1.5s");
        rig.AssertRows("   programs?");
        rig.Play("wait:1.5s");
        rig.AssertRows("   >No< [Yes]");
        rig.Play("wait:3s");
        rig.AssertRows(" Erase all the");
        rig.Turn(+1);
        rig.AssertRows("   [No] >Yes<");
        rig.Press(Key.Enter);

        Assert.Equal(["erased"], _log);
    }

    [Fact]
    public void A_toast_on_two_rows_spends_none_on_a_rule()
    {
        using var rig = TestRig.Characters(16, 2, new Label("21.5 V\n0.30 A"));

        rig.Ui.Toast("Saved");

        rig.AssertRows("21.5 V", "     Saved");
    }

    [Fact]
    public void Nothing_of_the_screen_shows_around_a_toast_or_a_dialog_on_dots()
    {
        using var full = new TestRig(ModuleCatalog.St7586S, new Drawing(canvas => canvas.Fill(Brush.On)));
        using var blank = new TestRig(ModuleCatalog.St7586S, new Label(""));

        foreach (var show in (Action<Ui>[])[ui => ui.Toast("Saved"), ui => ui.Confirm("Sure?", () => { })])
        {
            show(full.Ui);
            show(blank.Ui);
            Assert.Equal(blank.CaptureGlass().ToTextArt(), full.CaptureGlass().ToTextArt());
        }
    }

    private async Task WorkAsync(IProgress<double> progress, CancellationToken token)
    {
        progress.Report(0.5);
        await Task.Delay(TimeSpan.FromSeconds(10), _rig.Time, token);
        _log.Add("done");
    }
}
