using MonoUi.Cells;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Tests.Characters;
using MonoUi.Controllers.Tests.Support;
using MonoUi.Displays;

namespace MonoUi.Controllers.Tests.Hd44780;

/// <summary>Glass of 40x4, with a chip for the upper and one for the lower two rows.</summary>
public sealed class TwoChipTests
{
    [Theory]
    [InlineData(39, 1, "[E7] 41")]
    [InlineData(1, 2, "@2 [81] 41")]
    [InlineData(39, 3, "@2 [E7] 41")]
    public void A_changed_cell_goes_to_its_own_chip_alone(int column, int row, string traffic)
    {
        var bus = new TranscriptBus();
        var display = (ICharacterDisplay)DotRig.ModuleOf("hd44780 size=40x4").CreateDisplay(bus);
        var frame = new CellBuffer(display.Size, display.Format);
        display.Show(frame);
        bus.Take();

        frame[column, row] = 'A';
        display.Show(frame);

        Assert.Equal(traffic, bus.Take());
    }

    [Theory]
    [InlineData("size=40x4")]
    [InlineData("size=40x4 bus=4 polled")]
    [InlineData("size=27x4 bus=4")]
    public void Letters_and_shapes_show_on_both_chips_and_come_back_after_any_fault(string options)
    {
        var (rig, random) = (new CellRig($"hd44780 {options}"), new Random(4));
        string[] Rows() => [.. Enumerable.Range(0, 4).Select(_ => random.GetString("ABCxyz019żółć", rig.Frame.Size.Width))];
        for (var seed = 0; seed < 30; seed++)
        {
            var rows = Rows();
            rig.Show(rows);
            Assert.Equal(rows, rig.Lcd.ReadRows());
            Assert.Empty(rig.Lcd.Violations);

            rig.Lcd.Scramble(seed);
            rig.Driver.RecoverStep();
            rig.Driver.RecoverStep();
            Assert.Equal(rows, rig.Lcd.ReadRows());

            rig.Wires.FailAfter(random.Next(100));
            Assert.Throws<IOException>(() => rig.Show(Rows()));
            rig.Show(rows);
            Assert.Equal(rows, rig.Lcd.ReadRows());
            rig.Lcd.Violations.Clear();
        }
    }

    [Fact]
    public void Updates_allocate_nothing()
    {
        var display = (ICharacterDisplay)DotRig.ModuleOf("hd44780 size=40x4").CreateDisplay(new CountingBus());
        var (frame, next) = (new CellBuffer(display.Size, display.Format), 0);

        Assert.Equal(0, Allocations.Of(() =>
        {
            frame[next % 40, next % 4] = "abżó0"[next++ % 5];
            display.Show(frame);
        }));
    }
}
