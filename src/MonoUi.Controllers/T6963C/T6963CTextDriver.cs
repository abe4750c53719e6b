using MonoUi.Cells;
using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Characters;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;

namespace MonoUi.Controllers.T6963C;

/// <summary>Drives the text plane as a character panel: ROM 0101, 128 shapes, and attributes in the graphic plane.</summary>
internal sealed class T6963CTextDriver : CharacterDriver
{
    private const int AttributesHome = 0;
    private const byte ReverseAttribute = 0x05;
    private const byte BlinkAttribute = 0x08;

    private static readonly RomMap Rom = new((0x00, RomMap.Range(' ', '~')), (0x60, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"));

    private readonly RamLayout _layout;
    private readonly T6963CPort _port;
    private readonly ShadowRam _ram;

    // Cells that hang over the edge of the glass stay 0 in both: blank and plain.
    private readonly byte[] _text;
    private readonly byte[] _attributes;

    public T6963CTextDriver(LcdModule module, T6963CController controller, IBus bus)
        : base(module, bus, controller.TextSizeOf(module.Size), FormatOf(controller), Rom, RamLayout.FirstGlyphCode)
    {
        _layout = new RamLayout(controller.RamBytes, RowPacker.LayoutOf(module.Size, controller.FontWidth));
        _port = new T6963CPort(bus, Slowed, AwaitStatus);
        _ram = new ShadowRam(_port, _layout);
        (_text, _attributes) = (new byte[_layout.TextBytes], new byte[_layout.TextBytes]);
    }

    /// <summary>One for the codes and attributes, and one for each half of the shapes.</summary>
    public override int RecoverySteps => 3;

    protected override void Initialize()
    {
        _port.Reset();
        Resynchronize();
        SendPower(false);
    }

    protected override void Resynchronize()
    {
        _layout.SendRegisters(_port, AttributesHome, T6963CCommand.CombineAsAttributes);
        _ram.ForgetPointer();
    }

    protected override void SendRecoveryStep(int step)
    {
        const int Half = RamLayout.GlyphBytes / 2;
        Resynchronize();
        if (step == 0)
        {
            _ram.Overwrite(_layout.TextHome, _text);
            _ram.Overwrite(AttributesHome, _attributes);
        }
        else
        {
            _ram.Overwrite(_layout.GlyphsStart + ((step - 1) * Half), ShapeRows.Slice((step - 1) * Half, Half));
        }

        SendPower(IsOn);
    }

    protected override void SendPower(bool on) => _port.Send(on ? T6963CCommand.ShowBothPlanes : T6963CCommand.ShowNothing);

    protected override void SendPicture(bool whole)
    {
        base.SendPicture(whole);
        for (var cell = 0; cell < Cells.Length; cell++)
        {
            var style = Cells[cell].Style;
            _attributes[OffsetOf(cell)] = (byte)(((style & CellStyle.Inverted) != 0 ? ReverseAttribute : 0)
                | ((style & CellStyle.Blinking) != 0 ? BlinkAttribute : 0));
        }

        Send(AttributesHome, _attributes, whole);
    }

    protected override void SendCodes(ReadOnlySpan<byte> codes, ReadOnlySpan<byte> held)
    {
        for (var cell = 0; cell < codes.Length; cell += Size.Width)
        {
            codes.Slice(cell, Size.Width).CopyTo(_text.AsSpan(OffsetOf(cell)));
        }

        Send(_layout.TextHome, _text, held.IsEmpty);
    }

    protected override void SendShapeRows(ReadOnlySpan<byte> rows, ReadOnlySpan<byte> held) =>
        Send(_layout.GlyphsStart, rows, held.IsEmpty);

    private static CellFormat FormatOf(T6963CController controller) =>
        new(new Size(controller.FontWidth, RamLayout.CellHeight), RamLayout.GlyphCount) { HasStyles = true };

    private int OffsetOf(int cell) => (cell / Size.Width * _layout.Stride) + (cell % Size.Width);

    private void Send(int address, ReadOnlySpan<byte> bytes, bool whole)
    {
        if (whole)
        {
            _ram.Overwrite(address, bytes);
        }
        else
        {
            _ram.Write(address, bytes);
        }
    }
}
