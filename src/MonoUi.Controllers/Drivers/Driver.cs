using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Drivers;

/// <summary>The life cycle that all drivers share: a lazy start, on and off, bus errors, recovery and shutdown.</summary>
/// <remarks>
/// A bus may report a failed write as late as <see cref="IBus.EndFrame"/>, so an update counts only once that has returned.
/// A derived class therefore needs no error handling: it may advance its shadow as it writes, and after any exception it is
/// asked to <see cref="Resynchronize"/> and to send the whole picture. Graphic drivers derive from <see cref="DotDriver"/>.
/// </remarks>
public abstract class Driver : IDisplay, IRecoverable
{
    private static readonly TimeSpan StatusTimeout = TimeSpan.FromMilliseconds(20);

    private State _state;
    private bool _isOn = true;
    private bool _sentOn;
    private int _nextRecoveryStep;
    private TimeSpan? _recoveryBusTime;

    /// <summary>Creates a driver that has sent nothing yet.</summary>
    protected Driver(LcdModule module, IBus bus)
    {
        ArgumentNullException.ThrowIfNull(module);
        ArgumentNullException.ThrowIfNull(bus);
        (Module, Bus) = (module, bus);
    }

    private enum State
    {
        Down,
        StartFailed,
        UpdateFailed,
        InStep,
    }

    /// <summary>The module that it drives.</summary>
    public LcdModule Module { get; }

    /// <inheritdoc/>
    public abstract Size Size { get; }

    /// <inheritdoc/>
    public bool IsOn
    {
        get => _isOn;
        set
        {
            _isOn = value;
            if (IsStarted && (_sentOn != value || _state != State.InStep))
            {
                Update();
            }
        }
    }

    /// <inheritdoc/>
    public virtual int RecoverySteps => 1;

    /// <inheritdoc/>
    /// <remarks>Unless overridden, it is counted on a second driver of the same module that shows a blank frame.</remarks>
    public virtual TimeSpan RecoveryBusTime => _recoveryBusTime ??= CountRecoveryBusTime();

    /// <summary>The wires to the controller.</summary>
    protected IBus Bus { get; }

    /// <summary>Whether a frame was given since the driver was created or shut down.</summary>
    protected bool IsStarted => _state != State.Down;

    /// <inheritdoc/>
    public void Shutdown()
    {
        if (IsStarted)
        {
            var wasInStep = _state == State.InStep;
            _state = State.StartFailed;
            if (!wasInStep)
            {
                Resynchronize();
            }

            SendShutdown();
            Bus.EndFrame();
            _state = State.Down;
        }
    }

    /// <inheritdoc/>
    public void RecoverStep()
    {
        if (_state == State.InStep)
        {
            _state = State.UpdateFailed;
            SendRecoveryStep(_nextRecoveryStep);
            Bus.EndFrame();
            _state = State.InStep;
            _nextRecoveryStep = (_nextRecoveryStep + 1) % RecoverySteps;
        }
        else if (IsStarted)
        {
            Update();
        }
    }

    /// <summary>Runs one update, starting the controller first if need be. Call it once the new frame is stored.</summary>
    /// <param name="sendSetting">Sends a changed setting before the picture, such as the contrast.</param>
    protected void Update(Action? sendSetting = null)
    {
        var before = _state;
        _state = before is State.Down or State.StartFailed ? State.StartFailed : State.UpdateFailed;
        if (_state == State.StartFailed)
        {
            Initialize();
        }
        else if (before == State.UpdateFailed)
        {
            Resynchronize();
        }

        sendSetting?.Invoke();
        var whole = before != State.InStep;
        SendPicture(whole);
        if (whole || _sentOn != _isOn)
        {
            SendPower(_sentOn = _isOn);
        }

        Bus.EndFrame();
        _state = State.InStep;
    }

    /// <summary>Sets up a controller in any state, with or without a reset pin, and leaves the glass off.</summary>
    protected abstract void Initialize();

    /// <summary>
    /// Brings a running controller's registers back in step after a bus error or noise, best without showing on the glass.
    /// Unless overridden it calls <see cref="Initialize"/>.
    /// </summary>
    protected virtual void Resynchronize() => Initialize();

    /// <summary>Sends the stored frame. It runs in every update, also when the frame is the same as before.</summary>
    /// <param name="whole">Whether the controller's RAM and pointers are unknown, so that no shadow may be trusted.</param>
    protected abstract void SendPicture(bool whole);

    /// <summary>Switches the glass on or off.</summary>
    protected abstract void SendPower(bool on);

    /// <summary>Takes the controller down. Unless overridden it switches the glass off.</summary>
    protected virtual void SendShutdown() => SendPower(false);

    /// <summary>Sends one slice of a recovery. Unless overridden the only slice sends everything again.</summary>
    /// <param name="step">From 0 to <see cref="RecoverySteps"/> less 1, in turn.</param>
    protected virtual void SendRecoveryStep(int step)
    {
        Resynchronize();
        SendPicture(whole: true);
        SendPower(IsOn);
    }

    /// <summary>A time from the datasheet, stretched by <see cref="LcdModule.Slowdown"/>.</summary>
    protected TimeSpan Slowed(TimeSpan time) => TimeSpan.FromTicks((long)Math.Ceiling(time.Ticks * Module.Slowdown));

    /// <summary>Reads the status until the bits in <paramref name="mask"/> equal <paramref name="expected"/>.</summary>
    /// <exception cref="IOException">They still differ after at least 20 ms; the message says what to check.</exception>
    protected void AwaitStatus(byte mask, byte expected)
    {
        var status = Bus.Read(Register.Command);
        var start = (status & mask) != expected ? Bus.Now : null;
        var waited = TimeSpan.Zero;
        for (var polls = 1L; (status & mask) != expected; polls++)
        {
            if (waited > Slowed(StatusTimeout))
            {
                throw new IOException(
                    $"{Module.PartNumber} does not answer: the {Module.Controller.Name}'s status stays at 0x{status:X2}. " +
                    "Check its supply and its reset, select, read and data lines, or drive it write-only.");
            }

            // The time is taken before the read, so that a thread which was held up looks once more. A bus with no clock has
            // its strobes counted, which keeps emulated runs deterministic.
            var counted = polls * Math.Max(Module.ActiveTiming.Cycle, Bus.Cost.Strobe) / TimeSpan.NanosecondsPerTick;
            waited = (Bus.Now - start) ?? TimeSpan.FromTicks(counted);
            status = Bus.Read(Register.Command);
        }
    }

    private TimeSpan CountRecoveryBusTime()
    {
        // The twin cannot poll, so the read before each write is priced into the write.
        var cost = Bus.CanRead ? Bus.Cost with { Strobe = (int)Math.Min(2L * Bus.Cost.Strobe, int.MaxValue) } : Bus.Cost;
        var counter = new CountingBus(cost) { CanSelectMany = Bus.CanSelectMany };
        var twin = (Driver)Module.CreateDisplay(counter);
        twin.Update();
        counter.Clear();
        for (var step = 0; step < twin.RecoverySteps; step++)
        {
            twin.RecoverStep();
        }

        return counter.Total.BusTime;
    }
}
