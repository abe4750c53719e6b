using MonoUi.Controllers.PinMaps;
using MonoUi.Emulation.Signals;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation.Pins;

/// <summary>The PCF8574 or MCP23008 of a backpack, with its port wired to a module's pins.</summary>
internal sealed class Expander : II2cTarget
{
    private const int Directions = 0x00;
    private const int Configuration = 0x05;
    private const int PortRegister = 0x09;
    private const int OutputLatch = 0x0A;
    private const int PointerStays = 0x20;

    private readonly ParallelListener _module;
    private readonly Backpack _backpack;
    private readonly (int Bit, Signal Signal)[] _wires;
    private readonly byte[] _registers = new byte[OutputLatch + 1];
    private int? _pointer;
    private int _port;

    public Expander(StrobePort port, Backpack backpack)
    {
        backpack.Validate();
        _backpack = backpack;
        _module = new ParallelListener(port, new Pinout(port.Emulator.Module)) { HasExactEdges = true };
        _wires =
        [
            (backpack.RegisterSelect, Signal.RegisterSelect),
            (backpack.Enable, Signal.Enable),
            .. backpack.Data.Select((bit, line) => (bit, Signal.D4 + line)),
            .. backpack.ReadWrite is { } readWrite ? [(readWrite, Signal.ReadWrite)] : Array.Empty<(int, Signal)>(),
        ];

        // A PCF8574 powers up with its pins high, an MCP23008 with inputs. A capture may begin after either was set up.
        var isFresh = port.Emulator.SeesPowerUp;
        _registers[Directions] = isFresh ? byte.MaxValue : byte.MinValue;
        _port = isFresh && HasNoRegisters ? byte.MaxValue : 0;
        _module.Preset(LevelsOf(_port));
    }

    public bool IsBacklightOn =>
        _backpack.Backlight is not { } bit || ((_port >> bit) & 1) == (_backpack.BacklightActiveLow ? 0 : 1);

    private bool HasNoRegisters => _backpack.Expander == PortExpander.Pcf8574;

    public bool CanHaveAddress(int address) => address is (>= 0x20 and <= 0x27) or (>= 0x38 and <= 0x3F);

    public void StartWrite() => _pointer = null;

    public void Write(byte value)
    {
        if (HasNoRegisters)
        {
            // Its high level is a weak pull-up, which the module may override.
            SetPort(value, driven: ~value);
        }
        else if (_pointer is not { } register)
        {
            _pointer = value % _registers.Length;
        }
        else
        {
            _registers[register == PortRegister ? OutputLatch : register] = value;
            StepPointer();
            SetPort(_registers[OutputLatch] & ~_registers[Directions], driven: ~_registers[Directions]);
        }
    }

    public byte Read()
    {
        var register = HasNoRegisters ? PortRegister : _pointer.GetValueOrDefault();
        StepPointer();
        if (register != PortRegister)
        {
            return _registers[register];
        }

        var (port, data) = (_port, _module.SampleData());
        foreach (var (bit, signal) in _wires)
        {
            port = signal <= Signal.D7 ? (port & ~(1 << bit)) | (signal.IsHighIn(data) ? 1 << bit : 0) : port;
        }

        return (byte)port;
    }

    private void StepPointer() =>
        _pointer = (_registers[Configuration] & PointerStays) != 0 ? _pointer : (_pointer + 1) % _registers.Length;

    private void SetPort(int levels, int driven)
    {
        _port = levels;
        _module.HostDrives = 0;
        _module.Change(LevelsOf(levels));
        _module.HostDrives = LevelsOf(driven) & ~Pinout.LowDataLines;
    }

    private int LevelsOf(int port)
    {
        var levels = Pinout.LowDataLines;
        foreach (var (bit, signal) in _wires)
        {
            levels |= ((port >> bit) & 1) * signal.Mask;
        }

        return levels;
    }
}
