using MonoUi.KernelCheck;
using MonoUi.KernelCheck.Scenarios;

// "record" runs inside the virtual machine, and "judge" outside it, where replaying is quick.
if (args is not [("record" or "judge") and var part, var folder, var filter])
{
    Console.Error.WriteLine("Usage: KernelCheck record|judge FOLDER FILTER. Run .ci/check-kernel instead.");
    return 2;
}

Scenario[] all =
[
    new BusScenario("ks0108"),
    new BusScenario("ks0108-polled"),
    new BusScenario("t6963c"),
    new BusScenario("t6963c-polled"),
    new BusScenario("t6963c-libgpiod") { UsesLibgpiod = true },
    new BusScenario("hd44780"),
    new BusScenario("hd44780-4bit"),
    new BusScenario("hd44780-pcf8574"),
    new BusScenario("hd44780-40x4"),
    new BusScenario("st7586s"),
    new BusScenario("ssd1306"),
    new BusScenario("ssd1306-spi"),
    new BusScenario("st7565"),
    new BusScenario("pcd8544"),
    new BusScenario("st7920"),
    new BusScenario("st7920-parallel"),
    new ControlsScenario(),
    new FaultsScenario(),
    new OwnPinsScenario(),
    new ToolScenario(),
];
var chosen = all.Where(scenario => scenario.Name.Contains(filter, StringComparison.Ordinal)).ToList();
if (part == "record")
{
    chosen.ForEach(scenario => scenario.RecordTo(folder));
    return 0;
}

var findings = chosen.SelectMany(scenario => scenario.JudgeFrom(folder)).ToList();
findings.ForEach(Console.WriteLine);
Console.WriteLine($"On the kernel, {findings.Count(finding => finding.IsMet)} of {findings.Count} checks hold.");
return findings.Count > 0 && findings.TrueForAll(finding => finding.IsMet) ? 0 : 1;
