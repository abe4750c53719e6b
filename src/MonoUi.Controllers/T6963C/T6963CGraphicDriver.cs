using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;

namespace MonoUi.Controllers.T6963C;

/// <summary>Drives the glass as dots. It carries out what <see cref="FramePlanner"/> finds cheapest.</summary>
internal sealed class T6963CGraphicDriver : DotDriver
{
    private const int RecoverySliceBytes = 512;

    private readonly int _fontWidth;
    private readonly RamLayout _layout;
    private readonly T6963CPort _port;
    private readonly ShadowRam _ram;
    private readonly FramePlanner? _planner;
    private View _view;
    private bool _isLit;

    public T6963CGraphicDriver(LcdModule module, T6963CController controller, IBus bus)
        : base(module, bus, RowPacker.LayoutOf(module.Size, controller.FontWidth))
    {
        _fontWidth = controller.FontWidth;
        _layout = new RamLayout(controller.RamBytes, Layout);
        _port = new T6963CPort(bus, Slowed, AwaitStatus);
        _ram = new ShadowRam(_port, _layout);
        _planner = module.Planner == PlannerMode.Plain
            ? null
            : new FramePlanner(_layout, _ram, new PlanContest(_layout, _ram, _port, new GlitchLimit(module, bus)));
    }

    /// <summary>With a planner all of the RAM is restored, as a later frame may show any of it without writing there.</summary>
    public override int RecoverySteps =>
        ((_planner is null ? _layout.FrameBytes : _layout.RamBytes) + RecoverySliceBytes - 1) / RecoverySliceBytes;

    protected override void Pack(Bitmap glass, Span<byte> packed) => RowPacker.Pack(glass, _fontWidth, packed);

    protected override void Initialize()
    {
        _port.Reset();
        Resynchronize();
        SendPower(false);
    }

    protected override void Resynchronize()
    {
        _layout.SendRegisters(_port, _view.Home, T6963CCommand.CombineByXor);
        _ram.ForgetPointer();
    }

    protected override void SendRecoveryStep(int step)
    {
        Resynchronize();
        _ram.Overwrite(step * RecoverySliceBytes, _ram.Bytes.Slice(step * RecoverySliceBytes, RecoverySliceBytes));
        SendPower(IsOn);
    }

    protected override void SendPower(bool on)
    {
        _isLit = on;
        _port.Send(!on ? T6963CCommand.ShowNothing : _view.HasTiles ? T6963CCommand.ShowBothPlanes : T6963CCommand.ShowGraphics);
    }

    protected override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        if (_planner is null)
        {
            foreach (var (start, length) in new ChangedRuns(frame, shown, maxGap: WriteCost.Run))
            {
                _ram.Overwrite(start, frame.Slice(start, length));
            }

            return;
        }

        if (shown.IsEmpty)
        {
            StartAfresh(frame);
            _planner.Restart();
            return;
        }

        CarryOut(_planner.Plan(frame, shown, _view));
    }

    private void CarryOut(FramePlan plan)
    {
        Write(plan.HiddenParts);
        if (!_layout.LeavesTextFree(plan.View.Home))
        {
            // The dots that are about to land on the text plane must not show as tiles.
            SetView(_view with { HasTiles = false });
        }

        Write(plan.VisibleParts);
        SetView(plan.View);
        _ram.MovePointer(plan.PointerAfter ?? _ram.Pointer);
    }

    private void Write(ReadOnlySpan<(int Address, ReadOnlyMemory<byte> Bytes)> parts)
    {
        foreach (var (address, bytes) in parts)
        {
            _ram.Write(address, bytes.Span);
        }
    }

    /// <summary>Writes the spare RAM too: scrolling into it then costs no more than the ink.</summary>
    private void StartAfresh(ReadOnlySpan<byte> frame)
    {
        _ram.Overwrite(0, frame);
        SetView(default);
        _ram.PrepareSpare(frame);
    }

    private void SetView(View view)
    {
        var before = _view;
        _view = view;
        if (view.Home != before.Home)
        {
            _port.Send(T6963CCommand.SetGraphicHome, view.Home);
        }

        if (view.HasTiles != before.HasTiles && _isLit)
        {
            SendPower(true);
        }
    }
}
