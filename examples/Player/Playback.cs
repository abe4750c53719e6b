using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace Player;

/// <summary>A simulated audio engine, as a view model. It knows nothing of MonoUi, and ticks on a thread of its own.</summary>
public sealed partial class Playback : ObservableObject, IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    private readonly ITimer _timer;

    public Playback(TimeProvider time) => _timer = time.CreateTimer(_ => Advance(), null, Tick, Tick);

    [ObservableProperty]
    [NotifyCanExecuteChangedFor(nameof(PlayOrPauseCommand))]
    public partial Album? Album { get; private set; }

    [ObservableProperty]
    public partial TimeSpan Position { get; private set; }

    [ObservableProperty]
    public partial bool IsPlaying { get; private set; }

    [ObservableProperty]
    public partial int Volume { get; set; } = 40;

    private bool HasAlbum => Album is not null;

    public void Play(Album album) => (Album, Position, IsPlaying) = (album, TimeSpan.Zero, true);

    public void Dispose() => _timer.Dispose();

    [RelayCommand(CanExecute = nameof(HasAlbum))]
    private void PlayOrPause() => IsPlaying = !IsPlaying;

    private void Advance()
    {
        if (IsPlaying && Album is { } album)
        {
            Position += Tick;
            (Position, IsPlaying) = Position < album.Length ? (Position, true) : (TimeSpan.Zero, false);
        }
    }
}
