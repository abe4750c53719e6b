using System.IO.Compression;
using System.Text;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static System.Buffers.Binary.BinaryPrimitives;

namespace MonoUi.Imaging.Readers;

/// <summary>
/// Hands ImageSharp only plain PNGs that are known to be whole, since it hangs or fails on small interlaced ones and on short
/// IDAT chunks. Each pass of an interlaced picture is a picture of its own. Reading past the end throws, which marks damage.
/// </summary>
internal sealed class PngDecoder
{
    private const int SignatureBytes = 8;
    private const int BitDepthAt = 8;
    private const int ColorTypeAt = 9;
    private const int InterlaceAt = 12;
    private const int ZLibHeaderBytes = 2;

    private static readonly (int Left, int Top, int Across, int Down)[] Adam7 =
        [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)];

    private static readonly uint[] CrcTable =
    [
        .. Enumerable.Range(0, 256).Select(value => Enumerable.Range(0, 8)
            .Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320))),
    ];

    private readonly byte[] _file;
    private readonly byte[] _header;
    private readonly byte[] _compressed;
    private readonly List<(string Type, byte[] Content)> _kept = [];

    // Text and colour profiles are dropped, since they can inflate without bound.
    public PngDecoder(byte[] file, ImageLimits limits)
    {
        limits.Admit(ReadUInt32BigEndian(file.AsSpan(16)), ReadUInt32BigEndian(file.AsSpan(20)));
        using var compressed = new MemoryStream();
        var rest = file.AsSpan(SignatureBytes);
        for (var type = ""; type != "IEND";)
        {
            var chunk = rest.Slice(sizeof(int), checked(sizeof(int) + ReadInt32BigEndian(rest)));
            rest = rest[(sizeof(int) + chunk.Length)..];
            type = Encoding.ASCII.GetString(chunk[..sizeof(int)]);
            Preflight.Require((type == "IHDR") == (_kept.Count == 0));
            Preflight.Require(type is not ("IHDR" or "PLTE" or "IDAT") || ReadUInt32BigEndian(rest) == Crc(chunk));
            rest = rest[sizeof(uint)..];
            compressed.Write(type == "IDAT" ? chunk[sizeof(int)..] : []);
            if (type is "IHDR" or "PLTE" or "tRNS" or "eXIf" && !_kept.Exists(earlier => earlier.Type == type))
            {
                _kept.Add((type, chunk[sizeof(int)..].ToArray()));
            }
        }

        (_file, _header, _compressed) = (file, _kept[0].Content, compressed.ToArray());
    }

    public Image<La16> Decode(Configuration decoders)
    {
        var (width, height) = (ReadInt32BigEndian(_header), ReadInt32BigEndian(_header.AsSpan(sizeof(int))));
        using var rows = new DeflateStream(
            new MemoryStream(_compressed, ZLibHeaderBytes, _compressed.Length - ZLibHeaderBytes), CompressionMode.Decompress);
        if (_header[InterlaceAt] == 0)
        {
            CopyRows(rows, Stream.Null, width, height);
            return Image.Load<La16>(decoders, Plain(width, height, _compressed));
        }

        Preflight.Require(_header[InterlaceAt] == 1);
        var whole = new Image<La16>(decoders, width, height);
        try
        {
            foreach (var (left, top, across, down) in Adam7.Where(pass => pass.Left < width && pass.Top < height))
            {
                var (columns, lines) = ((width - left + across - 1) / across, (height - top + down - 1) / down);
                using var pass = DecodePass(decoders, rows, columns, lines);
                whole.Metadata.ExifProfile = pass.Metadata.ExifProfile;
                whole.Metadata.GetPngMetadata().BitDepth = pass.Metadata.GetPngMetadata().BitDepth;
                for (var pixel = 0; pixel < pass.Width * pass.Height; pixel++)
                {
                    var (y, x) = Math.DivRem(pixel, pass.Width);
                    whole[left + (x * across), top + (y * down)] = pass[x, y];
                }
            }

            return whole;
        }
        catch
        {
            whole.Dispose();
            throw;
        }
    }

    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        var crc = uint.MaxValue;
        foreach (var value in bytes)
        {
            crc = CrcTable[(byte)crc ^ value] ^ (crc >> 8);
        }

        return ~crc;
    }

    private Image<La16> DecodePass(Configuration decoders, Stream rows, int width, int height)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            CopyRows(rows, zlib, width, height);
        }

        return Image.Load<La16>(decoders, Plain(width, height, packed.ToArray()));
    }

    // Each row starts with the number of its filter.
    private void CopyRows(Stream from, Stream to, int width, int height)
    {
        var channels = _header[ColorTypeAt] switch { 2 => 3, 4 => 2, 6 => 4, _ => 1 };
        var row = new byte[1 + (((width * channels * _header[BitDepthAt]) + 7) / 8)];
        for (var y = 0; y < height; y++)
        {
            from.ReadExactly(row);
            to.Write(row);
        }
    }

    private byte[] Plain(int width, int height, byte[] compressed)
    {
        byte[] header = [.. BigEndian((uint)width), .. BigEndian((uint)height), .. _header[BitDepthAt..InterlaceAt], 0];
        using var png = new MemoryStream();
        png.Write(_file, 0, SignatureBytes);
        foreach (var (type, content) in _kept.Skip(1).Prepend(("IHDR", header)).Concat([("IDAT", compressed), ("IEND", [])]))
        {
            byte[] chunk = [.. Encoding.ASCII.GetBytes(type), .. content];
            png.Write(BigEndian((uint)content.Length));
            png.Write(chunk);
            png.Write(BigEndian(Crc(chunk)));
        }

        return png.ToArray();

        static byte[] BigEndian(uint number) => [(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number];
    }
}
