using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using MonoUi.Graphics;
using MonoUi.Imaging.Readers;
using static MonoUi.Imaging.Tests.TestImages;

namespace MonoUi.Imaging.Tests.Readers;

public sealed class PngDecoderTests
{
    // The pass of each pixel in a block of 8x8, as the PNG specification draws it.
    private static readonly string[] Passes =
        ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

    [Fact]
    public void An_interlaced_picture_of_every_small_size_has_its_dots()
    {
        for (var size = 0; size < 81; size++)
        {
            var picture = Noise(1 + (size % 9), 1 + (size / 9), seed: size);

            Assert.Equal(picture.ToTextArt(), Load(Png(picture, isInterlaced: true)).ToBitmap().ToTextArt());
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_data_may_come_a_byte_a_chunk(bool isInterlaced) =>
        Assert.Equal(Noise(20, 9).ToTextArt(), Load(Png(Noise(20, 9), isInterlaced, chunkBytes: 1)).ToBitmap().ToTextArt());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Sound_chunks_that_hold_too_few_rows_are_refused(bool isInterlaced) =>
        Assert.Contains("cut short", Refusal(Png(Noise(20, 9), isInterlaced, damage: rows => rows[..^2])));

    [Fact]
    public void Damage_under_sound_checksums_loads_or_is_refused()
    {
        var random = new Random(1);
        var files = Enumerable.Range(0, 200).Select(round => Png(Noise(9, 9), isInterlaced: round % 2 == 0, damage: rows =>
        {
            rows[random.Next(rows.Length)] = (byte)random.Next(8);
            return rows[..^random.Next(2)];
        }));

        var errors = files.Select(file => Record.Exception(() => Load(file))).ToList();

        Assert.All(errors, error => Assert.True(error is null or Diagnostics.InvalidInputException, $"{error}"));
        Assert.InRange(errors.Count(error => error is null), 1, 199);
    }

    [Fact]
    public void A_decoder_that_does_not_end_is_given_up()
    {
        using var stop = new CancellationTokenSource();
        var token = stop.Token;

        Assert.Throws<TimeoutException>(() => Watchdog.Run(Spin, () => TimeSpan.FromMilliseconds(1)));
        stop.Cancel();

        bool Spin()
        {
            while (!token.IsCancellationRequested)
            {
                Thread.SpinWait(100);
            }

            return true;
        }
    }

    // One bit a pixel, by a palette of white and black.
    private static byte[] Png(Bitmap picture, bool isInterlaced, int chunkBytes = 1000, Func<byte[], byte[]>? damage = null)
    {
        byte[] rows =
        [
            .. from pass in isInterlaced ? "1234567" : "0"
               from y in Enumerable.Range(0, picture.Height)
               let columns = Enumerable.Range(0, picture.Width).Where(x => !isInterlaced || Passes[y % 8][x % 8] == pass).ToList()
               where columns.Count > 0
               from value in columns.Chunk(8)
                   .Select(eight => eight.Select((x, bit) => picture[x, y] == Shade.On ? 0x80 >> bit : 0).Sum()).Prepend(0)
               select (byte)value,
        ];
        var packed = BytesOf(stream =>
        {
            using var zlib = new ZLibStream(stream, CompressionLevel.Optimal, leaveOpen: true);
            zlib.Write(damage?.Invoke(rows) ?? rows);
        });
        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk("IHDR", [.. Number(picture.Width), .. Number(picture.Height), 1, 3, 0, 0, (byte)(isInterlaced ? 1 : 0)]),
            .. Chunk("PLTE", [255, 255, 255, 0, 0, 0]),
            .. packed.Chunk(chunkBytes).SelectMany(part => Chunk("IDAT", part)),
            .. Chunk("IEND", []),
        ];
    }

    // A gzip stream ends with the same checksum that PNG uses, and then the length.
    private static byte[] Chunk(string type, byte[] content)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. content];
        var gzip = BytesOf(stream =>
        {
            using var packer = new GZipStream(stream, CompressionLevel.Fastest, leaveOpen: true);
            packer.Write(body);
        });
        return [.. Number(content.Length), .. body, .. Number(BinaryPrimitives.ReadInt32LittleEndian(gzip.AsSpan(^8)))];
    }

    private static byte[] Number(int number) => [(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number];
}
