using static System.Buffers.Binary.BinaryPrimitives;

namespace MonoUi.Imaging.Readers;

/// <summary>
/// Walks a file's structure before ImageSharp sees it, since that would decode an image of any size and take a file that is cut
/// short for a whole one. Each method gives the bytes to decode. Reading past the end throws, which marks the file as damaged.
/// </summary>
internal static class Preflight
{
    // Each scan of a progressive JPEG passes over all its pixels, and may take just a few bytes. Encoders write about ten.
    private const int MostScans = 500;

    public static byte[] Jpeg(byte[] file, ImageLimits limits)
    {
        const byte Marker = 0xFF, StartOfScan = 0xDA, EndOfImage = 0xD9;
        var rest = file.AsSpan(2);
        while (true)
        {
            // Cameras leave padding and stray bytes between segments.
            rest = rest[rest.IndexOf(Marker)..].TrimStart(Marker);
            if (rest[0] == StartOfScan)
            {
                Require(rest[..rest.IndexOf([Marker, EndOfImage])].Count([Marker, StartOfScan]) < MostScans);
                return file;
            }

            // The start of a frame: baseline, extended or progressive.
            if (rest[0] is 0xC0 or 0xC1 or 0xC2)
            {
                limits.Admit(ReadUInt16BigEndian(rest[6..]), ReadUInt16BigEndian(rest[4..]));
            }

            rest = rest[(1 + ReadUInt16BigEndian(rest[1..]))..];
        }
    }

    public static byte[] Bmp(byte[] file, ImageLimits limits)
    {
        const int CoreHeader = 12, Uncompressed = 0, BitFields = 3;
        var (width, height, bits, compression) = Long(14) == CoreHeader
            ? (Word(18), Word(20), Word(24), Uncompressed)
            : (Long(18), Math.Abs(Long(22)), Word(28), Long(30));
        limits.Admit(width, height);

        // Rows are padded to four bytes, but not every writer pads the last.
        var rowBytes = ((width * bits) + 7) / 8;
        var pixelBytes = ((rowBytes + 3) / 4 * 4 * (height - 1)) + rowBytes;
        Require(compression is not (Uncompressed or BitFields) || Long(10) + pixelBytes <= file.Length);
        return file;

        long Word(int offset) => ReadUInt16LittleEndian(file.AsSpan(offset));

        long Long(int offset) => ReadInt32LittleEndian(file.AsSpan(offset));
    }

    public static void Require(bool condition)
    {
        if (!condition)
        {
            throw new InvalidDataException("The file's structure is broken.");
        }
    }
}
