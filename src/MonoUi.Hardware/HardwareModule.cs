using System.Device.I2c;
using System.Diagnostics;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;
using MonoUi.Displays;
using MonoUi.Hardware.Backlights;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Buses;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Hardware;

/// <summary>A real module on its wires. It takes the place of an emulated one: give <see cref="Display"/> to a UI.</summary>
public sealed class HardwareModule : IDisposable
{
    private readonly List<IDisposable> _parts = [];
    private double _backlight;
    private bool _isDisposed;

    /// <summary>Opens the pins and devices, and switches the backlight on. The controller starts with the first frame.</summary>
    /// <param name="module">What is connected.</param>
    /// <param name="wiring">How it is connected.</param>
    /// <param name="board">What it is connected to; null for <see cref="LinuxBoard.Default"/>.</param>
    /// <exception cref="InvalidInputException">The wiring does not fit the module, or a pin is used twice.</exception>
    /// <exception cref="IOException">A device is missing, forbidden, busy or silent; the message says what to do.</exception>
    public HardwareModule(LcdModule module, ModuleWiring wiring, Board? board = null)
    {
        ArgumentNullException.ThrowIfNull(wiring);
        Module = wiring.Fit(module);
        board ??= LinuxBoard.Default;
        try
        {
            Bus = Keep(OpenBus(wiring, board));
            if (wiring.Backlight is { } backlight)
            {
                Keep(OpenBacklight(backlight, board));
            }

            Display = Module.CreateDisplay(Bus);
            Backlight = 1;
        }
        catch
        {
            Release();
            throw;
        }
    }

    /// <summary>The module as it is driven: on the bus that the wiring gives it.</summary>
    public LcdModule Module { get; }

    /// <summary>The driver.</summary>
    public IDisplay Display { get; }

    /// <summary>The wires under <see cref="Display"/>, for commands of one's own or a <see cref="CountingBus"/>.</summary>
    public IBus Bus { get; }

    /// <summary>From 0 (off) to 1, clamped. One that cannot dim is on at any level above 0. Any thread may set it.</summary>
    public double Backlight
    {
        get => _backlight;
        set
        {
            lock (_parts)
            {
                ObjectDisposedException.ThrowIf(_isDisposed, this);
                _backlight = double.IsNaN(value) ? 0 : Math.Clamp(value, 0, 1);
                foreach (var part in _parts)
                {
                    (part as IBacklight)?.SetLevel(_backlight);
                }
            }
        }
    }

    /// <summary>Whether disposing leaves the picture on the glass. The pins are released all the same, and PWM stops.</summary>
    public bool KeepPicture { get; init; }

    /// <summary>Shuts controller and backlight down, unless <see cref="KeepPicture"/> is set, and releases the pins.</summary>
    public void Dispose()
    {
        try
        {
            if (!_isDisposed && !KeepPicture)
            {
                Backlight = 0;
                Display.Shutdown();
            }
        }
        catch (IOException)
        {
            // A module that does not answer cannot be shut down, and the error that found it out must not be hidden.
        }
        finally
        {
            Release();
        }
    }

    private static IBacklight OpenBacklight(BacklightWiring wiring, Board board) => wiring switch
    {
        PinBacklight pin => PinLease.Use(board, lease => new SwitchedBacklight(lease, pin)),
        PwmBacklight pwm => new DimmedBacklight(board.OpenPwm(pwm.Chip, pwm.Channel, pwm.Frequency), pwm),
        _ => throw new UnreachableException(),
    };

    private static BackpackBus OpenBackpack(BackpackWiring wiring, Board board)
    {
        var frequency = wiring.Frequency ?? board.GetI2cFrequency(wiring.Bus);
        var device = board.OpenI2c(new I2cConnectionSettings(wiring.Bus, wiring.Backpack.Address));
        return new BackpackBus(new ExpanderPort(device, wiring.Backpack.Expander), board.Clock, wiring.Backpack, frequency);
    }

    private IHardwareBus OpenBus(ModuleWiring wiring, Board board) => wiring switch
    {
        ParallelWiring parallel => PinLease.Use(board, lease => new ParallelBus(lease, board, Module, parallel)),
        SpiWiring { RegisterSelectPin: null, ResetPin: null } spi => new SpiBus(lease: null, board, Module, spi),
        SpiWiring spi => PinLease.Use(board, lease => new SpiBus(lease, board, Module, spi)),
        I2cWiring { Reset: null } i2c => new ChipI2cBus(lease: null, board, Module, i2c),
        I2cWiring i2c => PinLease.Use(board, lease => new ChipI2cBus(lease, board, Module, i2c)),
        BackpackWiring backpack => OpenBackpack(backpack, board),
        _ => throw new UnreachableException(),
    };

    private T Keep<T>(T part)
        where T : IDisposable
    {
        _parts.Add(part);
        return part;
    }

    private void Release()
    {
        lock (_parts)
        {
            _isDisposed = true;
            _parts.ForEach(part => part.Dispose());
            _parts.Clear();
        }
    }
}
