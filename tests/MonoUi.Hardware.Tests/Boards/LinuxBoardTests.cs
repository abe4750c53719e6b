using System.Device.Gpio;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Tests.Doubles;

namespace MonoUi.Hardware.Tests.Boards;

/// <summary>The board's files are in a temporary folder, so it passes for an old kernel. libgpiod is a double.</summary>
public sealed class LinuxBoardTests : IDisposable
{
    private readonly TempFolder _root = new();
    private readonly List<GpioChipInfo> _chips = [];
    private GpioLibrary[] _installed = [GpioLibrary.Libgpiod2];

    public void Dispose() => _root.Dispose();

    [Theory]
    [InlineData("pinctrl-rp1", 0, 10)]
    [InlineData("pinctrl-rp1", 4, 0)]
    [InlineData("pinctrl-bcm2711", 1, 0)]
    public void The_header_is_found_by_its_label_at_any_number(string label, int header, int other)
    {
        AddChip(other, "gpio-brcmstb@107d508500");
        AddChip(header, label);
        Assert.Equal(header, OpenGpio().Chip);
    }

    [Theory]
    [InlineData("2")]
    [InlineData("gpiochip2")]
    [InlineData("/dev/gpiochip2")]
    [InlineData("MCP23017")]
    public void A_named_chip_outranks_the_header(string chip)
    {
        AddChip(0, "pinctrl-rp1");
        AddChip(2, "mcp23017");
        Assert.Equal(2, OpenGpio(chip).Chip);
    }

    [Fact]
    public void On_another_board_the_only_chip_is_taken_and_several_are_listed()
    {
        AddChip(1, "300b000.pinctrl");
        Assert.Equal(1, OpenGpio().Chip);

        AddChip(0, "7022000.pinctrl");
        AssertFails("one of: 0 (7022000.pinctrl), 1 (300b000.pinctrl)", () => OpenGpio());
    }

    [Theory]
    [InlineData(GpioLibrary.Libgpiod1)]
    [InlineData(GpioLibrary.Libgpiod2)]
    public void Either_version_of_libgpiod_will_do_and_either_can_be_chosen(GpioLibrary version)
    {
        AddChip(0, "pinctrl-rp1");
        _installed = [version];
        Assert.Equal(version, OpenGpio().Library);

        _installed = [GpioLibrary.Libgpiod1, GpioLibrary.Libgpiod2];
        Assert.Equal(version, OpenGpio(library: version).Library);
    }

    [Fact]
    public void Without_libgpiod_the_message_says_what_to_install()
    {
        AddChip(0, "pinctrl-rp1");
        AssertFails("Install libgpiod2", () => OpenGpio(library: GpioLibrary.Libgpiod1));
        _installed = [];
        AssertFails("sudo apt install gpiod", () => OpenGpio());
    }

    [Fact]
    public void A_missing_device_is_named_with_the_way_to_enable_it()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The advice is for Linux.");
        var board = new LinuxBoard(_root.Root, []);
        AssertFails("/dev/gpiochip0 does not exist. Run 'gpiodetect'", () => board.OpenGpio());
        AssertFails("/dev/spidev0.1 does not exist. Check the numbers, or enable SPI", () => board.OpenSpi(new(0, 1)));
        AssertFails("dtparam=i2c_arm=on", () => board.OpenI2c(new(1, 0x27)));
        AssertFails("dtoverlay=pwm", () => board.OpenPwm(0, 0, 1000));
    }

    [Fact]
    public void A_forbidden_device_is_named_with_the_group_to_join()
    {
        // Opening a folder is refused like a file without permission, even to root.
        Directory.CreateDirectory(_root.PathOf("dev/i2c-1"));
        AssertFails("no permission to use /dev/i2c-1. Run 'sudo usermod -aG i2c",
            () => new LinuxBoard(_root.Root, []).OpenI2c(new(1, 0x27)));
    }

    [Fact]
    public void The_spi_buffer_and_the_i2c_clock_come_from_sysfs()
    {
        var board = new LinuxBoard(_root.Root, []);
        Assert.Equal((4096, 100_000), (board.SpiBufferSize, board.GetI2cFrequency(1)));

        Create("sys/module/spidev/parameters/bufsiz", [.. "1024\n"u8]);
        Create("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency", [0x00, 0x06, 0x1A, 0x80]);
        Assert.Equal((1024, 400_000), (board.SpiBufferSize, board.GetI2cFrequency(1)));
    }

    private static void AssertFails(string part, Func<object> open) =>
        Assert.Contains(part, Assert.Throws<IOException>(open).Message);

    private void Create(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_root.PathOf(path))!);
        _root.Write(path, content);
    }

    private void AddChip(int number, string label)
    {
        Create($"dev/gpiochip{number}", []);
        _chips.Add(new GpioChipInfo(number, $"gpiochip{number}", label, 54));
    }

    private (GpioLibrary Library, int Chip) OpenGpio(string? chip = null, GpioLibrary library = GpioLibrary.Auto)
    {
        (GpioLibrary, int) opened = default;
        var versions = Libgpiod.NewestFirst.Select(real => real.Version);
        var doubles = versions.Select(version => new Libgpiod(version, () => _installed.Contains(version), () => _chips, number =>
        {
            opened = (version, number);
            return new FakeBoard().OpenGpio();
        }));
        new LinuxBoard(_root.Root, [.. doubles]) { GpioChip = chip, GpioLibrary = library }.OpenGpio().Dispose();
        return opened;
    }
}
