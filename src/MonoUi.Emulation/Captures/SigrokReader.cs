using System.Globalization;
using System.IO.Compression;
using MonoUi.Common;
using MonoUi.Diagnostics;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Captures;

/// <summary>
/// Reads the session file (<c>.sr</c>) of PulseView and sigrok-cli: a ZIP archive whose <c>metadata</c> names the channels, with
/// the samples in numbered chunks. Probe 1 is bit 0 of a sample's first byte.
/// </summary>
internal sealed class SigrokReader : CaptureReader
{
    private const int BufferBytes = 1 << 16;

    private readonly string? _name;
    private readonly List<int> _bits = [];
    private readonly List<ZipArchiveEntry> _chunks;
    private readonly int _sampleBytes;

    private SigrokReader(ZipArchive archive, LineReader metadata, string? name, double? sampleRate)
        : base(metadata, sampleRate)
    {
        _name = name;
        var settings = ReadSettings();
        if (!settings.TryGetValue("capturefile", out var stem))
        {
            throw Error("The session has no logic channels, and analog ones are not read. Capture the pins as logic.");
        }

        _sampleBytes = Number(settings.GetValueOrDefault("unitsize")) is > 0 and <= MostChannels / 8 and int size
            ? size
            : throw Error($"The session's samples have no size, or are over the limit of {MostChannels} channels.");
        for (var bit = 0; bit < 8 * _sampleBytes; bit++)
        {
            if (settings.TryGetValue(FormattableString.Invariant($"probe{bit + 1}"), out var channel))
            {
                Channels.Add(channel);
                _bits.Add(bit);
            }
        }

        SampleRate ??= RateIn($"samplerate {settings.GetValueOrDefault("samplerate")}")
            ?? throw Error("The session states no sample rate. Give it with --sample-rate.");
        _chunks = FindChunks(archive, stem);
    }

    protected override double UnstatedPeriod => 1;

    public static bool IsArchive(ReadOnlySpan<byte> head) => head.StartsWith("PK\u0003\u0004"u8);

    /// <summary>Opens the archive for as long as <paramref name="play"/> runs. The stream must be able to seek.</summary>
    public static TResult Open<TResult>(Stream stream, string? name, double? sampleRate, Func<CaptureReader, TResult> play)
    {
        var location = new SourceLocation(name);
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            using var metadata = archive.GetEntry("metadata")?.Open()
                ?? throw new InvalidInputException(location, DescribeOther(archive));

            // Entries that share their bytes would let a small file unpack without end.
            var text = archive.Entries.Sum(entry => (double)entry.CompressedLength) <= stream.Length
                ? TextFile.Decode(InputFile.ReadAll(metadata, name, InputFile.Mebibyte), name)
                : throw new InvalidDataException("Entries overlap.");
            return play(new SigrokReader(archive, new LineReader(new StringReader(text), name), name, sampleRate));
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw new InvalidInputException(location, "The archive is damaged or cut short. Save the capture again.", error);
        }
    }

    public override void Play(ISampleSink sink)
    {
        int[] used = [.. Enumerable.Range(0, Channels.Count).Where(sink.Uses)];
        var buffer = new byte[BufferBytes];
        var (held, first) = (0, 0L);
        foreach (var chunk in _chunks)
        {
            using var samples = chunk.Open();
            var unread = chunk.Length;
            for (int count; (count = samples.Read(buffer.AsSpan(held))) > 0; unread -= count)
            {
                // A sample may run on into the next reading, or the next chunk.
                (var whole, held) = Math.DivRem(held + count, _sampleBytes);
                PlayChanges(buffer.AsSpan(0, whole * _sampleBytes), first, used, sink);
                buffer.AsSpan(whole * _sampleBytes, held).CopyTo(buffer);
                first += whole;
            }

            if (unread != 0)
            {
                throw new InvalidDataException("A chunk is not as long as it says.");
            }
        }

        var last = first > 0 ? first - 1 : throw Error("The session holds no samples. Run the capture, then save it.");
        sink.Commit(TimeOf(last), line: 0);
    }

    private static int? Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string DescribeOther(ZipArchive archive) => archive.GetEntry("meta.json") is not null
        ? "This is a Saleae Logic 2 session (.sal), whose format is not published. In Logic 2, choose File > Export Raw Data "
            + "and CSV, and replay digital.csv."
        : "This ZIP archive is no sigrok session (.sr). Unpack it, or export the capture as VCD or CSV.";

    // Only the first device counts.
    private Dictionary<string, string> ReadSettings()
    {
        var settings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while (Lines.MoveNext() && !(Lines.Current is ['[', ..] && settings.ContainsKey("capturefile")))
        {
            if (Lines.Current.ToString().Split('=', 2, StringSplitOptions.TrimEntries) is [var key, var value])
            {
                settings.TryAdd(key, value.Replace(@"\s", " ", StringComparison.Ordinal));
            }
        }

        return settings;
    }

    // Older sessions have one entry, named "logic-1"; newer ones have "logic-1-1", "logic-1-2" and so on.
    private List<ZipArchiveEntry> FindChunks(ZipArchive archive, string stem)
    {
        var count = archive.Entries.Count(entry => entry.FullName.StartsWith($"{stem}-", StringComparison.Ordinal));
        var names = Enumerable.Range(1, count).Select(number => FormattableString.Invariant($"{stem}-{number}"));
        return archive.GetEntry(stem) is { } only
            ? [only]
            : [.. names.Select(part => archive.GetEntry(part) ?? throw Error($"The session lacks {Spelling.Quote(part)}."))];
    }

    private void PlayChanges(ReadOnlySpan<byte> samples, long first, int[] used, ISampleSink sink)
    {
        for (var at = 0; at < samples.Length;)
        {
            foreach (var channel in used)
            {
                sink.Set(channel, ((samples[at + (_bits[channel] / 8)] >> (_bits[channel] % 8)) & 1) != 0);
            }

            sink.Commit(TimeOf(first + (at / _sampleBytes)), line: 0);

            // Samples repeat for as long as the bytes equal those one sample earlier.
            var repeats = samples[(at + _sampleBytes)..].CommonPrefixLength(samples[at..]) / _sampleBytes;
            at += (repeats + 1) * _sampleBytes;
        }
    }

    private long TimeOf(long sample) => Math.Round(sample * SamplePeriod) is <= Nanoseconds.Latest and var time
        ? (long)time
        : throw Error("The capture is past the limit of 31 years. Check the sample rate.");

    private InvalidInputException Error(string reason) => new(new SourceLocation(_name), reason);
}
