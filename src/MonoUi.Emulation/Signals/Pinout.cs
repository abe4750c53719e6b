using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;

namespace MonoUi.Emulation.Signals;

/// <summary>The signals that a module has, what their levels mean, and their timing.</summary>
internal sealed class Pinout
{
    public const int DataLines = 0xFF;
    public const int LowDataLines = 0x0F;
    public const int SelectLines = 0xFF << (int)Signal.Select1;
    public const int EnableLines = (1 << (int)Signal.Enable) | (1 << (int)Signal.Enable2);
    public const int SerialLines = (1 << (int)Signal.Clock) | (1 << (int)Signal.SerialData);

    // Null where the chips have no select lines.
    private readonly ChipSelectTable? _selects;

    public Pinout(LcdModule module, ChipSelectTable? selects = null)
    {
        Bus = module.Controller.Interface;
        Timing = Slowed(module.ActiveTiming, module.Slowdown);
        selects ??= ChipSelectTable.For(module);
        _selects = Bus.HasSelectLines ? selects : null;

        var hasTwoEnables = _selects is null && selects.Chips > 1;
        Wired = (!Bus.IsParallel ? 0 : Bus.IsFourBit ? DataLines & ~LowDataLines : DataLines)
            | (((1 << (_selects?.Lines ?? 0)) - 1) << (int)Signal.Select1)
            | (Bus.Reset == ResetLine.None ? 0 : Signal.Reset.Mask)
            | Kind switch
            {
                BusKind.Parallel6800 =>
                    Signal.RegisterSelect.Mask | Signal.ReadWrite.Mask | (hasTwoEnables ? EnableLines : Signal.Enable.Mask),
                BusKind.Parallel8080 => Signal.RegisterSelect.Mask | Signal.Write.Mask | Signal.Read.Mask,
                BusKind.Spi => Signal.RegisterSelect.Mask | SerialLines,
                _ => SerialLines,
            };
    }

    public BusInterface Bus { get; }

    public BusKind Kind => Bus.Kind;

    /// <summary>Whether each of two chips has an E line of its own, which both selects and strobes it.</summary>
    public bool HasTwoEnables => Signal.Enable2.IsHighIn(Wired);

    /// <summary>The module's timing, stretched for a slow clone.</summary>
    public BusTiming Timing { get; }

    /// <summary>The signals that the module has.</summary>
    public int Wired { get; }

    public IEnumerable<Signal> Signals =>
        Enumerable.Range(0, SignalMasks.Count).Select(index => (Signal)index).Where(signal => signal.IsHighIn(Wired));

    /// <summary>The levels of lines that nobody drives: no strobe, no reset, data pulled up, and a sole chip selected.</summary>
    public int RestingLevels => DataLines | Signal.Write.Mask | Signal.Read.Mask | Signal.Reset.Mask | Signal.Clock.Mask
        | Signal.SerialData.Mask | LevelsFor(_selects?.Chips == 1 ? 1 : 0);

    public Register RegisterAt(int levels) =>
        Signal.RegisterSelect.IsHighIn(levels) == Bus.CommandIsHigh ? Register.Command : Register.Data;

    public int ChipsAt(int levels) => HasTwoEnables
        ? (Signal.Enable.IsHighIn(levels) ? 1 : 0) | (Signal.Enable2.IsHighIn(levels) ? 2 : 0)
        : _selects?.ChipsAt((levels & SelectLines) >> (int)Signal.Select1) ?? 1;

    public int LevelsFor(Register register) =>
        (register == Register.Command) == Bus.CommandIsHigh ? Signal.RegisterSelect.Mask : 0;

    public int LevelsFor(int chips) => _selects is null || (chips == 0 && _selects.Idle is null)
        ? 0
        : _selects.LevelsFor(chips & ((1 << _selects.Chips) - 1)) << (int)Signal.Select1;

    /// <summary>The lines that pulse for a strobe to these chips on a parallel bus.</summary>
    public int StrobesFor(int chips, bool isRead) =>
        HasTwoEnables ? ((chips & 1) * Signal.Enable.Mask) | (((chips >> 1) & 1) * Signal.Enable2.Mask)
        : (Kind == BusKind.Parallel6800 ? Signal.Enable : isRead ? Signal.Read : Signal.Write).Mask;

    /// <summary>The name that datasheets print.</summary>
    public string NameOf(Signal signal) => signal switch
    {
        Signal.RegisterSelect => Bus.CommandIsHigh ? "C/D" : Kind == BusKind.Spi ? "A0" : "RS",
        Signal.ReadWrite => "R/W",
        Signal.Enable => HasTwoEnables ? "E1" : "E",
        Signal.Enable2 => "E2",
        Signal.Write => "WR",
        Signal.Read => "RD",
        Signal.Reset => "RST",
        Signal.Clock => "SCL",
        Signal.SerialData => "SDA",
        Signal.Select1 when Kind != BusKind.Parallel6800 => Bus.IsParallel ? "CE" : "CS",
        >= Signal.Select1 => $"CS{signal - Signal.Select1 + 1}",
        _ => $"D{(int)signal}",
    };

    private static BusTiming Slowed(BusTiming timing, double factor) => new()
    {
        Cycle = (int)(timing.Cycle * factor),
        StrobeActive = (int)(timing.StrobeActive * factor),
        StrobeIdle = (int)(timing.StrobeIdle * factor),
        AddressSetup = (int)(timing.AddressSetup * factor),
        AddressHold = (int)(timing.AddressHold * factor),
        SelectMargin = (int)(timing.SelectMargin * factor),
        DataSetup = (int)(timing.DataSetup * factor),
        DataHold = (int)(timing.DataHold * factor),
        ReadDelay = (int)(timing.ReadDelay * factor),
        ResetPulse = (int)(timing.ResetPulse * factor),
    };
}
