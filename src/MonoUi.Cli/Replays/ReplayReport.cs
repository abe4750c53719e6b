using MonoUi.Cli.Shell;
using MonoUi.Emulation;
using MonoUi.Emulation.Replays;
using static System.FormattableString;

namespace MonoUi.Cli.Replays;

/// <summary>What a replay found: how the file was read, why the glass may be blank, and each rule that was broken.</summary>
internal sealed class ReplayReport(EmulatedModule lcd, ReplaySummary summary)
{
    /// <summary>Whether a rule was broken, or none could be checked as no strobe reached the controller.</summary>
    public bool HasFaults => lcd.Violations.Count > 0 || summary.Strobes == 0;

    public void WriteTo(Terminal terminal)
    {
        foreach (var line in Describe().Concat(ExplainBlankGlass()).Concat(summary.Hints).Concat(ListViolations()))
        {
            terminal.Out.WriteLine(Terminal.Printable(line));
        }
    }

    private IEnumerable<string> Describe()
    {
        var capture = summary is { Wiring: { } wiring, SampleRate: { } rate }
            ? $"; {wiring}; timing judged at {Hertz(rate)}"
            : "";
        yield return $"{lcd.Module}: {Counted(summary.Strobes, "strobe")}, {Counted(summary.Frames, "frame")}{capture}.";

        var renamed = summary.Pins.Where(pin => !pin.Value.Equals(pin.Key.Replace("/", ""), StringComparison.OrdinalIgnoreCase));
        if (renamed.Any())
        {
            yield return $"Channels: {string.Join(", ", renamed.Select(pin => $"{pin.Key}={pin.Value}"))}.";
        }
    }

    private IEnumerable<string> ExplainBlankGlass()
    {
        if (summary.Strobes == 0)
        {
            yield return summary.Wiring is null
                ? "Nothing was sent."
                : "No strobe reached the controller. Check the channels (--pin), the select levels and the --backpack.";
        }
        else if (!lcd.IsDisplayOn)
        {
            yield return "The display is off at the end, so the glass is blank."
                + (summary.Wiring is null ? "" : " If the capture misses the start-up, add --initialized.");
            foreach (var row in lcd.Module.Controller.CellSize is not null ? lcd.ReadCodes() : [])
            {
                yield return $"  DDRAM {StrobeListing.AsText(row)}";
            }
        }
    }

    private IEnumerable<string> ListViolations()
    {
        var total = Counted(lcd.Violations.Sum(violation => violation.Count), "violation");
        var heading = lcd.Violations.Count > 0 ? $"{total} of {Counted(lcd.Violations.Count, "rule")}:" : "No violations.";
        return lcd.Violations.Select(violation => $"  {violation}").Prepend(heading);
    }

    private static string Counted(long count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private static string Hertz(double rate) => rate switch
    {
        >= 1e9 => Invariant($"{rate / 1e9:0.###} GHz"),
        >= 1e6 => Invariant($"{rate / 1e6:0.###} MHz"),
        _ => Invariant($"{rate / 1e3:0.###} kHz"),
    };
}
