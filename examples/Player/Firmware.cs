using CommunityToolkit.Mvvm.ComponentModel;

namespace Player;

/// <summary>A simulated update, which fails halfway unless there is a network.</summary>
public sealed partial class Firmware(Network network, TimeProvider time) : ObservableObject
{
    private const int Steps = 20;

    [ObservableProperty]
    public partial string Version { get; private set; } = "1.4";

    public async Task InstallAsync(IProgress<double> progress, CancellationToken cancellation)
    {
        for (var step = 1; step <= Steps; step++)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(250), time, cancellation);
            progress.Report((double)step / Steps);
            if (step > Steps / 2 && network.Joined is null)
            {
                throw new IOException("The server cannot be reached.");
            }
        }

        Version = "1.5";
    }
}
