using System.Numerics;

namespace MonoUi.Controllers.T6963C;

/// <summary>The controller's RAM and address pointer as the driver left them, and the means to change them cheaply.</summary>
internal sealed class ShadowRam(T6963CPort port, RamLayout layout)
{
    private const int Unknown = int.MaxValue / 2;

    private readonly byte[] _bytes = new byte[layout.RamBytes];
    private readonly WritePlan _plan = new(Math.Max(layout.FrameBytes, RamLayout.GlyphBytes));

    public ReadOnlySpan<byte> Bytes => _bytes;

    /// <summary>The address pointer; beyond the RAM when it is unknown.</summary>
    public int Pointer { get; private set; } = Unknown;

    public void ForgetPointer() => Pointer = Unknown;

    /// <summary>The strobes that <see cref="Write"/> takes if it comes next.</summary>
    public int CostOf(int address, ReadOnlySpan<byte> wanted) => _plan.Find(wanted, Bytes[address..], Pointer - address);

    /// <summary>The most strobes that <see cref="Write"/> takes, whatever comes before it.</summary>
    public int CostFromAnywhere(int address, ReadOnlySpan<byte> wanted) => _plan.Find(wanted, Bytes[address..], Unknown);

    /// <summary>As <see cref="CostFromAnywhere"/>, with the most of those strobes that are commands.</summary>
    public (int Strobes, int Commands) CountFromAnywhere(int address, ReadOnlySpan<byte> wanted)
    {
        var (strobes, commands) = (CostFromAnywhere(address, wanted), 0);
        foreach (var step in _plan.Trace())
        {
            // Each write or run may need the pointer set.
            commands += step.Way != WritePlan.Way.Run ? 2 : step.ContinuesRun ? 0 : 1 + WriteCost.AutoMode;
        }

        return (strobes, Math.Min(commands, strobes));
    }

    /// <summary>Sends what differs, in the fewest strobes.</summary>
    public void Write(int address, ReadOnlySpan<byte> wanted)
    {
        CostOf(address, wanted);
        for (var steps = _plan.Trace(); !steps.IsEmpty;)
        {
            var count = 1;
            while (count < steps.Length && steps[count] is { Way: WritePlan.Way.Run, ContinuesRun: true })
            {
                count++;
            }

            var (first, last) = (steps[0].Offset, steps[count - 1].Offset);
            Send(steps[0].Way, address + first, wanted[first..(last + 1)]);
            steps = steps[count..];
        }
    }

    /// <summary>Sends every byte, whatever the RAM is thought to hold.</summary>
    public void Overwrite(int address, ReadOnlySpan<byte> bytes)
    {
        MovePointer(address);
        SendRun(address, bytes);
    }

    /// <summary>Sends all the RAM that follows a frame at its start.</summary>
    public void PrepareSpare(ReadOnlySpan<byte> frame)
    {
        SpareRam.Fill(_bytes, frame, layout);
        Overwrite(frame.Length, Bytes[frame.Length..]);
    }

    public void MovePointer(int address)
    {
        if (Pointer != address)
        {
            port.Send(T6963CCommand.SetPointer, address);
            Pointer = address;
        }
    }

    private void Send(WritePlan.Way way, int address, ReadOnlySpan<byte> bytes)
    {
        if (way == WritePlan.Way.Run)
        {
            MovePointer(address - Pointer is > 0 and < WriteCost.Address ? Pointer : address);
            SendRun(address, bytes);
            return;
        }

        if (Pointer == address - 1)
        {
            port.WriteByte(_bytes[Pointer++]);
        }

        MovePointer(address);
        if (way == WritePlan.Way.Bit)
        {
            var bit = _bytes[address] ^ bytes[0];
            var command = (bytes[0] & bit) != 0 ? T6963CCommand.SetBit : T6963CCommand.ClearBit;
            port.Send(command + (byte)BitOperations.TrailingZeroCount(bit));
        }
        else
        {
            port.WriteByte(bytes[0]);
            Pointer++;
        }

        _bytes[address] = bytes[0];
    }

    /// <summary>Runs from the pointer, which may lie a little before the address.</summary>
    private void SendRun(int address, ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(_bytes.AsSpan(address));
        port.WriteRun(Bytes[Pointer..(address + bytes.Length)]);
        Pointer = address + bytes.Length;
    }
}
