using System.Globalization;
using System.Text;
using MonoUi.Cli.Shell;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Emulation;
using MonoUi.Emulation.Traces;
using MonoUi.Imaging;

namespace MonoUi.Cli.Sessions;

/// <summary>One module for the length of a command: its real driver, its emulator, and whatever is recorded of them.</summary>
internal sealed class Session
{
    private static readonly TimeSpan StillPictureTime = TimeSpan.FromSeconds(1);

    private readonly SessionOutputs _outputs;
    private readonly Terminal _terminal;
    private readonly StringBuilder _trace = new();
    private readonly HashSet<Rune> _substituted = [];
    private readonly GifRecorder? _gif;

    public Session(LcdModule module, SessionOutputs outputs, Terminal terminal)
    {
        (_outputs, _terminal) = (outputs, terminal);
        var trace = outputs.Trace is null ? null : new StringWriter(_trace, CultureInfo.InvariantCulture) { NewLine = "\n" };
        var traceFormat = outputs.Trace?.Format == "vcd" ? TraceFormat.Vcd : TraceFormat.Text;
        Lcd = new EmulatedModule(module, new EmulationOptions { Trace = trace, TraceFormat = traceFormat });
        _gif = outputs.Picture?.Format == "gif" ? new GifRecorder(module, outputs.Look) { Smear = outputs.Smear } : null;
    }

    public EmulatedModule Lcd { get; }

    public LcdModule Module => Lcd.Module;

    /// <summary>The real driver. A character that it cannot show gives one warning.</summary>
    public IDisplay Display => field ??= Watched(Lcd.Display);

    /// <summary>Whether the picture is a GIF, and so keeps more than the last frame.</summary>
    public bool IsAnimated => _gif is not null;

    /// <summary>Says that the glass stays as it is for this long, which makes a frame of a GIF. The trace gets no wait.</summary>
    public void Hold(TimeSpan duration) => _gif?.Add(Lcd.CaptureGlass(), duration);

    public void AddOutputs(OutputFiles files)
    {
        if (_outputs.Picture is { } picture)
        {
            files.Add(picture.PathFor(Module), WriterOf(picture.Format));
        }

        if (_outputs.Trace is { } trace)
        {
            files.Add(trace.PathFor(Module), _trace.ToString());
        }
    }

    private Action<Stream> WriterOf(string format)
    {
        if (_gif is not null)
        {
            Hold(_gif.FrameCount == 0 ? StillPictureTime : TimeSpan.Zero);
            return _gif.Save;
        }

        return format switch
        {
            "png" => stream => Lcd.SavePng(stream, _outputs.Look),
            "txt" when Lcd.HasCells => stream => stream.Write(Encoding.UTF8.GetBytes($"{string.Join('\n', Lcd.ReadRows())}\n")),
            _ => OutputOptions.WriterOf(Lcd.CaptureGlass(), format),
        };
    }

    private IDisplay Watched(IDisplay display)
    {
        if (display is ICharacterDisplay characters)
        {
            characters.CharacterSubstituted += change =>
            {
                if (_substituted.Add(change.Wanted))
                {
                    _terminal.Warn($"{Module} shows '{change.Wanted}' as '{change.Shown}': no ROM code or free slot has it.");
                }
            };
        }

        return display;
    }
}
