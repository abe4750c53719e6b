using MonoUi.Cli.Shell;
using MonoUi.Hardware;
using MonoUi.Hardware.Boards;
using MonoUi.Input;
using MonoUi.Wiring;

namespace MonoUi.Cli.Wiring;

/// <summary>The module and the controls of a wiring file, open.</summary>
internal sealed class WiredPanel(WiringFile file, Board board) : IDisposable
{
    private HardwareInput? _input;

    public HardwareModule Lcd { get; } = new(file.Module, file.Wiring, board) { Backlight = file.Brightness };

    /// <summary>Sends the keys of the controls, if the file has any, to a sink.</summary>
    public void Listen(IKeySink sink, Terminal terminal)
    {
        if (file.Controls.Count > 0)
        {
            _input = new HardwareInput(sink, file.Controls, board);
            _input.Failed += error => terminal.Warn($"The controls cannot be read. {error.Message}");
        }
    }

    public void Dispose()
    {
        _input?.Dispose();
        Lcd.Dispose();
    }
}
