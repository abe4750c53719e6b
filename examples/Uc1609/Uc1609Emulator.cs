using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;

namespace Uc1609;

/// <summary>
/// A UC1609 on the usual board, whose rows are wired from the bottom up. It shares no code with the driver, so that the two
/// cannot share a mistake, and it reports what it does not model.
/// </summary>
public sealed class Uc1609Emulator(LcdModule module) : ControllerEmulator(module)
{
    private const int Columns = 192;
    private const int Rows = 64;

    private readonly byte[] _ram = new byte[Columns * Rows / 8];
    private int _page, _column, _scrollLine;
    private bool _isOn, _isInverse, _isAllDriven, _mirrorsColumns, _mirrorsRows, _awaitsContrast;

    protected override bool IsDisplayOn => _isOn;

    protected override void PowerUp(Random junk)
    {
        junk.NextBytes(_ram);
        Reset();
    }

    protected override void Reset()
    {
        _page = _column = _scrollLine = 0;
        _isOn = _isInverse = _isAllDriven = _mirrorsColumns = _mirrorsRows = _awaitsContrast = false;
    }

    protected override void Write(int chips, Register register, byte value)
    {
        if (register == Register.Data)
        {
            Store(value);
        }
        else if (_awaitsContrast)
        {
            _awaitsContrast = false;
        }
        else
        {
            Execute(value);
        }
    }

    protected override Bitmap CaptureGlass()
    {
        var glass = new Bitmap(Module.Size.Width, Module.Size.Height);
        for (var y = 0; y < glass.Height && _isOn; y++)
        {
            var row = ((_mirrorsRows ? y : Rows - 1 - y) + _scrollLine) % Rows;
            for (var x = 0; x < glass.Width; x++)
            {
                var isSet = (_ram[(row / 8 * Columns) + x] & (1 << (row % 8))) != 0;
                glass[x, y] = _isAllDriven || isSet != _isInverse ? Shade.On : Shade.Off;
            }
        }

        return glass;
    }

    private void Store(byte value)
    {
        if (_column >= Columns)
        {
            Violations.Report("Column", _column, "below C0, as wrapping is not modelled");
            return;
        }

        // The column mirror acts as data is written, not as it is shown.
        _ram[(_page * Columns) + (_mirrorsColumns ? Columns - 1 - _column : _column)] = value;
        _column++;
    }

    private void Execute(byte command)
    {
        var isOdd = (command & 1) != 0;
        switch (command)
        {
            case <= 0x0F: _column = (_column & 0xF0) | command; break;
            case <= 0x1F: _column = (_column & 0x0F) | ((command & 0x0F) << 4); break;
            case >= 0x40 and <= 0x7F: _scrollLine = command & 0x3F; break;
            case 0x81: _awaitsContrast = true; break;
            case 0xA4 or 0xA5: _isAllDriven = isOdd; break;
            case 0xA6 or 0xA7: _isInverse = isOdd; break;
            case 0xAE or 0xAF: _isOn = isOdd; break;
            case >= 0xB0 and <= 0xB7: _page = command & 0x07; break;
            case >= 0xC0 and <= 0xC7: (_mirrorsColumns, _mirrorsRows) = ((command & 2) != 0, (command & 4) != 0); break;
            case 0xE2: Reset(); break;

            // Temperature compensation, power, counting by columns, frame rate and bias, which no picture shows.
            case (>= 0x24 and <= 0x2F) or 0x88 or 0x89 or (>= 0xA0 and <= 0xA3) or (>= 0xE8 and <= 0xEB): break;
            default: Violations.Report("Command", command, "one that is modelled"); break;
        }
    }
}
