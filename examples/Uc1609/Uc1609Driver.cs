using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Drivers;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Graphics;

namespace Uc1609;

/// <summary>Sends the bytes that changed. Rotation, the last frame, bus errors and recovery are left to the base class.</summary>
internal sealed class Uc1609Driver(LcdModule module, IBus bus, byte contrast)
    : DotDriver(module, bus, PagePacker.LayoutOf(module.Size))
{
    private const int AddressBytes = 3;

    private static readonly TimeSpan ResetRecovery = TimeSpan.FromMilliseconds(5);

    private enum Command : byte
    {
        ColumnLow = 0x00,
        ColumnHigh = 0x10,
        InternalPump = 0x2E,
        ScrollLine = 0x40,
        Contrast = 0x81,
        CountColumns = 0x88,
        UsualFrameRate = 0xA1,
        ShowRam = 0xA4,
        Positive = 0xA6,
        Off = 0xAE,
        On = 0xAF,
        Page = 0xB0,
        MirrorRows = 0xC4,
        NinthBias = 0xEB,
    }

    // Bridging a gap beats a new address, which also starts two more transfers.
    private int LongestGap => AddressBytes + (2 * Bus.Cost.Transfer / Math.Max(1, Bus.Cost.Strobe));

    protected override void Initialize()
    {
        Bus.Reset();
        Bus.Wait(Slowed(ResetRecovery));
        Resynchronize();
        SendPower(false);
    }

    protected override void Resynchronize()
    {
        // A contrast command that was cut short takes the first byte as its level, so that byte is one that can be lost.
        Send(Command.ColumnLow);
        Send(Command.Contrast);
        Bus.Write(Register.Command, [contrast]);
        Send(Command.NinthBias);
        Send(Command.InternalPump);
        Send(Command.UsualFrameRate);
        Send(Command.CountColumns);
        Send(Command.MirrorRows);
        Send(Command.ScrollLine);
        Send(Command.ShowRam);
        Send(Command.Positive);
    }

    protected override void Pack(Bitmap glass, Span<byte> packed) => PagePacker.Pack(glass, packed);

    protected override void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown)
    {
        for (var page = 0; page < Layout.Rows; page++)
        {
            var bytes = (page * Layout.RowBytes)..((page + 1) * Layout.RowBytes);
            foreach (var (column, length) in new ChangedRuns(frame[bytes], shown.IsEmpty ? [] : shown[bytes], LongestGap))
            {
                Send(Command.Page, page);
                Send(Command.ColumnHigh, column >> 4);
                Send(Command.ColumnLow, column & 0x0F);
                Bus.Write(Register.Data, frame[bytes].Slice(column, length));
            }
        }
    }

    protected override void SendPower(bool on) => Send(on ? Command.On : Command.Off);

    private void Send(Command command, int value = 0) => Bus.Write(Register.Command, [(byte)((int)command | value)]);
}
