using System.Device.Gpio;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware.Buses;

/// <summary>A 6800- or 8080-style bus on GPIO pins.</summary>
/// <remarks>
/// Pins that are written together change in no fixed order. The data lines may go with the start of a strobe, since they count
/// only at its end. The address lines need a setup and a hold time, so a change of register or chip is a write of its own.
/// </remarks>
internal sealed class ParallelBus : IHardwareBus
{
    // The bits of the pins, in the order of opening: strobes first, so that the controller ignores the others as they settle.
    // A 6800 bus has no /RD. The first two bits are then E and E2, and so equal a mask of chips.
    private const int WriteLine = 1 << 0;
    private const int ReadLine = 1 << 1;
    private const int RegisterLine = 1 << 2;
    private const int DirectionLine = 1 << 3;
    private const int FirstDataBit = 4;
    private const int FirstSelectBit = 12;

    private const int StrobeLines = WriteLine | ReadLine;
    private const int DataLines = 0xFF << FirstDataBit;
    private const int AddressLines = ~(StrobeLines | DataLines);

    private readonly PinLease _lease;
    private readonly BusClock _clock;
    private readonly StrobeTimer _timer;
    private readonly ChipSelectTable _selects;
    private readonly OutputPins _pins;
    private readonly OutputPins _reset;
    private readonly bool _is8080;
    private readonly bool _hasTwoStrobes;
    private readonly int _idle;
    private int _strobes = WriteLine;
    private int _selectLevels;
    private bool? _hostDrivesData = true;

    public ParallelBus(PinLease lease, Board board, LcdModule module, ParallelWiring wiring)
    {
        (_lease, _clock) = (lease, board.Clock);
        _timer = new StrobeTimer(_clock, module);
        _is8080 = module.Controller.BusKind == BusKind.Parallel8080;
        _hasTwoStrobes = wiring.SecondStrobe is not null;
        _selects = wiring.SelectTableFor(module);
        _selectLevels = _selects.LevelsFor(1);
        _idle = (_is8080 ? StrobeLines : 0) | ((_selects.Idle ?? _selectLevels) << FirstSelectBit);
        int?[] data = [.. new int?[8 - wiring.Data.Count], .. wiring.Data];
        (int?, string)[] pins =
        [
            (wiring.Strobe, _is8080 ? "/WR" : "E"),
            _is8080 ? (wiring.Read, "/RD") : (wiring.SecondStrobe, "E2"),
            (wiring.RegisterSelect, _is8080 ? "C/D" : "RS"),
            (_is8080 ? null : wiring.Read, "R/W"),
            .. data.Select((pin, bit) => (pin, $"DB{bit}")),
            .. wiring.Select.Select((pin, line) => ((int?)pin, _is8080 ? "/CE" : $"CS{line + 1}")),
        ];
        _pins = new(lease, pins, _idle);
        _reset = new(lease, [(wiring.Reset, "reset")], levels: 1);
        _timer.AddressChanged();
        _timer.DataChanged();
        CanRead = wiring.Poll;
        Cost = _pins.ChangeTogether
            ? GpioCost.OfParallel(module, board.GpioCallTime, CanRead)
            : GpioCost.OfSinglePins(module, board.GpioCallTime, CanRead, wiring.Data.Count);
    }

    public BusCost Cost { get; }

    public bool CanRead { get; }

    public bool CanSelectMany => _selects.CanSelectMany;

    public TimeSpan? Now => TimeSpan.FromTicks(_clock.Now / TimeSpan.NanosecondsPerTick);

    public void Select(int chips) => (_selectLevels, _strobes) = (_selects.LevelsFor(chips), _hasTwoStrobes ? chips : WriteLine);

    public void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default)
    {
        foreach (var value in values)
        {
            var data = value << FirstDataBit;
            SetAddress(register, isRead: false);
            if (_hostDrivesData != true)
            {
                _timer.AwaitRelease();
                TurnData(PinMode.Output, data);
            }
            else if (!_pins.ChangeTogether)
            {
                // One by one the data lines take long, so they change while the controller is still busy.
                Set(DataLines, data);
            }

            _timer.AwaitStart();
            Set(_strobes | DataLines, (~_idle & _strobes) | data);
            HoldStrobe(isRead: false);
            EndStrobe(pause);
        }
    }

    public byte Read(Register register)
    {
        if (!CanRead)
        {
            throw new InvalidOperationException("This bus is write-only, since its wiring does not ask for polling.");
        }

        SetAddress(register, isRead: true);
        _timer.AwaitStart();
        Set(_is8080 ? ReadLine : _strobes, ~_idle);
        HoldStrobe(isRead: true);
        var value = (byte)(_pins.Read(DataLines) >> FirstDataBit);
        EndStrobe(TimeSpan.Zero);
        return value;
    }

    public void Reset() => _timer.PulseReset(_reset);

    public void Wait(TimeSpan duration) => _timer.Postpone(duration);

    public void EndFrame()
    {
    }

    public void Dispose()
    {
        try
        {
            // The lines are left as they were opened, with the strobes idle and no chip selected.
            EndBrokenStrobe();
            _timer.AwaitHold();
            Set(AddressLines, _idle);
        }
        catch (IOException)
        {
            // Pins that cannot be written are released as they are.
        }

        _timer.AwaitStart();
        _lease.Dispose();
    }

    // R/W also turns level shifters round, so the host lets go before it rises and drives only after it has fallen.
    private void SetAddress(Register register, bool isRead)
    {
        EndBrokenStrobe();
        _timer.AwaitHold();
        if (isRead && _hostDrivesData != false)
        {
            // The pull makes an absent module read as busy, and so run into the driver's timeout.
            TurnData(_is8080 ? PinMode.InputPullDown : PinMode.InputPullUp, levels: 0);
        }

        var isRegisterHigh = register == (_is8080 ? Register.Command : Register.Data);
        Set(AddressLines, (isRegisterHigh ? RegisterLine : 0) | (isRead ? DirectionLine : 0) | (_selectLevels << FirstSelectBit));
    }

    private void Set(int mask, int levels)
    {
        var changed = _pins.Write(mask, levels);
        if ((changed & AddressLines) != 0)
        {
            _timer.AddressChanged();
        }

        if ((changed & DataLines) != 0)
        {
            _timer.DataChanged();
        }
    }

    private void TurnData(PinMode mode, int levels)
    {
        _hostDrivesData = null;
        _pins.SetMode(DataLines, mode, levels);
        _hostDrivesData = mode == PinMode.Output;
        _timer.DataChanged();
    }

    private void HoldStrobe(bool isRead)
    {
        _timer.Started(isRead);
        _timer.AwaitEnd();
    }

    private void EndStrobe(TimeSpan pause)
    {
        Set(StrobeLines, _idle);
        _timer.Ended(pause);
    }

    // This writes a pin only when a failed write may have left a strobe active.
    private void EndBrokenStrobe()
    {
        if (_pins.Write(StrobeLines, _idle) != 0)
        {
            _timer.Ended(TimeSpan.Zero);
        }
    }
}
