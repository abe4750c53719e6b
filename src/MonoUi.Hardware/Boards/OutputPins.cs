using System.Device.Gpio;
using MonoUi.Hardware.Pins;

namespace MonoUi.Hardware.Boards;

/// <summary>Pins that are set together from a mask, in which bit 0 is the first. Only changed pins are written.</summary>
internal sealed class OutputPins
{
    private readonly PinGroup? _group;
    private readonly int[] _bits;
    private readonly int _wired;
    private int _levels;
    private int _inDoubt;

    /// <summary>Opens the pins in order. One that is null is not wired, and its bit is ignored.</summary>
    public OutputPins(PinLease lease, IEnumerable<(int? Number, string Role)> pins, int levels)
    {
        var wired =
            pins.Select((pin, index) => (pin.Number, pin.Role, Bit: 1 << index)).Where(pin => pin.Number is not null).ToList();
        Pin[] outputs = [.. wired.Select(pin => new Pin(pin.Number!.Value, pin.Role, PinMode.Output, (levels & pin.Bit) != 0))];
        _group = outputs.Length > 0 ? lease.Open(outputs) : null;
        _bits = [.. wired.Select(pin => pin.Bit)];
        (_wired, _levels) = (_bits.Sum(), levels);
    }

    public bool IsWired => _group is not null;

    /// <inheritdoc cref="PinGroup.ChangesTogether"/>
    public bool ChangeTogether => _group is { ChangesTogether: true };

    /// <summary>Sets the levels, and says whether any pin had to be written.</summary>
    public bool Write(int levels) => Write(_wired, levels) != 0;

    /// <summary>Sets the levels of some pins, in no fixed order, and gives the mask of those that had to be written.</summary>
    public int Write(int mask, int levels)
    {
        var changed = ((levels ^ _levels) | _inDoubt) & mask & _wired;
        if (changed != 0)
        {
            _inDoubt |= changed;
            _group!.Write(ToGroup(changed), ToGroup(levels));
            Remember(changed, levels);
        }

        return changed;
    }

    /// <summary>Turns some pins into inputs, or back into outputs at these levels.</summary>
    public void SetMode(int mask, PinMode mode, int levels)
    {
        _inDoubt |= mask;
        _group!.SetMode(ToGroup(mask), mode, ToGroup(levels));
        Remember(mask, levels);
    }

    public int Read(int mask)
    {
        var (read, levels) = (_group!.Read(ToGroup(mask)), 0);
        for (var index = 0; index < _bits.Length; index++)
        {
            levels |= ((read >> index) & 1) * _bits[index];
        }

        return levels;
    }

    private void Remember(int mask, int levels) => (_levels, _inDoubt) = ((_levels & ~mask) | (levels & mask), _inDoubt & ~mask);

    // The group has only the wired pins.
    private int ToGroup(int mask)
    {
        var packed = 0;
        for (var index = 0; index < _bits.Length; index++)
        {
            packed |= (mask & _bits[index]) != 0 ? 1 << index : 0;
        }

        return packed;
    }
}
