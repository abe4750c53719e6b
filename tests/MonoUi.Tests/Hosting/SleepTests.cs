using MonoUi.Controllers;
using MonoUi.Displays;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Hosting;

public sealed class SleepTests : IDisposable
{
    private readonly Value<bool> _fan = new(false);
    private readonly Value<bool> _isPrinting = new(false);
    private readonly Value<int> _count = new(0);
    private readonly List<double> _levels = [];
    private readonly TestRig _rig;

    public SleepTests()
    {
        var news = new Label($"{_count} and a line that is far too long for the panel") { Overflow = TextOverflow.Marquee };
        _rig = new TestRig(ModuleCatalog.Hd44780, new Column(news, new Menu(new ToggleItem("Fan", _fan), new LabelItem("B"))));
        _rig.Ui.SetBacklight = _levels.Add;
        _rig.Ui.Sleep = new SleepOptions(Seconds(30)) { StayAwake = _isPrinting };
    }

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void It_dims_shows_the_saver_and_switches_off_and_a_key_undoes_it_all()
    {
        var states = new List<SleepState>();
        _rig.Ui.SleepStateChanged += states.Add;
        _rig.Ui.Brightness.Current = 0.8;
        _rig.Ui.Sleep = new SleepOptions(Seconds(30)) { Dim = (Seconds(10), 0.25), Saver = (Seconds(20), new Label("12:00")) };

        _rig.Advance(Seconds(25));
        _rig.AssertRows("12:00");
        _rig.Advance(Seconds(5));
        Assert.False(_rig.Lcd.IsDisplayOn);
        _rig.Press(Key.Enter);

        _rig.AssertShows(">Fan             Off");
        Assert.Equal([0.8, 0.2, 0, 0.8], _levels);
        Assert.Equal([SleepState.Dimmed, SleepState.Saver, SleepState.Asleep, SleepState.Awake], states);
    }

    [Theory]
    [InlineData(15, true)]
    [InlineData(25, false)]
    [InlineData(35, false)]
    public void The_first_key_acts_only_on_a_screen_that_can_be_read(int seconds, bool acts)
    {
        _rig.Ui.Sleep = new SleepOptions(Seconds(30)) { Dim = (Seconds(10), 0.25), Saver = (Seconds(20), new Label("12:00")) };
        _rig.Advance(Seconds(seconds));

        _rig.Press(Key.Enter);
        Assert.Equal(acts, _fan.Current);
        _rig.Press(Key.Enter);
        Assert.Equal(!acts, _fan.Current);
    }

    [Fact]
    public void A_held_key_that_wakes_it_does_not_repeat()
    {
        _rig.Ui.SleepNow();

        _rig.Hold(Key.Down, Seconds(0.45));

        _rig.AssertShows(">Fan");
    }

    [Fact]
    public void Asleep_it_sends_nothing_and_wakes_to_the_latest_values()
    {
        _rig.Ui.Recovery = new Recovery(Seconds(5));
        _rig.Advance(Seconds(31));
        Assert.Null(_rig.Ui.TimeUntilUpdate);

        using (_rig.Ui.Every(Seconds(1), () => _fan.Current = ++_count.Current == 60))
        {
            _rig.Advance(Seconds(60));
        }

        _rig.AssertWritesAtMost(0);
        _rig.Ui.Wake();
        _rig.AssertShows(">Fan              On");
    }

    [Fact]
    public void A_hold_keeps_it_awake_wakes_it_and_starts_the_wait_when_it_ends()
    {
        _rig.Advance(Seconds(31));
        _isPrinting.Current = true;
        _rig.Advance(Seconds(100));
        _isPrinting.Current = false;

        _rig.Advance(Seconds(29));
        Assert.Equal(SleepState.Awake, _rig.Ui.SleepState);
        _rig.Advance(Seconds(1));
        Assert.Equal(SleepState.Asleep, _rig.Ui.SleepState);
    }

    [Fact]
    public void A_dialog_wakes_it_and_a_toast_does_not()
    {
        _rig.Advance(Seconds(31));

        _rig.Ui.Toast("Synced");
        _rig.Advance(Seconds(1));
        Assert.False(_rig.Lcd.IsDisplayOn);
        _rig.Ui.Confirm("Pair?", () => { });
        _rig.Advance(Seconds(2));

        Assert.True(_rig.Lcd.IsDisplayOn);
    }

    [Fact]
    public void A_display_that_the_application_switched_off_is_not_animated_until_it_is_on_again()
    {
        _rig.Ui.Sleep = null;
        _rig.Ui.Display.IsOn = false;
        _rig.Advance(Seconds(60));
        _rig.AssertWritesAtMost(0);

        _rig.Ui.Display.IsOn = true;
        _rig.Advance(Seconds(5));

        Assert.NotEqual(0, _rig.Traffic.Writes);
    }

    [Fact]
    public void A_wrong_time_or_level_is_refused_at_once()
    {
        Assert.Throws<ArgumentException>(() => _rig.Ui.Sleep = new SleepOptions(TimeSpan.Zero));
        Assert.Throws<ArgumentException>(() => _rig.Ui.Sleep = new SleepOptions(Seconds(9)) { Dim = (Seconds(1), 20) });
    }

    private static TimeSpan Seconds(double seconds) => TimeSpan.FromSeconds(seconds);
}
