namespace MonoUi.Controllers.Buses;

/// <summary>The wires between a driver and a controller. Each member is one event of a bus trace.</summary>
/// <remarks>
/// The bus keeps pin timing; the driver keeps the controller's busy time, by pauses or by polling. A bus may hold writes back
/// until the next read or <see cref="EndFrame"/>, so any member may throw for an earlier write.
/// </remarks>
public interface IBus
{
    /// <summary>What a planner should minimise.</summary>
    BusCost Cost { get; }

    /// <summary>Whether <see cref="Read"/> is wired.</summary>
    bool CanRead { get; }

    /// <summary>Whether one strobe can reach several chips. Encoded select lines cannot do that.</summary>
    bool CanSelectMany { get; }

    /// <summary>The time since some fixed moment, which timeouts go by. Null on a bus whose time is only modelled.</summary>
    TimeSpan? Now => null;

    /// <summary>Chooses the chips that listen from now on, as a mask in which bit 0 is the leftmost. It starts as 1.</summary>
    void Select(int chips);

    /// <summary>One write strobe a value. With 4-bit wiring each nibble is a value of its own, in the high half.</summary>
    /// <param name="register">The register to write.</param>
    /// <param name="values">The levels of DB7..DB0.</param>
    /// <param name="pause">The least time from each of these strobes to the next strobe.</param>
    void Write(Register register, ReadOnlySpan<byte> values, TimeSpan pause = default);

    /// <summary>One read strobe.</summary>
    byte Read(Register register);

    /// <summary>Pulses the reset pin, if it is wired.</summary>
    void Reset();

    /// <summary>Lets at least this long pass before the next strobe.</summary>
    void Wait(TimeSpan duration);

    /// <summary>Ends an update, also one that sent nothing: all that was written has reached the controller on return.</summary>
    void EndFrame();
}
