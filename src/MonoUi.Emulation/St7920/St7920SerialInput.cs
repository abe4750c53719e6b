using MonoUi.Controllers.Buses;
using MonoUi.Emulation.Chips;

namespace MonoUi.Emulation.St7920;

/// <summary>The serial bus: five ones, R/W, RS and a zero, and then values as two nibbles with four zeros after each.</summary>
internal sealed class St7920SerialInput(ViolationLog violations) : SerialDecoder
{
    private const int SyncOnes = 5;
    private const int SyncTailBits = 3;
    private const int ValueBits = 16;
    private const int Padding = 0x0F0F;

    private Phase _phase;
    private Register _register;
    private int _ones;
    private int _bits;
    private int _shifted;

    private enum Phase
    {
        Unsynchronized,
        SyncTail,
        Values,
    }

    protected internal override void Restart()
    {
        RequireWholeValue(_bits);
        (_phase, _ones, _bits) = (Phase.Unsynchronized, 0, 0);
    }

    protected internal override (Register Register, byte Value)? Take(bool bit)
    {
        (_ones, _bits, _shifted) = (bit ? _ones + 1 : 0, _bits + 1, (_shifted << 1) | (bit ? 1 : 0));
        if (_ones >= SyncOnes)
        {
            Synchronize();
        }
        else if (_phase == Phase.SyncTail && _bits == SyncTailBits)
        {
            FinishSync();
        }
        else if (_bits == ValueBits)
        {
            return FinishValue();
        }

        return null;
    }

    internal override void TakeWhileDeselected() =>
        violations.Report("Clock while CS is low", "it ran", "a still clock; CS is active high, and the bus cannot be shared");

    private void Synchronize()
    {
        if (_ones == SyncOnes)
        {
            RequireWholeValue(_bits - SyncOnes);
        }
        else
        {
            violations.Report("Sync byte", "over five ones, as for a read", "F8 or FA");
        }

        (_phase, _bits) = (Phase.SyncTail, 0);
    }

    private void FinishSync()
    {
        if ((_shifted & 1) != 0)
        {
            violations.Report("Sync byte", _shifted & 0xFF, "F8 or FA");
        }

        (_phase, _bits, _register) = (Phase.Values, 0, (_shifted & 2) == 0 ? Register.Command : Register.Data);
    }

    private (Register, byte)? FinishValue()
    {
        _bits = 0;
        if (_phase != Phase.Values)
        {
            violations.Report("Sync byte", "none", "F8 or FA after CS rises");
            return null;
        }

        if ((_shifted & Padding) != 0)
        {
            violations.Report("Serial padding", _shifted & 0xFFFF, "four zeros after each nibble");
        }

        return (_register, (byte)(((_shifted >> 8) & 0xF0) | ((_shifted >> 4) & 0x0F)));
    }

    private void RequireWholeValue(int bits)
    {
        if (_phase == Phase.Values && bits != 0)
        {
            violations.Report("Serial value", "cut short by a sync byte or by CS", "16 bits");
        }
    }
}
