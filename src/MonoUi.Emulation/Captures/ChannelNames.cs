using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Signals;

namespace MonoUi.Emulation.Captures;

/// <summary>The names that people give to a module's signals.</summary>
internal static class ChannelNames
{
    public const int ExactFit = 4;
    public const int DecoratedFit = 3;
    public const int FirstWordFit = 2;
    public const int LaterWordFit = 1;

    /// <summary>How well a name fits a signal: 0 for not at all, and more for a closer fit.</summary>
    public static int Fit(string name, Signal signal, BusKind kind, bool selectsCountFromZero = false)
    {
        var usual = UsualNames(signal, kind, selectsCountFromZero);
        var leaf = name[(name.LastIndexOf('.') + 1)..];
        var plain = Plain(leaf);
        string[] words = [.. leaf.Split(['_', ' ', '-', '(', ')', ':'], StringSplitOptions.RemoveEmptyEntries).Select(Plain)];
        var afterLcd = plain.IndexOf("LCD", StringComparison.Ordinal) is >= 0 and var lcd ? plain[(lcd + "LCD".Length)..] : "";
        return usual.Contains(plain) ? ExactFit
            : Matches(plain) || Matches(afterLcd) ? DecoratedFit
            : words is [var first, ..] && Matches(first) ? FirstWordFit
            : words.Any(Matches) ? LaterWordFit
            : 0;

        // Active-low signals are also written as nWR, WR_N and CSB.
        bool Matches(string word) => usual.Contains(word) || (signal > Signal.Enable && word switch
        {
            ['N', .. var rest] => usual.Contains(rest),
            [.. var rest, 'N' or 'B'] => usual.Contains(rest),
            _ => false,
        });
    }

    /// <summary>A name's letters and digits in capitals, so that <c>R/W</c> equals <c>rw</c>.</summary>
    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static string[] UsualNames(Signal signal, BusKind kind, bool selectsCountFromZero) => signal switch
    {
        <= Signal.D7 => [$"D{(int)signal}", $"DB{(int)signal}", $"DATA{(int)signal}"],
        Signal.RegisterSelect => kind == BusKind.Spi ? ["A0", "DC", "CD", "RS"] : ["RS", "DI", "CD", "DC", "A0"],
        Signal.ReadWrite => ["RW", "RNW"],
        Signal.Enable => ["E", "EN", "ENABLE", "E1", "EN1"],
        Signal.Enable2 => ["E2", "EN2"],
        Signal.Write => ["WR", "WRITE", "WE"],
        Signal.Read => ["RD", "READ"],
        Signal.Reset => ["RST", "RES", "RESET"],
        Signal.Clock => ["SCL", "SCK", "SCLK", "CLK", "CLOCK"],
        Signal.SerialData when kind == BusKind.I2c => ["SDA", "DATA"],
        Signal.SerialData => ["SDA", "MOSI", "COPI", "PICO", "SI", "SID", "SDI", "DIN", "DATA"],
        Signal.Select1 when kind == BusKind.ThreeWire => ["CS", "CE", "SS", "CS0", "CE0", "CS1", "RS"],
        Signal.Select1 when kind != BusKind.Parallel6800 => ["CS", "CE", "SS", "CS0", "CE0", "CS1", "ENABLE"],
        _ => SelectNames(signal - Signal.Select1, selectsCountFromZero),
    };

    private static string[] SelectNames(int line, bool fromZero) =>
        [$"CS{line + (fromZero ? 0 : 1)}", $"CS{(char)('A' + line)}", .. "LR".Skip(line).Take(1).Select(side => $"CS{side}")];
}
