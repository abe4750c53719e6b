using MonoUi.Cells;
using MonoUi.Common;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation.Captures;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Pins;
using MonoUi.Emulation.Traces;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Replays;

/// <summary>One replay: it tells a file's format from its first lines and connects the right reader to the module.</summary>
internal sealed class Replayer(EmulatedModule lcd, string? name, ReplayOptions options)
{
    private const string TooFewSamples =
        "Some pulses last one sample, so others may be missing. If the picture is wrong, capture at a higher rate.";

    private const string Unanswered =
        "No byte was acknowledged. The module may have another address or no power, or its board may never acknowledge.";

    private static readonly string[] TraceWords = [TraceReader.Signature, "cmd", "data", "select", "wait"];

    private readonly FrameCutter _cutter = new(lcd.Emulator.Clock, options.FrameShown);

    public ReplaySummary Run(Stream stream)
    {
        const int PipedArchiveBytes = 64 * InputFile.Mebibyte;
        Span<byte> head = stackalloc byte[4];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        if (!SigrokReader.IsArchive(head))
        {
            return PlayText(new LineReader(new TextFileReader(stream, name).StartingWith(head), name));
        }

        // An archive's directory is at its end, so one that comes through a pipe is held in memory, still packed.
        stream = stream.CanSeek ? stream : new MemoryStream([.. head, .. InputFile.ReadAll(stream, name, PipedArchiveBytes)]);
        return SigrokReader.Open(stream, name, options.SampleRate, PlayCapture);
    }

    private ReplaySummary PlayText(LineReader lines)
    {
        do
        {
            if (!lines.MoveNext())
            {
                throw new InvalidInputException(
                    new SourceLocation(name), "The file holds no traffic. Give a bus trace or a capture.");
            }
        }
        while (lines.Current[0] == '#');

        if (IsTrace(lines))
        {
            return PlayTrace(lines);
        }

        var rate = options.SampleRate;
        while (lines.Current.StartsWith("META ", StringComparison.Ordinal))
        {
            // sigrok-cli writes such lines before the header of either format.
            rate ??= CaptureReader.RateIn(lines.Current.ToString());
            lines.MoveNext();
        }

        return PlayCapture(lines.Current is ['$', ..] ? new VcdReader(lines, rate) : new CsvReader(lines, rate));
    }

    // A trace without its header counts too, so that the error can name the header.
    private bool IsTrace(LineReader lines)
    {
        var rest = lines.Current;
        var word = LineReader.NextWord(ref rest).ToString();
        return Path.GetExtension(name.AsSpan()).Equals(".trace", StringComparison.OrdinalIgnoreCase)
            || word.StartsWith("monoui-", StringComparison.OrdinalIgnoreCase)
            || TraceWords.Contains(word, StringComparer.Ordinal);
    }

    private ReplaySummary PlayTrace(LineReader lines)
    {
        var port = Connect(lcd.Module);
        var trace = new TraceReader(lines, port, lcd.Module.ShortestStrobe, _cutter.EndFrame);
        trace.Play();
        _cutter.Flush();
        return new ReplaySummary(port.Strobes, _cutter.Frames) { Hints = DescribeMismatch(trace.Remark) ?? Diagnose(port) };
    }

    /// <summary>Says where a trace of MonoUi's own was recorded on another module, or with other options.</summary>
    private string[]? DescribeMismatch(string remark)
    {
        var words = remark.Split(' ');
        var recorded = ModuleCatalog.Known.FirstOrDefault(module => module.PartNumber == words[0]);
        var differences = words.Skip(1).Except(TraceWriter.Describe(lcd.Module).Split(' '))
            .Where(setting => setting.Contains('=') && !setting.StartsWith("rotate=", StringComparison.Ordinal))
            .Select(setting => Spelling.Quote(setting))
            .ToList();
        return recorded is null ? null
            : recorded.Controller.Name != lcd.Module.Controller.Name ? [$"The trace was recorded on the module {recorded}."]
            : differences.Count > 0 ? [$"The trace was recorded with {string.Join(", ", differences)}."]
            : null;
    }

    private string[] Diagnose(StrobePort port) => port.Strobes == 0 ? [] : [.. lcd.Emulator.Diagnose()];

    private ReplaySummary PlayCapture(CaptureReader capture)
    {
        var map = ChannelMap.Find(
            capture, lcd.Module, options.Pins, options.Selects, options.Backpack is not null, new SourceLocation(name));
        (lcd.Emulator.SeesPowerUp, _cutter.CutsAtPauses) = (false, true);
        var wired = map.Module;
        var port = Connect(
            map.HasFourBits ? wired.WithInterface(wired.Controller.Interfaces.First(bus => bus.IsFourBit)) : wired);
        var backpack = options.Backpack ?? Backpack.Pcf8574;
        IPinListener pins = map.IsBackpack
            ? new I2cListener(new Expander(port, backpack), lcd.Emulator.Clock, lcd.Violations, options.Address)
            : ModuleListener.Create(port, map.Pinout, seesAnswers: true, options.Address);
        var player = new CapturePlayer(capture, map, pins, lcd.Emulator.Clock);
        capture.Play(player);
        _cutter.Flush();
        port.EndFrame();

        string[] doubts =
        [
            .. player.MayMissPulses && lcd.Violations.Count > 0 ? [TooFewSamples] : Array.Empty<string>(),
            .. pins is ChipI2cListener { Wires.WasAcknowledged: false } && port.Strobes > 0
                ? [Unanswered]
                : Array.Empty<string>(),
        ];
        return new ReplaySummary(port.Strobes, _cutter.Frames)
        {
            Wiring = pins switch
            {
                I2cListener wires => $"I2C, {backpack.Name} backpack{AddressOf(wires)}",
                ChipI2cListener chip => $"I2C{AddressOf(chip.Wires)}",
                SpiListener => map.Pinout.Kind == BusKind.Spi ? "SPI" : "3-wire serial",
                _ => $"{(map.HasFourBits ? 4 : 8)}-bit parallel",
            },
            Pins = map.Channels.ToDictionary(pin => map.Pinout.NameOf(pin.Key), pin => capture.Channels[pin.Value]),
            SampleRate = Nanoseconds.Second / capture.SamplePeriod,
            Hints = [.. doubts, .. Diagnose(port)],
        };

        static string AddressOf(I2cListener wires) => wires.Address is { } address ? $" at 0x{address:X2}" : "";
    }

    private StrobePort Connect(LcdModule wired)
    {
        if (options.StartsInitialized)
        {
            ShowBlankFrame(wired.CreateDisplay(lcd.Bus));
        }

        lcd.Emulator.Clock.Origin = lcd.Emulator.Clock.Now;
        return new StrobePort(lcd.Emulator, lcd.Trace) { BeforeStrobe = _cutter.BeforeStrobe };
    }

    private static void ShowBlankFrame(IDisplay display)
    {
        if (display is IDotDisplay dots)
        {
            dots.Show(new Bitmap(dots.Size.Width, dots.Size.Height, dots.Depth));
        }
        else if (display is ICharacterDisplay cells)
        {
            cells.Show(new CellBuffer(cells.Size, cells.Format));
        }
    }
}
