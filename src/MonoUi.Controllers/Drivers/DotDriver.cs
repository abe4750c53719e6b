using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.Packing;
using MonoUi.Displays;
using MonoUi.Graphics;

namespace MonoUi.Controllers.Drivers;

/// <summary>A driver of graphic glass. It checks and rotates each frame, and keeps the packed bytes of the last one.</summary>
public abstract class DotDriver : Driver, IDotDisplay
{
    private readonly Bitmap? _turned;
    private readonly byte[] _frame;
    private readonly byte[] _shown;

    /// <summary>Creates a driver whose <see cref="Pack(Bitmap, Span{byte})"/> fills <paramref name="layout"/>.</summary>
    protected DotDriver(LcdModule module, IBus bus, PackedLayout layout, BitDepth depth = BitDepth.Mono)
        : base(module, bus)
    {
        ArgumentNullException.ThrowIfNull(layout);
        (Layout, Depth) = (layout, depth);
        _frame = new byte[layout.Length];
        _shown = new byte[layout.Length];
        _turned = module.Rotation == Rotation.None ? null : new Bitmap(module.Size.Width, module.Size.Height, depth);
    }

    /// <inheritdoc/>
    public sealed override Size Size => IsSideways ? new(Module.Size.Height, Module.Size.Width) : Module.Size;

    /// <inheritdoc/>
    public BitDepth Depth { get; }

    /// <inheritdoc/>
    public bool IsNegative => Module.Glass.IsNegative;

    /// <inheritdoc/>
    public double DotAspect => IsSideways
        ? Module.Glass.DotPitch.Width / Module.Glass.DotPitch.Height
        : Module.Glass.DotPitch.Height / Module.Glass.DotPitch.Width;

    /// <summary>How the bytes of a packed frame lie.</summary>
    public PackedLayout Layout { get; }

    /// <summary>The packed bytes of the latest frame.</summary>
    protected ReadOnlySpan<byte> Frame => _frame;

    private bool IsSideways => Module.Rotation is Rotation.Clockwise90 or Rotation.Clockwise270;

    /// <inheritdoc/>
    public void Show(Bitmap frame)
    {
        Pack(ToGlass(frame), _frame);
        Update();
    }

    /// <summary>Gives a frame's bytes in <see cref="Layout"/>, rotated as for the glass, without sending anything.</summary>
    public byte[] ToBytes(Bitmap frame)
    {
        var packed = new byte[Layout.Length];
        Pack(ToGlass(frame), packed);
        return packed;
    }

    /// <summary>Writes every byte of <paramref name="packed"/> from a picture that has the unrotated size of the glass.</summary>
    protected abstract void Pack(Bitmap glass, Span<byte> packed);

    /// <summary>Makes the glass show <paramref name="frame"/>. It is not called for a frame that equals the last.</summary>
    /// <param name="frame">The packed bytes to show.</param>
    /// <param name="shown">The packed bytes on the glass now; empty when the controller's RAM and pointers are unknown.</param>
    protected abstract void SendChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown);

    /// <inheritdoc/>
    protected sealed override void SendPicture(bool whole)
    {
        if (whole || !Frame.SequenceEqual(_shown))
        {
            SendChanges(_frame, whole ? default : _shown);
            Frame.CopyTo(_shown);
        }
    }

    private Bitmap ToGlass(Bitmap frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        if (frame.Size != Size || frame.Depth != Depth)
        {
            throw new ArgumentException(
                $"The frame is {frame.Size} {frame.Depth}, but {Module.PartNumber} takes {Size} {Depth}.", nameof(frame));
        }

        if (_turned is null)
        {
            return frame;
        }

        frame.CopyTo(_turned, Module.Rotation);
        return _turned;
    }
}
