using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Graphics;

namespace MonoUi.Imaging.Readers;

/// <summary>Counts the frames of one file against the limits, before any memory is taken for them.</summary>
internal sealed class ImageLimits(string? name)
{
    public const int FileBytes = 64 * InputFile.Mebibyte;
    public const int Frames = 10_000;
    public const int Megapixels = 128;

    private int _frames;
    private long _pixels;

    /// <summary>How long decoding may take: many times what the frames so far need on the slowest board.</summary>
    public TimeSpan DecodingTime => TimeSpan.FromSeconds(15 + (3 * Interlocked.Read(ref _pixels) / 1e6) + (_frames / 50.0));

    public void Admit(long width, long height)
    {
        var problem = (Math.Min(width, height), Math.Max(width, height)) switch
        {
            ( <= 0, _) => $"The image is {width}x{height} pixels, so it has no area.",
            (_, > Bitmap.MaxSide) =>
                $"The image is {width}x{height} pixels, over the limit of {Bitmap.MaxSide} a side. Scale it down.",
            _ when ++_frames > Frames => $"The file is over the limit of {Frames} frames. Split it.",
            _ when (_pixels += width * height) > Megapixels * 1_000_000L =>
                $"The file is over the limit of {Megapixels} megapixels in all its frames. Scale it down.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new InvalidInputException(new SourceLocation(name), problem);
        }
    }
}
