using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Graphics;
using MonoUi.Testing;
using Thermostat;
using Uc1609;

namespace MonoUi.Examples.Tests;

public sealed class Uc1609Tests
{
    private readonly EmulatedModule _lcd;

    public Uc1609Tests()
    {
        ModuleRegistry.Register(Erm19264.Module, module => new Uc1609Emulator(module));
        _lcd = new EmulatedModule(ModuleCatalog.Find("uc1609"));
    }

    [Fact]
    public void The_thermostat_looks_as_it_does_on_a_built_in_controller()
    {
        var builtIn = ModuleCatalog.Ks0108.WithOption("size", "192x64");
        using var added = new TestRig(Erm19264.Module, new ThermostatScreens(new Heating()).Show);
        using var known = new TestRig(builtIn, new ThermostatScreens(new Heating()).Show);

        foreach (var keys in new[] { "", "f3,wait:5s", "back,f4,down" })
        {
            added.Play(keys);
            known.Play(keys);
            added.AssertArt(known.CaptureGlass().ToTextArt());
        }

        Assert.Empty(added.Lcd.Violations);
    }

    [Theory]
    [InlineData("192x64")]
    [InlineData("100x30")]
    public void Random_changes_reach_the_glass(string size)
    {
        var lcd = new EmulatedModule(Erm19264.Module.WithOption("size", size));
        var (frame, random) = (new Bitmap(lcd.Module.Size.Width, lcd.Module.Size.Height), new Random(1609));
        for (var step = 0; step < 40; step++)
        {
            new Canvas(frame).DrawLine(random.Next(192), random.Next(64), random.Next(192), random.Next(64), Brush.Invert);

            ((IDotDisplay)lcd.Display).Show(frame);

            Assert.Equal(frame.ToTextArt(), lcd.CaptureGlass().ToTextArt());
        }
    }

    [Fact]
    public void A_changed_dot_costs_an_address_and_a_byte()
    {
        var (bus, frame) = (new CountingBus(), new Bitmap(192, 64));
        var display = (IDotDisplay)Erm19264.Module.CreateDisplay(bus);
        display.Show(frame);

        frame[180, 20] = Shade.On;
        display.Show(frame);

        Assert.Equal((3, 1), (bus.LastFrame.Commands, bus.LastFrame.Data));
    }

    [Theory]
    [InlineData(0xA7)] // Inverse.
    [InlineData(0xAE)] // Off.
    [InlineData(0xE2)] // Reset.
    [InlineData(0x81)] // Contrast, which waits for its level.
    public void Recovery_mends_a_stray_command(byte stray)
    {
        var (driver, frame) = ((DotDriver)_lcd.Display, new Bitmap(192, 64));
        driver.Show(frame);
        _lcd.InjectStrobe(Register.Command, stray);
        new Canvas(frame).DrawCircle(40, 30, 20, Brush.On);
        driver.Show(frame);
        Assert.NotEqual(frame.ToTextArt(), _lcd.CaptureGlass().ToTextArt());

        driver.RecoverStep();

        Assert.Equal(frame.ToTextArt(), _lcd.CaptureGlass().ToTextArt());
    }

    [Fact]
    public void The_emulator_follows_bytes_worked_out_from_the_command_table()
    {
        // Upright, display on, page 2, column 0xA5; then a byte with its top and its third dot set.
        _lcd.Bus.Write(Register.Command, [0xC4, 0xAF, 0xB2, 0x05, 0x1A]);
        _lcd.Bus.Write(Register.Data, [0b0000_0101]);

        var glass = _lcd.CaptureGlass();
        Assert.Equal("#.#.....", string.Concat(Enumerable.Range(16, 8).Select(y => glass[0xA5, y] == Shade.On ? '#' : '.')));
    }

    [Fact]
    public void Its_option_is_set_and_checked_like_a_built_in_one()
    {
        Assert.Equal(new Uc1609Controller { Contrast = 90 }, Erm19264.Module.WithOption("contrast", "90").Controller);
        Assert.Throws<InvalidInputException>(() => Erm19264.Module.WithOption("contrast", "256"));
    }

    [Fact]
    public void Glass_that_the_chip_cannot_drive_is_refused() => Assert.Contains(
        "240x64", Assert.Throws<InvalidInputException>(Erm19264.Module.WithOption("size", "240x64").Validate).Message);
}
