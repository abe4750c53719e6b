using MonoUi.Controllers;
using MonoUi.Testing;
using Player;

namespace MonoUi.Examples.Tests;

public sealed class PlayerTests : IDisposable
{
    private const string OpenSetup = "f3";

    private TestRig _rig = null!;
    private PlayerScreens _screens = null!;
    private Playback _playback = null!;
    private Library _library = null!;

    public void Dispose()
    {
        _rig.Dispose();
        _playback.Dispose();
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("hd44780")]
    public void An_album_is_chosen_while_the_library_still_loads_and_plays(string module)
    {
        Start(module);
        _rig.Play("enter");
        _rig.WaitUntil(() => _library.Albums.Count > 0);
        _rig.Play("cw,wait:1s");
        Assert.True(_library.IsLoading);
        _rig.AssertShows("Amber Coast 2");

        _rig.Play("enter,wait:59s");

        Assert.Equal("Amber Coast 2", _playback.Album?.Title);
        _rig.AssertSnapshot($"player-playing-{_rig.Module.Size}");
    }

    [Fact]
    public void A_wrong_password_can_be_corrected_and_then_the_update_succeeds()
    {
        Start("ks0108");
        _rig.Play($"{OpenSetup},cw*3,enter,wait:3s,enter");
        _rig.Ui.Type("Tune#4");
        _rig.AssertSnapshot("player-password");
        _rig.Play("enter,wait:3s");
        _rig.AssertShows("Wrong password.");

        _rig.Play("cw,enter");
        _rig.Ui.Type("2");
        _rig.Play("enter,wait:2.5s");
        _rig.AssertShows("Connected to Kitchen");
        _rig.Play("wait:2s,cw,enter,cw,enter,wait:2s");
        _rig.AssertSnapshot("player-updating");
        _rig.Play("wait:4s");

        _rig.AssertShows("Up to date");
    }

    [Fact]
    public void An_update_that_fails_says_so_in_german_and_the_player_runs_on()
    {
        Start("hd44780");

        _rig.Play($"{OpenSetup},cw*2,enter,cw");
        _rig.AssertShows(">Sprache  [Deutsch]");
        _rig.Play("enter,cw*2,enter,cw,enter,wait:4s");
        _rig.AssertShows("Der Server ist nicht");
        _rig.Play("enter");

        _rig.AssertShows(">Update");
    }

    [Fact]
    public void It_sleeps_while_it_plays_and_the_first_key_only_wakes_it()
    {
        Start("ks0108");
        _playback.Play(new Album("Test", 2000, TimeSpan.FromHours(1)));
        _rig.Play("wait:121s");

        _rig.Play("wait:30s");
        _rig.AssertWritesAtMost(0);
        _rig.Play("f1");

        Assert.True(_playback.IsPlaying && _rig.Lcd.IsDisplayOn);
    }

    [Theory]
    [MemberData(nameof(Tour.Modules), MemberType = typeof(Tour))]
    public void Everything_fits_in_both_languages(string module)
    {
        Start(module);

        _rig.AssertEverythingFits(check =>
        {
            check.AddScreen("albums", _screens.Albums);
            check.AddScreen("setup", _screens.Setup);
            check.AddScreen("networks", _screens.Networks);
        });
    }

    private void Start(string module) => _rig = new TestRig(ModuleCatalog.Find(module), (display, time) => new Ui(
        display,
        ui =>
        {
            var network = new Network(time);
            (_playback, _library) = (new Playback(time), new Library(time));
            return (_screens = new PlayerScreens(ui, _playback, _library, network, new Firmware(network, time))).Home;
        },
        time: time));
}
