using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;
using static MonoUi.Controllers.St7920.GraphicRam;
using static MonoUi.Controllers.St7920.St7920Commands;

namespace MonoUi.Controllers.St7920;

/// <summary>Sends the changed words of each row. Between updates the chip rests in its extended table.</summary>
/// <remarks>
/// The fast planner also trusts the address counter: an update begins with the changes at which it stands, and a run goes on from
/// the last word of a row to the first.
/// </remarks>
internal sealed class St7920Driver : DotDriver
{
    private const int DotsPerByte = 8;
    private const int NoRow = -1;

    // The datasheet's waits for the start, while the busy flag cannot be read.
    private static readonly TimeSpan PowerUpTime = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan FunctionTime = TimeSpan.FromMicroseconds(100);
    private static readonly TimeSpan FirstClearTime = TimeSpan.FromMilliseconds(10);

    // 1.6 ms at 540 kHz, and the oscillator may run at 470.
    private static readonly TimeSpan ClearTime = TimeSpan.FromMilliseconds(2);

    private readonly GraphicRam _ram;
    private readonly ScrollSearch? _scrollSearch;
    private readonly TimeSpan _busyTime;
    private readonly bool _isParallel;
    private readonly bool _isFast;
    private (int Row, int Word) _counter = (NoRow, 0);
    private int _scroll;
    private bool _showsGraphics;

    public St7920Driver(LcdModule module, St7920Controller controller, IBus bus)
        : base(module, bus, LayoutOf(module.Size))
    {
        (_busyTime, _isParallel) = (Slowed(controller.Interface.BusyTime), controller.IsParallel);
        (_ram, _isFast) = (new GraphicRam(Layout), module.Planner == PlannerMode.Fast);
        _scrollSearch = _isFast && controller.Scrolls ? new ScrollSearch(_ram, new GlitchLimit(module, bus), _busyTime) : null;
    }

    /// <summary>Four rows each, about 13 ms with the registers.</summary>
    public override int RecoverySteps => RowsInUse / 4;

    private int RowsInUse => _scrollSearch is null ? ScannedRows : Rows;

    protected override void Pack(Bitmap glass, Span<byte> packed) => RowPacker.Pack(glass, DotsPerByte, packed);

    protected override void Initialize()
    {
        Bus.Reset();
        Bus.Wait(Slowed(PowerUpTime));
        _showsGraphics = false;
        EnterBasicTable();
        Send(DisplayOff);
        FinishRegisters(FirstClearTime);
    }

    protected override void Resynchronize()
    {
        // The instruction that a bus error cut short may still be running.
        Bus.Wait(Slowed(ClearTime));
        EnterBasicTable();
        FinishRegisters(ClearTime);
    }

    protected override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        _ram.Want(frame);
        if (shown.IsEmpty)
        {
            for (var scanned = 0; scanned < ScannedRows; scanned++)
            {
                _ram.Store((_scroll + scanned) % Rows, scanned);
            }

            SendWholeRows(0, RowsInUse);
            return;
        }

        var scroll = _scrollSearch?.FindCheapest(_scroll) ?? _scroll;
        Span<int> pending = stackalloc int[Rows];
        for (var scanned = 0; scanned < ScannedRows; scanned++)
        {
            // One unchanged word costs as much as an address, and saves two changes of register.
            var row = (scroll + scanned) % Rows;
            var changes = _ram.Store(row, scanned);
            pending[row] = changes | ((changes << 1) & (changes >> 1) & _ram.VisibleWords);
        }

        if (scroll != _scroll)
        {
            SendRows(pending, inView: false);
            Send(SetScrollAddress(_scroll = scroll));
        }
        else if (_isFast && _counter.Row != NoRow)
        {
            SendRun(ref pending[_counter.Row]);
        }

        SendRows(pending, inView: true);
    }

    // Only the basic table switches the display, and only the extended one the graphics. That the first gates the second is
    // unconfirmed, so both are switched.
    protected override void SendPower(bool on)
    {
        Send(SetFunction(extended: false, _showsGraphics));
        Send(on ? DisplayOn : DisplayOff);
        Send(SetFunction(extended: true, _showsGraphics));
        Send(SetFunction(extended: true, _showsGraphics = on));
    }

    protected override void SendShutdown()
    {
        SendPower(false);
        Bus.Write(Register.Command, [Standby], _busyTime);
    }

    protected override void SendRecoveryStep(int step)
    {
        EnterBasicTable();
        FinishRegisters(ClearTime);
        SendWholeRows(step * RowsInUse / RecoverySteps, RowsInUse / RecoverySteps);
        SendPower(IsOn);
    }

    private static PackedLayout LayoutOf(Size size)
    {
        var layout = RowPacker.LayoutOf(size, DotsPerByte);
        return size.Height <= ScannedRows
            ? layout
            : layout with { Description = $"{layout.Description} Row 32 and those below go to word 8 of RAM row 0 and on." };
    }

    // Noise may have left a parallel bus at 4 bits, and half-way through a byte. Three strobes reach 8 bits from there.
    private void EnterBasicTable()
    {
        for (var strobe = 0; strobe < (_isParallel ? 3 : 2); strobe++)
        {
            Bus.Write(Register.Command, [SetFunction(extended: false, _showsGraphics)], Longer(Slowed(FunctionTime), _busyTime));
        }

        static TimeSpan Longer(TimeSpan first, TimeSpan second) => first > second ? first : second;
    }

    // Text would show through the graphics. Clearing it leaves them alone, and undoes a display shift.
    private void FinishRegisters(TimeSpan clearTime)
    {
        Bus.Write(Register.Command, [ClearText], Slowed(clearTime));
        Send(EntryRightwards);
        Send(SetFunction(extended: true, _showsGraphics));
        Send(AllowScrolling);
        Send(SetScrollAddress(_scroll));
        if (_scrollSearch is null)
        {
            Send(ForbidScrolling);
        }
    }

    private void SendWholeRows(int first, int count)
    {
        for (var row = first; row < first + count; row++)
        {
            var words = _ram.VisibleWords;
            SendRow(row, ref words);
        }
    }

    private void SendRows(Span<int> pending, bool inView)
    {
        for (var step = 0; step < ScannedRows; step++)
        {
            var row = (_scroll + (inView ? 0 : ScannedRows) + step) % Rows;
            SendRow(row, ref pending[row]);
        }
    }

    private void SendRow(int row, ref int words)
    {
        while (words != 0)
        {
            // A run that wraps begins at the right.
            var starts = words & ~((words << 1) | (_isFast ? words >> (RowWords - 1) : 0));
            var word = int.TrailingZeroCount(starts == 0 ? words : starts);
            Send(SetGraphicAddress(row));
            Send(SetGraphicAddress(word));
            _counter = (row, word);
            SendRun(ref words);
        }
    }

    /// <summary>Sends words from the address counter on for as long as they are in the mask, and takes them out of it.</summary>
    private void SendRun(ref int words)
    {
        for (; (words & (1 << _counter.Word)) != 0; _counter.Word = (_counter.Word + 1) % RowWords)
        {
            words &= ~(1 << _counter.Word);
            Send(Register.Data, _ram.WordAt(_counter.Row, _counter.Word));
        }
    }

    // What other instructions do to the address counter is not stated.
    private void Send(byte instruction)
    {
        _counter.Row = NoRow;
        Send(Register.Command, [instruction]);
    }

    private void Send(Register register, ReadOnlySpan<byte> values)
    {
        if (!_isParallel || !Bus.CanRead)
        {
            Bus.Write(register, values, _busyTime);
            return;
        }

        foreach (var value in values)
        {
            Bus.Write(register, [value]);
            AwaitStatus(BusyFlag, 0);
        }
    }
}
