using System.IO.Compression;
using System.Text;
using MonoUi.Diagnostics;
using MonoUi.Emulation.Replays;

namespace MonoUi.Emulation.Tests.Captures;

public class SigrokReaderTests
{
    // Probes 3 to 8 were switched off, and keep their bits.
    private const string Metadata = """
        [global]
        sigrok version=0.5.2

        [device 1]
        capturefile=logic-1
        total probes=16
        samplerate=10 kHz
        probe1=RS
        probe2=E
        probe9=D4
        probe10=D5
        probe11=D6
        probe12=D7
        analog17=Supply
        unitsize=2
        """;

    // Go to 4 bits, switch the display on, write an A. Each level lasts three samples, while an unnamed probe changes.
    private static readonly byte[] Samples =
    [
        .. from strobe in new (int Rs, int Nibble)[] { (0, 2), (0, 0), (0, 12), (1, 4), (1, 1) }
           from enable in new[] { 0, 2, 0 }
           from noise in new[] { 0, 0, 0x10 }
           from value in new[] { strobe.Rs | enable | noise, strobe.Nibble }
           select (byte)value,
    ];

    [Theory]
    [InlineData(1000, false)]
    [InlineData(7, false)]
    [InlineData(7, true)]
    public void Chunks_are_played_in_the_order_of_their_numbers_from_a_file_or_a_pipe(int chunkBytes, bool isPiped)
    {
        var chunks = Samples.Chunk(chunkBytes).Select((chunk, index) => ($"logic-1-{index + 1}", chunk));
        var session = Session(Metadata, [.. chunks.Reverse()]);
        using var gzip = new MemoryStream();
        using (var packer = new GZipStream(gzip, CompressionLevel.Fastest, leaveOpen: true))
        {
            packer.Write(session);
        }

        // A stream that unpacks cannot seek.
        gzip.Position = 0;
        using Stream stream = isPiped ? new GZipStream(gzip, CompressionMode.Decompress) : new MemoryStream(session);

        AssertShowsA(stream);
    }

    [Fact]
    public void An_old_session_has_one_entry_and_spaces_in_its_metadata() =>
        AssertShowsA(new MemoryStream(Session(Metadata.Replace("=", " = "), ("logic-1", Samples))));

    [Fact]
    public void A_session_without_a_rate_takes_the_one_that_is_given()
    {
        var session = Session(Metadata.Replace("samplerate", "other"), ("logic-1-1", Samples));

        Assert.Contains("--sample-rate", Refusal(session));
        AssertShowsA(new MemoryStream(session), new ReplayOptions { SampleRate = 10_000 });
    }

    [Fact]
    public void A_long_session_takes_no_more_memory_than_a_short_one()
    {
        static long Cost(int idleBytes)
        {
            var session = Session(Metadata, ("logic-1-1", [.. Samples, .. new byte[idleBytes]]));
            return Allocations.Of(() => Bench.Lcd("hd44780").Replay(new MemoryStream(session)), runs: 1);
        }

        Assert.InRange(Cost(20_000_000) - Cost(200_000), -2000, 2000);
    }

    [Fact]
    public void What_cannot_be_played_is_named()
    {
        Assert.Contains("lacks 'logic-1-2'", Refusal(Session(Metadata, ("logic-1-1", Samples), ("logic-1-3", Samples))));
        Assert.Contains("no samples", Refusal(Session(Metadata)));
        Assert.Contains("no logic channels", Refusal(Session("[device 1]\ntotal analog=1", ("analog-1-1-1", Samples))));
        Assert.Contains("4096 channels", Refusal(Session(Metadata.Replace("unitsize=2", "unitsize=9999"))));
        Assert.Contains("limit of 1 MiB", Refusal(Session(new string(' ', 2 << 20))));
        Assert.Contains("cut short", Refusal(Session(Metadata, ("logic-1-1", Samples))[..^30]));
        Assert.Matches(@"Saleae.*\.sal.*Export Raw Data", Refusal(Session(null, ("meta.json", []), ("digital-0.bin", []))));
        Assert.Contains("no sigrok session", Refusal(Session(null, ("capture.csv", []))));
    }

    [Fact]
    public void Mutated_sessions_are_played_or_refused_with_our_own_error()
    {
        var (random, refused) = (new Random(1), 0);
        for (var round = 0; round < 1500; round++)
        {
            // The archive is stored, not packed, so this reaches its structure, the metadata and the samples alike.
            var session = Session(Metadata, ("logic-1-1", Samples[..45]), ("logic-1-2", Samples[45..]));
            for (var edits = 1 + random.Next(3); edits > 0; edits--)
            {
                session[random.Next(session.Length)] = random.Next(2) == 0 ? (byte)random.Next(256) : "09=\n"u8[random.Next(4)];
            }

            var error = Record.Exception(() => Bench.Lcd("hd44780").Replay(new MemoryStream(session)));
            Assert.True(error is null || (error is InvalidInputException && !error.Message.Contains('\n')), $"{round}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 1490);
    }

    private static void AssertShowsA(Stream session, ReplayOptions? options = null)
    {
        var lcd = Bench.Lcd("hd44780");

        var summary = lcd.Replay(session, "a.sr", options);

        Assert.Equal((5, 10_000), (summary.Strobes, summary.SampleRate));
        Assert.Equal("A", lcd.ReadRows()[0].Trim());
    }

    private static string Refusal(byte[] session) =>
        Assert.Throws<InvalidInputException>(() => Bench.Lcd("hd44780").Replay(new MemoryStream(session))).Message;

    private static byte[] Session(string? metadata, params (string Name, byte[] Content)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            entries = metadata is null ? entries : [("metadata", Encoding.UTF8.GetBytes(metadata)), .. entries];
            foreach (var (name, content) in entries)
            {
                var level = content.Length > 1000 ? CompressionLevel.Fastest : CompressionLevel.NoCompression;
                using var entry = archive.CreateEntry(name, level).Open();
                entry.Write(content);
            }
        }

        return file.ToArray();
    }
}
