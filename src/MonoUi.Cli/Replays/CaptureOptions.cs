using System.CommandLine;
using System.Globalization;
using MonoUi.Common;
using MonoUi.Controllers.PinMaps;
using MonoUi.Diagnostics;
using MonoUi.Emulation.Replays;

namespace MonoUi.Cli.Replays;

/// <summary>Gives a command the options that say what a logic analyser was connected to.</summary>
internal sealed class CaptureOptions
{
    private const int HighestAddress = 0x7F;
    private const string IdlePrefix = "idle=";

    private readonly Option<string[]> _pins = new("--pin")
    {
        Description = "The channel that carries a signal, such as RS=D0. May be repeated.",
        HelpName = "SIGNAL=CHANNEL",
    };

    private readonly Option<string> _backpack = new("--backpack")
    {
        Description = "The board behind SCL and SDA. The default is pcf8574.",
        HelpName = string.Join('|', Backpack.All.Select(board => board.Name)),
    };

    private readonly Option<string> _address = new("--address")
    {
        Description = "The I2C address of the backpack or module, where the bus has others like it.",
        HelpName = "HEX",
    };

    private readonly Option<string> _selects = new("--selects")
    {
        Description = "The select levels of each chip from the left, CS1 first, such as 00,01,10,idle=11.",
        HelpName = "TABLE",
    };

    private readonly Option<string> _sampleRate = new("--sample-rate")
    {
        Description = "The analyser's rate, such as 24MHz, where the file does not state it.",
        HelpName = "RATE",
    };

    private readonly Option<bool> _initialized = new("--initialized")
    {
        Description = "The capture begins after the firmware has set the module up.",
    };

    public CaptureOptions(Command command)
    {
        foreach (var option in new Option[] { _pins, _backpack, _address, _selects, _sampleRate, _initialized })
        {
            command.Add(option);
        }
    }

    public ReplayOptions Resolve(ParseResult parse) => new()
    {
        Pins = PinsOf(parse.GetValue(_pins) ?? []),
        Backpack = parse.GetValue(_backpack) is { } board ? Backpack.Find(board) : null,
        Address = parse.GetValue(_address) is { } address ? AddressOf(address) : null,
        Selects = parse.GetValue(_selects) is { } table ? SelectsOf(table) : null,
        SampleRate = parse.GetValue(_sampleRate) is { } rate ? RateOf(rate) : null,
        StartsInitialized = parse.GetValue(_initialized),
    };

    private static Dictionary<string, string> PinsOf(string[] settings)
    {
        Dictionary<string, string> pins = new(StringComparer.OrdinalIgnoreCase);
        foreach (var setting in settings)
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [var signal, var channel])
            {
                throw new InvalidInputException($"--pin takes SIGNAL=CHANNEL, such as RS=D0, not {Spelling.Quote(setting)}.");
            }

            if (!pins.TryAdd(signal, channel))
            {
                throw new InvalidInputException($"--pin names the signal {Spelling.Quote(signal)} twice. Give it one channel.");
            }
        }

        return pins;
    }

    private static int AddressOf(string text)
    {
        var digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;
        return byte.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var address)
            && address <= HighestAddress
            ? address
            : throw new InvalidInputException(
                $"--address takes 7 bits in hexadecimal, such as 0x27, not {Spelling.Quote(text)}.");
    }

    private static ChipSelectTable SelectsOf(string text)
    {
        var rows = text.Split(',', StringSplitOptions.TrimEntries);
        return rows[^1].StartsWith(IdlePrefix, StringComparison.OrdinalIgnoreCase)
            ? ChipSelectTable.Parse(rows[..^1], rows[^1][IdlePrefix.Length..])
            : ChipSelectTable.Parse(rows);
    }

    private static double RateOf(string text)
    {
        var (digits, factor) = text.ToUpperInvariant().Replace("HZ", "").Replace("S/S", "").Trim() switch
        {
            [.. var number, 'K'] => (number, 1e3),
            [.. var number, 'M'] => (number, 1e6),
            [.. var number, 'G'] => (number, 1e9),
            var number => (number, 1),
        };
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
            && count * factor is >= 1 and <= 1e12
            ? count * factor
            : throw new InvalidInputException($"--sample-rate takes a rate such as 500kHz or 24MHz, not {Spelling.Quote(text)}.");
    }
}
