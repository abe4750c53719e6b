using MonoUi.Cells;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Hd44780;
using MonoUi.Controllers.Tests.Characters;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation;

namespace MonoUi.Controllers.Tests.Hd44780;

public sealed class Hd44780DriverTests
{
    private readonly TranscriptBus _bus = new();

    [Theory]
    [InlineData("bus=8", "40ms [38] [38] [38] [38] [08] [01] [06] ", " [0C]")]
    [InlineData("bus=8 size=8x1", "40ms [30] [30] [30] [30] [08] [01] [06] ", " [0C]")]
    [InlineData("bus=4", "40ms [30] [30] [30] [20] [20] [80] [00] [80] [00] [10] [00] [60] ", " [00] [C0]")]
    public void It_starts_as_the_datasheet_says_and_switches_on_last(string options, string start, string end)
    {
        Start(options);

        var traffic = _bus.Take();
        Assert.StartsWith(start, traffic);
        Assert.EndsWith(end, traffic);
    }

    [Theory]
    [InlineData("size=20x4", 1, 0, "[81] 41")]
    [InlineData("size=20x4", 0, 1, "[C0] 41")]
    [InlineData("size=20x4", 0, 2, "[94] 41")]
    [InlineData("size=20x4", 19, 3, "[E7] 41")]
    [InlineData("size=16x4", 0, 3, "[D0] 41")]
    [InlineData("size=40x2", 39, 1, "[E7] 41")]
    [InlineData("size=16x1", 8, 0, "[C0] 41")]
    [InlineData("size=20x1", 8, 0, "[88] 41")]
    [InlineData("bus=4", 0, 2, "[90] [40] 40 10")]
    public void A_changed_cell_costs_its_address_and_its_code(string options, int column, int row, string traffic)
    {
        var (display, frame) = Start(options);
        _bus.Take();

        frame[column, row] = 'A';
        display.Show(frame);

        Assert.Equal(traffic, _bus.Take());
    }

    [Fact]
    public void A_changed_digit_costs_two_writes_and_no_screen_of_text_more_than_81()
    {
        var (rig, random) = (new CellRig("hd44780"), new Random(1));
        rig.Show("Now 21.5°C");
        Assert.Equal(2, rig.Show("Now 21.6°C"));
        Assert.Equal(81, rig.Show([.. Enumerable.Repeat(new string('#', 20), 4)]));

        for (var kinds = 2; kinds < 26; kinds++)
        {
            var letters = "abcdefghijklmnopqrstuvwxyz"[..kinds];
            var rows = Enumerable.Range(0, 4).Select(_ => random.GetString(letters, 20)).ToArray();
            Assert.InRange(rig.Show(rows), 1, 81);
            Assert.Equal(rows, rig.Lcd.ReadRows());
        }
    }

    [Fact]
    public void Only_the_changed_row_of_a_shape_is_sent()
    {
        var (display, frame) = Start("bus=8");
        frame[3, 0] = new CellGlyph([0, 0x0A, 0, 0x11, 0x0E], ')');
        _bus.Take();
        display.Show(frame);
        Assert.Equal("[41] 0A [43] 11 0E [83] 00", _bus.Take());

        frame[3, 0] = new CellGlyph([0, 0x08, 0, 0x11, 0x0E], ')');
        display.Show(frame);
        Assert.Equal("[41] 08", _bus.Take());
    }

    [Theory]
    [InlineData(new byte[0])]
    [InlineData(new byte[] { 0x20 })]
    [InlineData(new byte[] { 0x20, 0x00 })]
    [InlineData(new byte[] { 0x20, 0x40 })]
    public void It_starts_alike_from_8_bits_from_4_bits_and_from_half_way_through_a_byte(byte[] pulsesBefore)
    {
        foreach (var width in new[] { 4, 8 })
        {
            var rig = new CellRig($"hd44780 bus={width}");
            rig.Lcd.Advance(TimeSpan.FromMilliseconds(50));
            rig.Lcd.Bus.Write(Register.Command, pulsesBefore, TimeSpan.FromMilliseconds(1));

            rig.Show("Zażółć", "", "", "four");

            Assert.Equal(["Zażółć", "", "", "four"], Enumerable.Range(0, 4).Select(rig.Row));
            Assert.Empty(rig.Lcd.Violations);
        }
    }

    [Fact]
    public void Recovery_mends_a_stray_pulse_and_damaged_shapes_without_clearing()
    {
        var (rig, commands) = (new CellRig("hd44780 bus=4"), new List<byte>());
        rig.Show("Zażółć");
        rig.Lcd.Bus.Write(Register.Command, [0x40, 0x00], TimeSpan.FromMilliseconds(1));
        rig.Lcd.Bus.Write(Register.Data, [.. Enumerable.Repeat((byte)0x50, 49)], TimeSpan.FromMilliseconds(1));
        rig.Show("Zażółć gęślą");
        Assert.NotEqual("Zażółć gęślą", rig.Row());
        rig.Lcd.Decoded += strobe => commands.AddRange(strobe.Register == Register.Command ? [strobe.Value] : []);

        rig.Driver.RecoverStep();
        rig.Driver.RecoverStep();

        Assert.Equal("Zażółć gęślą", rig.Row());
        Assert.DoesNotContain((byte)0x01, commands);
    }

    [Theory]
    [InlineData("1", false, true)]
    [InlineData("1.5", false, false)]
    [InlineData("1", true, false)]
    public void A_slow_clone_needs_the_slow_option_or_polling(string slow, bool polls, bool isTooFast)
    {
        var clone = ModuleCatalog.Hd44780 with { Slowdown = 1.5 };
        var lcd = new EmulatedModule(clone.WithOption("slow", slow), new() { ActualModule = clone, CanRead = polls });
        var display = (ICharacterDisplay)lcd.Display;

        display.Show(new CellBuffer(display.Size, display.Format));

        Assert.Equal(isTooFast, lcd.Violations.Count > 0);
    }

    [Theory]
    [InlineData("41x4")]
    [InlineData("41x1")]
    [InlineData("21x3")]
    [InlineData("128x64")]
    public void Glass_that_one_chip_cannot_drive_is_refused(string size) => Assert.Contains(
        $"the size {size} is more than one HD44780 can drive",
        Assert.Throws<InvalidInputException>(ModuleCatalog.Hd44780.WithOption("size", size).Validate).Message);

    [Fact]
    public void A_bus_width_that_the_chip_lacks_is_refused() => Assert.Contains(
        "the bus width 6",
        Assert.Throws<InvalidInputException>(
            (ModuleCatalog.Hd44780 with { Controller = new Hd44780Controller { BusWidth = 6 } }).Validate).Message);

    private (ICharacterDisplay Display, CellBuffer Frame) Start(string options)
    {
        var display = (ICharacterDisplay)DotRig.ModuleOf($"hd44780 {options}").CreateDisplay(_bus);
        var frame = new CellBuffer(display.Size, display.Format);
        display.Show(frame);
        return (display, frame);
    }
}
