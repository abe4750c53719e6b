using MonoUi.Emulation;
using MonoUi.Emulation.Replays;
using MonoUi.Hardware.Wirings;
using MonoUi.Wiring;

namespace MonoUi.KernelCheck;

/// <summary>Plays recorded wires into a module's emulator, by way of a capture file as <c>monoui replay</c> does.</summary>
internal static class Analyser
{
    public static EmulatedModule Replay(WireLog log, WiringFile file)
    {
        var capture = Path.GetTempFileName();
        try
        {
            log.SaveVcd(capture, ChannelsOf(file));
            var lcd = new EmulatedModule(file.Module);
            return lcd.Replay(capture).Strobes > 0 ? lcd : throw new InvalidDataException("No strobe reached the controller.");
        }
        finally
        {
            File.Delete(capture);
        }
    }

    private static Dictionary<int, string> ChannelsOf(WiringFile file) => file.Wiring switch
    {
        ParallelWiring wires => new int?[] { wires.Strobe, wires.SecondStrobe, wires.Read, wires.RegisterSelect, wires.Reset }
            .OfType<int>()
            .Concat([.. wires.Data, .. wires.Select])
            .ToDictionary(pin => pin, pin => file.Pins[pin]),
        SpiWiring { RegisterSelect: SpiWiring.NotWired } spi => new() { [11] = "SCL", [10] = "SDA", [8] = "CS", [spi.Reset] = "RST" },
        SpiWiring spi => new() { [11] = "SCL", [10] = "SDA", [8] = "CS", [spi.RegisterSelect] = "A0", [spi.Reset] = "RST" },
        _ => new() { [3] = "SCL", [2] = "SDA" },
    };
}
