using MonoUi.Controllers.Buses;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Tests.Paged;

/// <summary>Short sequences worked out from the datasheets, with no driver. Each gives the dots that it lights.</summary>
public class PagedEmulatorTests
{
    [Theory]
    [InlineData("B1 12 03 :81", "35,8 35,15")]
    [InlineData("B0 17 0F :01 :02", "127,0 0,1")]
    [InlineData("20 00 21 02 03 22 01 02 :01 :02 :04 :08 :80", "3,9 2,15 2,18 3,19")]
    [InlineData("20 01 21 02 03 22 01 02 :01 :02 :04", "2,8 3,10 2,17")]
    [InlineData("20 10 22 07 FF 21 7F FF :01", "127,56")]
    [InlineData(":02 41", "0,0")]
    [InlineData(":01 41", "0,63")]
    [InlineData(":01 C0", "0,63")]
    [InlineData(":01 A0 :01", "0,0 126,0")]
    [InlineData(":01 D3 10", "0,48")]
    [InlineData(":03 DA 02", "0,0 0,2")]
    [InlineData(":01 DA 32", "0,1")]
    [InlineData(":01 A8 1F", "0,32")]
    [InlineData(":02 D6 01", "0,2 0,3")]
    [InlineData(":01 8D 10", "")]
    [InlineData("81 :01 A7 E3", "0,0")]
    public void An_ssd1306_stores_and_scans_as_its_datasheet_says(string bytes, string lit)
    {
        var lcd = Started("ssd1306", "8D 14 A1 C8 AF").Send(bytes);

        Assert.Equal(lit, LitDots(lcd));
        Assert.Empty(lcd.Violations);
    }

    [Theory]
    [InlineData("ssd1306", "26 00 00 07 00 00 FF", "13,0")]
    [InlineData("ssd1306", "27 00 00 07 00 00 FF", "7,0")]
    [InlineData("ssd1306", "26 00 01 07 07 00 FF", "10,0")]
    [InlineData("ssd1306", "29 00 00 07 07 02", "13,58")]
    [InlineData("ssd1306", "A3 08 38 29 00 00 07 07 02", "13,0")]
    [InlineData("ssd1309", "26 00 00 04 00 00 09 0B", "10,0")]
    [InlineData("ssd1309", "29 00 00 04 07 01 00 7F", "10,61")]
    public void Timed_scrolling_takes_a_step_every_two_frames(string chip, string setUp, string afterThreeSteps)
    {
        var lcd = Started(chip, "A1 C8 AF").Send($"{(chip == "ssd1306" ? "8D 14" : "E3")} 0A :01 {setUp}");

        lcd.Bus.Write(Register.Command, [0x2F]);
        lcd.Advance(TimeSpan.FromSeconds(6.5 / 107));

        Assert.Equal(afterThreeSteps, LitDots(lcd));
        Assert.Empty(lcd.Violations);
    }

    [Theory]
    [InlineData("ssd1309", "A1 C8 AF", "FD 16 A7 :01 FD 12 :02", "0,1")]
    [InlineData("ssd1309", "A1 C8 AF", ":01 2C 00 00 01 00 00 00 7F", "1,0")]
    [InlineData("ssd1309", "A1 C8 AF", ":01 2D 00 00 01 00 00 00 09", "9,0")]
    [InlineData("sh1106", "A1 C8 AF", ":01 :01 :02", "0,1")]
    [InlineData("sh1106", "A1 C8 AF", "05 E0 :01 :01 EE :02", "4,0 3,1")]
    [InlineData("sh1106", "A1 C8 AE AD 8A AF", "02 :01", "")]
    [InlineData("st7565", "C8 2F AF", "B7 :80 B8 :01", "0,63")]
    [InlineData("st7565", "C8 2F AF", ":01 41 E2", "0,63")]
    [InlineData("st7565", "C8 2E AF", ":01", "")]
    [InlineData("st7567", "A1 2F AF", "04 :02 41", "0,0")]
    [InlineData("st7565 row-offset=32", "C8 2F AF", ":01 60", "0,0")]
    [InlineData("pcd8544", "21 C0 20 0C", "45 D3 :80 :01", "0,0 83,47")]
    [InlineData("pcd8544", "21 C0 22 0C", "45 81 :01 :01", "2,0 1,40")]
    [InlineData("pcd8544", "21 C0 20 0C", "21 C5 :01", "0,0")]
    [InlineData("pcd8544", "21 C0 20 0C", ":01 24", "")]
    public void The_other_chips_do_too(string module, string setUp, string bytes, string lit)
    {
        var lcd = Started(module, setUp).Send(bytes);

        Assert.Equal(lit, LitDots(lcd));
        Assert.Empty(lcd.Violations);
    }

    [Theory]
    [InlineData("ssd1306", "FF", "Undefined command")]
    [InlineData("ssd1306", "20 03", "Addressing mode (20)")]
    [InlineData("ssd1306", "A8 0E", "Row count (A8)")]
    [InlineData("ssd1306", "D9 F0", "Pre-charge (D9)")]
    [InlineData("ssd1306", "A3 01 40", "Scroll area (A3)")]
    [InlineData("ssd1306", "2F :00", "Data while scrolling")]
    [InlineData("ssd1306", "2F 26 00 00 00 00 00 FF", "Scroll set-up while scrolling")]
    [InlineData("ssd1309", "8D", "Undefined command")]
    [InlineData("sh1106", "20", "Undefined command")]
    [InlineData("sh1106", "18 03 :00 :00", "Data past the last column")]
    [InlineData("sh1106", "AF AD 8A", "Pump (AD)")]
    [InlineData("st7565", "2F 27 81 3F :00", "Drive voltage")]
    [InlineData("st7567", "AC", "Undefined command")]
    [InlineData("st7567", "18 04 :00", "Data past the last column")]
    [InlineData("pcd8544", "20 13", "Undefined command")]
    [InlineData("pcd8544", "21 DB", "Vop")]
    [InlineData("pcd8544", "20 D4 :00", "Data outside the RAM")]
    public void What_the_datasheet_forbids_is_reported(string module, string bytes, string rule) =>
        Assert.Equal([rule], Bench.Ready(module).Send(bytes).Rules());

    [Theory]
    [InlineData("ssd1306", false)]
    [InlineData("sh1106", false)]
    [InlineData("ssd1309", true)]
    [InlineData("st7565", true)]
    [InlineData("pcd8544", true)]
    public void Some_chips_need_a_reset_pulse(string module, bool needsOne) =>
        Assert.Equal(needsOne ? ["Reset after power-up"] : [], Bench.Lcd(module).Send("00").Rules());

    [Theory]
    [InlineData("sh1106", "ssd1306", "try --module sh1106")]
    [InlineData("ssd1306", "sh1106", "takes this SH1106 for an SSD1306")]
    [InlineData("ssd1306", "ssd1306-128x32", "scans 64 rows")]
    [InlineData("ssd1309", "ssd1306", "charge pump is off")]
    [InlineData("st7567", "st7565", "upright with A0 C8")]
    [InlineData("st7567", "st7565", "may look blank")]
    public void A_replay_explains_firmware_for_another_module(string firmware, string actual, string hint)
    {
        var trace = new StringWriter();
        new EmulatedModule(Bench.Module(firmware), new() { Trace = trace }).ShowNoise(1);

        var summary = Bench.Lcd(actual).Play(trace.ToString().Replace("\n#", "\n# from", StringComparison.Ordinal));

        Assert.Contains(summary.Hints, text => text.Contains(hint, StringComparison.Ordinal));
    }

    // Clears the RAM, and leaves the pointer at its start.
    private static EmulatedModule Started(string module, string setUp)
    {
        var lcd = Bench.Ready(module).Send(setUp);
        if (lcd.Module.Size.Width == 84)
        {
            lcd.Bus.Write(Register.Data, new byte[84 * 6]);
            return lcd;
        }

        var columns = module.StartsWith("ssd", StringComparison.Ordinal) ? 128 : 132;
        for (var page = 7; page >= 0; page--)
        {
            lcd.Send($"B{page} 10 00").Bus.Write(Register.Data, new byte[columns]);
        }

        return lcd.Send("10 00");
    }

    private static string LitDots(EmulatedModule lcd)
    {
        var glass = lcd.CaptureGlass();
        return string.Join(' ', Enumerable.Range(0, glass.Height).SelectMany(
            y => Enumerable.Range(0, glass.Width).Where(x => glass[x, y] == Shade.On).Select(x => $"{x},{y}")));
    }
}
