using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Traces;
using MonoUi.Graphics;

namespace MonoUi.Emulation;

/// <summary>A module without the hardware: the real driver, a bus on a virtual clock, and the emulated chips and glass.</summary>
/// <remarks>One thread uses it at a time.</remarks>
public sealed class EmulatedModule : IGlassSource
{
    private readonly LcdModule _configured;
    private readonly EmulatedBus _wires;

    /// <summary>Powers a module up, with junk in its RAM.</summary>
    /// <exception cref="InvalidInputException">The module's settings do not fit together.</exception>
    /// <exception cref="ArgumentException">Neither the registry nor the options have an emulator for its controller.</exception>
    public EmulatedModule(LcdModule module, EmulationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(module);
        options ??= new();
        var actual = options.ActualModule ?? module;
        module.Validate();
        actual.Validate();

        _configured = module;
        Emulator = options.CreateEmulator?.Invoke(actual) ?? ModuleRegistry.CreateEmulator(actual);
        Emulator.PowerUp(new Random(options.Seed));

        var canRead = options.CanRead ?? module.Controller.Interface.PrefersPolling;
        _wires = new EmulatedBus(Emulator, module.ShortestStrobe, canRead, InvertsSelects(module, actual));
        var recorder = options.Trace is { } trace ? new TraceRecorder(_wires, module, trace, options.TraceFormat) : null;
        (Bus, Trace) = (recorder ?? (IBus)_wires, recorder?.Writer);
    }

    /// <summary>Raised for each byte that the controller takes or gives, with its meaning.</summary>
    public event Action<DecodedStrobe>? Decoded
    {
        add => Emulator.Decoded += value;
        remove => Emulator.Decoded -= value;
    }

    /// <inheritdoc/>
    public LcdModule Module => Emulator.Module;

    /// <summary>The module's real driver, on <see cref="Bus"/>.</summary>
    public IDisplay Display => field ??= _configured.CreateDisplay(Bus);

    /// <summary>The wires to the controller, for a driver of one's own or for raw strobes.</summary>
    public IBus Bus { get; }

    /// <summary>What the traffic so far has done that the datasheet forbids.</summary>
    public ViolationLog Violations => Emulator.Violations;

    /// <summary>The virtual time since power-up: strobes, waits and <see cref="Advance"/>.</summary>
    public TimeSpan Elapsed => Nanoseconds.ToTimeSpan(Emulator.Clock.Now);

    /// <summary>Whether the controller drives the glass. If not, the glass is blank whatever the RAM holds.</summary>
    public bool IsDisplayOn => Emulator.IsDisplayOn;

    /// <summary>Whether it is a character module, which <see cref="ReadRows"/> and <see cref="ReadCodes"/> need.</summary>
    public bool HasCells => Emulator.ReadCodes() is not null;

    internal ControllerEmulator Emulator { get; }

    internal TraceWriter? Trace { get; }

    /// <inheritdoc/>
    public Bitmap CaptureGlass() => Emulator.CaptureGlass();

    /// <summary>
    /// The text on the glass, a string a row. A shape reads as the letter that it draws, or as a block like it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The module is a graphic one.</exception>
    public string[] ReadRows() => Emulator.ReadRows() ?? throw NoCells();

    /// <summary>The character codes in the visible cells, an array a row, even while the display is off.</summary>
    /// <exception cref="InvalidOperationException">The module is a graphic one.</exception>
    public byte[][] ReadCodes() => Emulator.ReadCodes() ?? throw NoCells();

    /// <summary>Lets virtual time pass, so that cursors and attributes blink.</summary>
    public void Advance(TimeSpan duration)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        Bus.Wait(duration);
    }

    /// <summary>Fills the RAM and the registers with junk, as a surge might. The driver is not told.</summary>
    public void Scramble(int seed) => Emulator.Scramble(new Random(seed));

    /// <summary>Gives the selected chips one write strobe that the driver did not send and that no trace records.</summary>
    public void InjectStrobe(Register register, byte value) => _wires.Write(register, [value]);

    private static bool InvertsSelects(LcdModule configured, LcdModule actual) =>
        configured.Controller.Name == actual.Controller.Name
        && (ChipSelectTable.For(configured).Idle == 0) != (ChipSelectTable.For(actual).Idle == 0);

    private InvalidOperationException NoCells() => new($"The {Module} shows dots, not characters. Use {nameof(CaptureGlass)}.");
}
