using MonoUi.Controllers.Hd44780;
using MonoUi.Controllers.St7920;
using MonoUi.Diagnostics;
using MonoUi.Hardware.Wirings;
using MonoUi.Wiring;

namespace MonoUi.Cli.Tests.Wiring;

public sealed class ControllerLinesTests
{
    private const string FourBits = "rs: 25, e: 24, data: [16, 19, 20, 21]";

    [Fact]
    public void The_stored_sample_with_two_E_lines_opens_whole()
    {
        var file = Stored("wiring-40x4.yaml");

        var wiring = Assert.IsType<ParallelWiring>(file.Wiring);
        Assert.Equal((24, 23, "40x4"), (wiring.Strobe, wiring.SecondStrobe, $"{file.Module.Size}"));
        Assert.Equal(new Hd44780Controller { BusWidth = 4, Rom = Hd44780Rom.Cyrillic }, file.Module.Controller);
    }

    [Fact]
    public void The_stored_sample_with_three_wires_opens_whole()
    {
        var file = Stored("wiring-three-wires.yaml");

        Assert.Equal(new SpiWiring { Bus = 1, ChipSelect = 2 }, file.Wiring);
        Assert.Equal(new St7920Controller { Scrolls = true, BusyMicroseconds = 40 }, file.Module.Controller);
    }

    [Theory]
    [InlineData($"hd44780\noptions: {{ size: 40x4 }}\nparallel: {{ {FourBits} }}", "two E lines. Give the pin of E2")]
    [InlineData($"hd44780\nparallel: {{ {FourBits}, e2: 23 }}", "20x4 glass has one E line")]
    [InlineData($"hd44780\noptions: {{ size: 40x4 }}\nparallel: {{ {FourBits}, e2: 24 }}", "used for both E and E2")]
    [InlineData("hd44780\noptions: { size: 40x4 }\ni2c:", "an I2C backpack has one")]
    [InlineData($"st7920\nparallel: {{ {FourBits} }}", "give 8 data pins")]
    [InlineData("st7920\nspi: { a0: 25 }", "no A0 line")]
    public void Wires_that_do_not_fit_are_refused(string text, string message)
    {
        using var folder = new TempFolder();
        var path = folder.Write("wiring.yaml", $"module: {text}");

        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => WiringFile.Load(path)).Message);
    }

    private static WiringFile Stored(string name) =>
        WiringFile.Load(Repository.PathOf($"tests/MonoUi.Cli.Tests/StoredFormats/Version1/{name}"));
}
