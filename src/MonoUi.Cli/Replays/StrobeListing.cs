using MonoUi.Controllers.Buses;
using MonoUi.Emulation;
using MonoUi.Emulation.Chips;
using static System.FormattableString;

namespace MonoUi.Cli.Replays;

/// <summary>Prints what a controller takes as it happens: a line a command, with runs of data and of polling folded.</summary>
internal sealed class StrobeListing : IDisposable
{
    private const int BytesInLine = 16;

    private readonly EmulatedModule _lcd;
    private readonly TextWriter _output;
    private readonly List<byte> _run = [];
    private DecodedStrobe _first;
    private long _count;
    private int _chips = 1;

    public StrobeListing(EmulatedModule lcd, TextWriter output)
    {
        (_lcd, _output) = (lcd, output);
        lcd.Decoded += Add;
    }

    private bool IsPolling => _first is { Register: Register.Command, IsRead: true };

    /// <summary>Character codes between bars, as a hex dump shows them.</summary>
    public static string AsText(IEnumerable<byte> codes) =>
        $"|{string.Concat(codes.Select(code => code is >= 0x20 and < 0x7F ? (char)code : '.'))}|";

    public void Dispose()
    {
        _lcd.Decoded -= Add;
        Flush();
    }

    private void Add(DecodedStrobe strobe)
    {
        var continues = strobe with { Time = _first.Time, Value = _first.Value } == _first
            && (IsPolling ? strobe.Value == _first.Value : strobe.Register == Register.Data && _count < BytesInLine);
        if (!continues)
        {
            Flush();
        }

        if (_count++ == 0)
        {
            _first = strobe;
        }

        if (!IsPolling || _count == 1)
        {
            _run.Add(strobe.Value);
        }
    }

    private void Flush()
    {
        if (_count == 0)
        {
            return;
        }

        if (_first.Chips != _chips)
        {
            _chips = _first.Chips;
            WriteLine("select", Invariant($"{_chips}"));
        }

        var (name, note) = (_first.Register, _first.IsRead) switch
        {
            (Register.Command, false) => ("cmd", _first.Meaning),
            (Register.Command, true) => ("status", _count > 1 ? Invariant($"{_count} times") : ""),
            (_, true) => ("read", ""),
            _ => ("data", _lcd.Module.Controller.CellSize is not null ? AsText(_run) : _first.Meaning),
        };
        WriteLine(name, $"{string.Join(' ', _run.Select(value => $"{value:X2}"))}  {note}");
        _run.Clear();
        _count = 0;
    }

    private void WriteLine(string name, string rest) =>
        _output.WriteLine(Invariant($"{_first.Time.TotalMilliseconds,12:0.000} ms  {name,-6} {rest}").TrimEnd());
}
