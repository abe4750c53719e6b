using MonoUi.Controllers.Modules;
using MonoUi.Emulation.Chips;
using MonoUi.Emulation.Traces;

namespace MonoUi.Emulation;

/// <summary>How an <see cref="EmulatedModule"/> is built.</summary>
public sealed record EmulationOptions
{
    /// <summary>The module as it really is, where the driver has been told otherwise. It shows a wrong configuration.</summary>
    public LcdModule? ActualModule { get; init; }

    /// <summary>Whether the driver may read. By default, as <see cref="BusInterface.PrefersPolling"/> says.</summary>
    public bool? CanRead { get; init; }

    /// <summary>Chooses the junk that is in RAM at power-up.</summary>
    public int Seed { get; init; }

    /// <summary>Creates the emulator, in place of the one that <see cref="ModuleRegistry"/> has.</summary>
    public Func<LcdModule, ControllerEmulator>? CreateEmulator { get; init; }

    /// <summary>Receives all traffic on <see cref="EmulatedModule.Bus"/> as a bus trace. The caller disposes of it.</summary>
    public TextWriter? Trace { get; init; }

    /// <summary>The form in which <see cref="Trace"/> is written.</summary>
    public TraceFormat TraceFormat { get; init; }
}
