using System.Buffers.Binary;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;
using System.Globalization;
using MonoUi.Hardware.Kernel;

namespace MonoUi.Hardware.Boards;

/// <summary>A Raspberry Pi or another Linux board, through the GPIO character device, spidev, i2c-dev and sysfs PWM.</summary>
public class LinuxBoard : Board
{
    private readonly string _root;
    private readonly IReadOnlyList<Libgpiod> _libraries;

    /// <summary>Opens nothing until a display or an input needs it.</summary>
    public LinuxBoard()
        : this("/", Libgpiod.NewestFirst)
    {
    }

    internal LinuxBoard(string root, IReadOnlyList<Libgpiod> libraries) =>
        (_root, _libraries, GpioCallTime) = (root, libraries, GpioCost.DefaultCallTime);

    /// <summary>The board that is used where none is given.</summary>
    public static LinuxBoard Default { get; } = new();

    /// <summary>The GPIO chip by number, device name or label. Null finds a Raspberry Pi's header, or the only chip.</summary>
    public string? GpioChip { get; init; }

    /// <summary>Whether to go through a version of libgpiod, which is slower than the default.</summary>
    public GpioLibrary GpioLibrary { get; init; }

    /// <inheritdoc/>
    public override int SpiBufferSize =>
        int.TryParse(ReadSetting("sys/module/spidev/parameters/bufsiz"), CultureInfo.InvariantCulture, out var size) && size > 0
            ? size
            : base.SpiBufferSize;

    /// <inheritdoc/>
    public override int GetI2cFrequency(int bus) =>
        ReadSetting($"sys/bus/i2c/devices/i2c-{bus}/of_node/clock-frequency") is { Length: sizeof(int) } cell
        && BinaryPrimitives.ReadInt32BigEndian(cell) is > 0 and var frequency
            ? frequency
            : base.GetI2cFrequency(bus);

    /// <inheritdoc/>
    public override GpioController OpenGpio()
    {
        const string Mend = "Run 'gpiodetect' to list the GPIO chips; in a container, pass the device in.";
        var number = GpioChips.NumberOf(GpioChip);
        var folder = Path.Combine(_root, "dev");
        var devices = number is null && Directory.Exists(folder) ? Directory.GetFiles(folder, "gpiochip*") : [];
        foreach (var device in devices.Select(Path.GetFileName).DefaultIfEmpty($"gpiochip{number ?? 0}"))
        {
            RequireDevice($"dev/{device}", "gpio", Mend);
        }

        if (GpioLibrary == GpioLibrary.Auto && OpenChip(folder, number, devices) is { } chip)
        {
            return new KernelGpioController(chip);
        }

        var library = Libgpiod.Choose(_libraries, GpioLibrary);
        return library.Open(number ?? GpioChips.Find(library.ListChips(), GpioChip));
    }

    /// <inheritdoc/>
    public override SpiDevice OpenSpi(SpiConnectionSettings settings)
    {
        RequireDevice($"dev/spidev{settings.BusId}.{settings.ChipSelectLine}", "spi", Enable("SPI", "dtparam=spi=on"));
        return SpiDevice.Create(settings);
    }

    /// <inheritdoc/>
    public override I2cDevice OpenI2c(I2cConnectionSettings settings)
    {
        RequireDevice($"dev/i2c-{settings.BusId}", "i2c", Enable("I2C and load the i2c-dev module", "dtparam=i2c_arm=on"));
        return I2cDevice.Create(settings);
    }

    /// <inheritdoc/>
    public override PwmChannel OpenPwm(int chip, int channel, int frequency)
    {
        const string Chips = "'ls -l /sys/class/pwm' lists the chips; a Raspberry Pi 5's header is chip 2 under Linux 6.6.";
        var mend = $"{Enable("PWM", "dtoverlay=pwm")} {Chips}";
        RequireDevice($"sys/class/pwm/pwmchip{chip}/export", "gpio", mend, FileAccess.Write);
        try
        {
            return PwmChannel.Create(chip, channel, frequency, dutyCyclePercentage: 0);
        }
        catch (Exception error) when (error is ArgumentException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"Channel {channel} of PWM chip {chip} cannot be opened. Check both numbers. {Chips} {error.Message}", error);
        }
    }

    private static string Enable(string what, string setting) =>
        $"Check the numbers, or enable {what} (on a Raspberry Pi, {setting} in config.txt) and reboot.";

    private ChipDevice? OpenChip(string folder, int? number, string[] devices)
    {
        if (number is not null)
        {
            return ChipDevice.TryOpen(folder, number.Value);
        }

        List<GpioChipInfo> chips = [.. devices.Select(GpioChips.NumberOf).OfType<int>().Select(Describe).OfType<GpioChipInfo>()];
        return chips.Count > 0 ? ChipDevice.TryOpen(folder, GpioChips.Find(chips, GpioChip)) : null;

        GpioChipInfo? Describe(int listed)
        {
            using var chip = ChipDevice.TryOpen(folder, listed);
            return chip?.Info;
        }
    }

    // System.Device.Gpio reports both faults as a bare error number, and for SPI not until the first write.
    private void RequireDevice(string path, string group, string mendIfMissing, FileAccess access = FileAccess.ReadWrite)
    {
        try
        {
            File.OpenHandle(Path.Combine(_root, path), FileMode.Open, access, FileShare.ReadWrite).Dispose();
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            var mend = OperatingSystem.IsLinux() ? mendIfMissing : "Real modules need Linux; elsewhere, use the emulator.";
            throw new IOException($"/{path} does not exist. {mend}", error);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException(
                $"You have no permission to use /{path}. Run 'sudo usermod -aG {group} $USER' and log in again.", error);
        }
    }

    private byte[]? ReadSetting(string path)
    {
        try
        {
            // sysfs gives a text file the length of a page, whatever it holds, so the length cannot be trusted.
            using var file = File.OpenRead(Path.Combine(_root, path));
            var content = new byte[32];
            return content[..file.ReadAtLeast(content, content.Length, throwOnEndOfStream: false)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
