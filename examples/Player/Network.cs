using CommunityToolkit.Mvvm.ComponentModel;

namespace Player;

/// <summary>A simulated Wi-Fi adapter. Every locked network has the same password.</summary>
public sealed partial class Network(TimeProvider time) : ObservableObject
{
    public const string Password = "Tune#42";

    [ObservableProperty]
    public partial IReadOnlyList<AccessPoint> Found { get; private set; } = [];

    [ObservableProperty]
    public partial bool IsScanning { get; private set; }

    [ObservableProperty]
    public partial string? Joined { get; private set; }

    public async Task ScanAsync(CancellationToken cancellation)
    {
        (Found, IsScanning) = ([], true);
        try
        {
            await Task.Delay(TimeSpan.FromSeconds(1), time, cancellation);
            Found = [new("Kitchen", 71, true), new("Cafe", 38, false)];
            await Task.Delay(TimeSpan.FromSeconds(1), time, cancellation);
            Found = [new("Studio", 92, true), new("Kitchen", 68, true), new("Cafe", 41, false)];
        }
        finally
        {
            IsScanning = false;
        }
    }

    public async Task<bool> JoinAsync(AccessPoint point, string password, CancellationToken cancellation)
    {
        await Task.Delay(TimeSpan.FromSeconds(2), time, cancellation);
        var isAccepted = !point.IsLocked || password == Password;
        Joined = isAccepted ? point.Name : Joined;
        return isAccepted;
    }
}
