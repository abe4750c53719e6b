using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using System.Device.Spi;
using Microsoft.Win32.SafeHandles;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Pins;
using MonoUi.Hardware.Tests.Doubles;

namespace MonoUi.Hardware.Tests.Pins;

/// <summary>
/// The wires of a <see cref="FakeBoard"/> as the character device offers them: many pins a call, changed in a random order, and
/// edges in a queue.
/// </summary>
internal sealed class GroupedBoard(FakeBoard wires) : Board
{
    private readonly Random _order = new(11);
    private readonly List<Group> _groups = [];

    public override BusClock Clock => wires.Clock;

    public int Calls { get; set; }

    /// <summary>Queues an edge for each watched pin whose level has changed.</summary>
    public void NoticeEdges() => _groups.ForEach(group => group.NoticeEdges());

    public override GpioController OpenGpio() => new Controller(this, wires);

    public override SpiDevice OpenSpi(SpiConnectionSettings settings) => wires.OpenSpi(settings);

    public override I2cDevice OpenI2c(I2cConnectionSettings settings) => wires.OpenI2c(settings);

    public override PwmChannel OpenPwm(int chip, int channel, int frequency) => wires.OpenPwm(chip, channel, frequency);

    private sealed class Controller(GroupedBoard board, FakeBoard wires)
        : GpioController(new FakeGpioDriver(wires)), IPinGroupSource
    {
        public PinGroup Open(IReadOnlyList<Pin> pins, bool watch)
        {
            board._groups.Add(new Group(board, new ControllerPins(this, pins).Open(), pins.Count, watch));
            return board._groups[^1];
        }
    }

    private sealed class Group(GroupedBoard board, PinGroup pins, int count, bool watch) : PinGroup(count)
    {
        private readonly List<PinSample> _queue = [];
        private int _levels = pins.Read(pins.All);

        public override bool ChangesTogether => true;

        public override SafeFileHandle? EdgeQueue { get; } = watch ? new SafeFileHandle() : null;

        public override void Write(int mask, int levels) => Call(mask, bit => pins.Write(bit, levels));

        public override void SetMode(int mask, PinMode mode, int levels) => Call(mask, bit => pins.SetMode(bit, mode, levels));

        public override int Read(int mask)
        {
            Call(mask: 0, _ => { });
            return pins.Read(mask);
        }

        public override ReadOnlySpan<PinSample> TakeSamples(long now)
        {
            PinSample[] samples = [.. _queue, new(_levels, now)];
            _queue.Clear();
            return samples;
        }

        public void NoticeEdges()
        {
            _queue.Add(new(_levels, board.Clock.Now));
            _queue.Add(new(_levels = pins.Read(All), board.Clock.Now));
        }

        private void Call(int mask, Action<int> change)
        {
            board.Calls++;
            board.Clock.Wait(BusClock.Nanoseconds(board.GpioCallTime));
            int[] bits = [.. Enumerable.Range(0, 31).Select(index => mask & (1 << index)).Where(bit => bit != 0)];
            board._order.Shuffle(bits);
            Array.ForEach(bits, change);
        }
    }
}
