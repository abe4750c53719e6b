using System.Text;
using MonoUi.Common;
using MonoUi.Common.CCode;
using MonoUi.Diagnostics;
using MonoUi.Imaging.Readers.Arrays;

namespace MonoUi.Imaging.Readers;

/// <summary>Tells a file's format from its content, and hands it to that format's reader.</summary>
internal static class ImageReader
{
    public static IReadOnlyList<Raster> Read(byte[] bytes, string? name, List<string> warnings) => bytes switch
    {
        [] => throw new InvalidInputException(new SourceLocation(name), "The file is empty."),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => ImageSharpReader.ReadPng(bytes, name),
        [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => ImageSharpReader.ReadGif(bytes, name),
        [0xFF, 0xD8, ..] => ImageSharpReader.Read(bytes, name, "JPEG", Preflight.Jpeg),
        [(byte)'B', (byte)'M', ..] => ImageSharpReader.Read(bytes, name, "BMP", Preflight.Bmp),
        [(byte)'P', >= (byte)'1' and <= (byte)'6', ..] => new NetpbmReader(bytes, name).ReadAll(),
        _ => ReadText(bytes, name, warnings),
    };

    /// <summary>Reads C source, or the bare bytes of a file whose name ends in <c>.bin</c>.</summary>
    public static IReadOnlyList<Raster> ReadArray(byte[] bytes, string name, ArrayOptions options, List<string> warnings)
    {
        var source = new CSource(IsRaw(name) ? "" : TextOf(bytes, name), name);
        if (IsRaw(name))
        {
            source.Arrays.Add(new CArray("", "", Start: 0));
            source.Arrays[0].Values.AddRange(bytes.Select(value => (int)value));
        }

        return ArrayReader.Read(source, options, warnings) ?? throw new InvalidInputException(
            new SourceLocation(name), "The file holds no C array of numbers, so 'array', 'layout' and 'size' do not apply.");
    }

    private static bool IsRaw(string? name) =>
        Path.GetExtension(name.AsSpan()).Equals(".bin", StringComparison.OrdinalIgnoreCase);

    // An editor may have saved a plain PBM or C source in any encoding.
    private static List<Raster> ReadText(byte[] bytes, string? name, List<string> warnings)
    {
        var text = TextOf(bytes, name);
        var advice = IsRaw(name) ? "For bare bytes, give --size WIDTHxHEIGHT." : "Save it as PNG.";
        return text.AsSpan().TrimStart() is ['P', >= '1' and <= '3', ..]
            ? new NetpbmReader(Encoding.UTF8.GetBytes(text), name).ReadAll()
            : (text.AsSpan().TrimStart() is ['<', ..] ? null : ArrayReader.Read(new CSource(text, name), new(), warnings))
                ?? throw new InvalidInputException(
                    new SourceLocation(name),
                    $"This is no PNG, BMP, GIF, JPEG, PBM, PGM, PPM or XBM image, nor a C array. {advice}");
    }

    // Binary content gives no text.
    private static string TextOf(byte[] bytes, string? name)
    {
        try
        {
            return TextFile.Decode(bytes, name);
        }
        catch (InvalidInputException)
        {
            return "";
        }
    }
}
