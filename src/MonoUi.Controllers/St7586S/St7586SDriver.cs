using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Graphics;
using static MonoUi.Controllers.St7586S.St7586SCommand;

namespace MonoUi.Controllers.St7586S;

/// <summary>Drives an ST7586S. <see cref="LcdModule.CreateDisplay"/> makes one; cast to it to change the contrast.</summary>
public sealed class St7586SDriver : DotDriver
{
    private const int RowsPerRecoveryStep = 8;

    private static readonly TimeSpan SupplyTime = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan ResetTime = TimeSpan.FromMilliseconds(120);
    private static readonly TimeSpan OtpAccessTime = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan OtpLoadTime = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan WakeTime = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan SleepTime = TimeSpan.FromMilliseconds(120);
    private static readonly TimeSpan DischargeTime = TimeSpan.FromMilliseconds(200);

    private readonly TripletPacker _packer;
    private readonly St7586SPlanner? _planner;
    private readonly St7586SSetup _setup;
    private readonly WindowWriter _windows;
    private readonly Action _sendContrast;
    private int _contrast;

    internal St7586SDriver(LcdModule module, St7586SController controller, IBus bus)
        : base(module, bus, TripletPacker.LayoutOf(module.Size, controller), controller.Gray ? BitDepth.Gray : BitDepth.Mono)
    {
        _packer = new TripletPacker(controller);
        _planner = module.Planner == PlannerMode.Plain ? null : new St7586SPlanner(Layout, WindowCosts.On(bus.Cost));
        _setup = new St7586SSetup(bus, controller.Gray, Layout.Rows);
        _windows = new WindowWriter(bus, Layout, controller.ColumnOffset);
        _contrast = controller.Contrast;
        _sendContrast = () => _setup.SendContrast(_contrast);
    }

    /// <summary>As <see cref="St7586SController.Contrast"/>, but at once. A value outside the safe range is clamped.</summary>
    public int Contrast
    {
        get => _contrast;
        set
        {
            _contrast = Math.Clamp(value, St7586SController.MinContrast, St7586SController.MaxContrast);
            if (IsStarted)
            {
                Update(_sendContrast);
            }
        }
    }

    /// <inheritdoc/>
    public override int RecoverySteps => 1 + ((Layout.Rows + RowsPerRecoveryStep - 1) / RowsPerRecoveryStep);

    /// <inheritdoc/>
    protected override void Pack(Bitmap glass, Span<byte> packed) => _packer.Pack(glass, packed);

    /// <inheritdoc/>
    protected override void Initialize()
    {
        Wait(SupplyTime);
        Bus.Reset();
        Wait(ResetTime);

        // The reset pin may be tied to a power-on circuit, and an earlier program may have left any setting behind.
        Bus.Send(SoftwareReset);
        Wait(ResetTime);
        Bus.Send(DisplayOff);
        LoadFactoryTrim();
        WakeAndSetUp();
    }

    /// <inheritdoc/>
    protected override void Resynchronize()
    {
        // A chip that noise has reset would wake at 16 V.
        _setup.SendContrast(_contrast);
        _setup.SendResetValues();
        WakeAndSetUp();
    }

    /// <inheritdoc/>
    protected override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        if (shown.IsEmpty)
        {
            _windows.SendRows(frame, 0, Layout.Rows - 1);
            return;
        }

        if (_planner is null)
        {
            _windows.SendChangedRuns(frame, shown);
            return;
        }

        foreach (ref readonly var window in _planner.Plan(frame, shown, _windows.Held))
        {
            _windows.Send(frame, window);
        }
    }

    /// <inheritdoc/>
    protected override void SendPower(bool on) => Bus.Send(on ? DisplayOn : DisplayOff);

    /// <inheritdoc/>
    protected override void SendShutdown()
    {
        Bus.Send(DisplayOff);
        Bus.Send(Sleep);
        Wait(SleepTime);
        Bus.Reset();
        Wait(DischargeTime);
    }

    /// <inheritdoc/>
    protected override void SendRecoveryStep(int step)
    {
        if (step == 0)
        {
            Resynchronize();
            SendPower(IsOn);
            return;
        }

        // Any step may be the first after a fault, so each makes sure that its rows land where they belong.
        var top = (step - 1) * RowsPerRecoveryStep;
        _setup.SendDotMapping();
        _windows.AddressRows(top);
        _windows.SendRows(Frame, top, Math.Min(top + RowsPerRecoveryStep, Layout.Rows) - 1);
    }

    private void Wait(TimeSpan time) => Bus.Wait(Slowed(time));

    private void LoadFactoryTrim()
    {
        Bus.Send(OtpAutoLoad, 0x9F); // Off.
        Bus.Send(OtpAccess, 0x00); // To read; never 20, which prepares a burn.
        Wait(OtpAccessTime);
        Bus.Send(OtpLoad);
        Wait(OtpLoadTime);
        Bus.Send(OtpLeave);
    }

    private void WakeAndSetUp()
    {
        Bus.Send(Wake);
        Wait(WakeTime);
        _setup.SendContrast(_contrast);
        _setup.SendSupplies();
        _setup.SendScan();
        _windows.AddressRows(0);
        _setup.SendOffsets();
        _setup.SendGlassTuning();
    }
}
