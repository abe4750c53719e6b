using MonoUi.Controllers;
using MonoUi.Controllers.PinMaps;
using MonoUi.Hardware;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.KernelCheck.Scenarios;

/// <summary>A module that is not there, a pin that is taken, and a backpack at another address.</summary>
internal sealed class FaultsScenario() : Scenario("faults")
{
    private const int Enable = 24;

    protected override void Record()
    {
        var file = LoadWiring("ks0108-polled");
        using (var lcd = new HardwareModule(file.Module, file.Wiring, file.Board) { KeepPicture = true })
        {
            CheckError("24 (E) is held by 'monoui'", () => new HardwareModule(file.Module, file.Wiring, new LinuxBoard()));

            BenchBoard.DelayEachCall(TimeSpan.FromMilliseconds(1));
            BenchBoard.Mark(0);
            CheckError("does not answer", () => Show(lcd));
        }

        var elsewhere = new BackpackWiring { Backpack = Backpack.Pcf8574 with { Address = 0x3F } };
        CheckError("0x3F on I2C bus 1 does not answer", () => Show(new HardwareModule(ModuleCatalog.Hd44780, elsewhere)));
    }

    // A poll is three calls of a millisecond or more, so by the clock seven of them use up the 20 ms. Two more frame them.
    protected override void Judge(WireLog log) =>
        CheckAtMost("polls of 3 ms before the timeout", 9, log.After(0).CountEdges(Enable, level: true));

    private static HardwareModule Show(HardwareModule lcd)
    {
        Picture.Noise(lcd.Display.Size, seed: 1).ShowOn(lcd.Display);
        return lcd;
    }

    private void CheckError(string expected, Func<HardwareModule> action)
    {
        try
        {
            action().Dispose();
            Check(false, $"no error says \"{expected}\"");
        }
        catch (IOException error)
        {
            Check(error.Message.Contains(expected, StringComparison.Ordinal), error.Message);
        }
    }
}
