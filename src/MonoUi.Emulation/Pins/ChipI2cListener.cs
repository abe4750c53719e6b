using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>The pins of a controller that is itself on I2C.</summary>
internal sealed class ChipI2cListener : ModuleListener, II2cTarget
{
    private readonly SerialDecoder _decoder;
    private long _byteAt = Nanoseconds.LongAgo;

    // A missing acknowledge breaks no rule: a board may leave the chip's SDA output open.
    public ChipI2cListener(StrobePort port, Pinout pinout, int? address)
        : base(port, pinout) =>
        (_decoder, Wires) = (port.Emulator.CreateSerialDecoder(), new(this, port.Emulator.Clock, violations: null, address));

    public I2cListener Wires { get; }

    public override void Preset(int levels)
    {
        base.Preset(levels);
        Wires.Preset(levels);
    }

    public bool CanHaveAddress(int address) => Pinout.Bus.Addresses.Contains(address);

    public void StartWrite() => _decoder.Restart();

    public void Write(byte value)
    {
        // Nine periods together can be judged at a sample rate at which one cannot.
        Require("I2C byte time", _byteAt, I2cListener.ClocksInByte * Timing.Cycle);
        _byteAt = Now;
        for (var bit = 7; bit >= 0; bit--)
        {
            if (_decoder.Take(((value >> bit) & 1) != 0) is var (register, decoded))
            {
                Port.Write(chips: 1, register, decoded);
            }
        }
    }

    protected override void Take(int changed)
    {
        Apply(changed);
        Wires.Change(Levels);
    }
}
