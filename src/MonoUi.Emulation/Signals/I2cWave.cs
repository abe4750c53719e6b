namespace MonoUi.Emulation.Signals;

/// <summary>The levels of SCL and SDA in a write transfer whose every byte is acknowledged.</summary>
/// <param name="period">The nanoseconds of a clock.</param>
/// <param name="hold">Takes the levels of both lines, and the nanoseconds for which they last.</param>
internal readonly struct I2cWave(int period, Action<int, int> hold)
{
    // Fast mode wants SCL low for 1.3 of its 2.5 µs.
    private readonly int _low = period * 13 / 25;

    public void Start(int address)
    {
        hold(Signal.Clock.Mask, period - _low);
        Write((byte)(address << 1));
    }

    public void Write(byte value)
    {
        for (var bit = 7; bit >= 0; bit--)
        {
            Clock(((value >> bit) & 1) * Signal.SerialData.Mask);
        }

        Clock(data: 0);
    }

    public void Stop()
    {
        Clock(data: 0);
        hold(Pinout.SerialLines, _low);
    }

    private void Clock(int data)
    {
        hold(data, _low);
        hold(data | Signal.Clock.Mask, period - _low);
    }
}
