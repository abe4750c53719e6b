using MonoUi;
using MonoUi.Languages;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Symbols;
using MonoUi.TextEntry;
using MonoUi.Values;
using MonoUi.Widgets;

namespace Player;

/// <summary>The screens of a network audio player, over its view models.</summary>
public sealed class PlayerScreens
{
    private readonly Translations _texts = Texts.Create();
    private readonly Ui _ui;
    private readonly Playback _playback;
    private readonly Network _network;
    private readonly Firmware _firmware;

    public PlayerScreens(Ui ui, Playback playback, Library library, Network network, Firmware firmware)
    {
        (_ui, _playback, _network, _firmware) = (ui, playback, network, firmware);
        (Albums, Networks, Setup) = (CreateAlbums(library), CreateNetworks(), CreateSetup());
        Home = CreateHome();
        ui.Translations = _texts;
        ui.Sleep = new SleepOptions(TimeSpan.FromMinutes(2))
        {
            Dim = (TimeSpan.FromSeconds(30), 0.2),
            Saver = (TimeSpan.FromMinutes(1), new BigNumber($"{playback.Bind(p => p.Position):m:ss}")),
        };
        ui.ActionFailed += async error => await ui.AlertAsync(error.Message);
        ui.Start(library.FollowAsync);
    }

    public Widget Home { get; }

    public Widget Albums { get; }

    public Widget Setup { get; }

    public Widget Networks { get; }

    private Column CreateHome()
    {
        var (hasAlbum, isPlaying) = (_playback.Bind(p => p.Album is not null), _playback.Bind(p => p.IsPlaying));
        var (position, length) = (_playback.Bind(p => p.Position), _playback.Bind(p => p.Album?.Length ?? TimeSpan.Zero));
        var title = _playback.Bind(p => p.Album?.Title ?? "");
        var action = isPlaying.Map(isOn => isOn ? "Pause" : "Play");
        return new Column(
            new Label($"{title}") { Overflow = TextOverflow.Marquee, Visible = hasAlbum },
            new Label("Nothing playing") { Visible = Condition.Not(hasAlbum) },
            new ProgressBar(position.Map(time => time.TotalSeconds)) { LiveMaximum = length.Map(time => time.TotalSeconds) },
            new Row(
                new Label($"{position:m:ss}"),
                new IconView(Icons.Wifi) { Visible = _network.Bind(n => n.Joined is not null) },
                new Label($"{length:m:ss}"))
            { Spread = true },
            new SoftKeys(
                new Button($"{action:translate}", _playback.PlayOrPauseCommand),
                new Button("Albums", () => _ui.Push(Albums)),
                new Button("Setup", () => _ui.Push(Setup))))
        { Spacing = 2 };
    }

    private Menu CreateAlbums(Library library) => new("Albums", new LiveList<Album>(library.Albums, album => album.Title)
    {
        Detail = album => $"{album.Year}",
        Loading = library.Bind(l => l.IsLoading),
        Chosen = album =>
        {
            _playback.Play(album);
            _ui.Close(Albums);
        },
    });

    private Menu CreateSetup() => new(
        "Setup",
        new NumberItem("Volume", _playback.Bind(p => p.Volume, (p, volume) => p.Volume = volume))
        {
            Minimum = 0,
            Maximum = 100,
            Acceleration = 4,
            Live = true,
        },
        new NumberItem("Brightness", _ui.Brightness) { Minimum = 0.1, Maximum = 1, Step = 0.1, Live = true },
        new ChoiceItem<string>("Language", _texts.Selected, _texts.Languages) { Name = Language.NameOf, Live = true },
        new ActionItem("Wi-Fi", ScanAsync) { Detail = $"{_network.Bind(n => n.Joined ?? "")}" },
        new ActionItem("Update", UpdateAsync) { Detail = $"{_firmware.Bind(f => f.Version)}", Confirm = "Install the update?" });

    private Menu CreateNetworks() => new("Wi-Fi", new LiveList<AccessPoint>(_network.Bind(n => n.Found), point => point.Name)
    {
        Key = point => point.Name,
        Icon = point => point.IsLocked ? Icons.Lock : Icons.Wifi,
        Detail = point => $"{point.Percent}%",
        Loading = _network.Bind(n => n.IsScanning),
        Empty = "No networks",
        Chosen = point => _ui.Start(stopping => JoinAsync(point, stopping)),
    });

    private Task ScanAsync(CancellationToken stopping)
    {
        _ui.Push(Networks);
        return _network.ScanAsync(stopping);
    }

    private async Task JoinAsync(AccessPoint point, CancellationToken stopping)
    {
        var password = "";
        do
        {
            var options = new PromptOptions { Text = password, Masked = true, MaxLength = 63 };
            password = point.IsLocked ? await _ui.PromptAsync("Password", options, stopping) : "";
            if (password is null)
            {
                return;
            }

            if (await _ui.BusyAsync("Connecting", (_, token) => _network.JoinAsync(point, password, token), true, stopping))
            {
                _ui.Close(Networks);
                _ui.Toast(_texts.Format("Connected to {0}", point.Name));
                return;
            }
        }
        while (await _ui.ConfirmAsync("Wrong password. Try again?", stopping));
    }

    private async Task UpdateAsync(CancellationToken stopping)
    {
        await _ui.BusyAsync("Updating", _firmware.InstallAsync, canCancel: true, stopping);
        await _ui.AlertAsync("Up to date", stopping);
    }
}
