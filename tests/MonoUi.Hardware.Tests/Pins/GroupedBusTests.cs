using MonoUi.Controllers;
using MonoUi.Controllers.Buses;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Tests.Pins;

/// <summary>Buses on a board that sets many pins in one call.</summary>
public sealed class GroupedBusTests
{
    [Theory]
    [InlineData("ks0108", false)]
    [InlineData("ks0108", true)]
    [InlineData("t6963c", false)]
    [InlineData("t6963c", true)]
    [InlineData("hd44780", false)]
    [InlineData("hd44780", true)]
    public void No_rule_is_broken_in_whatever_order_the_pins_of_a_call_change(string name, bool polls)
    {
        var (bench, wiring) = Build(name, polls);
        using (var module = new HardwareModule(bench.Lcd.Module, wiring, new GroupedBoard(bench.Board)))
        {
            Assert.True(bench.ShowsNoise(module.Display, seed: 1));
            Assert.True(bench.ShowsNoise(module.Display, seed: 2));
        }

        Assert.Empty(bench.Lcd.Violations);
        Assert.True(bench.Board.IsAllReleased);
    }

    [Fact]
    public void A_strobe_takes_two_calls_and_a_change_of_register_one()
    {
        var board = new GroupedBoard(new FakeBoard());
        using var module = new HardwareModule(ModuleCatalog.Ks0108, Wires.Ks0108, board);

        module.Bus.Write(Register.Data, [0x00, 0xFF, 0x55, 0xAA]);

        Assert.Equal(1 + (4 * 2), board.Calls);
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("t6963c")]
    public void A_polled_byte_takes_nine_calls_at_most(string name)
    {
        var (bench, wiring) = Build(name, polls: true);
        var board = new GroupedBoard(bench.Board);
        using var module = new HardwareModule(bench.Lcd.Module, wiring, board);

        module.Bus.Read(Register.Command);
        module.Bus.Write(Register.Data, [0x55]);

        Assert.Equal(9, board.Calls);
    }

    [Theory]
    [InlineData("ks0108", 1.4)]
    [InlineData("ks0108", 20)]
    [InlineData("t6963c", 3)]
    [InlineData("hd44780", 6)]
    public void The_cost_of_a_bus_foretells_the_time_of_a_frame(string name, double microseconds)
    {
        var (bench, wiring) = Build(name, polls: false);
        var board = new GroupedBoard(bench.Board) { GpioCallTime = TimeSpan.FromMicroseconds(microseconds) };
        using var module = new HardwareModule(bench.Lcd.Module, wiring, board);
        var counter = new CountingBus(module.Bus);
        var display = module.Module.CreateDisplay(counter);
        bench.ShowsNoise(display, seed: 1);
        var start = board.Clock.Now;

        bench.ShowsNoise(display, seed: 2);

        Assert.Equal(GpioCost.OfParallel(module.Module, board.GpioCallTime), module.Bus.Cost);
        Assert.InRange((board.Clock.Now - start) / counter.LastFrame.BusTime.TotalNanoseconds, 0.9, 1.1);
    }

    [Theory]
    [InlineData("ks0108")]
    [InlineData("t6963c")]
    [InlineData("hd44780")]
    public void A_status_timeout_goes_by_the_clock_however_slow_the_pins_are(string name)
    {
        var (bench, wiring) = Build(name, polls: true);
        var (board, firstRead) = (new FakeBoard(), (long?)null);
        board.Sense = _ =>
        {
            firstRead ??= board.Clock.Now;
            board.Clock.Advance(50_000);
            return null;
        };
        using var module = new HardwareModule(bench.Lcd.Module, wiring, board);

        Assert.Throws<IOException>(() => bench.ShowsNoise(module.Display, seed: 1));

        Assert.InRange((board.Clock.Now - firstRead!.Value) / 1e6, 20, 22);
    }

    [Fact]
    public void A_thread_that_is_held_up_past_the_timeout_reads_once_more()
    {
        var (bench, _) = Build("ks0108", polls: true);
        var (fromModule, reads) = (bench.Board.Sense, 0);
        bench.Board.Sense = pin =>
        {
            // The first two polls find the chip busy, and the second takes a second.
            bench.Board.Clock.Advance(++reads == 16 ? 1_000_000_000 : 0);
            return reads <= 16 ? true : fromModule(pin);
        };
        using var module = bench.Open();

        Assert.True(bench.ShowsNoise(module.Display, seed: 1));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Strobes_and_selects_are_never_active_at_the_start_and_are_left_idle(bool polls)
    {
        var (bench, wiring) = Build("t6963c", polls);
        int[] activeLow = [wiring.Strobe, wiring.Select[0], wiring.Reset!.Value, .. polls ? [wiring.Read!.Value] : (int[])[]];
        var toModule = bench.Board.PinChanged;
        bench.Board.PinChanged = pin => Assert.False(activeLow.Contains(pin) && bench.Board.Driven(pin) == false);
        using (var module = new HardwareModule(bench.Lcd.Module, wiring, new GroupedBoard(bench.Board)))
        {
            Array.ForEach(activeLow, toModule!);
            bench.Board.PinChanged = toModule;
            bench.ShowsNoise(module.Display, seed: 1);
        }

        Assert.All(activeLow, pin => Assert.True(bench.Board.Outputs[pin]));
    }

    private static (Bench, ParallelWiring) Build(string name, bool polls)
    {
        var wiring = name switch { "ks0108" => Wires.Ks0108, "t6963c" => Wires.T6963C, _ => Wires.Hd44780 };
        wiring = polls ? wiring.Polled() : wiring;
        return (new Bench(ModuleCatalog.Find(name), wiring), wiring);
    }
}
