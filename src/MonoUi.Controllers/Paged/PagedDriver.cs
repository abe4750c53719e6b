using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Paged;

/// <summary>Drives a page-addressed chip. <see cref="LcdModule.CreateDisplay"/> makes one; cast to it for the contrast.</summary>
/// <example><code>((PagedDriver)display).Contrast = 16;</code></example>
public abstract class PagedDriver : DotDriver
{
    private readonly PagePlanner _planner;
    private readonly Action _sendContrast;
    private int _contrast;

    private protected PagedDriver(LcdModule module, IBus bus, PagedChip chip, int contrast, int maxContrast)
        : base(module, bus, PagePacker.LayoutOf(module.Size))
    {
        _planner = new PagePlanner(module, bus, chip);
        (_contrast, MaxContrast, RecoverySteps, _sendContrast) = (contrast, maxContrast, chip.Pages, SendContrast);
    }

    /// <summary>The option <c>contrast</c>, but at once: on an OLED, the brightness. It is clamped to the safe range.</summary>
    public int Contrast
    {
        get => _contrast;
        set
        {
            _contrast = Math.Clamp(value, 0, MaxContrast);
            if (IsStarted)
            {
                Update(_sendContrast);
            }
        }
    }

    /// <summary>The highest <see cref="Contrast"/> that is safe for the chip. The lowest is 0.</summary>
    public int MaxContrast { get; }

    /// <summary>One for each page of the RAM. Each sends every setting too, as any step may be the first after a fault.</summary>
    public sealed override int RecoverySteps { get; }

    /// <summary>The line of RAM that belongs at the top of the glass.</summary>
    private protected int StartLine => _planner.StartLine;

    private protected RamPointer Pointer { get; set; } = RamPointer.Unknown;

    /// <inheritdoc/>
    protected sealed override void Pack(Bitmap glass, Span<byte> packed) => PagePacker.Pack(glass, packed);

    /// <inheritdoc/>
    protected sealed override void Initialize()
    {
        _planner.AlignWith(Frame);
        SendStartUp();
    }

    /// <inheritdoc/>
    protected sealed override void Resynchronize() => SendSettings();

    /// <inheritdoc/>
    protected sealed override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        if (shown.IsEmpty)
        {
            SendAfresh(frame, firstPage: 0, RecoverySteps);
            return;
        }

        var oldLine = StartLine;
        Pointer = Module.Planner == PlannerMode.Plain ? RamPointer.Unknown : Pointer;
        var blocks = _planner.PlanChanges(frame, Pointer);
        SendBlocks(blocks, _planner.UsesWindows);

        // Last, so that on glass with fewer than 64 rows the new lines are written out of sight.
        if (StartLine != oldLine)
        {
            SendStartLine();
        }
    }

    /// <inheritdoc/>
    protected sealed override void SendRecoveryStep(int step)
    {
        SendSettings();
        SendAfresh(Frame, step, pages: 1);
        SendPower(IsOn);
    }

    /// <summary>Resets the chip where it can, switches the glass off, and calls <see cref="SendSettings"/>.</summary>
    private protected abstract void SendStartUp();

    /// <summary>Sets every register but the pointer and on or off, from any state, unseen on a healthy panel.</summary>
    private protected abstract void SendSettings();

    private protected abstract void SendContrast();

    private protected abstract void SendPage(int page);

    /// <param name="column">Counted from the left of the glass.</param>
    private protected abstract void SendColumn(int column);

    private protected virtual void SendStartLine() => throw new NotSupportedException();

    /// <summary>Sends the blocks of a plan. A chip with windows overrides it.</summary>
    private protected virtual void SendBlocks(ReadOnlySpan<Block> blocks, bool areWindows)
    {
        foreach (var run in blocks)
        {
            if (run.Page != Pointer.Page)
            {
                SendPage(run.Page);
            }

            if (run.Column != Pointer.Column)
            {
                SendColumn(run.Column);
            }

            SendData(run);
            Pointer = RamPointer.After(run);
        }
    }

    private protected void SendData(Block block) => Bus.Write(Register.Data, _planner.BytesOf(block));

    /// <summary>Sends a command. These chips take its parameters as commands too.</summary>
    private protected void Send(int command, params ReadOnlySpan<byte> parameters)
    {
        Bus.Write(Register.Command, [(byte)command]);
        if (!parameters.IsEmpty)
        {
            Bus.Write(Register.Command, parameters);
        }
    }

    private protected void Wait(int milliseconds) => Bus.Wait(Slowed(TimeSpan.FromMilliseconds(milliseconds)));

    private void SendAfresh(ReadOnlySpan<byte> frame, int firstPage, int pages)
    {
        Pointer = RamPointer.Unknown;
        SendBlocks(_planner.PlanAfresh(frame, firstPage, pages), areWindows: false);
    }
}
