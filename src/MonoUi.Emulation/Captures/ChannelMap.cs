using MonoUi.Common;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Diagnostics;
using MonoUi.Emulation.Signals;

namespace MonoUi.Emulation.Captures;

/// <summary>Which channel of a capture carries which signal: as the user says, or else by its name.</summary>
internal sealed class ChannelMap
{
    private const int MostListed = 16;

    private readonly CaptureReader _capture;
    private readonly SourceLocation _file;
    private readonly SortedDictionary<Signal, int> _channels = [];

    private ChannelMap(CaptureReader capture, LcdModule module, ChipSelectTable? selects, SourceLocation file) =>
        (_capture, Module, Pinout, _file) = (capture, module, new Pinout(module, selects), file);

    /// <summary>The module on the kind of bus that the capture shows.</summary>
    public LcdModule Module { get; }

    public Pinout Pinout { get; }

    public IReadOnlyDictionary<Signal, int> Channels => _channels;

    /// <summary>Whether the capture is of a backpack's SCL and SDA rather than of the module's own pins.</summary>
    public bool IsBackpack { get; private set; }

    /// <summary>Whether DB3..DB0 are not wired.</summary>
    public bool HasFourBits => MayHaveFourBits && (Connected & Pinout.LowDataLines) == 0;

    private bool MayHaveFourBits => Pinout.Bus.IsParallel && Module.Controller.Interfaces.Any(bus => bus.IsFourBit);

    private bool MayHaveBackpack => Pinout.Bus.IsParallel && Module.Controller.Interfaces.Any(bus => bus.TakesBackpack);

    private int Connected => _channels.Keys.Sum(signal => signal.Mask);

    private IEnumerable<Signal> Candidates => Enumerable.Range(0, MayHaveFourBits ? 8 : 0).Select(bit => Signal.D0 + bit)
        .Union(Pinout.Signals)
        .Union(MayHaveBackpack ? [Signal.Clock, Signal.SerialData] : []);

    /// <summary>Tries each kind of bus that the controller has, and keeps the one that explains the most channels.</summary>
    /// <exception cref="InvalidInputException">On every bus, a signal that is needed has no channel, or several.</exception>
    public static ChannelMap Find(
        CaptureReader capture,
        LcdModule module,
        IReadOnlyDictionary<string, string> pins,
        ChipSelectTable? selects,
        bool prefersBackpack,
        SourceLocation file)
    {
        var attempts = module.Controller.Interfaces.Prepend(module.Controller.Interface).DistinctBy(bus => bus.Kind)
            .Select(bus => new ChannelMap(capture, module.WithInterface(bus), selects, file))
            .Select(map => (Map: map, Error: map.TryConnect(pins, prefersBackpack)))
            .OrderBy(attempt => attempt.Error is not null)
            .ThenByDescending(attempt => attempt.Map.Channels.Count);
        var (best, error) = attempts.First();
        return error is null ? best : throw error;
    }

    private InvalidInputException? TryConnect(IReadOnlyDictionary<string, string> pins, bool prefersBackpack)
    {
        try
        {
            Connect(pins, prefersBackpack);
            return null;
        }
        catch (InvalidInputException error)
        {
            return error;
        }
    }

    private void Connect(IReadOnlyDictionary<string, string> pins, bool prefersBackpack)
    {
        foreach (var (signal, channel) in pins)
        {
            _channels[SignalNamed(signal)] = ChannelNamed(channel);
        }

        var chosen = Connected;
        ConnectByName([.. Candidates.Where(signal => !signal.IsHighIn(chosen))]);
        IsBackpack = MayHaveBackpack && (prefersBackpack || (chosen & Pinout.SerialLines) != 0
            || ((Connected & Pinout.SerialLines) != 0 && !Signal.Enable.IsHighIn(Connected)));
        if (MayHaveFourBits)
        {
            Keep(IsBackpack ? Pinout.SerialLines : ~Pinout.SerialLines);
            DetectFourBits(chosen);
        }

        RequireAll();
    }

    private void ConnectByName(List<Signal> signals)
    {
        var fromZero = _capture.Channels.Any(name => ChannelNames.Fit(name, Signal.Select1, Pinout.Kind, true) > 0
            && ChannelNames.Plain(name).Contains("CS0", StringComparison.Ordinal));
        var fits = from channel in Enumerable.Range(0, _capture.Channels.Count).Except(_channels.Values)
                   from signal in signals
                   let fit = ChannelNames.Fit(_capture.Channels[channel], signal, Pinout.Kind, fromZero)
                   where fit > 0

                   // In "D0 (RS)", D0 is the analyser's name for its probe.
                   let rank = signal <= Signal.D7 && fit <= ChannelNames.FirstWordFit ? -fit : fit
                   group channel by (rank, signal) into rivals
                   orderby rivals.Key.rank descending
                   select rivals;
        foreach (var rivals in fits.ToList())
        {
            if (!_channels.ContainsKey(rivals.Key.signal) && rivals.Except(_channels.Values).ToList() is [var first, ..] free)
            {
                var name = Pinout.NameOf(rivals.Key.signal);
                _channels[rivals.Key.signal] = free.TrueForAll(other => _capture.AreAliases(first, other))
                    ? first
                    : throw Error($"The channels {List(free)} could each be {name}. Choose one with --pin {Key(name)}=CHANNEL.");
            }
        }
    }

    private void DetectFourBits(int chosen)
    {
        if ((Connected & Pinout.DataLines) == Pinout.LowDataLines)
        {
            // Four data lines that are numbered from 0 can only be DB4..DB7.
            for (var bit = 0; bit < 4; bit++)
            {
                _channels[Signal.D4 + bit] = _channels[Signal.D0 + bit];
            }

            Keep(~Pinout.LowDataLines);
        }
        else if ((Connected & Pinout.LowDataLines) != Pinout.LowDataLines && (chosen & Pinout.LowDataLines) == 0)
        {
            Keep(~Pinout.LowDataLines);
        }
    }

    private void RequireAll()
    {
        var optional = Signal.ReadWrite.Mask | Signal.Read.Mask | Signal.Reset.Mask
            | (HasFourBits ? Pinout.LowDataLines : 0) | (Pinout.ChipsAt(Pinout.RestingLevels) != 0 ? Pinout.SelectLines : 0);
        var needed = IsBackpack ? Pinout.SerialLines : Pinout.Wired & ~optional;
        List<string> missing = [.. Candidates.Where(signal => signal.IsHighIn(needed & ~Connected)).Select(Pinout.NameOf)];
        if (missing.Count > 0)
        {
            throw Error($"Found no channel for {string.Join(", ", missing)} among {List(AllChannels)}. "
                + $"Name each as in --pin {Key(missing[0])}=CHANNEL, or a --module other than this {Module.Controller.Name}.");
        }
    }

    private IEnumerable<int> AllChannels => Enumerable.Range(0, _capture.Channels.Count);

    private Signal SignalNamed(string name) =>
        Candidates.Where(signal => ChannelNames.Fit(name, signal, Pinout.Kind) >= ChannelNames.DecoratedFit)
            .Cast<Signal?>()
            .FirstOrDefault()
        ?? throw new InvalidInputException(Spelling.Unknown("signal", name, Candidates.Select(Pinout.NameOf)));

    /// <summary>Finds a channel by its name, or by the number in a name such as <c>D3</c> or <c>Channel 3</c>.</summary>
    private int ChannelNamed(string name)
    {
        var plain = ChannelNames.Plain(name);
        Predicate<string>[] tests =
        [
            channel => channel == name,
            channel => plain.Length > 0 && ChannelNames.Plain(channel) == plain,
            channel => channel.EndsWith($".{name}", StringComparison.OrdinalIgnoreCase),
            channel => Array.Exists(["D", "CH", "CHANNEL"], prefix => ChannelNames.Plain(channel) == prefix + plain),
        ];
        return tests.Select(_capture.Channels.FindIndex).FirstOrDefault(index => index >= 0, -1) is >= 0 and var found
            ? found
            : throw Error($"There is no channel {Spelling.Quote(name)}. Use one of {List(AllChannels)}.");
    }

    private void Keep(int signals) =>
        _channels.Keys.Where(signal => !signal.IsHighIn(signals)).ToList().ForEach(signal => _channels.Remove(signal));

    private string List(IEnumerable<int> channels) => channels.Any()
        ? string.Join(", ", channels.Take(MostListed).Select(channel => Spelling.Quote(_capture.Channels[channel])))
            + (channels.Skip(MostListed).Any() ? ", ..." : "")
        : "none";

    private static string Key(string signal) => ChannelNames.Plain(signal);

    private InvalidInputException Error(string reason) => new(_file, reason);
}
