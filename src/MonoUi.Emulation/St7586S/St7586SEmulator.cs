using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.St7586S;
using MonoUi.Emulation.Chips;
using MonoUi.Graphics;

namespace MonoUi.Emulation.St7586S;

/// <summary>Glass on an ST7586S. Its top row is COM 159, and its columns run down the SEG lines from the column offset.</summary>
internal sealed class St7586SEmulator : ControllerEmulator
{
    private const int DotsInColumn = St7586SRam.DotsInColumn;

    private readonly St7586SController _wiring;
    private readonly St7586SChip _chip;
    private bool _awaitsReset = true;

    public St7586SEmulator(LcdModule module, St7586SController wiring)
        : base(module) => (_wiring, _chip) = (wiring, new St7586SChip(this));

    protected internal override bool IsDisplayOn => _chip.Scan.IsDriving;

    protected internal override void PowerUp(Random junk)
    {
        _chip.Scramble(junk);
        _chip.Initialize();
    }

    protected internal override void Scramble(Random junk) => _chip.Scramble(junk);

    protected internal override void Reset()
    {
        _awaitsReset = false;
        _chip.HardwareReset();
    }

    protected internal override void Write(int chips, Register register, byte value)
    {
        RequireReset(ref _awaitsReset);
        if (register == Register.Command)
        {
            Decode(chips, register, value, St7586SCommand.Find(value)?.Name ?? "undefined");
            _chip.WriteCommand(value);
        }
        else
        {
            Decode(chips, register, value);
            _chip.WriteData(value);
        }
    }

    protected internal override Bitmap CaptureGlass()
    {
        var scan = _chip.Scan;
        var segments = Enumerable.Range(0, Module.Size.Width).Select(SegmentOf).ToArray();
        var lines = Enumerable.Range(0, Module.Size.Height).Select(y => scan.LineOf(St7586SRam.Lines - 1 - y)).ToArray();
        return GlassPicture.Of(
            Module.Size,
            _wiring.Gray || scan.IsGray ? BitDepth.Gray : BitDepth.Mono,
            (x, y) => lines[y] is { } line && segments[x] >= 0 ? scan.Show(_chip.Ram[segments[x], line]) : Shade.Off);
    }

    internal override IEnumerable<string> Diagnose()
    {
        if (!_chip.Scan.IsAwake)
        {
            yield return "The controller is asleep. Command 11 wakes it.";
        }
        else if (IsDisplayOn && _chip.Scan.LineOf(St7586SRam.Lines - 1) is null)
        {
            yield return "The scan misses the glass, whose top row is line 9F. Check the duty (B0) and the partial area (30).";
        }
        else if (IsDisplayOn && _chip.Scan.Forced is not null)
        {
            yield return "Command 22 or 23 still forces every dot. Command 12 or 13 ends that.";
        }
    }

    private int SegmentOf(int x)
    {
        var (column, dot) = Math.DivRem(_wiring.Mirror ? Module.Size.Width - 1 - x : x, DotsInColumn);
        var position = ((_wiring.ColumnOffset + column) * DotsInColumn) + (_wiring.SwapDots ? DotsInColumn - 1 - dot : dot);
        return St7586SRam.Segments - 1 - position;
    }
}
