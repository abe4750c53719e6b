using MonoUi.Controllers.Buses;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Pins;
using MonoUi.Emulation.Replays;
using MonoUi.Emulation.Signals;

namespace MonoUi.Emulation.Tests.St7920;

/// <summary>Byte sequences worked out from the datasheet's two tables.</summary>
public class St7920EmulatorTests
{
    private const string Graphics = "30 0C 01 34 36";

    // CG glyph 1 gets F00F as its first row.
    private const string OwnGlyph = "30 0C 01 50 :F0 :0F";
    private const string GlyphRow = "####........####";
    private const string BlankRow = "................";

    [Theory]
    [InlineData("85 81 :A0 :01", 16, 5, "#.#............#")]
    [InlineData("85 89 :A0 :01", 16, 37, "#.#............#")]
    [InlineData("85 8F :00 :00 :C0 :00", 0, 5, "##..............")]
    [InlineData("A5 80 :C0 :00 03 63", 0, 2, "##..............")]
    [InlineData("81 80 :C0 :00 03 7F", 0, 2, "##..............")]
    [InlineData("85 80 :C0 :00 32 01", 0, 5, "##..............")]
    [InlineData("85 80 :C0 :00 34", 0, 5, BlankRow)]
    [InlineData("85 80 :C0 :00 01", 0, 5, BlankRow)]
    [InlineData("85 80 :C0 :00 01 02", 0, 5, "##..............")]
    [InlineData("95 80 :C0 :00 05", 0, 21, "..##############")]
    [InlineData("95 80 :C0 :00 05 05", 0, 21, "##..............")]
    [InlineData("80 80 :FF :00 32 50 :F0 :0F 80 :00 :02", 0, 0, "....####....####")]
    public void Graphics_show_where_the_fold_the_scroll_address_and_the_text_put_them(string bytes, int x, int y, string dots)
    {
        var lcd = Sent($"{Graphics} {bytes}");

        Assert.Equal(dots, lcd.Dots(x, y, 16));
        Assert.Empty(lcd.Violations);
    }

    [Theory]
    [InlineData("80 :00 :02", 0, 0)]
    [InlineData("91 :00 :02", 16, 16)]
    [InlineData("88 :00 :02", 0, 32)]
    [InlineData("9F :00 :02", 112, 48)]
    [InlineData("83 04 :20 :20 :00 :02", 32, 0)]
    [InlineData("83 14 14 10 :00 :02", 64, 0)]
    [InlineData("83 :00 :02 18", 32, 0)]
    [InlineData("87 :00 :02 1C", 0, 32)]
    [InlineData("83 07 :00 :02", 32, 0)]
    [InlineData("83 :00 :02 18 02", 48, 0)]
    [InlineData("A0 :00 :02 34 03 60", 0, 0)]
    public void A_word_of_text_shows_in_its_cell(string bytes, int x, int y)
    {
        var lcd = Sent($"{OwnGlyph} {bytes}");

        Assert.Equal(GlyphRow, lcd.Dots(x, y, 16));
        Assert.Empty(lcd.Violations);
    }

    [Fact]
    public void Two_letters_share_a_word_and_the_cursor_underlines_both()
    {
        var lcd = Sent("30 0E 01 :5F :20 81");

        Assert.Equal("........", lcd.Dots(8, 14, 8));
        Assert.Contains("#######", lcd.Dots(0, 0, 8, height: 16));
        Assert.Equal("################.", lcd.Dots(16, 15, 17));
    }

    [Theory]
    [InlineData("36", "Function set")]
    [InlineData("00", "Undefined instruction")]
    [InlineData("34 0C", "Undefined extended instruction")]
    [InlineData("C0", "Text address")]
    [InlineData("34 C0 80", "Graphic row address")]
    [InlineData("34 80 90", "Graphic word address")]
    [InlineData("34 80 :00", "Graphic address")]
    [InlineData("34 80 80 :00 81 80", "Half a word of graphics")]
    [InlineData("34 41", "Scroll address")]
    [InlineData("34 03 30 40", "CG address")]
    public void What_the_datasheet_forbids_is_reported(string bytes, string rule) => Assert.Equal([rule], Sent(bytes).Rules());

    [Theory]
    [InlineData("st7920", 0x30, 71, "Busy time")]
    [InlineData("st7920", 0x30, 72, "")]
    [InlineData("st7920 busy=20", 0x30, 20, "")]
    [InlineData("st7920", 0x01, 1500, "Busy time of Clear")]
    public void A_byte_that_comes_too_soon_is_reported(string module, byte instruction, int microseconds, string rule)
    {
        var lcd = Bench.Ready(module);

        lcd.Bus.Write(Register.Command, [instruction, 0x30], TimeSpan.FromMicroseconds(microseconds));

        Assert.Equal(rule, string.Concat(lcd.Rules()));
    }

    [Fact]
    public void A_read_gives_a_dummy_first_and_the_status_has_the_busy_flag_and_the_address()
    {
        var lcd = Sent("30 85 :12 :34 :56 :78 85", "bus=parallel");

        var read = Enumerable.Range(0, 4).Select(_ =>
        {
            lcd.Advance(TimeSpan.FromMicroseconds(72));
            return lcd.Bus.Read(Register.Data);
        }).ToArray();

        Assert.Equal([0x12, 0x34, 0x56], read[1..]);
        Assert.Equal(0x86, lcd.ReadStatus());
        Assert.Empty(lcd.Violations);
    }

    [Theory]
    [InlineData("bus=parallel", "20 00 C0 00 10 50 00 :F0 :00 :00 :F0 80 00 :00 :00 :00 :20")]
    [InlineData("bus=serial", "20 0C 01 50 :F0 :0F 80 :00 :02")]
    public void Four_bits_take_nibbles_in_parallel_and_mean_nothing_on_the_serial_bus(string bus, string bytes) =>
        Assert.Equal(GlyphRow, Sent(bytes, bus).Dots(0, 0, 16));

    [Theory]
    [InlineData("F8 30 E0", "3E", "")]
    [InlineData("FA F0 F0 00 10 F8 30 00", ":FF :01 30", "")]
    [InlineData("FA F0 F8 30 00", "30", "Serial value")]
    [InlineData("FA F0|FA 10 20", ":12", "Serial value")]
    [InlineData("F8 30 00|30 00", "30", "Sync byte")]
    [InlineData("FE", "", "Sync byte")]
    [InlineData("FA 31 00", ":30", "Serial padding")]
    public void A_sync_byte_names_the_register_for_the_nibble_pairs_after_it(string transfers, string taken, string rule)
    {
        var lcd = Bench.Ready("st7920");
        var (pins, bytes) = (new EmulatedPins(lcd), new List<string>());
        lcd.Decoded += strobe => bytes.Add($"{(strobe.Register == Register.Data ? ":" : "")}{strobe.Value:X2}");

        foreach (var transfer in transfers.Split('|'))
        {
            pins.Transfer(0, Convert.FromHexString(transfer.Replace(" ", "")), hertz: 200_000);
        }

        Assert.Equal((taken, rule), (string.Join(' ', bytes), string.Concat(lcd.Rules().Except(["Function set"]))));
    }

    [Fact]
    public void A_select_of_the_usual_polarity_is_named_as_the_fault()
    {
        var lcd = Bench.Ready("st7920");
        var pins = new EmulatedPins(lcd);
        pins.Set(0, Signal.Select1, high: false);

        pins.Transfer(0, [0xF8, 0x00, 0xC0], hertz: 200_000);

        Assert.False(lcd.IsDisplayOn);
        Assert.Equal(["Clock while CS is low"], lcd.Rules());
    }

    [Theory]
    [InlineData("serial")]
    [InlineData("parallel")]
    public void U8g2s_traffic_leaves_the_picture_in_its_buffer(string bus)
    {
        var (lcd, path) = (Bench.Lcd($"st7920 bus={bus}"), Prerequisite.Shared("new-controllers/traces/u8g2-st7920-card.trace"));
        var bits = File.ReadAllBytes(Path.ChangeExtension(path, "pbm"))[^1024..];

        var summary = lcd.Replay(path);

        var expected = GlassPicture.Mono(lcd.Module.Size, (x, y) => (bits[(y * 16) + (x / 8)] & (0x80 >> (x % 8))) != 0);
        Assert.Equal(expected.ToTextArt(), lcd.CaptureGlass().ToTextArt());
        Assert.Equal(["Busy time", "Function set"], lcd.Rules());
        Assert.Empty(summary.Hints);
    }

    [Theory]
    [InlineData("cmd 0C 01 34 80 80\ndata FF FF", "Send 34 and then 36")]
    [InlineData("cmd 0C 34 36", "The text RAM is not blank")]
    public void A_replay_explains_missing_or_spoilt_graphics(string events, string hint) =>
        Assert.Contains(hint, Assert.Single(Bench.Lcd("st7920").Play($"monoui-trace 1\n{events}\n").Hints));

    private static EmulatedModule Sent(string bytes, string option = "bus=serial")
    {
        var lcd = Bench.Ready($"st7920 {option}");
        foreach (var word in bytes.Split(' '))
        {
            lcd.Send(word).Advance(TimeSpan.FromMilliseconds(2));
        }

        return lcd;
    }
}
