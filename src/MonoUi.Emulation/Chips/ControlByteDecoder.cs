using MonoUi.Controllers.Buses;

namespace MonoUi.Emulation.Chips;

/// <summary>The usual I2C payload. Bit 6 of a control byte chooses data; bit 7 says that only one value follows.</summary>
internal sealed class ControlByteDecoder(ViolationLog violations) : SerialDecoder
{
    private const int OneValueFollows = 0x80;
    private const int DataFollows = 0x40;

    private int? _control;
    private int _shifted;
    private int _bits;

    protected internal override void Restart() => (_control, _bits) = (null, 0);

    protected internal override (Register Register, byte Value)? Take(bool bit)
    {
        (_shifted, _bits) = ((_shifted << 1) | (bit ? 1 : 0), (_bits + 1) % 8);
        if (_bits != 0)
        {
            return null;
        }

        var value = (byte)_shifted;
        if (_control is { } control)
        {
            _control = (control & OneValueFollows) == 0 ? control : null;
            return ((control & DataFollows) == 0 ? Register.Command : Register.Data, value);
        }

        if ((value & ~(OneValueFollows | DataFollows)) != 0)
        {
            violations.Report("I2C control byte", value, "00, 40, 80 or C0");
        }

        _control = value;
        return null;
    }
}
