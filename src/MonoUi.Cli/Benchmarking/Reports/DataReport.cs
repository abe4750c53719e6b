using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using MonoUi.Cli.Shell;

namespace MonoUi.Cli.Benchmarking.Reports;

/// <summary>The results for other programs: the same flat records as JSON or as CSV.</summary>
internal static class DataReport
{
    private const int Decimals = 4;

    private static readonly (string Name, Func<ModuleResults, Result, object?> Read)[] Fields =
    [
        ("module", (module, _) => module.Module.PartNumber),
        ("controller", (module, _) => module.Module.Controller.Name),
        ("options", (module, _) => string.Join(' ', module.Module.Options.Select(option => $"{option.Name}={option.Value}"))),
        ("bus", (_, result) => result.Bus),
        ("workload", (_, result) => result.Workload),
        ("frames", (_, result) => result.Frames),
        ("writes", (_, result) => result.Writes),
        ("bytes", (_, result) => result.Bytes),
        ("transfers", (_, result) => result.Transfers),
        ("reads", (_, result) => result.Reads),
        ("modelledBusMs", (_, result) => result.BusMs),
        ("modelledWorstBusMs", (_, result) => result.WorstBusMs),
        ("modelledFullRedrawMs", (_, result) => result.FullRedrawBusMs),
        ("measuredCpuUs", (_, result) => result.CpuUs),
        ("measuredWorstCpuUs", (_, result) => result.WorstCpuUs),
        ("framesPerSecond", (_, result) => result.FramesPerSecond),
        ("gain", (_, result) => result.Gain),
        ("crystalFramesPerSecond", (module, _) => module.CrystalFramesPerSecond),
        ("assumedGpioCallUs", (_, result) => result.GpioCallUs),
        ("modelledGpioBusMs", (_, result) => result.GpioBusMs),
        ("modelledGpioWorstBusMs", (_, result) => result.GpioWorstBusMs),
        ("gpioFramesPerSecond", (_, result) => result.GpioFramesPerSecond),
        ("measuredFrameMs", (_, result) => result.RealFrameMs),
        ("measuredWorstFrameMs", (_, result) => result.RealWorstFrameMs),
    ];

    public static string ToJson(IReadOnlyList<ModuleResults> modules)
    {
        var report = new
        {
            Machine = $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}",
            Notes = Figures.NotesOn(modules),
            Results = RecordsOf(modules).Select(values => new OrderedDictionary<string, object?>(
                Fields.Zip(values, (field, value) => KeyValuePair.Create(field.Name, value)))),
        };
        return JsonSerializer.Serialize(report, JsonStyle.Indented) + "\n";
    }

    // Every text is one of the catalogue's or of ours, with no comma or quote, so none needs quoting.
    public static string ToCsv(IReadOnlyList<ModuleResults> modules) => string.Concat(RecordsOf(modules)
        .Select(values => values.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)))
        .Prepend(Fields.Select(field => field.Name))
        .Select(cells => string.Join(',', cells) + "\n"));

    private static IEnumerable<IEnumerable<object?>> RecordsOf(IReadOnlyList<ModuleResults> modules) => modules.SelectMany(
        module => module.Results, (module, result) => Fields.Select(field => Rounded(field.Read(module, result))));

    private static object? Rounded(object? value) => value is double number ? Math.Round(number, Decimals) : value;
}
