namespace MonoUi.Controllers.Modules;

/// <summary>Runs of pins that the connectors of many modules share.</summary>
internal static class Connectors
{
    public static (string, string)[] Parallel6800(string contrast, string register) =>
    [
        ("VSS", "Ground"),
        ("VDD", "5 V"),
        (contrast, "Contrast voltage"),
        (register, "High for data, low for a command or status"),
        ("R/W", "High to read, low to write"),
        ("E", "Strobe"),
        .. DataLines(),
    ];

    public static IEnumerable<(string, string)> DataLines() =>
        Enumerable.Range(0, 8).Select(bit => ($"DB{bit}", $"Data bit {bit}"));

    public static ModulePin[] Numbered((string Name, string Purpose)[] pins) =>
        [.. pins.Select((pin, index) => new ModulePin(index + 1, pin.Name, pin.Purpose))];
}
