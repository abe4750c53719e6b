using MonoUi.Diagnostics;
using MonoUi.Graphics;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Advanced;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Memory;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace MonoUi.Imaging.Readers;

/// <summary>Decodes PNG, BMP, GIF and JPEG. No other decoder is registered: those for TIFF have open advisories.</summary>
internal static class ImageSharpReader
{
    // Browsers show a GIF frame of 0 or 1 hundredths of a second for 10, and GIFs are made to suit them.
    private const int ShortestDelay = 2;
    private const int UsualDelay = 10;

    private const int NearlyWhite = 224;

    private static readonly Configuration Decoders = new(
        new PngConfigurationModule(), new BmpConfigurationModule(), new GifConfigurationModule(), new JpegConfigurationModule())
    {
        MemoryAllocator = MemoryAllocator.Create(new MemoryAllocatorOptions { AllocationLimitMegabytes = 512 }),
    };

    public static List<Raster> Read(byte[] bytes, string? name, string format, Func<byte[], ImageLimits, byte[]> preflight) =>
        Read(name, format, limits => Image.Load<La16>(Decoders, preflight(bytes, limits)));

    public static List<Raster> ReadPng(byte[] bytes, string? name) =>
        Read(name, "PNG", limits => new PngDecoder(bytes, limits).Decode(Decoders));

    public static List<Raster> ReadGif(byte[] bytes, string? name) =>
        Read(name, "GIF", limits => new GifDecoder(bytes, limits).Decode(Decoders));

    private static List<Raster> Read(string? name, string format, Func<ImageLimits, Image<La16>> decode)
    {
        try
        {
            var limits = new ImageLimits(name);
            using var image = Watchdog.Run(() => decode(limits), () => limits.DecodingTime);
            var depth = DepthOf(image);
            image.Mutate(Decoders, operations => operations.AutoOrient());
            var frames = image.Frames.ToList<ImageFrame<La16>>();

            // On white, a white icon would vanish; its shape is what was meant.
            var shapeOnly = frames.All(IsWhiteOnTransparent);
            return [.. frames.Select(frame => new Raster(
                new(frame.Width, frame.Height), depth, InkOf(frame, shapeOnly), frames.Count > 1 ? DurationOf(frame) : null))];
        }
        catch (Exception error) when (error is not (InvalidInputException or OutOfMemoryException))
        {
            // A damaged file makes ImageSharp throw nearly any type.
            var reason = $"The {format} file is damaged, cut short or of an unusual kind. Save it again from an image editor.";
            throw new InvalidInputException(new SourceLocation(name), reason, error);
        }
    }

    private static BitDepth DepthOf(Image image) =>
        image.Metadata.GetPngMetadata().BitDepth == PngBitDepth.Bit1
        || image.Metadata.GetBmpMetadata().BitsPerPixel == BmpBitsPerPixel.Pixel1
            ? BitDepth.Mono
            : BitDepth.Gray;

    private static TimeSpan DurationOf(ImageFrame<La16> frame)
    {
        var delay = frame.Metadata.GetGifMetadata().FrameDelay;
        return TimeSpan.FromMilliseconds(10 * (delay < ShortestDelay ? UsualDelay : delay));
    }

    private static bool IsWhiteOnTransparent(ImageFrame<La16> frame)
    {
        var hasTransparency = false;
        for (var y = 0; y < frame.Height; y++)
        {
            foreach (var pixel in frame.DangerousGetPixelRowMemory(y).Span)
            {
                hasTransparency |= pixel.A == 0;
                if (pixel is { L: < NearlyWhite, A: > byte.MaxValue / 2 })
                {
                    return false;
                }
            }
        }

        return hasTransparency;
    }

    private static byte[] InkOf(ImageFrame<La16> frame, bool shapeOnly)
    {
        var ink = new byte[frame.Width * frame.Height];
        for (int y = 0, index = 0; y < frame.Height; y++)
        {
            foreach (var pixel in frame.DangerousGetPixelRowMemory(y).Span)
            {
                ink[index++] = shapeOnly ? pixel.A : (byte)((byte.MaxValue - pixel.L) * pixel.A / byte.MaxValue);
            }
        }

        return ink;
    }
}
