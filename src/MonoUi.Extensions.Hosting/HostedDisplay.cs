using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Hardware;
using MonoUi.Hardware.Boards;

namespace MonoUi.Extensions.Hosting;

/// <summary>The module that the host's configuration chose: an emulated one, or a real one on its pins.</summary>
/// <remarks>A <see cref="Board"/> among the host's services takes the place of the one that the wiring describes.</remarks>
public sealed class HostedDisplay : IDisposable
{
    private readonly Board? _board;

    internal HostedDisplay(DisplaySettings settings, Board? board)
    {
        Settings = settings;
        if (settings.Wiring is { } wiring)
        {
            _board = board ?? wiring.Board;
            Hardware = new HardwareModule(wiring.Module, wiring.Wiring, _board) { Backlight = wiring.Brightness };
        }
        else
        {
            Emulator = new EmulatedModule(settings.Module);
        }
    }

    /// <summary>The module, with its options.</summary>
    public LcdModule Module => Settings.Module;

    /// <summary>The emulator, for pictures and tests; null on pins. Use it on the loop.</summary>
    public EmulatedModule? Emulator { get; }

    /// <summary>The real module; null on the emulator.</summary>
    public HardwareModule? Hardware { get; }

    internal DisplaySettings Settings { get; }

    internal IDisplay Display => Hardware?.Display ?? Emulator!.Display;

    /// <summary>Powers the module down and releases its pins. The host does this as it stops.</summary>
    public void Dispose()
    {
        Hardware?.Dispose();
        Emulator?.Display.Shutdown();
    }

    // What the application has set itself outranks the wiring.
    internal void Configure(Ui ui)
    {
        if (Settings.Wiring is { } wiring)
        {
            ui.Recovery ??= wiring.Recovery;
            ui.SetBacklight ??= level => Hardware!.Backlight = level;
            ui.Brightness.Current = ui.Brightness.Current == 1 ? wiring.Brightness : ui.Brightness.Current;
        }
    }

    internal HardwareInput? OpenControls(Ui ui) =>
        Settings.Wiring is { Controls: [_, ..] controls } ? new HardwareInput(ui, controls, _board) : null;
}
