using MonoUi.Controllers.Buses;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Tests.Hd44780;

/// <summary>Glass of 40x4, with a chip for the upper and one for the lower two rows.</summary>
public class TwoChipTests
{
    [Fact]
    public void Each_chip_has_two_rows_and_its_own_shapes_and_both_take_a_shared_strobe()
    {
        var lcd = Bench.Ready("hd44780 size=40x4");

        lcd.Bus.Select(3);
        lcd.Send("38 0C 01 :00 E7 :41");
        lcd.Bus.Select(1);
        lcd.Send("40 :11");
        lcd.Bus.Select(2);
        lcd.Send("40 :0E C1 :42");

        Assert.Equal(("#...#", ".###."), (lcd.Dots(0, 0, 5), lcd.Dots(0, 16, 5)));
        Assert.Equal((new string(' ', 39) + "A", " B".PadRight(39) + "A"), (lcd.ReadRows()[1], lcd.ReadRows()[3]));
        Assert.Empty(lcd.Violations);
    }

    [Fact]
    public void Reading_both_at_once_is_reported()
    {
        var lcd = Bench.Ready("hd44780 size=40x4");
        lcd.Bus.Select(3);

        lcd.Bus.Read(Register.Command);

        Assert.Equal(["Bus contention between chips"], lcd.Rules());
    }

    [Theory]
    [InlineData("bus=8", TraceFormat.Text)]
    [InlineData("bus=8", TraceFormat.Vcd)]
    [InlineData("bus=4", TraceFormat.Vcd)]
    public void A_trace_and_a_capture_replay_to_the_same_text(string bus, TraceFormat format)
    {
        var file = new StringWriter();
        var recorded = new EmulatedModule(Bench.Module($"hd44780 size=40x4 {bus}"), new() { Trace = file, TraceFormat = format });
        recorded.ShowNoise(1);
        var lcd = Bench.Lcd("hd44780 size=40x4");

        var summary = lcd.Play(file.ToString());

        Assert.Equal(recorded.ReadRows(), lcd.ReadRows());
        Assert.Empty(lcd.Violations);
        Assert.Empty(summary.Hints);
    }

    [Fact]
    public void A_chip_that_was_never_started_is_named() => Assert.Contains(
        "through E2", Assert.Single(Bench.Lcd("hd44780 size=40x4").Play("monoui-trace 1\ncmd 38 0C\n").Hints));
}
