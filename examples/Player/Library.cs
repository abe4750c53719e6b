using System.Collections.ObjectModel;
using CommunityToolkit.Mvvm.ComponentModel;

namespace Player;

/// <summary>A simulated music server. Its albums arrive in batches, each into its place, and later ones come and go.</summary>
public sealed partial class Library(TimeProvider time) : ObservableObject
{
    public const int Size = 5000;

    private const int Batch = 250;

    private static readonly string[] Moods = ["Amber", "Blue", "Calm", "Deep", "Early", "Far", "Golden", "High", "Late", "Wild"];
    private static readonly string[] Places = ["Coast", "Field", "Hour", "Light", "Moon", "Rain", "River", "Road", "Sky", "Tide"];

    public ObservableCollection<Album> Albums { get; } = [];

    [ObservableProperty]
    public partial bool IsLoading { get; private set; } = true;

    /// <summary>Loads the albums and then follows the server, off the loop's thread.</summary>
    public async Task FollowAsync(CancellationToken cancellation)
    {
        foreach (var batch in Enumerable.Range(0, Size).Chunk(Batch))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(200), time, cancellation).ConfigureAwait(false);
            Array.ForEach(batch, number => Insert(AlbumOf(number)));
        }

        IsLoading = false;
        for (var number = Size; ; number++)
        {
            await Task.Delay(TimeSpan.FromSeconds(10), time, cancellation).ConfigureAwait(false);
            Albums.Remove(AlbumOf(number - Size));
            Insert(AlbumOf(number));
        }
    }

    private static Album AlbumOf(int number) => new(
        $"{Moods[number % 10]} {Places[number / 10 % 10]} {(number / 100) + 1}",
        1970 + (number * 7 % 55),
        TimeSpan.FromSeconds(1500 + (number * 37 % 1800)));

    private void Insert(Album album)
    {
        var (low, high) = (0, Albums.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = string.CompareOrdinal(Albums[middle].Title, album.Title) < 0 ? (middle + 1, high) : (low, middle);
        }

        Albums.Insert(low, album);
    }
}
