using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Pins;
using MonoUi.Emulation.Replays;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Tests.Replays;

public class SerialCaptureTests
{
    public static TheoryData<string, string> Buses => new(
        from module in ModuleRegistry.Modules.DistinctBy(module => module.Controller.Name)
        from bus in module.Controller.Interfaces
        where !bus.IsParallel && module.Controller.GetType().Assembly == typeof(Controller).Assembly
        select (module.PartNumber, bus.Name));

    [Theory]
    [MemberData(nameof(Buses))]
    public void The_pins_of_every_serial_bus_replay_to_the_same_picture_whichever_bus_is_named(string name, string busName)
    {
        var module = Bench.Module(name);
        var bus = module.Controller.Interfaces.Single(bus => bus.Name == busName);
        var waveform = new StringWriter();
        var recorded = new EmulatedModule(module.WithInterface(bus), new() { Trace = waveform, TraceFormat = TraceFormat.Vcd });
        recorded.ShowNoise(1);
        var lcd = new EmulatedModule(module);

        var summary = lcd.Play(waveform.ToString());

        Assert.Equal(recorded.CaptureGlass().ToTextArt(), lcd.CaptureGlass().ToTextArt());
        Assert.Equal(
            bus.Kind switch { BusKind.I2c => "I2C at 0x3C", BusKind.Spi => "SPI", _ => "3-wire serial" }, summary.Wiring);
        Assert.Empty(lcd.Violations);
        Assert.Empty(summary.Hints);
    }

    [Theory]
    [InlineData(0x3C, "00 A5 E3|40 01 02", "A5 E3 :01 :02", "")]
    [InlineData(0x3D, "80 A5 C0 01 80 E3 40 80 00", "A5 :01 E3 :80 :00", "")]
    [InlineData(0x27, "00 A5", "", "")]
    [InlineData(0x3C, "AE E3", "E3", "I2C control byte")]
    public void Control_bytes_choose_the_register(int address, string transfers, string taken, string rule)
    {
        var lcd = Bench.Lcd("ssd1306 bus=i2c");
        var (pins, bytes) = (new EmulatedPins(lcd), new List<string>());
        lcd.Decoded += strobe => bytes.Add($"{(strobe.Register == Controllers.Buses.Register.Data ? ":" : "")}{strobe.Value:X2}");

        foreach (var transfer in transfers.Split('|'))
        {
            pins.TransferI2c(0, address, Convert.FromHexString(transfer.Replace(" ", "")), hertz: 400_000);
        }

        Assert.Equal((taken, rule), (string.Join(' ', bytes), string.Concat(lcd.Rules())));
    }

    // SCL and SDA at 2 MHz. After a first transfer, SCL dips for one sample as SDA falls, or the first bit follows at once.
    [Theory]
    [InlineData("0,0 1,0 1,0")]
    [InlineData("")]
    public void A_start_at_which_both_lines_fall_together_is_a_start(string afterTheFall)
    {
        var (lcd, taken) = (Bench.Lcd("ssd1306"), new List<byte>());
        lcd.Decoded += strobe => taken.Add(strobe.Value);
        var samples = $"1,1 1,0 1,0 {Transfer(0xA5)} {afterTheFall} {Transfer(0xA7)}";

        lcd.Play($"SCL,SDA\n{samples.Replace(' ', '\n')}", new() { SampleRate = 2e6 });

        Assert.Equal([0xA5, 0xA7], taken);

        static string Transfer(int command) => string.Concat($"{0x78:B8}0{0:B8}0{command:B8}00"
            .Select(bit => $"0,{bit} 0,{bit} 0,{bit} 1,{bit} 1,{bit} ")) + "1,1 1,1";
    }

    [Fact]
    public void A_clock_over_400_kHz_is_reported()
    {
        var lcd = Bench.Lcd("sh1106 bus=i2c");

        new EmulatedPins(lcd).TransferI2c(0, 0x3C, [0x00, 0xE3], hertz: 1_000_000);

        Assert.Equal(["I2C byte time"], lcd.Rules());
    }

    [Theory]
    [InlineData("traces/u8g2-ssd1306-card.trace", "ssd1306", 0)]
    [InlineData("traces/u8g2-ssd1306-128x32-card.trace", "ssd1306-128x32", 0)]
    [InlineData("traces/u8g2-sh1106-card.trace", "sh1106", 1)]
    [InlineData("traces/u8g2-st7565-card.trace", "st7565", 0)]
    [InlineData("traces/u8g2-st7567-card.trace", "st7567", 0)]
    [InlineData("traces/u8g2-pcd8544-card.trace", "pcd8544", 0)]
    public void U8g2s_traffic_leaves_the_picture_in_its_buffer(string file, string module, int rules)
    {
        var lcd = Bench.Lcd(module);

        lcd.Replay(Prerequisite.Shared($"new-controllers/{file}"));

        AssertGlass(Path.ChangeExtension(file, "pbm"), lcd);
        Assert.Equal(rules, lcd.Violations.Count);
    }

    // The I2C capture scans the bus first, and at 33 starts SCL dips for one sample. The counts are those of its raw samples.
    [Theory]
    [InlineData("ssd1306-spi", "ssd1306 bus=i2c", "ssd1306-spi", 2017 + 84839, "upright with A1 C8")]
    [InlineData("ssd1306-i2c", "ssd1306", "ssd1306-i2c", 2164 + 92496, "try --module sh1106")]
    [InlineData("ssd1306-i2c", "sh1106", "ssd1306-i2c-as-sh1106", 2164 + 92496, "skip without harm")]
    public void Real_captures_leave_their_screens(string capture, string module, string picture, int bytes, string hint)
    {
        var lcd = Bench.Lcd(module);

        var summary = lcd.Replay(Prerequisite.Shared($"new-controllers/captures/{capture}.sr"));

        AssertGlass($"captures/{picture}.pbm", lcd);
        Assert.Equal(bytes, summary.Strobes);
        Assert.Contains(summary.Hints, text => text.Contains(hint, StringComparison.Ordinal));
    }

    private static void AssertGlass(string file, EmulatedModule lcd)
    {
        var (size, stride) = (lcd.Module.Size, (lcd.Module.Size.Width + 7) / 8);
        var bits = File.ReadAllBytes(Prerequisite.Shared($"new-controllers/{file}"))[^(stride * size.Height)..];
        var expected = Emulation.Chips.GlassPicture.Mono(size, (x, y) => (bits[(y * stride) + (x / 8)] & (0x80 >> (x % 8))) != 0);
        Assert.Equal(expected.ToTextArt(), lcd.CaptureGlass().ToTextArt());
    }
}
