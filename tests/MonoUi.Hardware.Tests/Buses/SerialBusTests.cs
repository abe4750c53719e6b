using System.Device.Gpio;
using System.Device.Spi;
using MonoUi.Controllers;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Graphics;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Tests.Buses;

public class SerialBusTests
{
    public static TheoryData<string, BusKind> Buses => new(
        from module in ModuleRegistry.Modules.DistinctBy(module => module.Controller.Name)
        from bus in module.Controller.Interfaces
        where !bus.IsParallel
        select (module.PartNumber, bus.Kind));

    [Theory]
    [MemberData(nameof(Buses))]
    public void Every_serial_bus_draws_within_the_datasheet_and_survives_a_failed_transfer(string name, BusKind kind)
    {
        ModuleWiring wiring = kind switch
        {
            BusKind.I2c => new I2cWiring { Reset = 24 },
            BusKind.Spi => new SpiWiring { RegisterSelect = 25, Reset = 24 },
            _ => new SpiWiring(),
        };
        var bench = new Bench(ModuleCatalog.Find(name), wiring);
        using (var lcd = bench.Open(ModuleCatalog.Find(name)))
        {
            Assert.Equal(kind, lcd.Module.Controller.BusKind);
            Assert.True(bench.ShowsNoise(lcd.Display, seed: 1));
            Assert.True(bench.ShowsNoise(lcd.Display, seed: 2));
            Assert.Empty(bench.Lcd.Violations);

            bench.Board.FailAfter = 37;
            Assert.Throws<IOException>(() => bench.ShowsNoise(lcd.Display, seed: 3));
            Assert.True(bench.ShowsNoise(lcd.Display, seed: 3));
        }

        Assert.False(bench.Lcd.IsDisplayOn);
        Assert.True(bench.Board.IsAllReleased);
    }

    [Theory]
    [InlineData("st7586s", SpiMode.Mode3, 3_500_000)]
    [InlineData("ssd1306", SpiMode.Mode3, 10_000_000)]
    [InlineData("pcd8544", SpiMode.Mode0, 4_000_000)]
    public void The_controller_chooses_mode_and_clock(string name, SpiMode mode, int hertz)
    {
        var board = new FakeBoard();

        using var lcd = new HardwareModule(ModuleCatalog.Find(name), Wires.St7586S, board);

        var settings = board.Spi.ConnectionSettings;
        Assert.Equal((mode, hertz, PinValue.Low), (settings.Mode, settings.ClockFrequency, settings.ChipSelectLineActiveState));
    }

    [Theory]
    [InlineData("72", 222_000)]
    [InlineData("20", 800_000)]
    [InlineData("0", 2_500_000)]
    public void A_chip_that_is_busy_after_each_value_is_paced_by_the_clock_and_takes_a_run_in_one_transfer(string busy, int hertz)
    {
        var bench = new Bench(ModuleCatalog.St7920.WithOption("busy", busy), new SpiWiring());
        using var lcd = bench.Open();
        var (display, frame) = ((IDotDisplay)lcd.Display, new Bitmap(128, 64));
        display.Show(frame);
        bench.Board.Spi.TransferLengths.Clear();
        new Canvas(frame).DrawLine(0, 9, 127, 9, Brush.On);

        display.Show(frame);

        var settings = bench.Board.Spi.ConnectionSettings;
        Assert.Equal((hertz, PinValue.High), (settings.ClockFrequency, settings.ChipSelectLineActiveState));
        Assert.Equal([1 + (2 * 2), 1 + (2 * 16)], bench.Board.Spi.TransferLengths);
        Assert.Empty(bench.Lcd.Violations);
    }

    [Fact]
    public void One_dot_on_I2C_is_a_transfer_for_its_address_and_one_for_its_byte()
    {
        var bench = new Bench(ModuleCatalog.Ssd1306, new I2cWiring());
        using var lcd = bench.Open();
        var (display, frame) = ((IDotDisplay)lcd.Display, new Bitmap(128, 64));
        display.Show(frame);
        (bench.Board.I2c.Traffic, frame[40, 20]) = (default, Shade.On);

        display.Show(frame);

        Assert.Equal((2, 2 + 3 + 2 + 1), bench.Board.I2c.Traffic);
        Assert.All(bench.Board.Modes, mode => Assert.Null(mode));
    }

    [Fact]
    public void Updates_on_I2C_allocate_nothing()
    {
        var bench = new Bench(ModuleCatalog.Sh1106, new I2cWiring());
        using var lcd = new HardwareModule(ModuleCatalog.Sh1106, new I2cWiring(), bench.Board);
        var (display, frame, dot) = ((IDotDisplay)lcd.Display, new Bitmap(128, 64), 0);

        Assert.Equal(0, Allocations.Of(ShowNextDot, 20));

        void ShowNextDot()
        {
            frame[dot++ % 128, 9] = Shade.On;
            display.Show(frame);
        }
    }

    [Fact]
    public void A_silent_module_is_named_with_the_way_to_find_it()
    {
        var bench = new Bench(ModuleCatalog.Ssd1306, new I2cWiring { Address = 0x3D });
        using var lcd = bench.Open(wiring: new I2cWiring());

        var error = Assert.Throws<IOException>(() => bench.ShowsNoise(lcd.Display, seed: 1));

        Assert.Contains("0x3C on I2C bus 1 does not answer", error.Message);
        Assert.Contains("'i2cdetect -y 1' (0x3C or 0x3D)", error.Message);
    }

    [Fact]
    public void Wires_that_the_controller_cannot_use_are_refused()
    {
        Refuse("ssd1306", new I2cWiring { Address = 0x78 }, "0x3C or 0x3D, not 0x78");
        Refuse("ssd1309", new I2cWiring(), "does not start without a reset pulse");
        Refuse("ssd1306", new SpiWiring { Reset = 24 }, "needs the A0 line");
        Refuse("pcd8544", new SpiWiring { RegisterSelect = 25 }, "does not start without a reset pulse");
        Refuse("st7565", new I2cWiring(), "no I2C bus. Wire it to SPI.");
        Refuse("sh1106", Wires.Ks0108, "no parallel bus. Wire it to I2C or to SPI.");
        Refuse("ssd1306", new BackpackWiring(), "backpack cannot drive");

        static void Refuse(string name, ModuleWiring wiring, string reason) =>
            Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => wiring.Fit(ModuleCatalog.Find(name))).Message);
    }
}
