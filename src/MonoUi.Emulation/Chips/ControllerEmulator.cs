using MonoUi.Controllers.Buses;
using MonoUi.Controllers.Modules;
using MonoUi.Graphics;

namespace MonoUi.Emulation.Chips;

/// <summary>A module's controller chips and glass, seen only through the bus. Derive from it to emulate another chip.</summary>
/// <remarks>An emulator applies every strobe, also one that comes too soon, and reports what its datasheet forbids.</remarks>
public abstract class ControllerEmulator
{
    /// <summary>What the data lines read as while nothing drives them.</summary>
    protected internal const byte Floating = 0xFF;

    /// <summary>Creates the chips. <see cref="PowerUp"/> follows before any strobe.</summary>
    protected ControllerEmulator(LcdModule module)
    {
        ArgumentNullException.ThrowIfNull(module);
        Module = module;
        Violations = new ViolationLog(Clock);
    }

    internal event Action<DecodedStrobe>? Decoded;

    /// <summary>The module as it is really built.</summary>
    public LcdModule Module { get; }

    /// <summary>Where breaches of the datasheet go.</summary>
    public ViolationLog Violations { get; }

    internal VirtualClock Clock { get; } = new();

    /// <summary>Whether time 0 is power-up. In a capture it is not, so the rules of power-up cannot be judged.</summary>
    internal bool SeesPowerUp { get; set; } = true;

    /// <summary>Whether the reset pin is in sight. If not, a circuit on the board may have pulsed it.</summary>
    internal bool SeesReset { get; set; } = true;

    internal bool IsHeldInReset { get; set; }

    /// <summary>Whether the controller drives the glass.</summary>
    protected internal virtual bool IsDisplayOn => true;

    /// <summary>How many chips have a select line of their own.</summary>
    protected internal virtual int ChipCount => 1;

    /// <summary>The virtual clock, in nanoseconds. During a strobe it stands at the latching edge.</summary>
    protected long Now => Clock.Now;

    /// <summary>Whether anyone listens to <see cref="Decode"/>. Build no text while nobody does.</summary>
    protected internal bool IsDecoding => Decoded is not null;

    /// <summary>Puts the chips in their power-on state, with junk wherever the datasheet promises nothing.</summary>
    protected internal abstract void PowerUp(Random junk);

    /// <summary>Corrupts the RAM and the registers, as electrical noise does.</summary>
    protected internal virtual void Scramble(Random junk) => PowerUp(junk);

    /// <summary>Takes one write strobe.</summary>
    /// <param name="chips">The selected chips as a mask, with bit 0 the leftmost. At least one exists.</param>
    /// <param name="register">The register that is addressed.</param>
    /// <param name="value">The levels of DB7..DB0.</param>
    protected internal abstract void Write(int chips, Register register, byte value);

    /// <summary>What the chips drive during a read strobe. It may be asked many times, so it changes nothing.</summary>
    protected internal virtual byte Output(int chips, Register register) => Floating;

    /// <summary>Takes the end of a read strobe, at which addresses step on.</summary>
    protected internal virtual void EndRead(int chips, Register register) =>
        Violations.Report("Read", "a read strobe", "writes only, as the module has no data output");

    /// <summary>Takes the end of a pulse on the reset pin.</summary>
    protected internal virtual void Reset()
    {
    }

    /// <summary>Creates the chip's serial input, for I2C or three wires. Unless overridden, it reads I2C control bytes.</summary>
    protected internal virtual SerialDecoder CreateSerialDecoder() => new ControlByteDecoder(Violations);

    /// <summary>The dots on the glass now, in a new bitmap of the module's <see cref="LcdModule.DotSize"/>.</summary>
    protected internal abstract Bitmap CaptureGlass();

    /// <summary>The character codes of each row of a character module; null on a graphic one.</summary>
    protected internal virtual byte[][]? ReadCodes() => null;

    /// <summary>The text that a character module shows; null on a graphic one.</summary>
    protected internal virtual string[]? ReadRows() => null;

    /// <summary>Tells listeners what a byte meant.</summary>
    protected internal void Decode(int chips, Register register, byte value, string meaning = "", bool isRead = false) =>
        Decoded?.Invoke(new DecodedStrobe(Clock.Reported, chips, register, isRead, value, meaning));

    /// <summary>Takes the status that a real chip gave, before <see cref="EndRead"/>. Its "ready" outranks the model.</summary>
    internal virtual void ObserveStatus(int chips, byte status)
    {
    }

    /// <summary>Sentences on settings that are lawful, but that would explain a blank or garbled glass.</summary>
    internal virtual IEnumerable<string> Diagnose() => [];

    /// <summary>Call it at each write of a chip that needs a reset pulse. It reports the first, if none came before it.</summary>
    internal void RequireReset(ref bool awaitsReset)
    {
        if (awaitsReset && SeesPowerUp && SeesReset)
        {
            var first = Module.Controller.Interface.IsParallel ? "strobe" : "byte";
            Violations.Report("Reset after power-up", "none", $"a reset pulse before the first {first}");
        }

        awaitsReset = false;
    }

    /// <summary>Drops from a select mask the chips that do not exist.</summary>
    internal int Present(int chips) => chips & (int)((1L << ChipCount) - 1);
}
