using System.Device.Gpio;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Pins;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Hardware.Inputs;

/// <summary>Scans a matrix by pulling one row low while the others are inputs, so that keys never short outputs.</summary>
internal sealed class KeypadControl : IControl
{
    // A pull-up of 50 kΩ lifts a column and its cable well within this many nanoseconds.
    private const int SettlingTime = 30_000;

    // A row that is let go needs a pull-up too: the pull-down that many pins boot with would press keys of other rows.
    private const PinMode Released = PinMode.InputPullUp;

    private readonly BusClock _clock;
    private readonly PinGroup _rows;
    private readonly int[] _closedByRow;
    private readonly (int Row, int Column, DebouncedKey Key)[] _keys;
    private bool _isParked;

    public KeypadControl(PinLease lease, BusClock clock, KeypadWiring wiring, IKeySink sink)
    {
        (_clock, _closedByRow) = (clock, new int[wiring.Rows.Count]);
        _keys =
        [
            .. from row in Enumerable.Range(0, wiring.Rows.Count)
               from column in Enumerable.Range(0, wiring.Columns.Count)
               let key = wiring.Keys[row][column]
               where key is not null
               select (row, column, new DebouncedKey(sink, key.Value, wiring.Debounce)),
        ];
        _rows = lease.Open([.. wiring.Rows.Select(pin => new Pin(pin, "a keypad row", Released))]);
        Inputs = lease.Open([.. wiring.Columns.Select(pin => new Pin(pin, "a keypad column", Released))], watch: true);
    }

    public PinGroup Inputs { get; }

    public TimeSpan SamplePeriod => TimeSpan.FromMilliseconds(5);

    public long? Due { get; private set; }

    public void Sample(long now)
    {
        // Between scans all rows are low, so the columns tell whether any key is down. A scan makes edges of its own, so
        // while a key is down the clock sets the pace.
        var isAnyDown = Inputs.TakeSamples(now)[^1].Levels != Inputs.All;
        if (now < Due || (Due is null && _isParked && !isAnyDown))
        {
            return;
        }

        Scan();
        var hasGhost = HasGhost();
        var isTouched = _closedByRow.AsSpan().ContainsAnyExcept(0);
        foreach (var (row, column, key) in _keys)
        {
            if (!hasGhost)
            {
                key.Update(((_closedByRow[row] >> column) & 1) != 0, now);
            }

            isTouched |= key.IsTouched;
        }

        Due = isTouched ? now + BusClock.Nanoseconds(SamplePeriod) : null;
    }

    public void ReleaseKeys() => Array.ForEach(_keys, entry => entry.Key.Release());

    private void Scan()
    {
        _isParked = false;
        _rows.SetMode(_rows.All, Released, levels: 0);
        for (var row = 0; row < _closedByRow.Length; row++)
        {
            _rows.SetMode(1 << row, PinMode.Output, levels: 0);
            _clock.Wait(SettlingTime);
            _closedByRow[row] = Inputs.Read(Inputs.All) ^ Inputs.All;
            _rows.SetMode(1 << row, Released, levels: 0);
        }

        _rows.SetMode(_rows.All, PinMode.Output, levels: 0);
        _isParked = true;
    }

    // Three corners of a rectangle make the fourth read as closed too, and nothing tells which is the ghost.
    private bool HasGhost()
    {
        for (var row = 0; row < _closedByRow.Length; row++)
        {
            for (var other = 0; other < row; other++)
            {
                if (int.PopCount(_closedByRow[row] & _closedByRow[other]) > 1)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
