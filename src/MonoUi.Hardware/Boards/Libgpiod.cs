using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;

namespace MonoUi.Hardware.Boards;

/// <summary>One version of the native library, and the driver of System.Device.Gpio that calls it.</summary>
internal sealed record Libgpiod(
    GpioLibrary Version, Func<bool> IsInstalled, Func<IList<GpioChipInfo>> ListChips, Func<int, GpioController> Open)
{
    public static IReadOnlyList<Libgpiod> NewestFirst { get; } =
    [
        new(GpioLibrary.Libgpiod2, () => Loads("libgpiod.so.3"), LibGpiodV2Driver.GetAvailableChips,
            chip => new Libgpiod2Controller(new LibGpiodV2Driver(chip))),
        new(GpioLibrary.Libgpiod1, () => Loads("libgpiod.so.2"), LibGpiodDriver.GetAvailableChips,
            chip => new GpioController(new LibGpiodDriver(chip))),
    ];

    public static Libgpiod Choose(IEnumerable<Libgpiod> versions, GpioLibrary wanted) =>
        versions.FirstOrDefault(library => (wanted == GpioLibrary.Auto || wanted == library.Version) && library.IsInstalled())
        ?? throw new IOException(wanted switch
        {
            GpioLibrary.Libgpiod1 => "libgpiod 1 (libgpiod.so.2) is not installed. Install libgpiod2, or choose auto.",
            GpioLibrary.Libgpiod2 => "libgpiod 2 (libgpiod.so.3) is not installed. Install libgpiod3, or choose auto.",
            _ => "A kernel older than 5.10 needs libgpiod, which is not installed. Run 'sudo apt install gpiod'.",
        });

    private static bool Loads(string file) => NativeLibrary.TryLoad(file, out _);
}
