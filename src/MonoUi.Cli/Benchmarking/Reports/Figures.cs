using System.Globalization;
using MonoUi.Cli.Sessions;
using MonoUi.Displays;

namespace MonoUi.Cli.Benchmarking.Reports;

/// <summary>The columns and the wording that reports for people share.</summary>
internal static class Figures
{
    private static readonly string[] Headings =
        ["Bus", "Workload", "Writes", "Bytes", "Transfers", "Bus ms", "Worst ms", "CPU us", "Frames/s", "Gain"];

    private static readonly (string Name, Func<Result, double?> Milliseconds)[] Pins =
    [
        ("ideal", result => result.BusMs),
        ("Linux", result => result.GpioBusMs),
        ("measured", result => result.RealFrameMs),
    ];

    /// <summary>How many columns at the left hold names and not numbers.</summary>
    public static int NameColumns => 2;

    public static IEnumerable<string> NotesOn(IReadOnlyList<ModuleResults> modules) =>
    [
        "Figures are means a frame. Writes, bytes and transfers are counted from the real drivers.",
        "Bus time is modelled from the datasheets, busy time included, for ideal pins that take no time.",
        "CPU time is measured on this machine: painting, packing and planning, without the pins.",
        "Frames/s follows from both. Gain is a full redraw's bus time over this one.",
        $"Linux is the same model with GPIO calls of {CallTimeOf(modules)} each, an assumption that --call-time sets.",
        .. modules[0].Results[0].RealFrameMs is null
            ? Array.Empty<string>()
            : ["Measured is the time of whole frames on this board's wires, CPU time included."],
    ];

    /// <summary>The headings, and a row for each bus and workload.</summary>
    public static IEnumerable<string[]> DetailsOf(ModuleResults module) => module.Results.Select(RowOf).Prepend(Headings);

    /// <summary>The headings, and for each bus a row of milliseconds for each kind of pins.</summary>
    public static IEnumerable<string[]> TimesByPinsOf(ModuleResults module)
    {
        var buses = module.Results.GroupBy(result => result.Bus).ToList();
        yield return ["Ms a frame", "Pins", .. buses[0].Select(result => result.Workload)];
        foreach (var bus in buses)
        {
            foreach (var (name, milliseconds) in Pins.Where(pins => pins.Milliseconds(bus.First()) is not null))
            {
                yield return [bus.Key, name, .. bus.Select(result => Fixed(milliseconds(result) ?? 0, 2))];
            }
        }
    }

    public static string CallTimeOf(IReadOnlyList<ModuleResults> modules) =>
        $"{Fixed(modules[0].Results[0].GpioCallUs, 1)} us";

    public static string TitleOf(ModuleResults results)
    {
        var display = ModuleOptions.DriverOf(results.Module);
        return $"{results.Module} ({results.Module.Controller.Name}, {display.Size} {UnitOf(display)})";
    }

    public static string CrystalOf(ModuleResults results) =>
        $"the {(results.Module.Glass.IsEmissive ? "scan shows about" : "liquid crystal follows")} "
        + $"{Brief(results.CrystalFramesPerSecond)} frames/s";

    public static string UnitOf(IDisplay display) => display is IDotDisplay ? "dots" : "characters";

    /// <summary>With a decimal only where it matters.</summary>
    public static string Brief(double number) => Fixed(number, number < 10 ? 1 : 0);

    private static string[] RowOf(Result result) =>
    [
        result.Bus,
        result.Workload,
        Fixed(result.Writes, 1),
        Fixed(result.Bytes, 1),
        Fixed(result.Transfers, 1),
        Fixed(result.BusMs, 2),
        Fixed(result.WorstBusMs, 2),
        Fixed(result.CpuUs, 1),
        Brief(result.FramesPerSecond),
        result.Gain is { } gain ? $"{Fixed(gain, 1)}x" : "-",
    ];

    private static string Fixed(double number, int decimals) => number.ToString($"F{decimals}", CultureInfo.InvariantCulture);
}
