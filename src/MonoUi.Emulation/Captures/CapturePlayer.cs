using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Pins;
using MonoUi.Emulation.Signals;

namespace MonoUi.Emulation.Captures;

/// <summary>Plays the samples of a capture into a module's pins.</summary>
internal sealed class CapturePlayer : ISampleSink
{
    private static readonly int StrobeLines = Pinout.EnableLines | Signal.Write.Mask | Signal.Read.Mask | Signal.Clock.Mask;

    private readonly CaptureReader _capture;
    private readonly IPinListener _pins;
    private readonly VirtualClock _clock;
    private readonly int[] _signalsOf;
    private readonly int _restingLevels;
    private int _levels;
    private bool _hasBegun;
    private long _strobeEdgeAt = Nanoseconds.LongAgo;
    private long _shortestPulse = Nanoseconds.Latest;

    public CapturePlayer(CaptureReader capture, ChannelMap map, IPinListener pins, VirtualClock clock)
    {
        (_capture, _pins, _clock) = (capture, pins, clock);
        (_levels, _restingLevels) = (pins.Levels, pins.Levels);
        _signalsOf = new int[capture.Channels.Count];
        foreach (var (signal, channel) in map.Channels)
        {
            _signalsOf[channel] |= signal.Mask;
        }
    }

    /// <summary>Whether a strobe or clock level lasted just one sample, so that others may have fallen between two.</summary>
    public bool MayMissPulses => _shortestPulse < 1.5 * _capture.SamplePeriod;

    public bool Uses(int channel) => _signalsOf[channel] != 0;

    public void Set(int channel, bool? high) =>
        _levels ^= (_levels ^ high switch { true => ~0, false => 0, null => _restingLevels }) & _signalsOf[channel];

    public void Commit(long time, int line)
    {
        _clock.AdvanceTo(_clock.Origin + time);
        if (!_hasBegun)
        {
            _hasBegun = true;
            _pins.Preset(_levels);
        }
        else if (_levels != _pins.Levels)
        {
            if (((_levels ^ _pins.Levels) & StrobeLines) != 0)
            {
                (_shortestPulse, _strobeEdgeAt) = (Math.Min(_shortestPulse, time - _strobeEdgeAt), time);
            }

            // Each edge came at some time in the period before its sample, so an interval may be nearly a period longer.
            (_clock.Line, _clock.Uncertainty) = (line, (long)Math.Ceiling(_capture.SamplePeriod) - 1);
            _pins.Change(_levels);
        }
    }
}
