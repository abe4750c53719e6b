using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Imaging.Readers;

namespace MonoUi.Imaging;

/// <summary>A decoded PNG, BMP, GIF, JPEG, PBM, PGM, PPM or XBM file, or a C array. Its content tells the format.</summary>
public sealed class ImageFile
{
    private readonly List<string> _warnings = [];

    private ImageFile(Func<List<string>, IEnumerable<Raster>> read) =>
        Frames = [.. read(_warnings).Select(raster => new ImageFrame(raster))];

    /// <summary>One frame or more, turned upright by any EXIF orientation.</summary>
    public IReadOnlyList<ImageFrame> Frames { get; }

    /// <summary>A line for each thing that was guessed, such as the layout of a C array.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>Reads and decodes a file.</summary>
    /// <exception cref="InvalidInputException">It is missing, damaged, of another format or over a limit.</exception>
    public static ImageFile Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var stream = InputFile.Open(path);
        return Load(stream, path);
    }

    /// <summary>Reads a stream to its end and leaves it open. Messages call it <paramref name="name"/>.</summary>
    /// <exception cref="InvalidInputException">It is damaged, of another format or over a limit.</exception>
    public static ImageFile Load(Stream stream, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new(warnings => ImageReader.Read(InputFile.ReadAll(stream, name, ImageLimits.FileBytes), name, warnings));
    }

    /// <summary>Reads a C array, or the bare bytes of a <c>.bin</c> file, with its name, size or layout given.</summary>
    /// <exception cref="InvalidInputException">The file is missing, or has no array that fits the options.</exception>
    public static ImageFile LoadArray(string path, ArrayOptions options)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        return new(warnings => ImageReader.ReadArray(InputFile.ReadAll(path, ImageLimits.FileBytes), path, options, warnings));
    }

    /// <summary>The first frame as dots.</summary>
    public Bitmap ToBitmap(ImageOptions? options = null) => Frames[0].ToBitmap(options);
}
