using System.Globalization;
using MonoUi.Cli.Shell;
using MonoUi.Controllers.Modules;
using MonoUi.Hardware.Wirings;
using MonoUi.Wiring;

namespace MonoUi.Cli.Wiring;

/// <summary>Prints what a wiring file was taken to mean, to hold against the bench.</summary>
internal static class WiringSummary
{
    public static void Write(WiringFile file, Terminal terminal)
    {
        var options = file.Module.Options.Select(option => $"{option.Name}={option.Value}");
        terminal.Out.WriteLine($"{file.Module} ({string.Join(' ', options)})");
        terminal.Out.WriteLine(Describe(file.Wiring, file.Module));
        if (file.Wiring.Backlight is PwmBacklight pwm)
        {
            terminal.Out.WriteLine($"Backlight on PWM chip {pwm.Chip}, channel {pwm.Channel},{At(pwm.Frequency)}");
        }

        if (file.Pins.Count > 0)
        {
            terminal.WriteTable(["GPIO", "Signal"], file.Pins.Select(pin => new[] { $"{pin.Key}", pin.Value }));
        }
    }

    private static string Describe(ModuleWiring wiring, LcdModule module) => wiring switch
    {
        SpiWiring spi => $"SPI on /dev/spidev{spi.Bus}.{spi.ChipSelect}{At(spi.Frequency)}",
        I2cWiring i2c =>
            $"I2C at 0x{i2c.Address ?? module.Controller.Interface.Addresses[0]:X2} on /dev/i2c-{i2c.Bus}{At(i2c.Frequency)}",
        BackpackWiring i2c =>
            $"{i2c.Backpack.Name} backpack at 0x{i2c.Backpack.Address:X2} on /dev/i2c-{i2c.Bus}{At(i2c.Frequency)}",
        ParallelWiring { Poll: true } => "Parallel, polled: the module drives the data lines at 5 V",
        ParallelWiring { Read: { } pin } =>
            $"Parallel, write-only while MonoUi runs. At other times GPIO {pin} can make the module drive the data lines at 5 V: "
            + "tie R/W to ground or /RD to the supply instead, or use level shifters",
        _ => "Parallel, write-only",
    };

    private static string At(int? hertz) => hertz switch
    {
        null => "",
        >= 1_000_000 => string.Create(CultureInfo.InvariantCulture, $" at {hertz / 1e6:0.######} MHz"),
        _ => string.Create(CultureInfo.InvariantCulture, $" at {hertz / 1e3:0.###} kHz"),
    };
}
